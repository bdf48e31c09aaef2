/** Mentions of people, roles, channels and commands, custom emoji, timestamps, and links to channels. */
const REFERENCES = new RegExp(
  [
    /<(?:@[!&]?|#|a?:\w{1,32}:|\/[\w -]{1,100}:)\d{1,20}>/,
    /<t:-?\d{1,15}(?::\w)?>|<id:[\w:-]{1,40}>/,
    /<?https:\/\/(?:\w{1,10}\.)?discord(?:app)?\.com\/channels\/(?:@me|\d+)(?:\/\d+){0,2}>?/,
    /@everyone\b|@here\b/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'g',
);
/** Spoiler bars, and the marks that open a quote, a heading or small print. */
const LAYOUT = /\|\||^(?:>>>|>|#{1,3}|-#) /gm;
const STRUCK = /~~[^~\n]{1,200}~~/g;
const CODE_MARKS = /```(?:[a-z]{1,12}(?=\n))?|`/g;
/** Marks around whole words only, so that `30*12` keeps its star. */
const EMPHASIS = /(?<![^\s(["'])(\*{1,3}|_{1,3})(?=[^\s*])([^*\n]{1,500}?)(?<=\S)\1(?![^\s.,;:!?)\]"'])/g;
/** In a spreadsheet formula a single star multiplies, however it is spaced. */
const FORMULA = /=\s*[a-z]{2,8}\s*\(/i;
const ESCAPED = /\\([*_~|`>#.-])/g;

/** What a person typed, without Discord's own markup, whose long ids would be read as amounts. */
export function typedText(content: string): string {
  const unmark = (whole: string, mark: string, inner: string): string =>
    mark === '*' && FORMULA.test(content) ? whole : inner;
  return content
    .replace(REFERENCES, ' ')
    .replace(STRUCK, ' ')
    .replace(LAYOUT, '')
    .replace(CODE_MARKS, '')
    .replace(EMPHASIS, unmark)
    .replace(EMPHASIS, unmark) // Italics can sit inside bold.
    .replace(ESCAPED, '$1')
    .trim();
}
