/** What a sentence asks for, going by its words alone. Whether the numbers agree is checked later. */
import { cue, gap, type Sentence } from './sentence.ts';

export interface Asks {
  /** The tokens of the parts that ask, as opposed to those that tell the story. */
  readonly outline: string;
  readonly any: boolean;
  readonly years: boolean;
  readonly rate: boolean;
  readonly nominal: boolean;
  readonly effective: boolean;
  readonly interest: boolean;
  /** The question speaks of interest other than to describe the rate. */
  readonly mentionsInterest: boolean;
  /** It says outright that the interest alone is wanted. */
  readonly onlyInterest: boolean;
  /** It says outright that the balance is not what is wanted. */
  readonly notBalance: boolean;
  /** It asks for the principal and the interest together. */
  readonly whole: boolean;
  readonly withdrawal: boolean;
  /** It names the regular payment as what is unknown. */
  readonly payment: boolean;
  /** It asks for the sum that would pay an income. */
  readonly funding: boolean;
  /** The words can only mean a single sum at the start. */
  readonly lump: boolean;
  /** Above zero, the words ask what has to go in; below zero, what comes out. */
  readonly direction: number;
}

const ORDER =
  'find|calculate|calc|compute|determine|work out|figure out|give|state|tell|get|show|estimate|solve|obtain|evaluate|project|name|quote';
const HEAD = cue` (?:how (?!ever)|what |whats |whatll |whatd |where |wheres |which (?=of |sum|amount|rate|single|lump|deposit|F|principal|interest|payment|figure|balance|total|value)|
  (?<=(?:^|[,:)]|please|kindly|pls|and|to|you|u|someone|anyone|somebody|anybody|me|us|then|so|now) )(?:${ORDER}) |(?:know|wondering|wonder|curious|after) (?=the ))`;

const FIND = `(?:(?:${ORDER})(?: , (?:\\w+ ){1,6},)?|(?:tell|give|show) (?:me|us)|know|need|want|whats|what (?:is|was|are|were|will be|would be|will|would|do|does|did))`;
const THE =
  `(?: (?:just|only|the|his|her|my|our|their|its|that|this|total|compound|compounded|simple|required|necessary|needed|amount of|size of|value of|F|nominal|average|
  implied|exact|accrued|accumulated|level|equal|regular|minimum|[a-z]+s))*`.replace(/\n\s*/g, '');

const YEARS = cue` (?:how (?:long|soon|old|quickly|much longer|far)|how many (?:\w+ )?(?:years|yrs|months|weeks|days|quarters|periods|deposits|payments)|
  (?:what|which) (?:\w+ )?(?:time|period|age|year|term|length|duration|span|number of|point)|when (?:will|would|do|does|did|can|could|is|am|are|shall|should|ill|id)|
  (?:years?|yrs|months|time) (?:to|until|till|til|needed|required|taken|it takes|before|for)|(?:doubling|tripling) time|(?:span|length|amount|stretch|period) of time|number of (?:years|months)|
  ${FIND}${THE} (?:time|term|period|duration|wait|tenure|years)|the wait|how much time|(?:t|time|years|yrs|term|n) (?:= )?\?|(?:find|solve for) (?:t|time)|by when|when \?|eta|lasts? \?|(?:time|period|term) (?:is|was|will be) (?::|$))(?: |$)`;
const RATE = cue` (?:(?:what|which|whats) ${gap(4)}(?:rates?|returns?|percent|percentage|%|growth|yield|apr|apy|aer|roi|cagr)(?! (?:of |is |= )?P)|(?:what|which) (?:\w+ )?interest(?= ${gap(8)}(?:need|turn|take))|
  ${FIND}${THE}(?: (?:interest|growth|effective))* (?:rate|return|cagr|apr|yield|r)|cagr|(?:rate|return|growth|r|apr|roi|yield)(?: of (?:interest|return|growth))?(?: (?:F|percent|%|needed|required|is|was|be|pls|please|[=:]))* (?:\?|$)|
  (?:rate|return)(?: of (?:interest|return))? (?:needed|required|to|must|would|do|did|does|was (?:it|that|he|she|i))|annuali[sz]ed|how fast|how many percent|(?:implied|required) (?:F )?(?:rate|return)|what ${gap(5)}F \?)(?: |$)`;
const NOMINAL = / (?:nominal|apr|stated|quoted|underlying) /;
const EFFECTIVE = cue` (?:effective(?:ly)?|apy|aer|ear|eff|F percentage yield|F (?:equivalent|yield)|equivalent|(?:true|real|actual) (?:F )?(?:rate|yield|return|percent\w*)|annuali[sz]ed?) `;

/** What the interest comes on top of. */
export const PAID_IN =
  '(?:the|her|his|my|our|their) (?:original|initial|starting|deposits?|principal|stake|outlay)|(?:what )?(?:i|we|he|she|they) (?:put|paid|invested|deposited|started)';
const GAIN = '(?:interests?|ci|si|c \\. i|s \\. i|profit|gains?|earnings)';
const DESCRIBES_RATE =
  '(?! (?:rates?|as P|at P|is P|of P|P|to be|compound\\w*|F|is (?:compounded|added|paid|credited|simple)|being|and principal|and all|included))';
const INTEREST = cue` (?:how much(?: (?:total|compound|simple|of|that|it|this|the|is|was|will|would|be|in|as|pure|money|cash|by way|extra|more))* (?:${GAIN}|growth)|
  (?:how much|(?:what|which) (?:part|portion|amount)) of ${gap(9)}(?:interest|growth)|(?:find|calculate|solve for) i(?= (?:when|if|given|for|[:,.]))|(?:what|which)(?: (?:total|compound|simple|amount of|sum of|sum in))* ${GAIN}(?! rate)|
  ${FIND}${THE} (?:${GAIN}|growth)${DESCRIBES_RATE}|(?<!N )(?:in|as|by way of) (?:total |compound |simple )?interest${DESCRIBES_RATE}|
  (?:just|only)(?: (?:the|want|need))* (?:${GAIN}|growth)|(?:${GAIN}|growth) (?:only|alone|part|portion|component|bit)|
  (?<!(?:P|with|and|including|plus|of|at|F|compounding|earning|paying|on|under|drew|draws|earns|pays|is|its|using) (?:the )?(?:compound |simple )?)(?<!compound |simple )(?:total |compound |simple )?${GAIN}
  (?: (?:earned|made|accrued|gained|received|paid|due|amount|total|pls|please|is|will be|would be|comes to|over T|after T|in T|=))*(?= (?:\?|: $|$))|
  (?<!P (?:F )?(?:compound |simple )?)${GAIN} (?:is|will be|would be|comes to|amounts to) (?:how much|what)|the ${GAIN} (?:figure|amount|number)|by how much|(?:earns?|gains?) how much|more than (?:${PAID_IN})|(?<=^ )(?:profit|gain) on|(?<!to )how much ${gap(7)}(?:earn|earned|gain|gained|grown|gone up|go up|grow by|grow \?|increased?|accrue|accrued|made|make|up by|ahead|richer|better off)(?! (?:P|it|to|at P|in total|altogether))|
  what ${gap(6)}(?:earn|earned|gain|gained)(?! (?:P|N|interest))|total interest|interest earned|T (?:of |worth of )?(?:simple |compound )?interest(?= (?:on|at|add|come|amount|total|be))|${FIND} T (?:of |worth of )?interest|(?:bank|account|it) ${gap(3)}pay\w* on) `;
const INTEREST_FIRST =
  /(?:^|[.?!:)]|^ (?:\w+ )?(?:\. )?N) (?:the )?(?:total |compound |simple )*(?:interest|ci|si|c \. i \.?|s \. i \.?) (?:earned |accrued |due |payable )?(?:on|for|from|after|over) (?:an? \w+ of )?[NT] /;
const THE_WHOLE = / (?:to how much (?:does|will|would|did)|not (?:just |only |merely )?the interest(?! rate)) /;
const ONLY_INTEREST = cue` (?:(?:just|only) (?:the )?interest (?:[^\w]|pls|please|$|portion|part|amount|income|earned|figure)|
  (?<! simple )interest (?:only|alone|portion|component) |(?:wants?|needs?|after) the interest (?:figure|amount) )`;
const NOT_THE_BALANCE = / (?:not|rather than|instead of) the (?:final |whole |end )?(?:balance|total|amount|value) /;
const WITH_PRINCIPAL = cue` (?:(?:amount|balance|value|total|principal|capital|deposit|stake|money|sum) (?:and|&|plus|\+|together with|with|w /|w|inc) (?:the |its |total |compound |simple |all )*interest|
  interest (?:and|&|plus) (?:the )?(?:\w+ )?(?:amount|balance|principal|capital|all|value)|(?:including|counting|incl|inclusive of) (?:the |all )?interest|interest included|and how much of) `;

const MENTIONS_INTEREST = cue`(?<! (?:P|F|with|and|including|plus|at|under|on|(?<!T )of|if|when|assuming|earning|paying|earns|pays|using|no)(?: (?:the|its|all))?(?: compound| simple)?) interest
  (?! (?:rates?|as P|at P|is P|of P|P|F|compound\w*|being|included|(?:\w+ ){0,2}(?:compounded|added|credited|simple|reinvested|left|rolled))\b) `;
/** Beside "principal and interest", these still ask for one part. */
const SINGLES_OUT = / (?:how much (?:of|interest|is interest)|what interest|just|only|alone) /;

const PUT =
  `(?:(?:invest|deposit|put|pay|sav|start|set|contribut|plac|lodg|park|lock|tuck|stash|sock|bank|add|commit|open|begin|lend|sink|transfer|stick|chuck|squirrel|mov|send|
  chip|throw|kick|seed|drop|shovel|feed|plant|lay|stump|stak|buy|earmark|salt|divert|fund|tie|plung|plough|plow|pop)(?:e|ed|[a-z]?ing|[a-z]ed)?|paid|lent|laid|began|go(?:es|ing)? in(?:to)?|went in(?:to)?|hand over|come up with)`.replace(
    /\n\s*/g,
    '',
  );
const SINGLE = cue` (?:present (?:value|worth)|pv(?! [=:] N)|discount(?:ed)?|(?:worth|value|cost|price) (?:(?!from)\w+ )?(?:today|now|right now)(?! T)|todays (?:price|worth|value)|
  (?:lump|single|N - off|N off|N - time|N time|once - off|upfront|initial|starting|opening|original)(?: -)? (?:sum|deposit|payment|amount|investment|balance|principal|stake|capital|outlay)(?! (?:of |is |was |: |= )?N)(?<!N (?:- )?(?:lump|single|upfront|initial|starting|opening|original) \w+)|
  (?:what|which)(?: (?:was|is|the))* (?:principal|capital)(?! (?:and|plus))|${FIND}${THE} (?:principal|capital)(?! (?:and|plus))|(?:principal|p|pv) (?:= )?\?|(?:find|solve for) p|originally|lump (?:today|now|needed)|(?:initially|upfront|up front) \?|
  to (?:begin|start) with|at the (?:very )?(?:start|outset|beginning)(?! of)|in the first place|(?:the )?(?:sum|principal)(?: \w+)? (?:is|was)(?= :| \?| $)) `;

/** Each cue counts once, with its weight. */
const DIRECTION: readonly (readonly [RegExp, number])[] = [
  [
    cue` (?:how|what|which|whats) ${gap(8)}(?:must|should|needs?|needed|have to|has to|had to|ought|required|gotta|is to|to be) ${gap(6)}${PUT} (?!N |P |at N)`,
    4,
  ],
  [
    cue` (?:how much|what) (?:money |cash )?(?:do|does|did|to|was|would|shall|will|had|is|are) (?:\w+ ){0,4}${PUT} (?!(?:in |up )?N |P |out |up with |account |balance |at N|T )`,
    3,
  ],
  [cue` how much (?:money )?(?:i|we|he|she) (?:must |need |need to |should )?${PUT} (?!N |P |out )`, 3],
  [SINGLE, 3],
  [
    cue` (?:what|which|how (?:big|large) an?) (?:[\w-]+ ){0,4}(?<!(?:will|would|does|do|is|has) (?:[\w-]+ ){0,3})(?:sum|amount|deposits?|investment|payments?|contributions?|sip|size|saving) (?!(?:will|would|does|do|is|has|shall|can|did) (?:he|she|i|we|they|it|you|be|there|N|in|the|his|her|my)|of N)`,
    2,
  ],
  [
    cue` ${FIND}${THE} (?:sum|deposits?|payments?|contributions?|instal+ments?|sip|amount (?:invested|deposited|lent|to (?:be|invest|deposit))) (?!(?:of )?N|will|would|he|she|at the end|after|in T|be |grow|come)`,
    2,
  ],
  [/ (?:needed|required|necessary|need|must) /, 1],
  [/ (?:present (?:value|worth)|pv) of (?:an? \w+ of )?N /, 3],
  [/ how much (?:\w+ ){0,3}(?:F|now|today|upfront|up front|each time) /, 2],
  [/ (?:so that|so as|in order|to (?:reach|hit|have|get|cover|meet|end|accumulate|be worth)|gets? \w+ there) /, 1],
  [
    cue` (?:future (?:value|worth)|fv|maturity (?:value|amount)|(?:value|amount|worth) (?:at|on) maturity|(?:final|end|ending|closing|total|accumulated|compound) (?:balance|value|amount|sum|figure|pot))(?! (?:of |is |was |= |: )N)(?! of (?:an? \w+ of )?N) `,
    -4,
  ],
  [/ (?:(?<!present |todays |current )value|fv|compound amount|amount) (?:of|on|for) (?:an? )?(?:\w+ of )?N /, -2],
  [
    cue` (?:end up(?! with N)|(?:grow|grown|come|comes|amount|build up|add up|turn|get) (?:in)?to(?! N)|happens? to|how much (?:will )?becomes?|becomes? (?:of|\?|in T|after|over)) `,
    -3,
  ],
  [
    cue` (?:how much|what|whats|where) (?:\w+ )?(?:will|would|does|do|is|has|have|are|am|can) ${gap(8)}(?<!(?:to|must|should|need) )(?:have(?! to)|has(?! to)|got|worth(?! today| now)|be (?:worth|in|there|after)|become|balance|stand|hold|receive|collect|built|sitting|there|waiting) (?!(?:at )?N)`,
    -2,
  ],
];

const WITHDRAWAL = cue` (?:(?:how much|what) ${gap(7)}(?:can|could|may|safe) ${gap(4)}(?:withdraw|take|draw|spend|pull|pay myself|come out)\w* ${gap(6)}F|
  (?:max|maximum|what|how much) swp|what (?:F )?(?:pension|income) (?:would|will|can|could|does) ${gap(3)}(?:pay|give|provide|buy)) `;
const PAYMENT = cue` (?:(?:pmt|sip) (?:for|needed|required|to|\?|= \?)|solve for (?:the )?(?:pmt|payment)|${FIND}${THE} (?:pmt|sip|instal+ment)(?! of| N)) `;
const FUNDING = cue` (?:to (?:retire|live) on N|(?:nest egg|pot|corpus|fund|capital|lump sum) (?:needed|required|for N|to (?:pay|give|provide|support)|supports?|sustains?)|
  (?:price|cost) of an annuity|(?:charge|cost|pay) (?:me )?(?:today|now) for|single (?:deposit|sum|payment) to (?:pay|give|provide)) `;

/** Each sentence that asks, from its question word on; or the last one, when none does. */
function askingParts(sentence: Sentence): string[] {
  const parts = sentence.outline.split(/(?<=(?<! [cs]| [cs] \. i) [.?!;])(?= )/).filter((part) => /\w/.test(part));
  return parts.flatMap((part) => {
    const head = HEAD.exec(`${part.trimEnd()} `);
    // In "the interest comes to how much?" the question word comes last, and all of the sentence asks.
    if (head)
      return [
        (/^(?: \S+){0,4} ?$/.test(part.slice(head.index)) && !/[,:] ?$/.test(part.slice(0, head.index))
          ? part
          : part.slice(head.index)
        ).trimEnd(),
      ];
    return part.endsWith('?') ? [part.trimEnd()] : [];
  });
}

export function readAsks(sentence: Sentence): Asks {
  const parts = askingParts(sentence);
  const outline = parts.length > 0 ? `${parts.join(' .')} ` : sentence.outline;
  const anywhere = (pattern: RegExp): boolean => pattern.test(outline) || sentence.says(pattern);
  const [withPrincipal, theWhole] = [WITH_PRINCIPAL.test(outline), sentence.says(THE_WHOLE)];
  const onlyInterest = sentence.says(ONLY_INTEREST) && !theWhole;
  const interest = (INTEREST.test(outline) || sentence.says(INTEREST_FIRST) || onlyInterest) && !withPrincipal;
  const direction = DIRECTION.reduce((sum, [pattern, weight]) => sum + (pattern.test(outline) ? weight : 0), 0);
  const unnamed = sentence.says(
    / (?:certain|some|unknown) (?:sum|principal|amount|money)|^ (?:a|the) sum (?:of money )?(?!of N)/,
  );
  // "What is it worth today?" looks forwards when the money went in years ago.
  const past = sentence.says(/ (?:T (?:ago|back)|back in N|since) /) && / (?:today|now) /.test(outline);
  const [years, rate, effective] = [anywhere(YEARS), anywhere(RATE), anywhere(EFFECTIVE)];
  return {
    outline,
    any: parts.length > 0 || years || rate || interest || direction !== 0,
    years,
    rate,
    effective,
    nominal: NOMINAL.test(outline),
    interest,
    mentionsInterest: parts.length > 0 && MENTIONS_INTEREST.test(outline) && !withPrincipal,
    onlyInterest,
    notBalance: sentence.says(NOT_THE_BALANCE),
    whole: (withPrincipal && !SINGLES_OUT.test(outline)) || theWhole,
    withdrawal: WITHDRAWAL.test(outline),
    payment: PAYMENT.test(outline),
    funding: FUNDING.test(outline),
    lump:
      SINGLE.test(outline) ||
      (parts.length > 0 && / (?:N off|N - off|N time|lump sum|single) (?:\w+ )?(?:now|today) /.test(sentence.outline)),
    direction: direction + (unnamed ? 3 : 0) - (interest ? 4 : 0) - (past && direction <= 3 ? 3 : 0),
  };
}
