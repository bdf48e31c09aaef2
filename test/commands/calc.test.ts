import { describe, expect, it } from 'vitest';
import { ask, chat } from '../support/bot.ts';

const spaced = (text) => text.replace(/[\u00a0\u202f]/g, ' ');

describe('a result', () => {
  it('gives the answer, what was understood, the figures and the caveat', () => {
    expect(ask('5000 8% 30y monthly').text.split('\n')).toEqual([
      '$54,678.65 after 30 years',
      '$5,000.00 at 8% a year, compounded monthly',
      'Paid in $5,000.00 · Interest $49,678.65 · Effective annual rate 8.30%',
      'Simple interest would give $17,000.00',
      'An estimate at a constant rate, before fees, tax and inflation.',
    ]);
  });

  it.each([
    ['1000 5% 1y', 'compounded annually (assumed)'],
    ['1000 1%/month 1y', '1% a month (12% a year), compounded monthly (assumed)'],
    ['1000 5% 1y +10/week', 'compounded weekly (assumed) · $10.00 paid in at the end of every week (timing assumed)'],
    ['1000 5% 1y deposit=10', 'every month (period and timing assumed)'],
    ['rate=5 years=1 deposit=10', 'Starting from $0.00 (assumed)'],
    ['1000 5% 1y tax=20', '20% tax on growth at the end (assumed)'],
    ['1000 -5% 1y', 'The rate is negative'],
    ['1000 10% 1y fee=1', 'The fee leaves $11.00 less at the end'],
    ['1000 10% 1y inflation=10', "Worth $1,000.00 in today's money"],
    ['1000 10% 9y withdraw=1100 every=year fee=1', 'Without the fee it would run out after 1 year'],
    ['1000 10% 9y withdraw=1100 timing=start', 'the money runs out at once'],
    ['1000 5% 10 days +10/mo', 'no payment falls within it'],
    ['1000 10% ±10 2y', 'Low, at 0%: $1,000.00\nMiddle, at 10%: $1,210.00\nHigh, at 20%: $1,440.00'],
  ])('for %s says "%s"', (text, words) => {
    expect(ask(text).text).toContain(words);
  });

  it.each([
    [{}, '¥1000 5% 2y', '¥1,103 after', '1103'],
    [{}, 'KWD 1 5% 2y', 'KWD 1.103 after', '1.103'],
    [{ locale: 'de-DE', currency: 'EUR' }, '1.000 2,5% 1y', '1.025,00 € after', '1025.00'],
    [{ locale: 'de-DE', currency: 'EUR' }, '$1000 2,125% 1y', '1.021,25 $ after', '1021.25'],
    [{ locale: 'en-IN', currency: 'INR' }, '10 lakh 10% 1y', '₹11,00,000.00 after', '1100000.00'],
  ])('under %o shows %s in its currency, and reads it back', (settings, text, headline, answer) => {
    const { say } = chat(settings);
    const { json } = say(text);
    expect([spaced(json.text), json.answer]).toEqual([expect.stringContaining(headline), answer]);
    expect(say(json.understood).json.figures).toEqual(json.figures);
  });
});

describe('another reading', () => {
  it.each([
    ['1000 0.1 2', 'Use 10%', '1210.00'],
    ['1000 10% 2y tax=0.5 inflation=0.03', 'Use 50% and 3%', '1105.00'],
    ['schedule 1000 0.1 2', 'Use 10%', '1210.00'],
    ['apy 0.2 semiannually', 'Use 20%', '21.000000'],
    ['goal target=1200 rate=0 years=1', 'Save monthly instead', '100.00'],
    ['1000 20% 1y every=half-year', 'Compound that often', '1210.00'],
    ['1.000 10% 2y', '1000', '1210.00'],
    ['1000 0% 1y deposit=10 every=bi-monthly', 'Every two months', '1060.00'],
  ])('of %s is a tap on "%s" away', (text, label, answer) => {
    const { say, click } = chat();
    expect(click(say(text), label)).toMatchObject({ placement: 'replace', json: { answer } });
  });

  it('is not offered for a rate with its percent sign', () => {
    expect(ask('1000 0.05 2').text).toContain('I read 0.05%. Did you mean 5%?');
    expect(ask('1000 0.05% 2y fee=0.5').text).not.toContain('Did you mean');
  });
});

describe('apy and apr', () => {
  it.each([
    ['apy 20% semiannually', 'effectiveRate', '21.000000'],
    ['apy 1%/month', 'effectiveRate', '12.682503'],
    ['apy 100% continuous', 'effectiveRate', '171.828183'],
    ['apr 21% semiannually', 'rate', '20.000000'],
    ['apr -19% semiannually', 'rate', '-20.000000'],
  ])('%s', (text, kind, answer) => {
    expect(ask(text)).toMatchObject({ kind, answer });
  });

  it('ask how often it compounds, and take the next message for it', () => {
    const { say } = chat();
    expect(say('apy 20%').json.text).toContain('I still need how often it compounds');
    expect(say('semiannually').json.answer).toBe('21.000000');
  });
});

describe('help', () => {
  const { bot, say, send } = chat();

  it.each(bot.commands.flatMap(({ examples }) => examples))('has an example that runs: %s', (example) => {
    expect(['answer', 'faq', 'help']).toContain(ask(example).status);
  });

  it('names every value of a command', () => {
    const { text } = say('help goal').json;
    for (const { name } of bot.commands.find((command) => command.name === 'goal').options) {
      expect(text).toContain(`\`${name}\``);
    }
  });

  it('has a home page whose buttons all lead somewhere', () => {
    const { buttons } = send({ type: 'home' });
    const statuses = buttons.map(({ payload }) => send({ type: 'control', payload }).status);
    expect(new Set(statuses)).toEqual(new Set(['help', 'answer', 'faq']));
  });
});
