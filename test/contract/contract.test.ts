import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { until } from '../support/wait.ts';
import { answers } from './answers.ts';
import { controls } from './controls.ts';
import { places } from './places.ts';
import { FIGURE, PLATFORMS, requestsTo, someone, stage } from './stage.ts';
import { terminalChats } from './terminal.ts';

describe('the terminal', () => {
  const { say, close } = terminalChats();
  afterAll(close);
  answers(say);
});

describe.each(PLATFORMS)('$name', ({ kind, open }) => {
  const staged = stage();
  const on = {};
  let first;
  let second;

  beforeAll(async () => {
    on.driver = await staged.open(open);
    first = await staged.launch({ FAQ_CHANNELS: on.driver.channels[0] });
    second = await staged.launch();
  });
  beforeEach(() => on.driver.attach(first.url));

  describe.each(['slash', 'direct'])('by %s', (way) => answers((text, who) => on.driver[way](text, who)));

  places(on, kind);

  test('the form opens by its command', async () => {
    const who = someone();
    const seen = await on.driver.submit(await on.driver.openForm(undefined, who), { rate: '8', years: '30' }, who);
    expect(seen).toMatchObject({ text: expect.stringContaining(FIGURE), audience: 'private' });
  });

  describe('controls', () => controls(on, (way, text, who) => on.driver[way](text, who)));

  describe('controls, on a process that never saw the question', () => {
    beforeEach(() => {
      const before = requestsTo(second).length;
      return () => until(() => requestsTo(second).length > before, 'the second process to log the click');
    });
    controls(on, async (way, text, who) => {
      const message = await on.driver[way](text, who);
      on.driver.attach(second.url);
      return message;
    });
  });
});
