/** Mends typos and missing spaces, but only in the words that a reading depends on. */
import { distance } from 'fastest-levenshtein';
import { type Item, words } from './items.ts';

const KEY_WORDS =
  words(`annually annual annum semiannually quarterly monthly fortnightly weekly daily yearly continuously
  continuous compounded compounding compound compounds interest simple percent years months month quarter deposit
  deposits deposited principal balance beginning double doubles triple withdraw withdrawal withdrawals inflation
  effective future amount million thousand hundred annuity maturity mortgage borrowed invest invested investment
  birthday every target`);

/** Real words that are a slip away from a key word. */
const OTHER_WORDS = words(`mouth mouths moths monte sample dimple simply simpler dairy dally daisy early nearly dearly
  pearly yearn yearns tears bears fears gears hears nears pears rears sears wears year quartet charter quarters
  weakly meekly present percept recent tripe trifle tripled triples doubled doubt trouble rouble roubles billion
  millions around mount amounts account infest invent invert incest invests invented inverted investor interests
  internet interested intersect inherent affective defective elective ineffective effectively suture futures
  deflation balanced balances continues continue continued continual manual manually annuals burrowed borrower
  borrows borrow depot deposed depositor principals very ever emery targets withdrew withdrawn withdraws hundreds
  thousands annuities mature security component composed confound fortnight biweekly bimonthly semimonthly
  biannually biannual semiannual birthdays mostly mortgages mortgaged trillion investments deity compoundings
  actually along amounted annul beginnings borrowers confounded confounding contiguous continuum deported depositors
  doable doubly doubtless doubters effecting hindered hundredth hungered hunkered indebted indented infected infection
  infested inflating inflection infraction ingest ingested injected inserted insisted insulation interact intercept
  isolation majority maternity maturing millionth principally simplest targeted thousandth triplet triplets weekday
  semiweekly`);

const SLIPS: ReadonlyMap<string, string> = new Map([
  ['principle', 'principal'],
  ['intrst', 'interest'],
  ['yeras', 'years'],
  ['yers', 'years'],
  ['yeas', 'years'],
  ['yaer', 'year'],
  ['yera', 'year'],
  ['yeer', 'year'],
  ['mnoth', 'month'],
  ['wat', 'what'],
  ['wht', 'what'],
  ['waht', 'what'],
  ['hw', 'how'],
  ['mch', 'much'],
  ['mcuh', 'much'],
  ['mutch', 'much'],
  ['hav', 'have'],
  ['todya', 'today'],
  ['muhc', 'much'],
  ['lng', 'long'],
  ['lnog', 'long'],
  ['logn', 'long'],
  ['wil', 'will'],
  ['hwo', 'how'],
  ['evry', 'every'],
  ['eahc', 'each'],
  ['amt', 'amount'],
  ['int', 'interest'],
  ['comp', 'compounded'],
  ['cmpd', 'compounded'],
  ['cont', 'continuous'],
  ['daly', 'daily'],
  ['tgt', 'target'],
  ['lumpsum', 'lump'],
  ['bal', 'balance'],
  ['interests', 'interest'],
  ['contribs', 'contributions'],
]);

/** The parts that a word typed without its space may have. */
const JOINABLE = new Set([
  ...KEY_WORDS,
  ...words('per for at a an each in of after over is the how much long what rate year week day yrs yr half semi and'),
]);

const sorted = (word: string): string => [...word].sort().join('');

function corrected(word: string): string | undefined {
  const allowed = word.length >= 8 ? 2 : 1;
  let best: string | undefined;
  let least = allowed + 1;
  for (const key of KEY_WORDS) {
    if (key[0] !== word[0] || Math.abs(key.length - word.length) > allowed) continue;
    const edits = distance(word, key);
    // Two letters in each other's place are one slip.
    const slips = edits === 2 && sorted(word) === sorted(key) ? 1 : edits;
    if (slips < least) [best, least] = [key, slips];
  }
  return best;
}

function splitPoint(word: string): number | undefined {
  for (let at = 1; at < word.length - 1; at++) {
    if (JOINABLE.has(word.slice(0, at)) && JOINABLE.has(word.slice(at))) return at;
  }
  return undefined;
}

export function mendSpelling(item: Item): Item | Item[] {
  if (item.type !== 'word') return item;
  const { text, start } = item;
  const known = SLIPS.get(text);
  if (known) return { ...item, text: known };
  if (text.length < 5 || text.length > 24 || KEY_WORDS.has(text) || OTHER_WORDS.has(text)) return item;
  const at = splitPoint(text);
  if (!at) return { ...item, text: corrected(text) ?? text };
  return [
    { ...item, text: text.slice(0, at), end: start + at },
    { ...item, text: text.slice(at), start: start + at },
  ];
}
