import { describe, expect, it } from 'vitest';
import { check, scenario, textOf } from '../finance/scenarios.ts';
import { chat } from '../support/bot.ts';

const QUESTION = '1000 10% 2y';
const labelsOf = ({ buttons }) => buttons.map(({ label }) => label);

describe('the controls under a result', () => {
  it('offer sharing only on a private reply', () => {
    const { say } = chat();
    expect(labelsOf(say(QUESTION))).toEqual(['Edit', 'Schedule', 'Explain', 'Copy', 'Share to channel']);
    for (const audience of ['public', 'direct']) expect(labelsOf(say(QUESTION, { audience }))).toHaveLength(4);
  });

  it('give the same figures on a bot that never saw the question', () => {
    check(
      scenario,
      (values) => {
        const reply = chat().say(textOf(values));
        for (const label of ['Schedule', 'Explain', 'Copy', 'Share to channel']) {
          expect(chat().click(reply, label).json.figures).toEqual(reply.json.figures);
        }
      },
      40,
    );
  });

  it.each([QUESTION, `schedule ${QUESTION}`, `compare ${QUESTION}`, 'apy 5% monthly', '=FV(10%, 2, 0, -1000)'])(
    'share and copy %s as it was',
    (text) => {
      const { say, click } = chat();
      const reply = say(text);
      const shared = click(reply, 'Share to channel');
      expect(shared).toMatchObject({ placement: 'public', shared: true, elements: reply.elements });
      expect(labelsOf(shared)).not.toContain('Share to channel');
      expect(click(reply, 'Copy').elements[1].text).toBe(`${reply.json.text}\nInputs: ${reply.json.understood}`);
    },
  );

  it.each([
    [QUESTION, 'rate+1', '+$22.10 from $1,210.00'],
    [QUESTION, 'rate-1', '-$21.90 from $1,210.00'],
    ['1000 0% 2y', 'deposit+100', '+$2,400.00 from $1,000.00'],
    ['1000 0% 18 months +10/mo', 'years+5', '+$600.00 from $1,180.00'],
    ['1030 0% 1y', 'inflation', '-$30.00 in buying power from $1,030.00'],
    ['goal target=1200 rate=0 years=1 every=month', 'inflation', 'No change from $100.00'],
    ['goal target=7200 rate=0 years=1 every=month', 'years+5', '-$500.00 from $600.00'],
    ['1200 0% 9y withdraw=100', 'rate+1', 'Before, it ran out after 1 year'],
  ])('on %s, "What if" %s shows "%s" in place', (text, choice, change) => {
    const { say, choose } = chat();
    const reply = choose(say(text), choice);
    expect([reply.placement, reply.json.text.split('\n')[1]]).toEqual(['replace', change]);
  });

  it('offer no "What if" for the value that is solved for, and take none', () => {
    const { say, choose } = chat();
    const reply = say('goal target=121 principal=100 years=2');
    expect(reply.menu.options.map(({ value }) => value)).toEqual(['years+5', 'deposit+100', 'inflation']);
    expect(choose(reply, 'rate+1')).toMatchObject({ status: 'invalid', placement: 'private' });
  });

  it('leave the result alone when a "What if" passes a limit', () => {
    const { say, choose } = chat();
    expect(choose(say('1 0% 1000y'), 'years+5')).toMatchObject({ status: 'invalid', placement: 'private' });
  });

  it("give another person's click a private copy of their own", () => {
    const { say, choose, click, submit } = chat();
    const [asker, other] = [{ audience: 'public' }, { audience: 'public', person: 'b' }];
    const reply = say(QUESTION, asker);
    expect(choose(reply, 'rate+1', asker).placement).toBe('replace');
    const copy = choose(reply, 'rate+1', other);
    expect(copy.placement).toBe('private');
    expect(labelsOf(copy)).toContain('Share to channel');
    expect(choose(copy, 'rate+1', { person: 'b' }).placement).toBe('replace');
    expect(submit(click(reply, 'Edit', other).form, { rate: '5' }, other).placement).toBe('private');
    expect(submit(click(reply, 'Edit', asker).form, { rate: '5' }, asker).placement).toBe('replace');
  });
});
