/** A person, a channel, a group or `@here`, with the punctuation that addresses them. */
const MENTION = /<(?:[@#]|!(?!date\^))[^<>]*>[:,]?/g;
const LINK = /<((?:!date\^|[a-z][a-z0-9+.-]{0,20}:)[^<>|]*)(?:\|([^<>]*))?>/gi;
/** `10:30:15` holds no emoji, while `5000:moneybag:` and `:100:` do. */
const EMOJI = /(?:(?<![\p{L}\p{N}]):[\w+'-]{1,60}|:[a-z][\w+'-]{0,60}):(?![\p{L}\p{N}])/gu;
const QUOTE = /^(?:&gt;)+ /gm;
/** A marker opens only at the start of a word and closes only at the end of one, unlike those in `~5k` or `30*12`. */
const STYLED = /(?<![^\s("“*_~])([*_~])(?!\s)([^\n]{1,300}?)(?<!\s)\1(?![^\s.,;:!?)"”*_~/%])/g;
const FORMULA = /^[\s*_]*=/;
const ENTITY = /&(amp|lt|gt);/g;
const CHARACTERS: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>' };

/** Text that is struck through has been taken back. In a formula only a style around the whole is not arithmetic. */
function unstyled(text: string): string {
  if (FORMULA.test(text)) return text.replace(/^([*_])(.*)\1$/s, '$2');
  return text.replace(STYLED, (_, marker: string, inner: string) => (marker === '~' ? ' ' : unstyled(inner)));
}

/** What the person typed. Mentions go altogether, since the digits in an id or a name would be read as amounts. */
export function typedText(text: string): string {
  const bare = text
    .replace(MENTION, ' ')
    .replace(LINK, (_, target: string, label?: string) => label ?? target.replace(/^(?:tel|mailto):/, ''))
    .replace(EMOJI, ' ')
    .replace(QUOTE, '')
    .replaceAll('```', ' ')
    .replaceAll('`', '');
  return unstyled(bare.trim())
    .replace(ENTITY, (entity, name: string) => CHARACTERS[name] ?? entity)
    .trim();
}

export function mentions(text: string, userId: string): boolean {
  return text.includes(`<@${userId}>`) || text.includes(`<@${userId}|`);
}
