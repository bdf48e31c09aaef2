import { describe, expect, it } from 'vitest';
import { ask } from '../support/bot.ts';

describe('a sentence is read as', () => {
  it.each([
    ['how long until 20k doubles at 6%?', 'goal target=40000 principal=20000 rate=6 compound=annually solve=years'],
    ['3x in 12 yrs = what % a yr', 'goal target=3000 principal=1000 years=12 compound=annually solve=rate'],
    [
      '88k then, 240k now, 15 years. avg yearly growth?',
      'goal target=240000 principal=88000 years=15 compound=annually solve=rate',
    ],
    [
      'it fell from 9000 to 6000 in 4 years, what yearly return is that?',
      'goal target=6000 principal=9000 years=4 compound=annually solve=rate',
    ],
    [
      'Find the present value of $9,000 due in 4 years at 5%.',
      'goal target=9000 rate=5 years=4 compound=annually solve=principal',
    ],
    [
      'What sum yields Rs. 1320 as simple interest in 4 years at 6%?',
      'goal interest=1320 rate=6 years=4 compound=simple currency=INR solve=principal',
    ],
    [
      'how much interest does 700 earn in 3 years at 4%?',
      'principal=700 rate=4 years=3 compound=annually solve=interest',
    ],
    ['what is 700 worth after 3 years at 0.5% a month', 'principal=700 rate=0.5%/month years=3 compound=monthly'],
    [
      'a $9,000 car loses 10% a year, what is it worth in 3 years?',
      'principal=9000 rate=-10 years=3 compound=annually',
    ],
    ['I put $700 in at 4% in 1990, what was it worth in 2020?', 'principal=700 rate=4 years=30 compound=annually'],
    [
      'She gets $700 at birth, invested at 4%. What is there on her 18th birthday?',
      'principal=700 rate=4 years=18 compound=annually',
    ],
    ['wat is 700 at 4%compunded montly for 3years', 'principal=700 rate=4 years=3 compound=monthly'],
    [
      'The bank adds 3% to the balance every six months. What is $700 worth after 3 years?',
      'principal=700 rate=3%/half-year years=3 compound=semiannually',
    ],
    [
      'Find the time needed for £52,000 to earn £13,000 at 3.6%.',
      'goal interest=13000 principal=52000 rate=3.6 compound=annually currency=GBP solve=years',
    ],
    ['$700 at 4% APY. Interest after one year, not the balance.', 'principal=700 apy=4 years=1 solve=interest'],
    ['what would a single dollar be worth after 200 years at 6%', 'principal=1 rate=6 years=200 compound=annually'],
    [
      'what is 20,000,000 won at 3.5% after 3 years?',
      'principal=20000000 rate=3.5 years=3 compound=annually currency=KRW',
    ],
    [
      'I have 20,000 won on the lottery. What is it worth after 3 years at 3.5%?',
      'principal=20000 rate=3.5 years=3 compound=annually',
    ],
    [
      'Find the continuously compounded annual rate at which $3,000 becomes $7,500 in 15 years.',
      'goal target=7500 principal=3000 years=15 compound=continuous solve=rate',
    ],
    [
      'I have 20,000 won in the lottery. What is it worth after 3 years at 3.5%?',
      'principal=20000 rate=3.5 years=3 compound=annually',
    ],
    ['ear of 11,4% nominal, semiannual', 'apy rate=11.4 compound=semiannually'],
    ['1.5% a month is what per year effective', 'apy rate=1.5%/month compound=monthly'],
  ])('%s', (text, understood) => {
    expect(ask(text).understood).toBe(understood);
  });

  it.each([
    [
      "I'm 30 with 10k, adding 300 a month at 7%. What will I have at 60?",
      'years=30 compound=monthly deposit=300 every=month timing=end',
    ],
    [
      'As each month closes, a welder drops $185 into an account at 5%. What is there in 11 years?',
      'deposit=185 every=month timing=end',
    ],
    [
      'Each January 1 she deposits $900 at 5% a year. What is the balance after 9 years?',
      'deposit=900 every=year timing=start',
    ],
    [
      'She will deposit $900 at the end of each of the next 7 years at 5%. What will she have?',
      'years=7 compound=annually deposit=900 every=year',
    ],
    [
      'Quarterly end-of-period deposits of $750 accumulate to $20,000 in 5 years. Find the rate.',
      'deposit=750 every=quarter timing=end solve=rate',
    ],
    ['$700 sits at 4% for 3 years. What part of the final balance is interest?', 'solve=interest'],
    ['$700 sits at 4% for 3 years. Calculate, to the nearest cent, the interest.', 'solve=interest'],
    ['19k at 5.15% apy, whats a year of interest', 'years=1 solve=interest'],
    ['what happens to 18,600 euros after 5 years at minus 1% a year', 'principal=18600 rate=-1'],
    ['$42K growing 6.6% annually, value in year 9?', 'years=9'],
    ['$700 at 4% compounded two times in year, balance after 3 years?', 'compound=semiannually'],
    ['Finally cleared my overdraft and have £700 at 4%. What is the balance in 3 years?', 'principal=700'],
    ['pmt for fv 120000, 6%, 15 yrs, monthly', 'every=month timing=end solve=deposit'],
    ['sip needed for 2 cr in 22 yrs 12%', 'every=month timing=end solve=deposit'],
    ['what pension would £275k pay monthly for 22 years at 4.5%', 'solve=withdraw'],
    ['EUR 54000,2.65%,30 months,monthly compounding. interest?', 'solve=interest'],
    ['€7,200 at 5% for 8 years, with 25% tax taken off the interest every year. Final balance?', 'tax=25 taxed=yearly'],
    ['Each year I pay 25% tax on the interest. What is 7200 at 5% after 8 years?', 'tax=25 taxed=yearly'],
    ['7200 at 5% a year with 25% tax, what is the balance in 8 years?', 'tax=25 taxed=end'],
    ['I put 300 a month in a fund returning 7%, expense ratio 0.2%. Balance after 25 years?', 'fee=0.2%'],
    ['Rs 3,50,000 fixed for 5 years at 7.4%. Only interest portion how much it is coming?', 'solve=interest'],
    ['14000 initial, 220 monthly deposits, 5% compounded annually, 8 years', 'deposit=220 every=month'],
    ["210k invested, 2.2k/mo going in, 7%. how long til I'm a millionaire", 'target=1000000'],
    ['The compound amount on ₹15,625 for three years at 4 p.c.p.a. will be', 'rate=4 years=3'],
    ['A $12,000 payment is due to me in 2033. What is its present value in 2025 at 4%?', 'years=8'],
    ['10k earning an annual 5% less 20% tax, what do I have in 10 years?', 'rate=5 years=10'],
    ['10k at 5% for 10 years, tax 20%, paid every year. what do I have?', 'taxed=yearly'],
    ['how much must I save each year after 20% tax to have 50k in 10 years at 5%?', 'taxed=end solve=deposit'],
    ["She just turned four and has $3,000 at 5%. What will it be when she's eighteen?", 'years=14'],
    ['10k at 7% minus 1% fees for 10 years, what do I have?', 'fee=1'],
    ['I save 200 a month and raise my monthly deposit by 3% a year. At 5%, what is there in 10 years?', 'increase=3'],
    ['100k at 4%, less 500 a month, balance in 10 years?', 'withdraw=500'],
    ['100k at 4%, I cash out 500 a month, balance in 10 years?', 'withdraw=500'],
    ['app pays point nine percent a month, what is that as an effective annual rate', 'rate=0.9%/month'],
    ['what is 700 worth after 3 years at nought point five percent', 'rate=0.5'],
    ['how much become 1500$ after 10 year if bank give 6 percent for year', 'principal=1500 rate=6'],
    ['£2,180 has sat at 2.8% for nine years. The treasurer wants the interest figure. What is it?', 'solve=interest'],
    ['She saves $14,700 for 11 years at 4%. How much more than her deposit does she end up with?', 'solve=interest'],
    ['Between the ages of 25 and 55 she saves $175 a month at 6%. What does she finish with?', 'years=30'],
    ['€25,000 at 3.5% for 8 years. Each year 28% of the interest is deducted as tax. Balance?', 'tax=28 taxed=yearly'],
    ['balance after 5 years of 100 a month at 4%? thanks in advance', 'deposit=100 every=month timing=end'],
    ['save 500 a month, increasing 3% a year, for 20 years at 7%', 'deposit=500 every=month timing=end increase=3'],
    ['how long will 300k last if I withdraw 2000 a month at 4%?', 'withdraw=2000 every=month timing=end solve=years'],
    ['I have 500k, how much can I withdraw a month for 25 years at 5%?', 'every=month timing=end solve=withdraw'],
    ['what fortnightly deposit gets to $18,000 in 3 yrs at 4.95%', 'every=fortnight timing=end solve=deposit'],
    [
      '- initial: 2,200\n- each month: 130\n- interest: 5.3% a year\n- years: 8\nhow much at the end?',
      'principal=2200 rate=5.3 years=8 compound=monthly deposit=130',
    ],
  ])('%s', (text, part) => {
    expect(ask(text).understood).toContain(part);
  });
});

it.each([
  '12. What does $700 grow to in 3 years at 4%?',
  '6b. What does $700 grow to in 3 years at 4%? Round to 2 decimal places.',
  '2.7 Find what $700 grows to in 3 years at 4%.',
  'Problem 5-18. What does $700 grow to in 3 years at 4%?',
  'What does $700 grow to in 3 years at 4%? thanks a million',
  'What does $700 in my 401k grow to in 3 years at 4%?',
  'What does $700 grow to in 3 years at 4%? a) 784 b) 787.40 c) 790 d) none of these',
  'Her two children have $700 in an account at 4%. What does it grow to in 3 years?',
])('ignores the harmless numbers in: %s', (text) => {
  expect(ask(text).answer).toBe('787.40');
});

it.each([
  ['I borrowed $15,000 at 6% for 5 years, what is the monthly payment?', 'loan'],
  ['$1000 at 5%, and 6% later on, balance in 5 years?', 'two rates'],
  ['what is $1000 at 6% worth after 3 years and after 10 years?', 'different lengths of time'],
  ['$1000 at 6% for 10 years and I add a one-off $500, what do I get?', 'one-off'],
  ['$50,000 at 5% with a $200 yearly fee, what is it in 10 years?', 'flat charge'],
  ['what is the difference between simple and compound interest on $900 at 5% for 2 years?', 'compare'],
  ['$2000 at 8% for 3 years, and she takes the interest out. What is her total?', 'Simple interest'],
  ['should I take 500k now or 32k a year for 25 years at 5%?', 'choice between two amounts'],
  ['I save 200 a month for 10 years at 5%. How much of the pot is my own contributions?', 'what is paid in'],
  ['how much to retire on 5k a month for 35 years at 6%', 'goal with withdrawals'],
  ['My £20,000 bond pays 6% a year into my current account. How much interest in 5 years?', 'Simple interest'],
  ['10k at 5% for 10 years, 20% tax on the whole amount when I withdraw. what do I get?', 'whole sum'],
  ['My CD pays prime minus 3%. What will $18,000 be in 4 years?', 'a step that I do not take'],
  ["Deposit 3,000 euros at 4% for 5 years and tell me what it's worth in US dollars", 'do not convert'],
  ['8,000 euros at 3% for 5 years, how much is that in dollars at the end', 'do not convert'],
])('declines: %s', (text, reason) => {
  const reply = ask(text);
  expect(reply.status).toBe('unknown');
  expect(reply.text).toContain(reason);
});

it.each([
  ['what does $10,000 at 5% grow to by 2090?', '`2090`'],
  ['what does $10,000 grow to in 5 years at a rate of 0.05?', '5% or 0.05%'],
  ['it pays 2.5% monthly, what is $900 worth in 2 years?', '`2.5% monthly`'],
  ['my fund makes 5% monthly, what is $900 worth in 2 years?', '`5% monthly`'],
  ['how much interest does $9000 earn in 4 years at 5% if tax is 20%?', 'before or after tax'],
  ['$700 at 4% for 3 years. I was going to add 50 a month, but scrap that. What will I have?', 'may cancel'],
  ["I'm 52 with 90k at 6%, how much will it have grown to by the time I'm 45", 'before the start'],
  ['I deposit $4,000 in 2035 at 5%. What will it have grown to by 2028?', 'before the start'],
  ["I deposit $4,000 in 2035 at 5%. What's the balance in 2028?", 'before the start'],
  ["I'm 58 and retiring at 50, 200k saved at 5%, what will I have?", 'before the start'],
  ['Interest of 3% is added every six months to a deposit of $8,800. What is there in 7 years?', 'each period'],
  ['10k at 7% for 10 years with a monthly fee of 0.1%, what do I have?', 'percentage a year'],
  ['10k at 7% for 10 years, fee of 0.1% taken every month, what do I have?', 'percentage a year'],
  ['10k at 7% net of 1% fees for 10 years, what do I have?', 'out of the rate already'],
  ['10k at 5% for 10 years in a tax free ISA, my tax rate is 40%. what do I get?', 'tax-free'],
  ['100k at 4%, I use 500 a month, balance in 10 years?', 'paid in or taken out'],
  ['100k at 4%, I transfer 500 a month to my checking account, balance in 10 years?', 'paid in or taken out'],
  ['how much is the interest for $80,000 with 3% monthly compound during 6 months?', 'each period'],
  ['I save between 200 and 500 a month at 6% for 15 years, whats the total', 'range'],
  ['I put $100 in every payday at 5%, what is the balance in 10 years?', '`every payday`'],
  ["I'm 58 with 90k at 5%, what will I have when I'm 45?", '`45`'],
])('asks about: %s', (text, cause) => {
  const reply = ask(text);
  expect(reply.answer).toBeUndefined();
  expect(reply.text).toContain(cause);
});

it("leads with today's money when that is the question", () => {
  const reply = ask("$16,000 at 5.5% for 12 years with inflation at 2.5%: what's that worth in today's money?");
  expect(reply).toMatchObject({ kind: 'realValue', answer: '22618.46', figures: { futureValue: '30419.32' } });
  expect(ask(reply.understood).answer).toBe('22618.46');
  expect(Number(ask(reply.formula).answer)).toBeCloseTo(22618.46, 2);
});

it.each([
  'before adjusting for 3.5% inflation, what does 150k at 6% reach in 14 years',
  'A will leaves £50 to accumulate for 150 years at 3.5%. To how much does the bequest grow?',
  'Say how much money there will be, not merely the interest, when $890 has had 7 years at 6%.',
])('leads with the balance for: %s', (text) => {
  expect(ask(text).kind).toBe('futureValue');
});

it('offers its reading of a look-alike as a command that runs', () => {
  const reply = ask('My salary is $48,000 and rises 3% a year. How much will I have earned in total over 5 years?');
  expect(reply.status).toBe('unknown');
  expect(ask(/`(calc [^`]+)`/.exec(reply.text)[1]).status).toBe('answer');
});
