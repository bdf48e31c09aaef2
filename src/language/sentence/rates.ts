/** Gives each percentage its role: the rate, a cost, a rise in the deposits, or the growth to reach. */
import { type Decimal, ONE } from '../../finance/decimal.ts';
import { isBare, type Quantity } from '../scan/items.ts';
import { takeCost } from './costs.ts';
import { type At, distinct, type Sentence } from './sentence.ts';

const FALLS =
  /\b(?:depreciat(?:e|es|ed|ing|ion)|los(?:e|es|ing|s)|lost|fall(?:s|ing)?|declin\w+|decreas\w+|shrink\w*|drop(?:s|ping)?|sheds?|erod\w+|reduc\w+|down)\b/;
const FALLS_BEFORE = new RegExp(`${FALLS.source}(?: (?:in|its|value|by|at|a|the|rate|of|F|about|is))*$`);
const FALLS_AFTER =
  /^(?:F )?(?:loss|decline|depreciation|drop|decrease|fall|less(?! (?:an? |the )?(?:[PN]|tax|fees?|charges|inflation))) /;
const TOTAL_GROWTH_BEFORE =
  / (?:by|up|gain(?:s|ed)?|grew|grown|grow|rose|risen|increased?|returned|earn|made|make)(?: (?:a|total|of))*$/;
const IN_TOTAL =
  /^(?:\w+ )?(?:in total|total (?:return|gain|growth|over|in T|for T)|overall|in all|altogether|cumulative (?:return|gain|growth)|over the (?:whole|entire|full)|for the (?:whole|entire|full)|flat fee|at maturity) /;
const SHARE_OF =
  /^of (?!what|(?:\w+ )?(?:interest|growth|return|its value|(?:the|that|its|my|his|her|their) (?:balance|principal|starting|original|initial|N)))/;

const EFFECTIVE =
  '(?:apy|aer|ear|effective(?: F)?(?: interest)?(?: rate| yield| return)?|F percentage yield|F equivalent(?: rate)?)';
const EFFECTIVE_AFTER = new RegExp(`^(?:F |gross |/ |\\( |interest )*${EFFECTIVE} (?!\\?)`);
const EFFECTIVE_BEFORE = new RegExp(` ${EFFECTIVE}(?: (?:of|is|was|at|[:=()]|apy|aer))*$`);
/** "The EAR of 6% nominal" asks for an effective rate, and gives none. */
const NOMINAL_AFTER = /^(?:F )?(?:nominal|apr) (?!(?:rate )?\?)/;
const RATE_NOUN = '(?:interest|rate|returns?|growth|gains?|yield|profit|roi|dividend)';
const BETWEEN_RATE_AND_PERIOD = new RegExp(
  `^(?:(?:${RATE_NOUN}|compound|simple|nominal|of|in|on it|to (?:the|my|your|its) balance|average|fixed|apr|net|gross|of its value|\\() )*F `,
);
const PERIOD_BEFORE = new RegExp(
  ` F(?: (?:nominal|simple|percentage|fixed|average|${RATE_NOUN}))+(?: (?:of|is|was|at|being|set|stands|about|around|[:=]))*$`,
);
/** "Every six months the bond adds 3%". */
const PERIOD_OPENS =
  /^ F(?: ,|(?: (?!i |we |compound)[a-z,]+){1,6} (?:adds|gains|earns|grows by|rises by|goes up by|increases by))$/;
/** "3% is added every six months". */
const IS_ADDED = /^(?:interest )?(?:is|gets) added F /;
const CLAIMED =
  / (?:makes?|making|made|gains?|gaining|promis\w+|guarantee\w*|returns|returning|grows|growing)(?: (?:me|us|about|a|by))*$/;
const BARE_RATE = / (?:(?:rate|apr|apy|aer|roi|return|percent)(?: (?:of|is|was|at|for|interest|[:=-]))*|r|[ri] [=:])$/;

function askWhichPeriod(sentence: Sentence, at: number, value: Decimal, periodAt: number): void {
  const period = sentence.typed(periodAt);
  const choices = [
    { label: `${value}% each period`, values: { rate: `${value}% ${period}` } },
    { label: `${value}% a year`, values: { rate: `${value}%`, compound: period } },
  ];
  sentence.use(periodAt);
  const message = 'could be the rate for each period, or a yearly rate with that compounding. Which is it?';
  sentence.ask(sentence.typed(at, periodAt), message, { choices });
}

/** The period in which a rate is quoted, where its own words give one. */
function periodOf(sentence: Sentence, { at, value }: At<Quantity>): number | undefined {
  const following = BETWEEN_RATE_AND_PERIOD.exec(sentence.after(at, 7))?.[0];
  const right = sentence.frequencyAcross(at, 1, following);
  const preceding = (PERIOD_BEFORE.exec(sentence.before(at, 8)) ??
    (right || value.gt(5) ? null : PERIOD_OPENS.exec(sentence.before(at, 12))))?.[0];
  const candidate = sentence.frequencyAcross(at, -1, preceding);
  const taken = candidate && / (?:N|(?<!F )compound(?:ed|ing|s)?)$/.test(sentence.before(candidate.at, 2));
  const left = candidate && !taken && Number.isFinite(candidate.perYear) ? candidate : undefined;
  if (left) sentence.use(left.at);
  const adding = left ? undefined : IS_ADDED.exec(sentence.after(at))?.[0];
  const added = sentence.frequencyAcross(at, 1, adding);
  if (added?.form === 'per' && added.perYear > 1) askWhichPeriod(sentence, at, value, added.at);
  if (!right || (left && right.perYear !== left.perYear) || !Number.isFinite(right.perYear)) return left?.perYear;

  const next = sentence.after(right.at, 2);
  const describesNext =
    right.form === 'adverb' && /^(?:compound\w* (?!F)|rests|deposit|payment|contribution|sip|saving|instal)/.test(next);
  const tiny =
    right.perYear >= 12 &&
    value.lte(1) &&
    next.startsWith('compound') &&
    !/^compound\w* F/.test(next) &&
    !left &&
    !sentence.says(/ (?:apr|nominal) /);
  const unclear = right.perYear >= 12 && value.lte(3) && /^compound (?!interest|F)/.test(next) && !left;
  if (
    (describesNext && !tiny && !unclear) ||
    (right.form === 'adverb' && /compound $/.test(sentence.between(at, right.at)))
  )
    return left?.perYear;
  const isPeriod =
    right.form === 'per' ||
    right.perYear === 1 ||
    new RegExp(`^${RATE_NOUN} `).test(next) ||
    /^compound\w* F/.test(next) ||
    (right.perYear >= 12 &&
      value.times(right.perYear).lte(right.perYear === 12 ? 18 : 100) &&
      !next.startsWith('compound') &&
      !sentence.says(/ (?:apr|P F \w+ F|annum) /)) ||
    (value.lte(3) && (next.startsWith(', compound') || sentence.says(/ (?:apy|aer|effective|annuali[sz]ed) /)));
  if (/apr|nominal/.test(following ?? '') && right.perYear > 1) return 1;
  if (isPeriod) {
    sentence.use(right.at);
    return right.perYear;
  }
  // "2% monthly" may be a month's rate. No bank pays "8% monthly", but a trader may claim to make it.
  if (right.perYear >= 12 && (value.lte(3) || (CLAIMED.test(sentence.before(at)) && !next.startsWith('compound')))) {
    askWhichPeriod(sentence, at, value, right.at);
  }
  return undefined;
}

/** "Grew by 40%" with the rate unknown, or "to gain 50%" with the term unknown. */
function takeTotalGrowth(sentence: Sentence, asks: 'rate' | 'years' | undefined): void {
  const free = sentence.percentages();
  if (!asks || free.length !== (asks === 'rate' ? 1 : 2) || (asks === 'rate' && sentence.terms().length === 0)) return;
  const growth = free.find(({ at }) => {
    const after = sentence.after(at);
    const worded =
      TOTAL_GROWTH_BEFORE.test(sentence.before(at)) ||
      IN_TOTAL.test(after) ||
      /^(?:more|bigger|larger|higher) /.test(after);
    return worded && !/^(?:\w+ )?(?:F|compound)/.test(after);
  });
  if (!growth) return;
  sentence.found.multiple = growth.value.div(100).plus(ONE);
  sentence.use(growth.at);
}

/** "Grows by a quarter of its value each year" is 25% a year. */
function fractionsAsRates(sentence: Sentence): At<Quantity>[] {
  const fractions = sentence.numbers().filter(({ at, value }) => {
    const [before, after] = [sentence.before(at, 9), sentence.after(at, 8)];
    const ofBalance = after.startsWith('of ') && !SHARE_OF.test(after);
    return (
      value.lt(1) &&
      ofBalance &&
      / F /.test(`${before} ${after}`) &&
      / (?:interest|grows?|gains?|earns?|rises?) /.test(`${before} `)
    );
  });
  return fractions.map((fraction) => ({ ...fraction, value: fraction.value.times(100), percent: true }));
}

export function findRates(sentence: Sentence, asks: 'rate' | 'years' | undefined): void {
  takeTotalGrowth(sentence, asks);
  const unmarked = sentence.says(/ P /)
    ? []
    : sentence.numbers().filter((number) => {
        const loose =
          / (?:at|@)$/.test(sentence.before(number.at)) &&
          number.value.lte(20) &&
          !(number.value.isInteger() && sentence.says(/ (?:age|aged|old|im|retire) /));
        return (
          isBare(number) &&
          number.value.lte(100) &&
          (loose ||
            BARE_RATE.test(sentence.before(number.at)) ||
            /^(?:apr|apy|aer|nominal) /.test(sentence.after(number.at)))
        );
      });
  const candidates = [
    ...(asks === 'rate' || sentence.says(/ P /) ? [] : fractionsAsRates(sentence)),
    ...sentence.percentages().filter((percentage) => !takeCost(sentence, percentage)),
    ...unmarked,
  ];
  const rates = candidates.flatMap((number) => {
    const { at, value } = number;
    const [before, after] = [sentence.before(at, 8), sentence.after(at)];
    if (
      SHARE_OF.test(after) ||
      IN_TOTAL.test(after) ||
      / (?:total|overall|cumulative)(?: (?:return|gain|growth|of))+$/.test(before)
    )
      return [];
    sentence.use(at);
    const falls = value.gt(0) && (FALLS_BEFORE.test(before) || FALLS_AFTER.test(after));
    const effective = EFFECTIVE_AFTER.test(after) || (EFFECTIVE_BEFORE.test(before) && !NOMINAL_AFTER.test(after));
    return [
      {
        at,
        percent: falls ? value.neg() : value,
        perYear: periodOf(sentence, number),
        effective,
        bare: !number.percent,
      },
    ];
  });
  const [rate, other] = distinct(rates, ({ percent }) => `${percent}`);
  if (rate && other) {
    const quote = `${sentence.typed(rate.at)} … ${sentence.typed(other.at)}`;
    const instead = `compare 10k ${rate.percent.clamp(-99, 100).toDecimalPlaces(4)}% 10y vs ${other.percent.clamp(-99, 100).toDecimalPlaces(4)}%`;
    sentence.decline(
      quote,
      'are two rates. I model one account at one constant rate, not a rate that changes.',
      instead,
    );
  }
  if (!rate) return;
  const perYear = Math.max(...rates.map((each) => each.perYear ?? 0)) || undefined;
  sentence.found.rate = { ...rate, perYear, effective: rates.some((each) => each.effective) };
  if (rate.percent.gt(0) && sentence.says(/ depreciat(?:e|es|ed|ing|ion (?:of|rate|is|at)) /))
    sentence.found.rate.percent = rate.percent.neg();
}
