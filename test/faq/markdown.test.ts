import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { renderTopic } from '../../src/faq/render.ts';
import { echo } from './team.ts';

const render = (body) => renderTopic({ id: 'a', title: 'A', questions: [], body }, echo).slice(1);
const text = (...spans) => ({ type: 'text', spans });
const link = (url, label = url) => ({ url, label });

describe('within a line', () => {
  it.each([
    ['a **b** __c__', ['a ', { strong: 'b' }, ' ', { strong: 'c' }]],
    ['`**a**`', [{ code: '**a**' }]],
    ['[a](https://example.com/b_(c) "d")', [link('https://example.com/b_(c)', 'a')]],
    ['![](https://example.com/a.png)', [link('https://example.com/a.png')]],
    ['<https://example.com>', [link('https://example.com')]],
    ['See https://example.com/a__b__c.', ['See ', link('https://example.com/a__b__c'), '.']],
    [String.raw`\*\*a`, ['*', '*', 'a']],
  ])('renders %s', (markdown, spans) => {
    expect(render(markdown)).toEqual([text(...spans)]);
  });

  it.each([
    '2 * 3 * 4 and 2 ** 3 ** 4',
    'snake__case__name',
    '**unclosed and `unclosed',
    '[a](javascript:alert(1))',
    '<!channel> @everyone <@a> <b>c</b>',
  ])('leaves %s as text', (markdown) => {
    expect(render(markdown)).toEqual([text(markdown)]);
  });
});

describe('blocks', () => {
  it.each([
    ['wrapped lines and paragraphs', 'a\nb\n\n\nc', [text('a b'), text('c')]],
    ['a forced line break', 'a\\\nb', [text('a\nb')]],
    ['lists', 'a\n- b\n  c\n* d\n1. e', [text('a\n• b c\n• d\n1. e')]],
    ['table rows', '| a |\n| b |', [text('| a |\n| b |')]],
    ['headings', '## a\nb\n\nc\n---\nd', [text({ strong: 'a' }), text('b'), text({ strong: 'c' }), text('d')]],
    ['a rule', 'a\n\n***\n\nb', [text('a'), text('b')]],
    ['comments', 'a <!-- b\n\nc --> `<!-- d -->`', [text('a ', { code: '<!-- d -->' })]],
    ['code', 'a\n```js\n  **b**\n\n# c\n```\nd', [text('a'), { type: 'code', text: '  **b**\n\n# c' }, text('d')]],
    ['a fence within a fence', '~~~\n```\n~~~', [{ type: 'code', text: '```' }]],
    ['an unclosed fence', '```\na', [{ type: 'code', text: 'a' }]],
  ])('renders %s', (_, markdown, elements) => {
    expect(render(markdown)).toEqual(elements);
  });

  it('never gives an empty element, which a platform would refuse', () => {
    const piece = fc.constantFrom('a', ' ', '\n', '\\', '**', '__', '`', '```', '# ', '- ', '---', '<!--', '-->');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
        for (const element of render(pieces.join('')))
          expect((element.spans ?? element.text).length).toBeGreaterThan(0);
      }),
      { numRuns: 3000 },
    );
  });
});

describe('examples', () => {
  it('are computed in prose and in bold', () => {
    expect(render('{{ 1k 5% 10y }} **{{realValue: 1k\n5% 10y}}**')).toEqual([
      text('‹answer of 1k 5% 10y› ', { strong: '‹realValue of 1k 5% 10y›' }),
    ]);
  });

  it('stay as typed in code', () => {
    expect(render('`{{a}}`\n```\n{{b}}\n```')).toEqual([text({ code: '{{a}}' }), { type: 'code', text: '{{b}}' }]);
  });
});
