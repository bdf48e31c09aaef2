import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadFaq } from '../../src/faq/faq.ts';
import { echo, idsOf, loadTeam, teamFolder, topicOf } from './team.ts';

const builtIn = idsOf(loadFaq({ evaluate: echo }).topics);

it('loads every file in faq/ as a topic', () => {
  expect(builtIn).toHaveLength(15);
  expect(builtIn.map((id) => `${id}.md`).sort()).toEqual(readdirSync('faq').sort());
});

describe('a team folder', () => {
  it('adds topics after the built-in ones, in order of name', () => {
    const faq = loadTeam({ 'b.md': 'Two.', 'a.md': 'One.' });
    expect(idsOf(faq.topics)).toEqual([...builtIn, 'a', 'b']);
  });

  it('replaces a built-in topic where it stands', () => {
    const faq = loadTeam({ 'Rule_of 72.MD': '# Doubling\nAsk payroll.' });
    expect(idsOf(faq.topics)).toEqual(builtIn);
    expect(topicOf(faq, 'rule-of-72')).toMatchObject({ title: 'Doubling', body: 'Ask payroll.' });
    expect(topicOf(faq, 'rule-of-72').command).toBeUndefined();
  });

  it('keeps the built-in topic when its replacement is broken', () => {
    const faq = loadTeam({ 'formula.md': '' });
    expect(faq.problems).toEqual(['formula.md: it is empty']);
    expect(topicOf(faq, 'formula').title).toBe('What is the formula?');
  });

  it('passes over files that are not topics', () => {
    const faq = loadTeam({ 'README.md': 'x', '.draft.md': 'x', '~$lock.md': 'x', 'notes.txt': 'x' });
    expect([idsOf(faq.topics), faq.problems]).toEqual([builtIn, []]);
  });

  it('is named when it cannot be read', () => {
    const folder = teamFolder({ 'a.md': 'One.' });
    for (const [name, cause] of [
      ['gone', 'it does not exist'],
      ['a.md', 'it is not a folder'],
    ]) {
      const teamDir = join(folder, name);
      const faq = loadFaq({ teamDir, evaluate: echo });
      expect([idsOf(faq.topics), faq.problems]).toEqual([builtIn, [`${teamDir}: ${cause}`]]);
    }
  });
});

describe('a file saved by another editor', () => {
  const text = '---\ntitle: Épargne in €?\nquestions:\n  - Où?\n---\nFirst 🙂\nline.\n\n```\na\nb\n```\n';
  const crlf = text.replaceAll('\n', '\r\n');
  const utf16 = (content) => Buffer.from(content, 'utf16le');

  it.each([
    ['UTF-8', text],
    ['UTF-8 with a BOM', `\ufeff${text}`],
    ['CRLF', crlf],
    ['CR', text.replaceAll('\n', '\r')],
    ['a BOM and CRLF', `\ufeff${crlf}`],
    ['UTF-16 LE', utf16(`\ufeff${crlf}`)],
    ['UTF-16 BE', utf16(`\ufeff${crlf}`).swap16()],
    ['UTF-16 LE with no BOM', utf16(crlf)],
    ['UTF-16 BE with no BOM', utf16(crlf).swap16()],
    ['decomposed accents', text.normalize('NFD')],
    ['tabs for indents', text.replace('  - ', '\t- ')],
    ['a closing Ctrl-Z', `${crlf}\x1a`],
  ])('loads the same: %s', (_, content) => {
    expect(topicOf(loadTeam({ 'a.md': content }), 'a')).toEqual({
      id: 'a',
      title: 'Épargne in €?',
      questions: ['Où?'],
      body: 'First 🙂\nline.\n\n```\na\nb\n```',
    });
  });
});

describe('front matter', () => {
  it.each([
    ['a title from the file name', 'Text.', { title: 'Car share', body: 'Text.' }],
    ['a title from a heading', '## The **pool** ##\nText.', { title: 'The pool', body: 'Text.' }],
    ['an underlined heading', 'The pool\n===\nText.', { title: 'The pool', body: 'Text.' }],
    ['a heading under another title', '---\ntitle: A\n---\n# B\nText.', { title: 'A', body: '# B\nText.' }],
    ['numbers as text', '---\ntitle: 401\ncommand: 5000\n---\nText.', { title: '401', command: '5000' }],
    ['keys in any case', '\n---\nTitle: A\n---\nText.', { title: 'A' }],
    ['no keys', '---\n---\nText.', { title: 'Car share', questions: [] }],
    ['a question with a colon', '---\nquestions:\n  - Tax: is it due?\n---\nText.', { questions: ['Tax is it due?'] }],
  ])('reads %s', (_, content, expected) => {
    expect(topicOf(loadTeam({ 'car-share.md': content }), 'car-share')).toMatchObject(expected);
  });
});

describe('a broken file', () => {
  it.each([
    [/^it is empty$/, ' \n'],
    [/^its front matter has no closing --- line$/, '---\ntitle: A\nText.'],
    [/^its front matter is not valid YAML: .* line 3/, '---\ntitle: A\ntitle: B\n---\nText.'],
    [/^its front matter must be "key: value" lines$/, '---\n- a\n---\nText.'],
    [/^"title" must be text; put it in quotes$/, '---\ntitle: [a]\n---\nText.'],
    [/^it has no answer under its title$/, '# A\n'],
    [/^it has no answer under its title$/, '# A\n<!-- to do -->'],
    [/^its title is longer than 100 characters$/, `# ${'a'.repeat(101)}\nText.`],
    [/^it is too long for a chat message \(1804 characters; the most is 1800\)$/, `Bad\n===\n${'a'.repeat(1800)}`],
    [/^it is too long for a chat message \(over 64 KB\)$/, 'a'.repeat(70_000)],
    [/^it is not UTF-8 or UTF-16 text; save it as UTF-8 \(see line 2\)$/, Buffer.from('# A\n£5', 'latin1')],
    [/^it is not UTF-8 or UTF-16 text/, 'PK\x03\x04'],
    [/^the example \{\{5000 8%\}\} fails: no term given$/, 'It is {{5000 8%}}.'],
  ])('is named with its cause, and the rest load: %s', (cause, content) => {
    const faq = loadTeam({ 'a.md': 'One.', 'bad.md': content, 'c.md': 'Three.' }, () => {
      throw new Error('no term\ngiven');
    });
    expect(faq.problems).toHaveLength(1);
    const [name, ...rest] = faq.problems[0].split(': ');
    expect(name).toBe('bad.md');
    expect(rest.join(': ')).toMatch(cause);
    expect(idsOf(faq.topics)).toEqual([...builtIn, 'a', 'c']);
  });

  it('may be a second file for a topic, a folder or a dead link', () => {
    const teamDir = teamFolder({ 'a b.md': 'First.', 'a-b.md': 'Second.' });
    mkdirSync(join(teamDir, 'folder.md'));
    symlinkSync(join(teamDir, 'gone'), join(teamDir, 'link.md'));
    const faq = loadFaq({ teamDir, evaluate: echo });
    expect(faq.problems).toEqual([
      'a-b.md: another file already gives the topic "a-b"',
      'folder.md: it is not a file',
      'link.md: it does not exist',
    ]);
    expect(topicOf(faq, 'a-b').body).toBe('First.');
  });
});

it('reads the team files of version 0.1', () => {
  const faq = loadFaq({ teamDir: 'test/faq/fixtures/team-v1', evaluate: echo });
  expect(faq.problems).toEqual([]);
  expect(idsOf(faq.topics)).toEqual([...builtIn, 'season-ticket', 'pension-match']);
  expect(topicOf(faq, 'season-ticket').title).toBe('Is there a season ticket loan?');
  expect(topicOf(faq, 'fees-taxes').title).toBe('What does our plan charge?');
  expect(topicOf(faq, 'fees-taxes').questions).toContain('How much is the custody levy?');

  const pension = topicOf(faq, 'pension-match');
  expect(pension.command).toBe('$0 6% 30y +400/mo');
  expect(pension.questions).toEqual([
    'Does the company match my pension contributions?',
    'When does the employer match vest?',
    'salary sacrifice',
  ]);
  expect(faq.render(pension)).toEqual([
    { type: 'headline', text: 'How does the pension match work?' },
    {
      type: 'text',
      spans: ['We match what you pay in, up to ', { strong: '5%' }, ' of salary. The match vests after two years.'],
    },
    {
      type: 'text',
      spans: [
        '• $400 a month at 6% for 30 years becomes ‹answer of $0 6% 30y +400/mo›\n' +
          '• of that, ‹interest of $0 6% 30y +400/mo› is interest',
      ],
    },
    {
      type: 'text',
      spans: [
        'Try ',
        { code: 'deposit=400' },
        ', or read ',
        { url: 'https://example.com/plan', label: 'the plan rules' },
        '.',
      ],
    },
    { type: 'code', text: 'match = min(yours, 5% × salary)' },
  ]);
});
