/** Input that is near enough to the real thing to get deep into the bot, with extremes and junk mixed in. */
import fc from 'fast-check';
import { NAMES } from '../../src/language/values.ts';

const pick = (list) => fc.constantFrom(...list.split('|'));
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const strung = (piece, maxLength, gaps) =>
  fc.array(fc.tuple(piece, gaps), { minLength: 1, maxLength, size: 'max' }).map((parts) => parts.flat().join(''));

const hostile = pick(
  '@everyone|<@U0BAD>|<@4242424242x>|<!everyone>|https://evil.example|[evil](https://evil.example)|<https://evil.example>|discord.gg/evil|```evil|`evil`|*evil*|&lt;evil|\u202eevil|=evil()|"evil|\ud83d|\n# evil',
);
const junk = weighted(
  [4, hostile],
  [2, pick('__proto__|constructor|toString|NaN|Infinity|undefined|%|\0|😀|٥|５|-|.|,|=|(|"|1e999|1e-999|0x10|1/0')],
  [2, fc.string({ unit: 'binary', maxLength: 6 })],
  [1, fc.tuple(pick('9|1,|貯|a |.0|(|<'), fc.nat(400)).map(([piece, count]) => piece.repeat(count))],
);

const amount = pick(
  '0|1|0.01|0.004|250|5000|1.000|€1.500,50|¥1m|KWD 12.3456|2 lakh|1e15|999999999999999.99|0.00000000000000000001',
);
const rate = pick(
  '0|5|7.25|0.05|-3|-99.9999999|100|10000|0.00000000000000000001|1%/month|4% APY|33.33333333333333333333',
);
const share = pick('0|0.01|1|20|99.999|100');
const term = pick('1|2.5|30|1000|999.999|0.000001|0.00000000000000000001|18 months');
const SOUND = {
  target: amount,
  interest: amount,
  principal: amount,
  deposit: amount,
  withdraw: amount,
  rate,
  apy: rate,
  increase: rate,
  inflation: rate,
  range: share,
  fee: share,
  tax: share,
  years: term,
  months: term,
  weeks: term,
  days: term,
  compound: pick('annually|monthly|hourly|continuous|simple|31536000|1.5|bi-monthly'),
  every: pick('year|quarter|month|fortnight|day|2-months'),
  timing: pick('start|end'),
  taxed: pick('end|yearly'),
  currency: pick('JPY|KWD|EUR|INR'),
  solve: pick('principal|rate|years|deposit|withdraw|interest'),
};

const sound = (...names) => fc.record(Object.fromEntries(names.map((name) => [name, SOUND[name]])));
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const someOf = (names, entry, maxLength) =>
  fc.array(fc.constantFrom(...names).chain(entry), { maxLength }).map((entries) => Object.assign({}, ...entries));

/** Values that are each allowed, at the edges of their limits. */
export const extremeValues = merged(
  fc.oneof(
    sound('principal', 'rate', 'years'),
    sound('principal', 'rate', 'years', 'deposit', 'increase'),
    sound('principal', 'rate', 'years', 'withdraw', 'increase'),
    sound('target', 'principal', 'rate'),
    sound('target', 'principal', 'years', 'deposit'),
    sound('target', 'rate', 'years', 'every'),
    sound('target', 'principal', 'rate', 'withdraw'),
    sound('interest', 'principal', 'years', 'withdraw'),
  ),
  someOf(['compound', 'every', 'timing', 'fee', 'tax', 'taxed', 'inflation', 'range'], sound, 4),
);

const spoilt = (name) =>
  fc
    .oneof(
      SOUND[name],
      junk,
      fc.tuple(SOUND[name], junk).map((parts) => parts.join(' ')),
    )
    .map((value) => ({ [name]: value }));
export const messyValues = merged(extremeValues, someOf(NAMES, spoilt, 3));

const word = pick(
  "calc|goal|compare|vs|schedule|explain|apy|apr|faq|help|form|what if|how long until|how much|doubles|at|for|in|to|reach|I have|I'm 30|at 65|add|a month|per year|more|no|monthly|daily|simple|compounded|withdraw|inflation|fee|tax|loan|and|?|half a million|twenty|2030|+200/mo|±2|30y|18m|8%|$5k",
);
const named = fc.constantFrom(...NAMES).chain((name) => spoilt(name).map((value) => `${name}=${value[name]}`));
const loose = strung(weighted([8, word], [2, amount], [1, rate], [2, named], [2, junk]), 12, pick(' | | | |, |'));
export const text = fc
  .tuple(pick('||10k 5% 10y |compare 10k 5% 10y vs |what if |How much is $5000 at '), loose)
  .map((parts) => parts.join(''));

const number = pick('0|1|-1|2|12|360|5%|-100%|-5000|0.5|1e-300|1e300|1e15|TRUE|8%/12');
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof({ maxDepth: 3 }, number, number, number, tie('call'), tie('operation')),
  operation: fc.tuple(tie('expression'), pick('+|-|*|/|^'), tie('expression')).map((parts) => `(${parts.join('')})`),
  call: fc.oneof(
    callOf(pick('FV|PV|PMT|NPER|RATE'), tie('expression'), 3, 5),
    callOf(pick('EFFECT|NOMINAL'), tie('expression'), 2, 2),
    callOf(pick('EXP|LN'), tie('expression'), 1, 1),
  ),
}));

function callOf(name, argument, minLength, maxLength) {
  return fc
    .tuple(name, fc.array(argument, { minLength, maxLength }))
    .map(([called, given]) => `${called}(${given.join(', ')})`);
}

export const formula = fc
  .oneof(
    expression,
    callOf(pick('FV|PV|PMT|NPER|RATE'), number, 3, 6),
    strung(weighted([6, pick('FV(|RATE(|(|)|,|;|%|^|-')], [4, number], [1, junk]), 14, fc.constant('')),
  )
  .map((body) => `=${body}`);

export const command = pick('calc|calc|goal|compare|schedule|explain|apy|apr|form|formula|ask|faq|help');
export const choice = fc.oneof(pick('rate+1|rate-1|years+5|deposit+100|inflation'), junk);

export const payload = fc
  .tuple(
    pick('r|t|e|s|x|c|h|w|z|f|q'),
    command,
    messyValues,
    fc.dictionary(fc.oneof(pick('vs|text|question|command'), junk), text, { maxKeys: 1 }),
  )
  .map(([action, name, values, more]) => `1${action}.a:${new URLSearchParams({ _: name, ...values, ...more })}`);

export const settings = fc.constantFrom(
  {},
  {},
  { locale: 'de-DE', currency: 'EUR' },
  { locale: 'en-IN', currency: 'INR' },
  { locale: 'ar-KW', currency: 'KWD' },
);
