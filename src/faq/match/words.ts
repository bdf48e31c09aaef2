/** Splits a chat message into words, with numbers reduced to their kind. */

/** Chat spellings, and what they stand for. */
const SHORT_FORMS = new Map(
  `whats=what is,wats=what is,wat=what,wht=what,wut=what,hows=how is,hw=how,whys=why is,whos=who is,wheres=where is,
  thats=that is,theres=there is,dont=do not,doesnt=does not,didnt=did not,isnt=is not,arent=are not,wasnt=was not,
  wont=will not,cant=can not,cannot=can not,couldnt=could not,shouldnt=should not,wouldnt=would not,aint=is not,
  havent=have not,hasnt=has not,im=i am,ive=i have,id=i would,ill=i will,youre=you are,u=you,ur=your,ya=you,
  vs=versus,v=versus,diff=difference,dif=difference,btw=between,btwn=between,bw=between,bc=because,cuz=because,
  acct=account,acc=account,calc=calculator,howd=how did,calcs=calculations,yr=year,yrs=years,mo=month,mos=months,mth=month,
  mths=months,mthly=monthly,qtrly=quarterly,qtr=quarter,pct=percent,pc=percent,int=interest,amt=amount,val=value,
  num=number,nums=numbers,eqn=equation,maths=math,mathematics=math,formulae=formula,freq=frequency,neg=negative,
  contribs=contributions,contrib=contribution,topup=top up,topups=top ups,lumpsum=lump sum,b4=before,
  todays=today,pa=per annum,pcm=per month,approx=approximate,cont=continuous,teh=the,paid=pay,grew=grow,grown=grow,
  took=take,taken=take,got=get,gave=give,given=give,went=go,goes=go,gone=go,came=come,made=make,meant=mean,
  written=write,wrote=write,shown=show,said=say,says=say,pays=pay,rose=rise,fell=fall,lost=lose,bought=buy,left=leave,kept=keep,
  built=build,shrank=shrink,shrunk=shrink,chose=choose,chosen=choose,ate=eat,eaten=eat,principle=principal,
  semiannual=semi annual,semiannually=semi annually,biweekly=fortnightly,nonstop=non stop`
    .split(',')
    .map((pair) => pair.trim().split('='))
    .map(([short = '', long = '']) => [short, long.split(' ')]),
);

/** Dropped, so that a phrase in the lexicon need not allow for them. */
const FILLERS = new Set(
  'the a an my our their his her its just actually really even please pls plz basically simply kindly'.split(' '),
);

/** Numbers that name something in this subject. */
const NAMED_NUMBERS = new Set(['0', '1', '12', '69', '69.3', '70', '72', '100', '114', '360', '365', '401k', '2x']);

const SYMBOLS: Readonly<Record<string, string>> = { '%': 'percent', '^': 'power', '&': 'and', '≠': 'unlike' };

const NOISE = /<[^<>\s]{1,200}>|https?:\/\/\S+|:[a-z][\w+-]{1,40}:/g;
const TOKEN =
  /(?:(?<![^\s(=,"])[-−])?[$£€₹¥]?(?:\d+|(?<!\w)(?=\.\d))(?:[.,]\d+)*(?: ?%|[a-z]+)?|\p{L}[\p{L}\d]*|[%^&≠]/gu;

function numberWords(token: string): string[] {
  if (/^[-−]/.test(token)) return ['#negative', ...numberWords(token.slice(1))];
  if (NAMED_NUMBERS.has(token)) return [token];
  const [, mark, digits = '', suffix = ''] = /^(\D?)([\d.,]+) ?(.*)$/.exec(token.replace(/^\./, '0.')) ?? [];
  if (/^(%|pc|pct|percent)$/.test(suffix)) return digits === '0' ? ['0', '#percent'] : ['#percent'];
  if (/^(st|nd|rd|th)$/.test(suffix)) return [digits === '1' ? 'first' : '#ordinal'];
  if (/^(am|pm)$/.test(suffix)) return ['#clock'];
  if (/^(y|yrs?|years?)$/.test(suffix)) return ['#number', 'years'];
  if (/^(mo|months?)$/.test(suffix)) return ['#number', 'months'];
  if (mark || /^(k|m|mil|bn)$/.test(suffix)) return ['#amount'];
  if (/^0[.,]\d/.test(digits)) return ['#decimal'];
  if (/^2\.7[12]/.test(digits)) return ['euler'];
  return [/^(\d{3}|\d{1,2},\d\d[\d,])/.test(digits) ? '#amount' : '#number'];
}

/** Lower-case words; a number becomes `#amount`, `#percent`, `#decimal`, `#number`, `#ordinal` or `#clock`. */
export function splitWords(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(NOISE, ' ')
    .replace(/\b(what|how|why|who|that|there|where|it)['’]s\b/g, '$1 is')
    .replace(/['’](s|ll|re|d)\b|['’]/g, '')
    .replace(/\b([a-z])\.([a-z])\b(?:\.([a-z])\b)?/g, '$1$2$3')
    .replace(/(\d) (?:per ?cent|pct)\b/g, '$1%')
    .replace(/\bper cent\b/g, 'percent')
    .replace(/([a-z]{2})(72|70)\b|\b(72|70)(?=rule)/g, '$1 $2$3 ')
    .replace(/\b401 ?\(k\)/g, '401k');
  return (plain.match(TOKEN) ?? [])
    .flatMap((token) => {
      if (/^[-−$£€₹¥.\d]/.test(token)) return numberWords(token);
      return SHORT_FORMS.get(token) ?? SYMBOLS[token] ?? token;
    })
    .filter((word) => !FILLERS.has(word));
}
