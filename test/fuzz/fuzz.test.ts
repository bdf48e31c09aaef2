import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check } from '../finance/scenarios.ts';
import { chat } from '../support/bot.ts';
import { choice, command, extremeValues, formula, messyValues, payload, settings, text } from './inputs.ts';
import { expectSound } from './sound.ts';

const chats = new Map();

/** `act` gives replies. Some have to be answers and some refusals, or the input is not reaching the bot's insides. */
function fuzz(inputs, act, runs) {
  const statuses = new Set();
  check(
    fc.tuple(settings, ...inputs),
    ([chosen, ...values]) => {
      if (!chats.has(chosen)) chats.set(chosen, chat(chosen));
      for (const reply of act(chats.get(chosen), ...values)) {
        expectSound(reply);
        statuses.add(reply.status);
      }
    },
    runs,
  );
  expect([...statuses]).toEqual(expect.arrayContaining(['answer', 'invalid']));
}

describe('every reply is sound', () => {
  it('to text and its follow-up', () => {
    fuzz([text, text], ({ say }, first, second) => [say(first), say(second)], 400);
  });

  it('to a formula', () => {
    fuzz([formula], ({ say }, typed) => [say(typed)], 400);
  });

  it('to options with junk in them', () => {
    fuzz([command, messyValues], ({ send }, name, values) => [send({ type: 'command', name, values })], 250);
  });

  it('to values at their limits, and to each control under the result', () => {
    const act = ({ send }, name, values, picked) => {
      const reply = send({ type: 'command', name, values });
      const controls = [...(reply.buttons ?? []), ...(reply.menu ? [reply.menu] : [])];
      return [reply, ...controls.map(({ payload }) => send({ type: 'control', payload, choice: picked }))];
    };
    fuzz([fc.constantFrom('calc', 'calc', 'calc', 'compare'), extremeValues, choice], act, 120);
  });

  it('to a form', () => {
    const act = ({ say, submit }, first, second) => {
      const reply = submit(say('form').form, first);
      return reply.form ? [reply, submit(reply.form, second)] : [reply];
    };
    fuzz([messyValues, messyValues], act, 120);
  });

  it('to a forged payload', () => {
    fuzz(
      [payload, choice],
      ({ send }, forged, picked) => [send({ type: 'control', payload: forged, choice: picked })],
      300,
    );
  });
});
