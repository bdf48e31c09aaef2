import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { escapeText, markdown } from '../../../src/adapters/discord/markdown.ts';
import { typedText } from '../../../src/adapters/discord/markup.ts';
import { readMarkdown } from '../../support/discord/markdown.ts';

describe('text in', () => {
  test.each([
    ['<@900000000000000001> 5000 8 30', '5000 8 30'],
    ['5000 8 30 <@!900000000000000001> <@&12> <#34> @everyone', '5000 8 30'],
    ['<:coin:123456789012345678> <a:spin:5> </fv calc:77> <t:1893456000:R> 5k', '5k'],
    ['https://discord.com/channels/1/2/3 5k', '5k'],
    ['**5000** *8%* __30y__ ***monthly***', '5000 8% 30y monthly'],
    ['**_5000 at 8%_**, _30 years_?', '5000 at 8%, 30 years?'],
    ['`5000 8 30`', '5000 8 30'],
    ['```text\n5000 8 30\n```', '5000 8 30'],
    ['```5000\n8 30```', '5000\n8 30'],
    ['> ||5000|| 8 30', '5000 8 30'],
    ['~~4000~~ 5000 8 30', '5000 8 30'],
    ['=FV(8%/12, 30\\*12, 0, \\-5000)', '=FV(8%/12, 30*12, 0, -5000)'],
  ])('%j is read as %j', (content, typed) => {
    expect(typedText(content)).toBe(typed);
  });

  test.each([
    '=FV(8%/12, 30*12, 0, -5*1000)',
    '=FV(8%/12, 30 *12, 0, -5* 1000)',
    '200 * 12 * 5',
    '-5000 at -2% for ~30 years',
    'more than >5000 or <6000',
  ])('%j is left alone', (content) => {
    expect(typedText(content)).toBe(content);
  });
});

describe('text out', () => {
  const PIECES = ['*', '_', '~', '|', '`', '\\', '\n', ' ', '# ', '-# ', '> ', 'a', '1. ', '[x](', ')', '<', '>', '@'];
  const LIVE = ['https://a.example', 'discord.gg/a', '@everyone', '@here', 'here', '<@1>', '<@&1>', '<#1>'];
  const awkward = fc.array(fc.constantFrom(...PIECES, ...LIVE), { maxLength: 20 }).map((parts) => parts.join(''));

  test('the reader of these tests sees live markup', () => {
    expect(readMarkdown('**a** [b](https://a.example) @here')).toEqual({
      text: 'a b @here',
      links: ['https://a.example'],
      mentions: ['@here'],
      marks: ['**', '**'],
    });
  });

  test('escaped text shows as it stands', () => {
    const shows = (text) =>
      expect(readMarkdown(escapeText(text))).toEqual({ text, links: [], mentions: [], marks: [] });
    fc.assert(
      fc.property(awkward, (text) => void shows(text)),
      { seed: 1, numRuns: 2000 },
    );
  });

  test("a person's words cannot leave their code span or block", () => {
    const stays = (before, code) => {
      const source = markdown([
        { type: 'text', spans: [before, { code }, { code }, before] },
        { type: 'code', text: code },
      ]);
      expect(readMarkdown(source)).toMatchObject({ links: [], mentions: [], marks: [] });
    };
    fc.assert(fc.property(awkward, awkward, stays), { seed: 2, numRuns: 2000 });
  });

  test('each element has its Markdown', () => {
    const link = { url: 'https://a.example/(b)', label: 'a [link]' };
    const source = markdown([
      { type: 'headline', text: '$5 * 2' },
      { type: 'text', spans: [{ strong: 'Paid' }, ' ', link, ' ', { url: 'mailto:a', label: 'mail' }] },
      { type: 'note', spans: ['one\n- two'] },
    ]);
    expect(source.split('\n')).toEqual([
      '**$5 \\* 2**',
      '**Paid** [a \\[link\\]](<https://a.example/(b%29>) mail',
      '-# one',
      '-# \\- two',
    ]);
  });
});
