/** Weighs a message: the evidence for each built-in topic, and whether it is on the subject at all. */
import { ANCHORS, EVIDENCE } from '../lexicon/evidence.ts';
import type { Reading } from './reading.ts';

const RULES = Object.entries(EVIDENCE).map(([id, rules]) => ({
  id,
  rules: Object.entries(rules).map(([rule, weight]) => ({
    weight,
    needs: rule.split(' ').flatMap((part) => (part.startsWith('!') ? [] : [part.split('|')])),
    bars: rule.split(' ').flatMap((part) => (part.startsWith('!') ? [part.slice(1)] : [])),
  })),
}));

/** Rules of one topic overlap, so each one after the strongest adds only this. */
const SUPPORT = 0.2;
/** What a cue is worth where no rule says more. */
const CUE = 1.25;
const MAX_CUES = 4;
const PLAIN = 8;

/** The evidence for each topic that has any. */
export function evidenceIn({ concepts, cues }: Reading): Map<string, number> {
  const has = (concept: string): boolean => concepts.has(concept);
  const evidence = new Map<string, number>();
  for (const { id, rules } of RULES) {
    const weights = rules
      .filter(({ needs, bars }) => needs.every((any) => any.some(has)) && !bars.some(has))
      .map((rule) => rule.weight);
    const hints = Math.min(MAX_CUES, cues.get(id) ?? 0);
    const ruled = weights.length > 0 ? Math.max(...weights) + SUPPORT * (weights.length - 1 + hints) : 0;
    if (ruled > 0 || hints > 1) evidence.set(id, Math.max(ruled, CUE * hints));
  }
  // Any question may name future value in passing, so that topic gives way to one that is plainly asked about.
  if ([...evidence].some(([id, weight]) => id !== 'future-value' && weight >= PLAIN)) evidence.delete('future-value');
  return evidence;
}

const MAX_ANCHORAGE = 4;
/** With less, a message could as well be about a hotel's fees or a survey's accuracy. */
export const ANCHORED = 1.5;

/** From 0, for none of the subject's own words, to 4. */
export function anchorage({ concepts }: Reading): number {
  const firmest = ANCHORS.map((group) =>
    Math.max(...Object.entries(group).map(([concept, weight]) => (concepts.has(concept) ? weight : 0))),
  );
  return Math.min(
    MAX_ANCHORAGE,
    firmest.reduce((sum, weight) => sum + weight),
  );
}

/** Nothing in the message is known to belong to another subject. */
export function isUnmixed({ foreign }: Reading): boolean {
  return Object.entries(foreign).every(([kind, count]) => kind === 'strange' || count === 0);
}

/** A statement that seeks nothing. */
function isRemark({ concepts, asks }: Reading): boolean {
  return (
    !asks &&
    concepts.has('remark') &&
    !['puzzled', 'mismatch', 'negative', 'formula'].some((concept) => concepts.has(concept))
  );
}

/** What the message's foreign words cost. The more firmly it is anchored, the likelier they are only background. */
export function foreignness(reading: Reading): number {
  const { idiom, elsewhere, product, errand, chatter, strange } = reading.foreign;
  const doubt = 1 - anchorage(reading) / (MAX_ANCHORAGE + 1);
  const background = 5.5 * Math.sqrt(elsewhere) + 2.2 * Math.sqrt(strange) + 2.5 * Math.sqrt(product);
  // With none of the subject's own words to vouch for it, one foreign word is enough.
  const adrift = anchorage(reading) < 1 && elsewhere + product + strange > 0 ? 1 : 0;
  return (
    adrift + doubt * background + 3 * idiom + 1.5 * product + 3.5 * errand + 2 * chatter + (isRemark(reading) ? 2.5 : 0)
  );
}

/** A sum to be worked out, perhaps with a value missing, and not a question about an idea. */
export function isCalculation({ concepts }: Reading): boolean {
  const has = (concept: string): boolean => concepts.has(concept);
  const figures = ['amount', 'percent', 'term'].filter(has).length;
  if (has('why') || has('mismatch') || has('rule72')) return false;
  if (!has('percent') && ['prices', 'buyingPower', 'nowOrLater'].some(has)) return false;
  if (figures === 3 || (has('howMuch') && has('term') && (has('amount') || has('doubling')))) return true;
  if (has('conceptual') || (has('twoForms') && !has('amount'))) return false;
  if (!has('amount') && ['fee', 'tax', 'inflation', 'affect', 'versus', 'trueRate'].some(has)) return false;
  if (has('percent') && has('doubling') && !has('shortcut')) return true;
  return figures >= 2 || (has('amount') && ['howMuch', 'futureValue', 'presentValue', 'compound'].some(has));
}
