/** Finds how often interest compounds, or that it does not. */

import type { Frequency } from '../scan/items.ts';
import { compoundText } from '../values.ts';
import { type At, cue, distinct, type Sentence } from './sentence.ts';

const CREDITED =
  'credited|credits|crediting|reckoned|capitali[sz]\\w+|accru\\w+|convertible|converted|payable|calculated|computed|posted|posts|applied|rolled|rolls|reinvested|worked out|tallied|figured';
const FILLER = `(?: (?:interest|it|is|are|was|being|be|gets?|done|on|a|an|at|the|end|close|of|happens|happening|occurs|occurring|takes|place|set|to|up|in|back|
  over|period|periods|frequency|runs|account|balance|principal|capital|once|just|only|P|[:=(,-]))*$`;
const AFTER_VERB = cue` (?:compound\w*|${CREDITED}|interest(?: (?:is|being|gets|was|which|that|,))* (?:paid|added|charged|lands|goes on|comes)|
  (?:pays?|paying|adds?|adding) (?:the |its )?interest|P(?: F)?(?: interest)?(?: ,)? (?:paid|added))${FILLER}`;
const BEFORE_NOUN =
  /^(?:basis )?(?:- )?(?:compound\w*|rests?|interest (?!rate)|crediting|capitali[sz]ation|accrual|conversion)/;

const SIMPLE = cue` (?:simple(?! (?:question|one|sum|maths?|answer|terms|words|way|problem|calc\w*|thing|enough|but|query))(?<!(?:keep it|(?:this|it|that) (?:is|be)|a|so|pretty|very|really|probably|should be|its|not|something|sounds|seems) simple(?! (?:interest|rate|P|F)))|
  si|s \. i|non - compound\w*|uncompounded|(?:no|not|without|never|doesnt|isnt|dont|zero) (?:any |being |get )?compound\w*|flat (?:rate|interest|P)|P flat|
  (?:only|just|solely) on the (?:original|initial|starting|principal)|on the (?:original|initial|starting) \w+ (?:only|alone)|on (?:the )?principal (?:only|alone)) `;
const COMPOUND =
  / (?<!(?:no|not|without|never|doesnt|isnt|dont|zero|any|being|get|than|of|non -) )(?:compound\w*|ci|c \. i) /;

export function setCompounding(sentence: Sentence, positions: readonly number[]): void {
  const stated = distinct(
    positions.flatMap((at) => sentence.frequencyAt(at) ?? []),
    ({ perYear }) => `${perYear}`,
  );
  sentence.use(...positions);
  const [first, second] = stated;
  if (!first) return;
  const { values } = sentence.found;
  const text = Number.isNaN(first.perYear) ? 'bimonthly' : compoundText(first.perYear);
  if (second || (values.compound && values.compound !== text && values.compound !== 'simple')) {
    const quote = second ? `${sentence.typed(first.at)} … ${sentence.typed(second.at)}` : sentence.typed(first.at);
    sentence.ask(quote, 'leaves me with two frequencies for the interest. How often does it compound?', {
      name: 'compound',
    });
  }
  values.compound ??= text;
}

export function findCompounding(sentence: Sentence): void {
  const free = sentence.frequencies();
  const followsVerb = free.filter(({ at }) => {
    const describesPayment =
      /^(?:deposit|payment|contribution|sip|saving|instal|top)/.test(sentence.after(at)) ||
      /^(?:, )?(?:i|we|he|she|they) (?:add|put|pay|deposit|save)/.test(sentence.after(at));
    return (
      AFTER_VERB.test(sentence.before(at, 9)) &&
      !describesPayment &&
      !(/ F compounded$/.test(sentence.before(at)) && /^(?:interest )?(?:rate|return) /.test(sentence.after(at))) &&
      !/ F compound\w*(?: [,(P])+$/.test(sentence.before(at))
    );
  });
  const others = free.filter(({ at, perYear, form }) => {
    if (
      form === 'adverb' &&
      sentence.tokens[at - 1] === 'P' &&
      /^(?:[,.]|for |over |$)/.test(sentence.after(at).trimStart()) &&
      sentence.tokens[at + 1] !== '?'
    )
      return true;
    const claimed = followsVerb.some((other) => other.at > at && other.at - at <= 3);
    const ownsAmount = / N$/.test(sentence.before(at)) && (form === 'per' || /^compounded /.test(sentence.after(at)));
    return (
      perYear === Number.POSITIVE_INFINITY ||
      (BEFORE_NOUN.test(sentence.after(at)) &&
        !(perYear === 1 && sentence.tokens[at + 1] === 'interest') &&
        !claimed &&
        !ownsAmount)
    );
  });
  // "Interest is calculated daily and compounded monthly": the word that says compounding decides.
  const asksEquivalent = ({ at, perYear }: At<Frequency>): boolean =>
    perYear === 1 &&
    / (?:what|which|equivalent) /.test(`${sentence.before(at)} `) &&
    sentence.says(/ (?:equivalent|same as|equals?|matches) /);
  const stated = [...followsVerb, ...others].filter((each) => !asksEquivalent(each));
  const explicit = stated.filter(({ at }) => /compound/.test(`${sentence.before(at, 2)} ${sentence.after(at, 1)}`));
  if (explicit.length > 0) sentence.use(...stated.filter((each) => !explicit.includes(each)).map(({ at }) => at));
  setCompounding(
    sentence,
    (explicit.length > 0 ? explicit : stated).map(({ at }) => at),
  );

  const { values } = sentence.found;
  for (const { at, value } of sentence.numbers()) {
    if (
      !/ [nm] =$/.test(sentence.before(at)) &&
      !(/^times /.test(sentence.after(at)) && / compound\w*$/.test(sentence.before(at)))
    )
      continue;
    const isCount = sentence.says(/ (?:t =|T) /) && [1, 2, 4, 12, 26, 52, 360, 365].includes(value.toNumber());
    if (!isCount || (values.compound ?? compoundText(value.toNumber())) !== compoundText(value.toNumber())) continue;
    values.compound = compoundText(value.toNumber());
    sentence.use(at);
  }
  if (
    sentence.says(
      / (?:compound\w* (?:\w+ )?(?:nonstop|non - stop|constantly|infinitely)|every (?:instant|moment)|force of interest|p?e \^ (?:\( )?r ?t|pert) /,
    )
  )
    values.compound ??= 'continuous';

  const simple = sentence.quoteOf(SIMPLE);
  if (simple !== undefined && sentence.says(COMPOUND)) {
    sentence.decline(
      simple,
      'and compound interest are both in that, and I work out one at a time unless you use compare.',
      'compare 10k 5% 10y vs simple',
    );
  }
  if (simple !== undefined) values.compound = 'simple';
  const odd = sentence.quoteOf(
    / compound(?:ed|ing|s) (?:(?:\w+ ){0,3}(?:month|week|day|quarter|half|times|season|semi|bi)s?|sometimes|often|regularly|periodically|occasionally|frequently|every \w+|(?!(?:on|approximate|rough|exact|kind|normal|nice|steadi|quiet|automatical|actual|real)ly)[a-z]+ly) /,
  );
  if (odd && !values.compound)
    sentence.ask(odd, 'does not tell me how often. Is it annually, monthly, daily or something else?', {
      name: 'compound',
    });
}
