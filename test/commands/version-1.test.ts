/** Payloads as they stand in messages that were sent. Add to these; never change one. */
import { describe, expect, it } from 'vitest';
import { chat } from '../support/bot.ts';

/** The owner is the person `a`. */
const STATE = '.1r9wi7g:p=1000&r=10&y=2';
const click = (payload, choice, request) => chat().send({ type: 'control', payload, choice }, request);
const valuesOf = ({ fields }) =>
  Object.fromEntries(fields.filter(({ value }) => value).map(({ name, value }) => [name, value]));

describe('a version 1 payload', () => {
  it.each([
    ['1r.1r9wi7g:p=1000&r=10&y=2', undefined, 'replace', '$1,210.00 after 2 years'],
    ['1t.1r9wi7g:_=ask&text=1000+10%25+2y', undefined, 'private', '$1,210.00 after 2 years'],
    ['1t.1r9wi7g:_=faq&question=rule-of-72', undefined, 'private', '72'],
    ['1s.1r9wi7g:p=1000&r=10&y=2', undefined, 'private', 'Running totals in USD'],
    ['1x.1r9wi7g:p=1000&r=10&y=2', undefined, 'private', 'Growth in a year'],
    ['1c.1r9wi7g:p=1000&r=10&y=2', undefined, 'private', 'Copy this:\n$1,210.00'],
    ['1c.1r9wi7g:_=apy&r=20&c=semiannually', undefined, 'private', '21% effective'],
    ['1h.1r9wi7g:p=1000&r=10&y=2', undefined, 'public', '$1,210.00 after 2 years'],
    ['1h.1r9wi7g:_=compare&p=1000&r=10&y=2&vs=rate%3D20', undefined, 'public', 'B gives most: $1,440.00'],
    ['1h.1r9wi7g:_=formula&text=%3DFV%2810%25%2C2%2C0%2C-1000%29', undefined, 'public', 'FV = 1,210.00'],
    ['1w.1r9wi7g:p=1000&r=10&y=2', 'rate+1', 'replace', '$1,232.10'],
    ['1w.1r9wi7g:p=1000&r=10&y=2', 'rate-1', 'replace', '$1,188.10'],
    ['1w.1r9wi7g:p=1000&r=10&y=2', 'years+5', 'replace', '$1,948.72'],
    ['1w.1r9wi7g:p=1000&r=0&y=2', 'deposit+100', 'replace', '$3,400.00'],
    ['1w.1r9wi7g:p=1030&r=0&y=1', 'inflation', 'replace', "Worth $1,000.00 in today's money"],
  ])('%s %s still acts', (payload, choice, placement, words) => {
    const reply = click(payload, choice, { audience: 'public' });
    expect([reply.placement, reply.json.text]).toEqual([placement, expect.stringContaining(words)]);
  });

  it.each([
    [
      'p=1&r=2&y=3&c=daily&d=4&e=week&t=start&u=5&f=6&x=7&X=yearly&i=8&R=1&C=EUR',
      'principal=1 rate=2 years=3 compound=daily deposit=4 every=week timing=start increase=5 fee=6 tax=7 taxed=yearly inflation=8 range=1 currency=EUR',
    ],
    ['p=99&a=2&m=3&w=4', 'principal=99 apy=2 months=3 withdraw=4 every=month timing=end'],
    ['g=9&r=2&k=3&s=principal', 'goal target=9 rate=2 weeks=3 compound=annually solve=principal'],
    ['G=9&r=2&D=3&s=principal', 'goal interest=9 rate=2 days=3 compound=annually solve=principal'],
  ])('%s still names the same values', (state, understood) => {
    expect(click(`1r.1r9wi7g:${state}`).json.understood).toBe(understood);
  });

  it('still opens, resets and submits the form', () => {
    expect(valuesOf(click('1e.1r9wi7g:p=1000&r=10&y=2').form)).toEqual({ principal: '1000', rate: '10', years: '2' });
    expect(valuesOf(click('1z.1r9wi7g:').form)).toMatchObject({ principal: '5000' });
    const submitted = chat().send({ type: 'form', payload: '1f.1r9wi7g:p=1000&r=10&y=2', values: { rate: '20' } });
    expect(submitted.json.answer).toBe('1440.00');
  });

  it.each([`2r${STATE}`, `1q${STATE}`, `1f${STATE}`, '', '1r:p=1', `1r${STATE}é`, `1r${STATE}${'0'.repeat(1900)}`])(
    'is refused in private when it is not one (%#)',
    (payload) => {
      const reply = click(payload);
      expect([reply.placement, reply.json.text]).toEqual([
        'private',
        expect.stringContaining('cannot read that control'),
      ]);
    },
  );

  it('is held to the same limits as typed text', () => {
    expect(click('1h.1r9wi7g:p=1000&r=10&y=5000')).toMatchObject({ status: 'invalid', placement: 'private' });
  });
});
