import { Decimal } from '../finance/decimal.ts';
import { formatFor } from '../reply/format.ts';
import { plainText } from '../reply/plain.ts';
import type { FigureName, Reply } from '../reply/reply.ts';
import type { Settings } from './command.ts';

/** One figure of a reply, as an FAQ example shows it. Throws with the cause where the reply has no such figure. */
export function figureText(reply: Reply, figure: string, settings: Settings): string {
  const { facts } = reply;
  if (!facts) throw new Error(plainText(reply).split('\n')[0]);
  const text = figure === 'answer' ? facts.answer : facts.figures?.[figure as FigureName];
  if (typeof text !== 'string') throw new Error(`it gives no figure called ${figure}`);
  const value = new Decimal(text);
  const format = formatFor(settings.locale, /currency=(\w+)/.exec(facts.understood ?? '')?.[1] ?? settings.currency);
  const kind = figure === 'answer' ? facts.kind : figure;
  if (kind === 'rate' || kind === 'effectiveRate') return format.rate(value.div(100));
  if (kind === 'years') return format.counted(value, 'year', 2);
  return kind === 'spreadsheet' ? format.number(value, 4) : format.money(value);
}
