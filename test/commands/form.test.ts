import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { questions } from '../finance/questions.ts';
import { check } from '../finance/scenarios.ts';
import { chat } from '../support/bot.ts';

const ALL = () => true;
const ESSENTIAL = ({ essential }) => essential;
const valuesOf = (form, shown = ALL) =>
  Object.fromEntries(form.fields.filter(shown).map(({ name, value }) => [name, value]));
const errorsOf = (form) =>
  Object.fromEntries(form.fields.filter(({ error }) => error).map(({ name, error }) => [name, error]));

function edited(text, changes, shown = ALL, settings = {}) {
  const { say, click, submit } = chat(settings);
  const { form } = click(say(text), 'Edit');
  return submit(form, { ...valuesOf(form, shown), ...changes });
}

describe('the form', () => {
  it('opens with defaults that give an answer', () => {
    const { say, submit } = chat();
    const { form } = say('form');
    expect(valuesOf(form, ESSENTIAL)).toEqual({
      principal: '5000',
      rate: '5',
      years: '10',
      compound: 'monthly',
      deposit: '0',
    });
    expect(submit(form, valuesOf(form)).json.answer).toBe('8235.05');
  });

  it('keeps every value through Edit, whichever fields are shown and in whatever locale', () => {
    const editable = questions.filter((text) => !/^ap[yr] /.test(text));
    const locale = fc.constantFrom('en-US', 'de-DE', 'fr-CH');
    check(fc.tuple(editable, fc.constantFrom(ALL, ESSENTIAL), locale), ([text, shown, locale]) => {
      const { kind, answer, figures } = chat().say(text).json;
      expect(edited(text, {}, shown, { locale }).json).toMatchObject({ kind, answer, figures });
    });
  });

  it.each([
    ['1000 0% 1y +10/mo', { deposit: '10/week' }, '1520.00'],
    ['1000 0% 2y +10/mo increase=5', { deposit: '' }, '1000.00'],
    ['1000 0% 1y withdraw=10', { deposit: '10' }, '1120.00'],
    ['€1000 0% 1y', { principal: '¥500' }, '500'],
    ['1000 5% 1y', { rate: '21% APY', years: '6 months' }, '1100.00'],
    ['goal target=121 principal=100 years=2', { years: '1' }, '21.000000'],
    ['goal target=121 principal=100 years=2', { rate: '20' }, '144.00'],
    ['goal target=121 principal=100 years=2', { rate: '0' }, '100.00'],
    ['goal target=121 principal=100 years=2', { rate: '21', years: '' }, '1.000000'],
  ])('with five fields changes %s by %o', (text, changes, answer) => {
    const { json } = edited(text, changes, ESSENTIAL);
    expect(json.answer, json.text).toBe(answer);
  });

  it('comes back with what was typed, and each error beside its field', () => {
    const reply = edited('1000 10% 2y fee=1', { principal: 'lots', rate: '', tax: '101' });
    expect(reply.placement).toBe('private');
    expect(errorsOf(reply.form)).toEqual({
      principal: '`lots` is not an amount, such as 5000 or 1.2m.',
      rate: 'I still need the interest rate.',
      tax: '`101` should be from 0% to 100%.',
    });
    const { click } = chat();
    expect(valuesOf(click(reply, 'Fix it').form)).toMatchObject({ principal: 'lots', rate: '', years: '2', fee: '1' });
    expect(valuesOf(click(reply, 'Reset').form)).toEqual(valuesOf(chat().say('form').form));
  });

  it('can be submitted again after values too long to travel', () => {
    const long = '貯'.repeat(200);
    const { form } = edited('1000 10% 2y', { principal: long, rate: long, years: long, fee: long });
    expect(chat().submit(form, { principal: '1000', rate: '10', years: '2', fee: '' }).json.answer).toBe('1210.00');
  });
});
