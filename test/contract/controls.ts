import { expect, test } from 'vitest';
import { fileWith } from './places.ts';
import { FIGURE, QUESTION, someone } from './stage.ts';

const saying = (part) => expect.stringContaining(part);

/** Every control. `ask(way, text, who)` gives a result, and leaves `on.driver` attached to the process that gets the click. */
export function controls(on, ask) {
  async function result(text = QUESTION, way = 'slash') {
    const who = someone();
    return { who, message: await ask(way, text, who) };
  }

  test('Edit opens the form prefilled, and keeps values that it may have no field for', async () => {
    const { who, message } = await result(`${QUESTION} fee=1`);
    const form = await on.driver.openForm({ message, label: 'Edit' }, who);
    expect(form.values).toMatchObject({ principal: '5000', rate: saying('8'), years: '30', compound: 'monthly' });
    const edited = await on.driver.submit(form, { rate: '7' }, who);
    expect(edited).toMatchObject({ text: saying('$30,018.88'), audience: 'private', replaced: true });
  });

  test('Schedule gives the table and the CSV', async () => {
    const { who, message } = await result();
    const seen = await on.driver.click(message, 'Schedule', who);
    expect(seen).toMatchObject({ text: saying('Balance'), audience: 'private', replaced: false });
    const rows = (await fileWith(on.driver, '54678.65')).content.trim().split(/\r?\n/);
    expect(rows).toHaveLength(32);
  });

  test.each([
    ['Explain', '=FV(8%/12, 30*12, 0, -5000)'],
    ['Copy', 'Inputs: principal=5000'],
  ])('%s answers privately, even under a public result', async (label, part) => {
    const { who, message } = await result(QUESTION, 'mention');
    const seen = await on.driver.click(message, label, who);
    expect(seen).toMatchObject({ text: saying(part), audience: 'private', replaced: false });
    expect(seen.text).toContain(FIGURE);
  });

  test('Share posts the result for all, says who shared it, and leaves it theirs to change', async () => {
    const { who, message } = await result();
    const shared = await on.driver.click(message, 'Share to channel', who);
    expect(shared).toMatchObject({ text: saying(FIGURE), audience: 'public', replaced: false });
    expect(shared.text).toMatch(/shared by \S|\S shared/i);
    expect(shared.buttons).not.toContain('Share to channel');
    expect(await on.driver.choose(shared, '5 more years', who)).toMatchObject({ audience: 'public', replaced: true });
  });

  test.each([
    ['Rate 1 point higher', '$73,652.88', '+$18,974.23'],
    ['Rate 1 point lower', '$40,582.49', '$14,096.16'],
    ['5 more years', '$81,462.75', '+$26,784.10'],
    ['100 more a month', '$203,714.59', '+$149,035.94'],
    ['After 3% inflation', '$22,526.88', '$32,151.77'],
  ])('What if: %s updates the result and shows the change', async (option, figure, change) => {
    const { who, message } = await result();
    const seen = await on.driver.choose(message, option, who);
    expect(seen).toMatchObject({ text: saying(figure), audience: 'private', replaced: true });
    expect(seen.text).toContain(change);
  });

  test('a bare 0.05 is 0.05%, and a button makes it 5%', async () => {
    const { who, message } = await result('5000 0.05 10');
    expect(message.text).toContain('$5,025.06');
    const seen = await on.driver.click(message, 'Use 5%', who);
    expect(seen).toMatchObject({ text: saying('$8,144.47'), replaced: true });
    expect(seen.buttons).not.toContain('Use 5%');
  });

  test('the form has defaults, refuses a bad value privately, and answers', async () => {
    const { who, message } = await result('help');
    const open = () => on.driver.openForm({ message, label: 'Open the form' }, who);
    const form = await open();
    expect(form.values).toMatchObject({ principal: '5000', rate: '5', years: '10', compound: 'monthly', deposit: '0' });
    expect(await on.driver.submit(form, { rate: 'lots' }, who)).toMatchObject({
      text: saying('lots'),
      audience: 'private',
      replaced: false,
    });
    const seen = await on.driver.submit(await open(), { rate: '8', years: '30' }, who);
    expect(seen).toMatchObject({ text: saying(FIGURE), audience: 'private' });
  });

  test.each([
    ['help', 'goal target=1m rate=7 years=30 every=month', '$819.69'],
    ['help apy', 'apy 5% monthly', '5.1162%'],
  ])('an example under %s runs when tapped', async (text, label, part) => {
    const { who, message } = await result(text);
    expect((await on.driver.click(message, label, who)).text).toContain(part);
  });

  test("another person's change to a public result is their own private copy", async () => {
    const { who, message } = await result(QUESTION, 'mention');
    const other = someone();
    const copy = { text: saying('$81,462.75'), audience: 'private', replaced: false };
    expect(await on.driver.choose(message, '5 more years', other)).toMatchObject(copy);
    const form = await on.driver.openForm({ message, label: 'Edit' }, other);
    expect(await on.driver.submit(form, { years: '35' }, other)).toMatchObject(copy);
    const own = await on.driver.choose(message, 'Rate 1 point higher', who);
    expect(own).toMatchObject({ text: saying('$73,652.88'), audience: 'public', replaced: true });
  });

  test('a scenario with every value set comes back whole', async () => {
    const values =
      'principal=123456789.12 rate=7.123456 years=33.5 compound=quarterly deposit=1234.56 every=fortnight timing=start increase=2.25 fee=0.75 tax=22.5 taxed=yearly inflation=2.75 range=1.5 currency=EUR';
    const { who, message } = await result(values);
    const [headline] = message.text.split('\n');
    expect(headline).toMatch(/^€[\d,]+\.\d\d/);
    expect((await on.driver.click(message, 'Copy', who)).text).toContain(headline);
    const form = await on.driver.openForm({ message, label: 'Edit' }, who);
    expect((await on.driver.submit(form, {}, who)).text).toContain(headline);
  });
}
