/** In a `console` block, a line `$ fv <text>` is followed by lines that must each appear in its output. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../src/commands/registry.ts';
import { chat } from './support/bot.ts';
import { folderWith } from './support/folder.ts';
import { fv } from './support/process.ts';

const PAGES = ['.', 'docs'].flatMap((folder) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.md') ? join(folder, name) : [])),
);
const FENCED = /^( *)```(\w*)\n([\s\S]*?)^\1```/gm;
const WORD = /(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\])+/g;
const QUOTED = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/g;

const read = (page) => readFileSync(page, 'utf8');
const prose = (page) => read(page).replace(FENCED, '');
/** Some locales put a no-break space in an amount, and nobody types one into a page. */
const spaced = (text) => text.replace(/[\u00a0\u202f]/g, ' ');

/** Splits a line as a shell would, and refuses one that a shell would change, since a reader will paste it. */
function wordsOf(line) {
  const special = line.replace(QUOTED, (_, _single, double = '') => double.replace(/\\.|[^$`\w({]|(?<!\$)\(/g, ' '));
  if (/\$[\w({]|[`'"()*;&|<>]|\s#/.test(special)) throw new Error(`A shell would change this, so quote it: ${line}`);
  return line
    .match(WORD)
    .map((word) =>
      word.replace(QUOTED, (_, single, double, escaped) => single ?? escaped ?? double.replace(/\\(["$`\\])/g, '$1')),
    );
}

function examplesIn(markdown) {
  return [...markdown.matchAll(FENCED)]
    .filter(([, , language]) => language === 'console')
    .flatMap(([, , , block]) => block.split(/^ *\$ /m).slice(1))
    .map((example) => example.split('\n').map((line) => line.trim()))
    .filter(([line]) => /^(?:[A-Z_]+=\S* )*fv\b/.test(line))
    .map(([line, ...shown]) => ({ line, shown: shown.filter(Boolean) }));
}

function anchorsOf(page) {
  return [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function brokenLinks(page, text = prose(page)) {
  const links = [...text.replace(/`[^`\n]*`/g, '').matchAll(/\]\(([^)\s]+)|\b(?:src|href)="([^"]+)"/g)];
  return links
    .map(([, markdown, html]) => markdown ?? html)
    .filter((link) => {
      if (/^[a-z]+:/.test(link)) return false;
      const [path, anchor] = link.split('#');
      const target = path ? join(dirname(page), decodeURIComponent(path)) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
}

describe.concurrent('examples', () => {
  const examples = PAGES.flatMap((page) => examplesIn(read(page)).map((example) => ({ page, ...example })));

  test.for(examples)('$page: $line', async ({ line, shown }, context) => {
    const words = wordsOf(line);
    const start = words.indexOf('fv');
    const env = Object.fromEntries(words.slice(0, start).map((word) => word.split(/=(.*)/)));
    const { code, stdout, stderr } = await fv(words.slice(start + 1), { env, cwd: folderWith(context) });
    for (const expected of shown) context.expect(spaced(stdout + stderr)).toContain(spaced(expected));
    if (shown.length === 0) context.expect(code, stdout + stderr).toBe(0);
  });
});

test.each(PAGES)('the links in %s resolve', (page) => {
  expect(brokenLinks(page)).toEqual([]);
});

test.each(['help', ...COMMANDS.map(({ name }) => `help ${name}`)])('every example in %s answers', (text) => {
  const { say } = chat();
  const { json } = say(text);
  const options = COMMANDS.flatMap((command) => command.options.map(({ name }) => name));
  const quoted = [...json.text.matchAll(/`([^`]+)`/g)].map(([, example]) => example);
  const examples = quoted.filter((example) => !options.includes(example));
  expect(examples).not.toEqual([]);
  for (const example of examples) {
    // An example may be a follow-up.
    say('5000 8 30');
    expect(say(example).status, example).toMatch(/^(?:answer|faq|help)$/);
  }
});

describe('these checks', () => {
  test('find examples, and read their quoting', () => {
    const page =
      '```sh\n$ fv no\n```\n\n  ```console\n  $ npm test\n  $ A=b fv --json \'$5k 8%\' "\\$1"\n  $5.00\n  ```';
    const [{ line, shown }, ...others] = examplesIn(page);
    expect([wordsOf(line), shown, others]).toEqual([['A=b', 'fv', '--json', '$5k 8%', '$1'], ['$5.00'], []]);
  });

  test.each(['fv $5k 8 30', 'fv "$5k 8 30"', 'fv =FV(1)', "fv I'm 30"])('refuse %s', (line) => {
    expect(() => wordsOf(line)).toThrow('quote it');
  });

  test('find a missing page or heading', () => {
    const text = '[a](slack.md#scopes) [b](absent.md) [c](#absent) [d](https://a.test) ![e](../LICENSE)';
    expect(brokenLinks('docs/privacy.md', text)).toEqual(['absent.md', '#absent']);
  });
});
