/** Reads one topic from the text of its file. */
import { yaml } from './libraries.ts';

export interface Topic {
  readonly id: string;
  /** On one line, of at most 100 characters. */
  readonly title: string;
  /** Command text to try. */
  readonly command?: string;
  /** Sample questions and key phrases that lead to this topic. */
  readonly questions: readonly string[];
  /** Markdown, with its examples still to be computed. */
  readonly body: string;
}

/** The longest label that every platform shows in a list of choices. */
const MAX_TITLE = 100;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

function splitFrontMatter(text: string): { header: string; body: string } {
  const lines = text.split('\n');
  const start = lines.findIndex((line) => line.trim() !== '');
  if (lines[start]?.trim() !== '---') return { header: '', body: text };
  const end = lines.findIndex((line, index) => index > start && /^(---|\.\.\.)$/.test(line.trimEnd()));
  if (end < 0) throw new Error('its front matter has no closing --- line');
  // The lines above the header stay, empty, so that an error gives the line number in the file.
  const header = '\n'.repeat(start + 1) + lines.slice(start + 1, end).join('\n');
  return { header, body: lines.slice(end + 1).join('\n') };
}

/** Every value is read as text, so `title: 401` and `command: 5000 8 30` need no quotes. */
function readHeader(header: string): Map<string, unknown> {
  const spaced = header.replaceAll('\u00a0', ' ').replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
  let data: unknown;
  try {
    data = yaml().parse(spaced, { schema: 'failsafe', logLevel: 'error' });
  } catch (error) {
    const cause = (error as Error).message.split('\n')[0]?.replace(/:$/, '');
    throw new Error(`its front matter is not valid YAML: ${cause}`);
  }
  if (data === null || data === '') return new Map();
  if (typeof data !== 'object' || Array.isArray(data)) throw new Error('its front matter must be "key: value" lines');
  return new Map(Object.entries(data).map(([key, value]) => [key.toLowerCase(), value]));
}

function textOf(value: unknown, key: string): string {
  if (value === undefined || value === null) return '';
  if (typeof value !== 'string') throw new Error(`"${key}" must be text; put it in quotes`);
  return oneLine(value);
}

function questionsOf(value: unknown): string[] {
  const items: unknown[] = typeof value === 'string' ? value.split('\n') : [value].flat();
  return items
    .map((item) =>
      // YAML reads an unquoted "Tax: is it included?" as a pair.
      typeof item === 'object' && item !== null
        ? oneLine(Object.entries(item).flat().join(' '))
        : textOf(item, 'questions'),
    )
    .filter((question) => question !== '');
}

/** A heading that opens the body, written with `#` or underlined. */
function splitHeading(body: string): { heading: string; rest: string } {
  const found = /^#{1,6}[^\S\n](.*)/.exec(body) ?? /^(.+)\n(?:=+|-{2,})[^\S\n]*$/my.exec(body);
  if (!found) return { heading: '', rest: body };
  const heading = oneLine(found[1] ?? '')
    .replace(/ #+$/, '')
    .replace(/\*\*|`/g, '');
  return { heading, rest: body.slice(found[0].length).trim() };
}

/** `Pension Match.MD` gives `pension-match`. */
export function idOf(fileName: string): string {
  return fileName
    .replace(/\.md$/i, '')
    .normalize('NFC')
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
}

/** Throws an Error that says what is wrong with the file. */
export function parseTopic(id: string, text: string): Topic {
  if (text.trim() === '') throw new Error('it is empty');
  const parts = splitFrontMatter(text);
  const header = readHeader(parts.header);
  const { heading, rest } = splitHeading(parts.body.trim());
  const stated = textOf(header.get('title'), 'title');
  const title = stated || heading || id.charAt(0).toUpperCase() + id.slice(1).replaceAll('-', ' ');
  const body = heading === title ? rest : parts.body.trim();
  if (body === '') throw new Error('it has no answer under its title');
  if (title.length > MAX_TITLE) throw new Error(`its title is longer than ${MAX_TITLE} characters`);
  if (id.length > MAX_TITLE) throw new Error(`its name is longer than ${MAX_TITLE} characters`);
  const command = textOf(header.get('command'), 'command');
  return { id, title, ...(command ? { command } : {}), questions: questionsOf(header.get('questions')), body };
}
