import { expect, test } from 'vitest';
import { mentions, typedText } from '../../../src/adapters/slack/incoming.ts';

const words = (text) => typedText(text).replace(/ +/g, ' ');

test.each([
  ['<@U012345>: 5000 8 30', '5000 8 30'],
  ['<@U012345|fv>, 5000 for <@U999> in <#C123|plan-2030> <!here> <!subteam^S42|@team9>', '5000 for in'],
  ['<tel:5000830|5000 8 30> monthly', '5000 8 30 monthly'],
  ['<tel:1000000> 5%', '1000000 5%'],
  ['<http://1.2m|1.2m> at 5%', '1.2m at 5%'],
  ['S&amp;P &lt;8%&gt; &amp;lt;', 'S&P <8%> &lt;'],
  ['&lt;@U1&gt; typed out', '<@U1> typed out'],
  ['*5000* at _8%_ for *_30 years_*.', '5000 at 8% for 30 years.'],
  ['*200*/mo at *8*%', '200/mo at 8%'],
  ['`5000 8 30` monthly', '5000 8 30 monthly'],
  ['```5000 8 30```', '5000 8 30'],
  ['&gt; 5000 8 30', '5000 8 30'],
  ['~5000~ 6000 8 30', '6000 8 30'],
  [':100: 5000:moneybag: 8% :+1::skin-tone-2: 30y', '5000 8% 30y'],
  ['*=FV(8%/12, 30*12, 0, -5000)*', '=FV(8%/12, 30*12, 0, -5000)'],
  ['<@U1> `=FV(8%, 30 *12* 2, 0)`', '=FV(8%, 30 *12* 2, 0)'],
])('reads %s as %s', (markup, typed) => {
  expect(words(markup)).toBe(typed);
});

test.each([
  '=FV(8%/12, 30*12, 0, -5*1000)',
  '=FV(8%, (1+2) *3* (4), 0)',
  'what is FV(8%, 30 * 12, 0, -5 * 1000)',
  '~5k at ~8% for 10~12 years',
  'at 10:30:15 rate:5 years:3',
  'my_first_plan 5000',
])('leaves %s alone', (typed) => {
  expect(typedText(typed)).toBe(typed);
});

test('knows a mention of the bot from one of a longer id', () => {
  expect(['<@U1> hi', 'hi <@U1|fv>', '<@U12> hi', 'U1'].map((text) => mentions(text, 'U1'))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
