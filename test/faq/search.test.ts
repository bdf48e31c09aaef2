import { expect, it } from 'vitest';
import { loadFaq } from '../../src/faq/faq.ts';
import { echo, idsOf, loadTeam } from './team.ts';

const faq = loadFaq({ evaluate: echo });

it('lists every topic until something is typed', () => {
  expect(faq.search('  ')).toEqual(faq.topics);
});

it('puts a topic first for its id and for its title', () => {
  for (const topic of faq.topics) {
    for (const typed of [topic.id, topic.title, topic.title.toUpperCase()]) expect(faq.search(typed)[0]).toBe(topic);
  }
});

it.each([
  ['infl', 'inflation'],
  ['rule of', 'rule-of-72'],
  ['72', 'rule-of-72'],
  ['APY', 'effective-rate'],
  ['tax', 'fees-taxes'],
  ['annuity', 'contributions'],
  ['what is pres', 'present-value'],
  ['inflaton', 'inflation'],
  ['contribushons', 'contributions'],
])('finds %s', (typed, id) => {
  expect(faq.search(typed)[0].id).toBe(id);
});

it.each(['what is the weather', 'pizza', '???', '🙂', 'x'.repeat(5000)])(
  'finds nothing for unrelated text %#',
  (typed) => {
    expect(faq.search(typed)).toEqual([]);
  },
);

it("finds a team's topic by its title, with or without accents, and by its answer", () => {
  const team = loadTeam({ 'a.md': '# Épargne salariale\nAsk payroll.' });
  for (const typed of ['épar', 'epargne', 'payroll']) expect(idsOf(team.search(typed))).toEqual(['a']);
});
