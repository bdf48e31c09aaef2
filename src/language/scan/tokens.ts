/** Cuts text into words and numerals, and settles what each numeral's separators mean. */
import { Decimal, ZERO } from '../../finance/decimal.ts';
import type { Item, Quantity } from './items.ts';

/** The locale's decimal mark, which makes `5.000` or `5,000` doubtful; `none` when the message has settled it. */
export type DecimalMark = '.' | ',' | 'none';

const TOKEN =
  /(\d+(?:[.,'_]\d+)*(?:e[+-]?\d{1,3}(?!\d))?|(?<![\p{L}\d.%)])\.\d+)|(\p{L}+(?:'\p{L}+)?|->|=>|--|\+\/?-|\n(?=[^\n]{0,30}[:=]| ?[-•*] )|\S)/giu;
const SPACED_GROUPS = /(?: \d{3}(?![\d'])){1,6}(?:[.,]\d{1,2}(?!\d))?(?![.,]\d)/y;
const UNIT_FOLLOWS = /\s*(?:%|percent|y\b|yrs?\b|years?\b|months?\b|days?\b|weeks?\b)(?!=)/iy;
const NO_THOUSANDS_FOLLOWS =
  /\s*(?:%|(?:per ?cent|y|yrs?|years?|months?|k|m|mn?|mil|million|bn?|billion|lakhs?|crores?)\b)/iy;
const NUMBER_BEFORE = /\d[km]?,? $/i;

const GROUPED = String.raw`(?:[1-9]\d{0,2}(?:S\d{3})+|[1-9]\d?(?:S\d\d)+S\d{3})`;
const groupedBy = (separator: string, decimals: string): RegExp =>
  new RegExp(`^${GROUPED.replaceAll('S', separator)}(?:${decimals}\\d+)?$`);
const COMMA_GROUPS = groupedBy(',', '\\.');
const DOT_GROUPS = groupedBy('\\.', ',');
const OTHER_GROUPS = groupedBy("[' _]", '[.,]');
const ONE_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;

function matchesAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** "12 500" is one number, but in "1000 5 100" and "500 100%" the last three digits stand alone. */
function spacedGroups(text: string, start: number, end: number): string {
  const groups = end - start <= 3 && matchesAt(SPACED_GROUPS, text, end);
  if (!groups || !/^[1-9]\d*$/.test(text.slice(start, end))) return '';
  if (groups[1] === '0') return groups;
  const apart = NUMBER_BEFORE.test(text.slice(Math.max(0, start - 4), start));
  return apart || matchesAt(UNIT_FOLLOWS, text, end + groups.length) ? '' : groups;
}

type Reading = Pick<Quantity, 'value' | 'otherwise' | 'malformed'>;

/** `small` says that a unit follows which rarely comes in thousands: a percent sign, years, a multiplier. */
function readNumeral(numeral: string, mark: DecimalMark, small: boolean): Reading | undefined {
  const decimal = (digits: string): Decimal => new Decimal(digits.replace(',', '.'));
  if (ONE_GROUP.test(numeral)) {
    if (small && numeral.includes('.')) return { value: decimal(numeral) };
    const thousands = new Decimal(numeral.replace(/[.,]/, ''));
    return numeral.includes(mark) ? { value: decimal(numeral), otherwise: thousands } : { value: thousands };
  }
  if (/^(?:\d*\.)?\d+(?:e[+-]?\d+)?$|^\d+,\d\d?$|^0,\d+$/i.test(numeral)) return { value: decimal(numeral) };
  if (small && /^\d\d?,\d+$/.test(numeral)) return { value: decimal(numeral) };
  if (COMMA_GROUPS.test(numeral)) return { value: decimal(numeral.replaceAll(',', '')) };
  if (DOT_GROUPS.test(numeral)) return { value: decimal(numeral.replaceAll('.', '')) };
  if (OTHER_GROUPS.test(numeral)) return { value: decimal(numeral.replace(/[' _]/g, '')) };
  return undefined;
}

function numerals(numeral: string, start: number, mark: DecimalMark, small = false): Item[] {
  const place = { start, end: start + numeral.length };
  const reading = readNumeral(numeral, mark, small);
  if (reading) return [{ type: 'number', ...place, ...reading }];
  const parts = numeral.split(',');
  // "5000,8,30" and "5000,2.5%" are lists, while "5,00,0" is a slip of the finger.
  if (
    parts.length < (small && /^\d{4}/.test(numeral) ? 2 : 3) ||
    parts.some((part) => !/^(?:[1-9]\d*|0)(?:\.\d+)?$/.test(part))
  ) {
    return [{ type: 'number', ...place, value: ZERO, malformed: true }];
  }
  let at = start;
  return parts.flatMap((part) => {
    at += part.length + 1;
    return numerals(part, at - part.length - 1, mark);
  });
}

export function tokenise(text: string, mark: DecimalMark): Item[] {
  const items: Item[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [whole, numeral] = match;
    const [start, end] = [match.index, match.index + whole.length];
    if (numeral) {
      const groups = spacedGroups(text, start, end);
      TOKEN.lastIndex += groups.length;
      items.push(...numerals(numeral + groups, start, mark, !!matchesAt(NO_THOUSANDS_FOLLOWS, text, end)));
    } else if (
      whole !== '*' ||
      /^[\d%)](?:\*| \* )[\d(]/.test(text.slice(start - (text[start - 1] === ' ' ? 2 : 1), end + 2))
    ) {
      // A star between numbers multiplies; any other is bold type. A new line of a list ends a clause.
      items.push({ type: 'word', start, end, text: whole === '\n' ? ';' : whole.toLowerCase().replace("'", '') });
    }
  }
  return items;
}

const DECIMAL_COMMA =
  /(?<![\d,.])\d[\d.]{0,24},\d\d?(?![\d,])|\d\.\d{3}\.\d{3}|[€₺₫]|R\$|(?<![a-z])(?:euros?|eur|brl|rp)(?![a-z])/i;

/** A decimal comma in the text, or a currency that is written with one, shows that its dots group thousands. */
export function markIn(text: string, usual: DecimalMark): DecimalMark {
  return usual === '.' && DECIMAL_COMMA.test(text) ? 'none' : usual;
}
