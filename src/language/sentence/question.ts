/** What a sentence asks for, going by its words alone. Whether the numbers agree is checked later. */
import { cue, gap, type Sentence } from './sentence.ts';

export interface Asks {
  readonly years: boolean;
  readonly rate: boolean;
  readonly nominal: boolean;
  readonly effective: boolean;
  readonly interest: boolean;
  /** An amount to put in: at the start, or regularly. */
  readonly input: boolean;
  /** The words can only mean a single sum at the start. */
  readonly lump: boolean;
  readonly withdrawal: boolean;
  readonly balance: boolean;
}

const FIND =
  '(?:find|calculate|calc|compute|determine|work out|figure out|give|state|tell(?: me| us)?|get|show|need|know|estimate|solve for|obtain|evaluate|whats|what (?:is|was|are|were|will be|would be))';
const THE =
  '(?: (?:the|his|her|my|our|their|its|that|this|total|compound|simple|required|necessary|needed|amount of|F|nominal|average|implied|exact))*';

const YEARS = cue` (?:how (?:long|soon|old|quickly)|how many (?:\w+ )?(?:years|yrs|months|weeks|days|quarters|periods|deposits|payments)|(?:what|which) (?:time|period|age|year|term|length|duration|span|number of)|
  when (?:will|would|do|does|did|can|could|is|am|are|shall|should|ill|id)|(?:years?|yrs|months|time) (?:to|until|till|til|needed|required|taken|it takes|before|for)|doubling time|(?:span|length|amount|stretch|period) of time|
  ${FIND}${THE} (?:time|term|period|duration|wait|number of (?:years|months)|tenure|years)|the wait|how much time|(?:t|time|years|term|n) (?:= )?\?|by when|when \?|eta|last(?:s)? \?) `;
const RATE = cue` (?:(?:what|which|whats)(?: (?:is|was|the|a|an|my|his|her|their|our|kind of|sort of|F|nominal|simple|compound|compounded|interest|average|constant|fixed|steady|growth|percentage|effective|implied|required|minimum))* (?:rates?|returns?|percent|percentage|%|growth|yield|apr|apy|aer|roi|cagr|interest (?=${gap(8)}(?:need|turn|take)))|
  ${FIND}${THE}(?: (?:interest|growth|effective))* (?:rate|return|cagr|apr|yield|r)|cagr|(?:rate|return|growth|r|apr|roi)(?: of (?:interest|return|growth))?(?: (?:F|percent|needed|required|is|was|pls|please|=|:))* (?:\?|$)|
  (?:rate|return)(?: of (?:interest|return))? (?:needed|required|to|is :|must|would|do|did|does|was (?:it|that|he|she|i))|annuali[sz]ed|how fast|(?:implied|required) (?:F )?(?:rate|return)) ?`;
const NOMINAL = / (?:nominal|apr|stated|quoted|underlying) /;
const EFFECTIVE =
  / (?:effective(?:ly)?|apy|aer|ear|eff|F percentage yield|F (?:equivalent|yield)|equivalent F|(?:true|real|actual) (?:F )?(?:rate|yield|return)|annuali[sz]ed?) /;

const INTEREST = cue` (?:how much(?: (?:total|compound|simple|of|that|it|this|the|is|was|will|would|be|in|as|pure|money|cash))* (?:interest|profit|growth|gains?)|
  (?:what|which)(?: (?:total|compound|simple|amount of))* (?:interest|profit|gain)(?! rate)|
  ${FIND}(?: (?:just|only))?${THE} (?:interest|ci|si|c \. i|s \. i|profit|gains?|earnings|growth)(?! (?:rate|as|at P|is P|to be|compound))|
  (?:just|only)(?: (?:the|want|need))* (?:interest|growth|gains?|profit|earnings)|(?:interest|growth|gains?|profit) (?:only|alone|part|portion|component|bit)|
  (?:total |compound |simple )?(?:interest|gains?|profit|earnings|ci|si)(?: (?:earned|made|accrued|gained|received|paid|due|amount|total|pls|please|is|will be|would be|comes to|F|over T|after T|in T|=))* (?:\?|:(?! [PN])|$)(?<!(?:P|with|and|including|plus|of|at|F|the|compounding) (?:compound |simple )?interest (?:\?|:|))|
  by how much|how much ${gap(6)}(?:earn|earned|gain|gained|grown|gone up|go up|grow by|increased?|accrue|accrued|made|make)(?! (?:P|it|N|to))|
  what ${gap(5)}(?:earn|earned|gain|gained)(?! (?:P|it|N|interest))|total interest|interest earned) ?`;
const INTEREST_FIRST =
  /^ (?:the )?(?:total |compound |simple )*(?:interest|ci|si|c \. i \.?|s \. i \.?) (?:earned |accrued |due )?(?:on|for|from) /;

const PUT =
  '(?:invest|invested|deposit|deposited|put|pay|paid|save|saved|saving|start|started|set|contribute|contributed|place|placed|lodge|park|lock|tuck|stash|sock|bank|add|commit|go in|goes in|went in|open|begin|lend|lent|sink|transfer|be putting|be saving|be paying|stick|chuck|squirrel|move|send|chip|throw|kick|hand over|seed)';
const LUMP = cue` (?:present (?:value|worth)|pv (?!=|:|of N F)|discounted|(?:lump|single|N - off|N off|N - time|N time|upfront|initial|starting|opening|original)(?: -)? (?:sum|deposit|payment|amount|investment|balance|principal|stake|capital|outlay)(?! (?:of |is |was |: |= )?N)(?<!N \w+ \w+)|
  (?:what|which)(?: (?:was|is|the))* (?:principal|capital)(?! (?:and|plus))|${FIND}${THE} (?:principal|capital)(?! (?:and|plus))|(?:principal|p|pv) (?:= )?\?|originally|initially \?|to (?:begin|start) with \?|at the (?:start|outset|beginning) \?|in the first place|(?:a|some) (?:certain )?(?:sum|principal|amount)(?! of N)(?! N)) `;
const INPUT = cue` (?:(?:how much|what|which|how (?:big|large)|whats)(?! interest) ${gap(7)}(?:must|should|need|needs|needed|have to|has to|had to|ought|required|gotta) ${gap(6)}${PUT}|
  how much (?:money |cash )?(?:do|does|did|to|was|would|shall|will|had) (?:\w+ ){0,3}${PUT}(?! (?:N|P|out|up with))|what (?:do|does|did|to|shall) (?:\w+ ){0,3}${PUT}(?! (?:N|P|out))|
  how much ${gap(3)}(?:F|now|today|upfront|up front)(?! (?:at|with) P)|how much ${gap(4)}need|what (?:sum|amount|deposit|investment|payment|contribution|sip|size|F \w+)(?! (?:will|would|does|do|is|has) (?:he|she|i|we|they|it|you|be|there|N|in|the))|
  ${FIND}${THE} (?:sum|deposit|payment|contribution|instal+ment|sip|investment|amount (?:invested|deposited|lent|to))|(?:deposit|payment|contribution|sip|saving|amount|sum|investment)s? (?:needed|required|necessary|\?)|(?:needed|required) F|F \?) `;
const WITHDRAWAL = cue` (?:how much|what) ${gap(7)}(?:can|could|may) ${gap(4)}(?:withdraw|take|draw|spend|pull|pay myself) `;
const BALANCE = cue` (?:future value|fv|maturity|(?:final|end|ending|closing|total|accumulated|compound) (?:balance|value|amount|sum|figure|pot)|end up|(?:grow|grown|come|amount|build up|add up|turn) (?:in)?to (?!N)|
  (?:how much|what|whats|where) ${gap(9)}(?:have|has|got|worth|be|become|balance|total|stand|hold|get|receive|value|amount|pot|there|show|read|see|collect|built|left)|balance|${FIND}${THE} (?:amount|value|total|worth)) `;

export function readAsks(sentence: Sentence): Asks {
  return {
    years: sentence.says(YEARS),
    rate: sentence.says(RATE),
    nominal: sentence.says(NOMINAL),
    effective: sentence.says(EFFECTIVE),
    interest: sentence.says(INTEREST) || sentence.says(INTEREST_FIRST),
    input: sentence.says(INPUT) || sentence.says(LUMP),
    lump: sentence.says(LUMP),
    withdrawal: sentence.says(WITHDRAWAL),
    balance: sentence.says(BALANCE),
  };
}
