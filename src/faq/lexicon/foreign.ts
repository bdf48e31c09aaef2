/** Signs that a message is about something else. See `match/phrases.ts` for the notation. */

/** Phrases that borrow one of the subject's words. Their words count for nothing else. */
export const IDIOMS = {
  idiom: `conflict|expression|point|place|area|person|topic|declaration|lack|level|register|gauge|show|express|lose|pique of? interest,
    out of interest, is|be of interest, any|much|enough|no interest in|from, interest in joining|going|doing|coming|playing|learning,
    interest group|form|list|survey, in interest of, best|vested|love|special interest,
    frame|refresh|heart|bit|baud|error|bounce|churn|click|open|response|conversion|exchange|success|failure|hit|crime|sample|pass|win|burn|run|attrition|turnover|defect|completion|retention|day|room|mileage|hourly|going|birth|unemployment|poll|drop|flow|fill|learning|attendance|acceptance|data|fx rate,
    rate limit|limiter|card|movie|film, you|to rate this|that|us, at any|this rate, first rate,
    compound index|key|word|noun|sentence|exercise|lift|bow|fracture|component|query|assignment|movement|butter|eye|statement|type|name|adjective|gate|microscope,
    chemical|organic|ionic|joint|rubbing|tyre|tire|walled|gated compound, compound ~ problem|issue|delay|confusion,
    formula 1|one|e|feed|milk, baby|infant|secret|winning|chemical|quadratic|homebrew|brew formula,
    continuous integration|delivery|deployment|improvement|learning|feedback|monitoring|service|employment|testing|function|variable|glucose,
    negative feedback|review|comment|test|vibe|space|energy|attitude|index|margin|press|lookahead|lookbehind|marking|equity|gearing, test|tested|false|double negative,
    future proof|plan|reference|meeting|release|sprint|work, future of, back to future, near future,
    double check|click|book|booked|tap|room|bed|espresso|shot|down|dip|taxation|entry|charged, two|multi factor, factor authentication,
    birthday|leaving|christmas|xmas|wedding present, present tense|at|to, present|future|past perfect|continuous|simple|tense !compounding|interest,
    principal component, lose focus, i|we will? present, principal engineer|architect|designer|consultant,
    direct|security|damage|rental|tenancy|bottle|check|cheque|mobile deposit, deposit ~ check|cheque, discount code|coupon|voucher,
    staff|employee|student discount, grade|title|scope|tyre|tire|lifestyle inflation, radio|cpu frequency, simple past|syrup,
    tax =return|form|code|refund|office|bracket|advisor|adviser|software|id|number|season|credit|deadline|year|residency|lien|treaty|allowance,
    gains allowance, inflation target, learning curve, cost of living ~ in, living adjustment|raise|crisis, we get pay,
    sales|property|council|road|payroll|inheritance|estate|gift|import tax,
    late|overdraft|atm|transfer|wire|entry|parking|cancellation|tuition|school|membership|transaction|baggage|delivery|registration|legal|booking fee,
    contribution|withdrawal limit|room|cap|guideline, effective|marginal tax, effective date|from|way, standard deviation,
    pv panel|system|array, solar pv, pert chart, take home pay, balance transfer|sheet, life|leave|holiday|pto|load balance, round of, decimal to binary|hex`,
} as const;

const list = (words: string): string => words.trim().split(/\s+/).join(', ');

export const FOREIGN = {
  /** Work, software and daily life. */
  elsewhere: list(`
    api server deploy deployment staging prod production repo git github commit merge branch pr pipeline docker
    kubernetes database sql query index cache bug ticket jira sprint backlog standup retro roadmap release code compile
    rust java javascript python typescript react css html json regex async await thread array integer string machine event catering gift tip
    endpoint latency cpu gpu wifi vpn laptop printer monitor screen keyboard password login email inbox calendar zoom
    meeting agenda slide deck presentation workshop webinar training onboarding interview candidate hiring hr colleague
    client customer vendor supplier invoice sales marketing campaign survey feedback office desk warehouse kitchen
    lunch dinner breakfast coffee pizza cake snack recipe restaurant party birthday weekend holiday vacation pto
    weather rain snow traffic train bus flight hotel parking gym workout football soccer game movie film
    music song book podcast joke pun poem dog cat baby doctor dentist gps sensor camera battery phone temperature
    chemistry physics molecule grammar translate translation dataset classifier dashboard kpi okr backup newsletter
    vlookup xlookup pivot column macro conditional timesheet rota shift volunteer charity fundraiser raffle club
    conference offsite internet interested interesting rating ratings continue nominate contributor formal
    safari browser ui validation verb tense quote promotion storage guest config threshold q1 q2 q3 q4 noon derivative
    triangle circle volume velocity probability voltage fridge thermostat tyre tire signup shipping delivery contract
    team boss headcount revenue budget deadline doc wiki policy review performance`),
  /** Money matters that the FAQ does not cover. They also turn up in passing in questions that it does. */
  product: `${list(`
    loan mortgage lender borrow borrower debt card heloc lease rent landlord tenant insurance insurer etf reit stock
    =shares bond dividend crypto bitcoin forex broker brokerage trading trader =options futures warrant gold ipo
    salary wage paystub payslip payroll employer bonus rsu espp roth ira hsa =checking cheque car property company business
    llc freelancer freelance contractor currency treasury equity commodity paypal venmo overdraft vat gst income`)},
    mutual|index|hedge|emergency fund, real estate, cost basis, yield curve, net worth, credit line|limit, current account, social security`,
  /** Things to be done with money, and facts about the world, that a calculator knows nothing of. */
  errand: `${list(`
    file filing declare claim =deductible refund audit owe w2 w4 1099 itemize exempt exemption refinance remortgage
    rollover eligible eligibility qualify scam fraud legal illegal insured fdic fscs beneficiary dispute waive
    negotiate cancel sell recommend recommendation fed recession economy gdp bankruptcy abroad overseas foreign
    penalty amortization amortisation repay repayment hedge diversify avoid report afford`)},
    credit score|report|rating|history, central bank, federal reserve, bank of england, pay off|down, write off, roll over,
    which|what|best|good|cheapest bank|broker|fund|provider|platform, which account has|have, best|highest|top|cheapest|lowest ~ account|apy|aer|deal|rate|fee,
    how|to|i open|close ~ account, where can|should|do|to ~ buy|open|invest|park|keep, where can|should|to ~ put ~ money|savings|cash, minimum deposit|balance, should i buy|sell, invest in what,
    current|latest|today|next ~ inflation|cpi|apy|rates, inflation|cpi|rates ~ right|this|last|next now|year|month, inflation|cpi number|figure|data|report,
    what cause, inflation|cpi ~ measured|so high?, who set|decide|control ~ rate, will ~ rates ~ cut|fall|drop|rise, have|need to pay ~ tax, much did i,
    transfer|move|send|wire ~ to|from new|another|other, max|maximum|allowed ~ contribute|contribution, how long ~ ~ clear|arrive|show,
    which|what|who ~ has|have|offer|pay|give best|highest|lowest, how much should i !trust|believe|rely, buy|purchase ~ annuity, fixed ~ variable`,
  /** Said to a colleague, or in passing. */
  chatter: `fyi|=reminder|congrats|congratulations|yesterday|tonight|monday|tuesday|wednesday|thursday|friday|saturday|sunday|#clock|eod|asap,
    heads up, this morning|afternoon, last night|week, next week, did|has|have you|anyone|anybody|someone|everyone|we ~ see|seen|send|sent|finish|update|fix|read|check|hear,
    can|could you|someone|anyone|somebody send|fix|update|forward|approve|sign|look|book, who owns|has|wants|broke|changed, i will, let us, makes sense, i finally, we need|should|are|have|use|pick`,
} as const;

/** Talk between people. The bot answers such a message when it is addressed, but never unasked. */
export const SOCIAL = {
  people: `he|she|him|lol|haha|lmao|rofl|jk, anyone|anybody|everyone|who else, you guys|all|lot|two, did|have|were you|we|they,
    did not they|we|you, are you|we|they, shall|should|can|could|do we, do you think|like|remember|prefer|reckon, remember,
    can you believe, your apy|aer|apr|savings|account|bank|pension|rate|money, did ~ use|say|pick, asking for`,
  opinion: `is not ~ ~ amazing|great|cool|crazy|wild|boring, how good|cool|great|crazy is, good apy|aer|rate, apy|aer|rate good,
    have|has any ~ value, real|future|present value here|in|to, who invent|write|teach`,
  occasion:
    'exam|chapter|quiz|worksheet|session|page|glossary|module|feature, on test, this|next|last week|month|quarter',
} as const;
