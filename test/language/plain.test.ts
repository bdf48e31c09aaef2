/** The plainest wordings must never be asked about, whatever the model has learnt from harder ones. */
import { expect, it } from 'vitest';
import { ask } from '../support/bot.ts';

const AMOUNTS = ['5000', '$5,000'];
const RATES = ['5%', '5% a year', '5% interest', '5% compounded monthly', '5% apy'];

/** By the kind of answer. A stands for an amount, R for a rate and T for a term. */
const WORDINGS = {
  futureValue: [
    'what is A at R after T?',
    'what is A at R for T',
    'whats A at R in T',
    'A at R for T',
    'A at R for T?',
    'and A at R in T is?',
    'how much is A at R after T?',
    'how much will A be in T at R',
    'how much will I have if I put A in at R for T?',
    'what will A be after T at R?',
    'what does A become at R over T',
    'what do I get from A at R after T?',
    'calculate A at R for T',
    'can you calculate A at R over T',
    'if I invest A at R for T what do I get',
    'if I have A and get R what will I have in T',
    'A for T at R, how much?',
    'A invested for T at R',
    'value of A in T at R',
    'what would A turn into at R over T?',
    'how much would A grow to in T with R',
    'I have A. R. T. what do I end up with?',
    'grow A at R for T',
    'compound A at R for T',
    'A over T at R is what?',
    'tell me what A is worth in T at R',
    'show me A at R for T',
    'what about A at R for T',
    'A with R for T how much is that',
    'hi, what is A after T with R?',
    'I want to invest A for T at R',
    'I want to know what A will be in T at R',
    'how much do I get if I save A a month for T at R',
    'A a month for T at R',
    'what is A a month at R after T?',
    'saving A per year at R, how much after T?',
    'start with A, add 100 a month, R, T',
    'what is A plus 100 a month at R for T?',
    'project A at R for T',
    'A at R, T later?',
    'how much money will A be after T at R',
    'how does A grow at R over T',
    'work out A at R for T please',
  ],
  interest: [
    'interest on A at R for T',
    'how much interest on A at R for T?',
    'how much interest will A earn in T at R',
    'what is the interest on A at R after T?',
    'how much will I earn on A at R in T?',
    'A at R for T, interest?',
    'A at R for T. interest earned?',
    'what does A earn at R over T?',
    'how much interest do I get if I put A in for T at R',
  ],
  principal: [
    'how much do I need to invest now to have A in T at R?',
    'how much do i need today to get A in T at R',
    'present value of A in T at R',
    'what do I need to start with to reach A in T at R',
    'I need A in T, R, how much do I put in today?',
  ],
  deposit: [
    'how much a month to reach A in T at R?',
    'how much do I need to save each month to have A in T at R',
    'I want A in T. how much per month at R?',
    'monthly deposit to get A in T at R',
  ],
  years: [
    'how long for A to double at R',
    'how long until A is 9000 at R?',
    'when will A reach 9000 at R',
    'how many years to get from A to 9000 at R',
    'A to 9000 at R, how long?',
    'how long to save 90000 at A a year and R',
  ],
  rate: [
    'what rate turns A into 9000 in T',
    'A to 9000 in T, what rate?',
    'what return do I need to double A in T?',
    'I had A and now have 9000 after T, what was my return?',
    'what interest rate do I need to get from A to 9000 in T',
  ],
};

const filled = (wording) =>
  AMOUNTS.flatMap((A) => RATES.map((R) => wording.replace(/\b[ART]\b/g, (slot) => ({ A, R, T: '10 years' })[slot])));

it.each(Object.entries(WORDINGS).flatMap(([kind, wordings]) => wordings.map((wording) => [wording, kind])))(
  '%s',
  (wording, kind) => {
    expect(filled(wording).filter((text) => ask(text).kind !== kind)).toEqual([]);
  },
);
