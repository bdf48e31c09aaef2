/** Wording that signals something the engine does not model, even when the numbers alone would make a projection. */
import { PAID_IN } from './question.ts';
import { cue, gap, type Sentence } from './sentence.ts';

interface Sign {
  readonly pattern: RegExp;
  readonly message: string;
  readonly instead?: string;
  /** Plain questions use these words too, so they count only when the rest looks doubtful. */
  readonly weak?: boolean;
}

const LOAN =
  'sounds like a loan, and I do not model borrowing or repayments. A spreadsheet formula can give a repayment.';
const PMT_EXAMPLE = '=PMT(6%/12, 5*12, 20000)';
const COMPARE_EXAMPLE = 'compare 10k 5% 10y vs 6% vs simple';
const PHASES =
  'changes the plan midway, and I model one steady plan. Work out each stretch, and start the next from its result.';
const NOT = '(?<! (?:than|of|without|avoid|no|not|never|a|off) )';
const NOT_CLEARED = '(?<! (?:cleared|paid off) (?:my|our|the|all my) )';

const SIGNS: readonly Sign[] = [
  {
    pattern: cue`(?<= )${NOT}${NOT_CLEARED}(?:borrow(?:s|ed|ing|er)?|(?<!bank )owes?|(?<!(?:is|am|are) (?:she|he|i|we|they) )owed|owing|debts?(?! free| - free)|financ(?:ed|ing|es(?= (?:an?|the|his|her|N)))|amorti[sz]\w+|overdraft|(?:lent|loaned|lends?|lending) (?:me|us)|(?:can|could|to) (?:i |we )?finance) `,
    message: LOAN,
    instead: PMT_EXAMPLE,
  },
  {
    pattern:
      / (?:(?<!savings and |not (?:asking )?(?:about )?an? )loans?|mortgages?|emis?|repayments?|hire purchase|instal+ments? (?:plan|to (?:clear|repay))) /,
    message: LOAN,
    instead: PMT_EXAMPLE,
  },
  {
    pattern: cue` (?:credit cards?|store cards?|card balance|leas(?:e|es|ing)|(?:pay|pays|paying|paid) ${gap(2)}off) `,
    message: LOAN,
    instead: PMT_EXAMPLE,
    weak: true,
  },
  {
    pattern: cue` (?:difference|differ|differs|how much (?:less|worse)|(?:more|less|extra) ${gap(6)}than(?! (?:${PAID_IN}))|
      exceeds? (?:the(?! (?:original|initial|starting|principal|deposit|sum))|that)|which (?:one|option|account|bank|plan|offer|deal|choice|investment) |which (?:is|would be) (?:the )?(?:better|best|higher|more)|(?<!, )which (?:gives|pays|earns) (?:more|the)|better off (?:with|if|\w+ing)|compared (?:to|with)|vs|versus) `,
    message: 'sets one thing against another, and I answer one scenario at a time unless you use compare.',
    instead: COMPARE_EXAMPLE,
    weak: true,
  },
  {
    pattern: cue` N (?:(?:F|now|today|upfront|up|front|lump|sum|cash|as|an?|in|for|T|,) ){1,5}or (?:(?:take|get|have|an?|the|just) )*N `,
    message: 'is a choice between two amounts, and I answer one scenario at a time unless you use compare.',
    instead: 'compare 10k 5% 10y vs principal=0 deposit=100',
  },
  {
    pattern: cue` (?:(?:for|during|in|over) (?:the|her|his|my|their) (?:first|last|final|remaining|following) T|(?<!F )thereafter|
      (?:then|and|before|but) (?:\w+ )?(?:stops?|stopping|pauses?|quits?|switch(?:es)?)(?! (?:at|work))|(?:stops?|stopped|stopping) (?:(?!working)\w+ing|after|in)|
      skip(?:s|ped|ping)? (?:T|F|every|(?:the|an?) ${gap(2)}(?:deposits?|payments?|contributions?|months?|years?|summer|winter|holidays))|miss(?:es|ed|ing)? (?:a|N|the|F)|except|pauses?|half ?way|mid ?way|partway|
      (?:starting|beginning|starts?|begins?|deferred|delayed|not until) (?:in|after|for|by) T|(?<!(?:what|which)(?: \w+)? )rate (?:then )?(?:changes|drops|rises|falls|halves|goes up|steps|resets|varies)|
      variable rate|teaser|intro(?:ductory)?|tiered|bonus rate) `,
    message: PHASES,
  },
  {
    pattern: cue` (?:(?:in|during|for) (?:just |only )?(?:the|its|that) (?:O|second|last|final) (?:year|month|quarter)|(?:year|month) N (?:alone|only)|
      (?:O|second|last|final) years? interest|interest (?:\w+ )?(?:in|during|for) year N) `,
    message: 'asks about one period alone. A schedule shows each year, and its CSV has the interest of each.',
    instead: 'schedule 5000 8% 10y',
  },
  {
    pattern: cue` (?:(?:takes?|taking|took|draws?|drawing|withdraws?|withdrawing|spends?|spending|collects?|pockets?|skims?|lives? (?:off|on)) (?:out |off )?(?:all |only |just )?(?:of )?(?:the |my |her |his |their |its )?(?:F )?(?:interest|earnings|dividends|profits?|gains)(?! (?:as|to be|rate|at|is))|
      (?:interest|dividends) ${gap(4)}(?<!(?:never|not) )(?:paid out|paid away|withdrawn|drawn|taken out|sent to|not reinvested|never reinvested)|(?<!N (?:- )?)coupons?|(?:posted|mailed|sent|paid|handed) (?:out |over )?to (?:her|him|me|us|them) (?:as|by|in cash|F)|(?:which|that) (?:she|he|i|we|they) spends?|and (?:she|he|i|we|they) spends? (?:it|them)(?! all at)|(?:P|interest)(?: F)?(?: is| gets| goes| paid| straight| directly)* (?:in)?to (?:my|her|his|our|their|a) (?:current|checking|separate) account|not reinvest\w*|payouts? F|F (?:interest )?(?:payouts?|income)) `,
    message: 'takes the interest out, so it does not compound. Simple interest gives the total then.',
    instead: '5000 8% 10y simple',
  },
  {
    pattern: cue` (?:(?<!expense )ratio|partners?(?:hip)? ${gap(6)}(?:profit|share)|(?:split|splits|divides?|divided|shared?) ${gap(5)}(?:between|among|into|equally|evenly)|
      the (?:rest|remainder|other half)|remaining (?:amount|money|sum|part)|part of it|each of (?:them|us|her|his|my|our|their|the(?! next| following| T)|N)|apiece|
      (?:they|we|us|both|who|and i|N \w+) each|(?:and i|we|they) both (?:put|pay|save|add|deposit|contribute)|N each (?!time)|(?:twice|half) as (?:much|many|large|big) as|half (?:of )?(?:it|that|this|the|his|her|my|their)|
      respectively|successive(?:ly)?|discount of|marked price|commission|match(?:es|ed|ing)?|penalty) `,
    message: 'means that an amount has to be worked out first, which I do not do. Give me the amounts themselves.',
    weak: true,
  },
  {
    pattern: cue` (?:(?:what|by what|which) (?:total |overall )?(?:percent|percentage|fraction|share|proportion|multiple|factor) (?:overall|of|is|increase|gain|rise|will|has|does|did|would)|
      (?:total|overall|cumulative) (?:percentage|percent|%)|(?:percentage|percent|%) (?:increase|rise|gain|change)|how many times|how much (?:tax(?! free| -)|in (?:tax|fees))|
      how much ${gap(6)}(?:paid|put|contributed|deposited) (?:in )?(?:altogether|in total|in all)|(?<!(?:like|takes?|taking|took) )forever|perpetuity|perpetual|indefinitely|npv|irr|
      (?:average|mean) (?:F )?(?:balance|interest)|how much interest ${gap(5)}F \?) `,
    message:
      'asks for a figure that I do not give. I work out a balance, the interest, a starting amount, a deposit, a rate or a term.',
    weak: true,
  },
  {
    pattern: cue` (?:(?:true|bankers) (?:discount|gain)|(?:is|much|the|from) interest on (?:the )?interest|straight (?:- )?line|(?:(?:base|bank|repo) rate|(?:prime|libor|sofr|euribor|sonia)(?: rate)?) (?:plus|minus|less|\+|-|P)|(?:above|below|over|under) (?:the )?(?:base|prime|inflation)|
      (?:fees?|tax|charges?|inflation) (?:\w+ )?(?:costs?|costing|eats?|takes?) (?:me|us|you|her|him|up|away)|(?:lose|lost|paid) (?:to|in) (?:fees|tax|inflation)|exchange rate|
      (?:covering|cover|covers|pay|pays|paying|gets?|keeps?|takes?|my|his|her) (?:a )?(?:half|third)(?! -| year| F)) `,
    message:
      'asks for a step that I do not take. I work out a balance, the interest, a starting amount, a deposit, a rate or a term.',
  },
  {
    pattern: cue` (?:how much|what) ${gap(8)}(?:(?:is|was|be|(?:comes?|came) from) (?:just |only |actually |simply )?(?:(?:my|her|his|our|their) own(?: \w+)?|(?:my|her|his|our|their|the) (?:contributions|deposits)|what (?:i|we|she|he) (?:put|paid) in)|of (?:my|her|his|our|their) own (?:money|cash)|out of (?:my|her|his|our|their) (?:own )?pocket|(?:deposit|contribute|pay in|put in) (?:in all|in total|altogether) \?) `,
    message: 'asks for what is paid in. Ask for the balance, and the reply shows that beside it.',
  },
  {
    pattern: / rule of N /,
    message: 'is an estimate, and I work out the exact time. Explain shows the two side by side.',
    instead: 'explain 1000 8% 10y',
  },
];

export function findUnmodelled(sentence: Sentence, doubtful: boolean): void {
  for (const { pattern, message, instead, weak } of SIGNS) {
    if (weak && !doubtful) continue;
    const quote = sentence.quoteOf(pattern);
    if (quote === undefined) continue;
    sentence.decline(quote, message, instead);
    return;
  }
}
