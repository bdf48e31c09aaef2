/** Turns the bytes of a Markdown file into text, however an editor saved it. */

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const NOT_TEXT = 'it is not UTF-8 or UTF-16 text; save it as UTF-8';

/** Without a byte-order mark, UTF-16 shows as the zero half of every space, digit and line break. */
function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  let even = 0;
  let odd = 0;
  bytes.forEach((byte, index) => {
    if (byte !== 0) return;
    if (index % 2 === 0) even += 1;
    else odd += 1;
  });
  if (even + odd < Math.max(2, bytes.length / 100)) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Gives text with `\n` line ends and no byte-order mark. A legacy code page is refused, since it cannot be told which. */
export function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split('\n');
    throw new Error(`${NOT_TEXT} (see line ${lines.findIndex((line) => line.includes('\ufffd')) + 1})`);
  }
  text = text
    .replace(/\r+\n|[\r\f\v]/g, '\n')
    .replaceAll('\ufeff', '')
    .normalize('NFC');
  // DOS tools end a file with Ctrl-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  if (/[^\P{Cc}\n\t]/u.test(text)) throw new Error(NOT_TEXT);
  return text;
}
