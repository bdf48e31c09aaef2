/** Undoes what keyboards, chat markup and word processors do to typed text. */

const SUPERSCRIPTS = /[⁰¹²³⁴-⁹]+/g;
const VULGAR_FRACTIONS = /[¼-¾⅐-⅞]/g;
/** Arabic-Indic, Persian, Devanagari and Bengali digits. Each block starts at a multiple of 16, or 6 past one. */
const OTHER_DIGITS = /[٠-٩۰-۹०-९০-৯]/g;
const PLAIN = /^[\w %$=+,./-]*$/;

function asciiDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  return String((code % 16) - (code > 0x900 ? 6 : 0));
}

export function normalise(text: string): string {
  if (PLAIN.test(text) && !text.includes('_')) return text.trim();
  return (
    text
      // Left to Unicode's own folding, 10² would become 102 and 2½ would become 21/2.
      .replace(SUPERSCRIPTS, (power) => `^${power}`)
      .replace(VULGAR_FRACTIONS, (fraction) => ` ${fraction}`)
      .normalize('NFKC')
      .replace(OTHER_DIGITS, asciiDigit)
      .replace(/\p{Cf}/gu, '')
      .replace(/[^\P{Cc}\n]/gu, ' ')
      .replace(/[⁄∕]/g, '/')
      .replace(/[‘’ʼ′]/g, "'")
      .replace(/[“”„«»]/g, '"')
      .replace(/(?<!\S)[—–](?=[a-z])/gi, '--')
      .replace(/[−‐‑‒–]/g, '-')
      .replace(/[→⇒➡]/g, '->')
      .replace(/×/g, 'x')
      .replace(/(?<![\w]):(?:[a-z][\w+-]{1,40}|\+1|100):(?!\d)/g, ' ')
      .replace(/[`_]/g, (mark, at: number, whole: string) => (/^\d_\d$/.test(whole.slice(at - 1, at + 2)) ? mark : ' '))
      .trim()
  );
}
