import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadFaq } from '../../src/faq/faq.ts';
import { answerOf, readCases } from './cases.ts';
import { echo, idsOf, loadTeam } from './team.ts';

const faq = loadFaq({ evaluate: echo });
const outcome = (match) => `${match.verdict} ${match.topics[0]?.id ?? ''}`.trim();

describe('model-labelled messages', () => {
  const regression = readCases('regression');

  it('get the right topic, or no answer when off topic, at least 98 times in 100', () => {
    const missed = regression.filter(({ text, topics }) => !topics.includes(answerOf(faq.match(text))));
    expect(missed.length / regression.length, JSON.stringify(missed, null, 1)).toBeLessThanOrEqual(0.02);
  });

  it('are never sure when off topic', () => {
    const offTopic = [...regression, ...readCases('training')].filter(({ topics }) => topics.includes('none'));
    expect(offTopic.length).toBeGreaterThan(1000);
    expect(offTopic.filter(({ text }) => faq.match(text).verdict === 'sure')).toEqual([]);
  });
});

it('answers every title, id and sample question with its own topic', () => {
  for (const { id, title, questions } of faq.topics) {
    for (const text of [id, title, ...questions]) expect(answerOf(faq.match(text)), text).toBe(id);
  }
});

describe('verdicts', () => {
  it.each([
    ["what's compound interest?", 'simple-vs-compound'],
    ['How does compounding work?', 'simple-vs-compound'],
    ['what is APY', 'effective-rate'],
    ["what's AER?", 'effective-rate'],
    ['hey, what is the rule of 72', 'rule-of-72'],
    ['How is future value calculated?', 'formula'],
    ['is daily compounding better than monthly?', 'frequency'],
    ['does the calculator account for inflation?', 'inflation'],
    ['can the interest rate be negative?', 'negative'],
    ['What is **present value**? :thinking_face:', 'present-value'],
  ])('is sure of the plain question %s', (text, id) => {
    expect(outcome(faq.match(text))).toBe(`sure ${id}`);
  });

  it.each([
    ['is not a question', 'apr vs apy', 'effective-rate'],
    ['mentions somebody', '<@a> what is the rule of 72?', 'rule-of-72'],
    ['quotes somebody', '> what is the rule of 72?', 'rule-of-72'],
    ["is about the team's affairs", 'what is the future value of our savings?', 'future-value'],
    ['could be about anything', 'Are fees and taxes included?', 'fees-taxes'],
  ])('answers only when addressed if the message %s', (_, text, id) => {
    expect(outcome(faq.match(text))).toBe(`likely ${id}`);
  });

  it.each([
    'what is the future value of $5,000 at 8% compounded monthly for 30 years?',
    'how long does money take to double at 6%?',
    'at which simple interest rate does a sum triple in 8 years?',
  ])('gives no answer in place of the calculation %s', (text) => {
    expect(answerOf(faq.match(text))).toBe('none');
  });

  it.each(['', '   ', '?', '🙂', 'what is the weather'])('admits no match for "%s"', (text) => {
    expect(faq.match(text)).toEqual({ verdict: 'none', topics: [] });
  });

  it('gives one to three different topics, or none, for any text', () => {
    const word = fc.constantFrom('constructor', '__proto__', 'interest', 'rate', 'fee', '72', '-5%', 'why', 'daily');
    const text = fc.array(fc.oneof(word, fc.string({ unit: 'binary' }))).map((words) => words.join(' '));
    fc.assert(
      fc.property(text, (typed) => {
        const { verdict, topics } = faq.match(typed);
        expect(topics.length === 0).toBe(verdict === 'none');
        expect(new Set(topics).size).toBe(topics.length);
        expect(topics.length).toBeLessThanOrEqual(3);
      }),
      { numRuns: 500 },
    );
  });

  it('reads only the first 2,000 characters', () => {
    expect(faq.match(`${' '.repeat(2000)}what is the rule of 72?`).verdict).toBe('none');
  });
});

it.each([
  ['a missing letter', 'what is inflaton', 'inflation'],
  ['swapped letters', 'what is the fromula', 'formula'],
  ['a slip in a plural', 'can i trust these numbrs', 'accuracy'],
  ['a rough spelling in a known pair', 'what is futer value', 'future-value'],
  ['a missing space', 'what is compoundinterest', 'simple-vs-compound'],
  ['a number joined to a word', 'explain the rule of72', 'rule-of-72'],
  ['full-width letters', 'what is ＡＰＹ', 'effective-rate'],
])('reads through %s', (_, text, id) => {
  expect(answerOf(faq.match(text))).toBe(id);
});

describe("a team's topics", () => {
  const team = loadFaq({ teamDir: 'test/faq/fixtures/team-v1', evaluate: echo });

  it.each([
    ['When does the employer match vest?', 'sure pension-match'],
    ['does our company match pension contributions?', 'sure pension-match'],
    ['can we get a loan for a season ticket?', 'sure season-ticket'],
    ['what is salary sacrafice', 'sure pension-match'],
    ['vesting?', 'likely pension-match'],
    ['the season ticket loan is handy', 'likely season-ticket'],
    ['who won the match last night?', 'close pension-match'],
    ['what is the custody levy?', 'sure fees-taxes'],
  ])('%s is %s', (text, expected) => {
    expect(outcome(team.match(text))).toBe(expected);
  });

  it('are reached by the questions that led to the topic they replace', () => {
    const [topic] = team.match('does the projection include management fees').topics;
    expect(topic.title).toBe('What does our plan charge?');
  });

  it('leave a general question to the built-in topic', () => {
    const { match } = loadTeam({ 'a.md': '# Does the staff scheme pay compound interest or inflation?\nNo.' });
    expect(answerOf(match('explain compound interest'))).toBe('simple-vs-compound');
    expect(idsOf(match('does the staff scheme pay compound interest').topics)[0]).toBe('a');
  });

  it('are never sure of off-topic messages that share a word with them', () => {
    const offTopic = readCases('regression').filter(({ topics }) => topics.includes('none'));
    expect(offTopic.filter(({ text }) => team.match(text).verdict === 'sure')).toEqual([]);
  });
});
