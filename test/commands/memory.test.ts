import { describe, expect, it } from 'vitest';
import { SavingsBot } from '../../src/commands/bot.ts';
import { Memory } from '../../src/commands/memory.ts';
import { chat, SETTINGS } from '../support/bot.ts';

const MINUTE = 60_000;
const QUESTION = '1000 10% 2y';
const FOLLOW_UP = 'what if 20%?';
const remembered = (text = '') => ({ command: 'calc', args: { principal: text }, awaiting: [] });
const place = (person) => ({ person: `${person}`, conversation: 'here' });

describe('memory', () => {
  it('lets a follow-up change the last scenario, and shows the change', () => {
    const { say } = chat();
    say(QUESTION);
    expect(say(FOLLOW_UP).json.text).toContain('$1,440.00 after 2 years\n+$230.00 from $1,210.00');
  });

  it('lets the next message supply a missing or mend a wrong value', () => {
    const { say } = chat();
    expect(say('1000 10%').status).toBe('clarify');
    expect(say('2').json.answer).toBe('1210.00');
    expect(say('1000 20000% 2y').status).toBe('invalid');
    expect(say('20').json.answer).toBe('1440.00');
  });

  it.each([{ person: 'b' }, { conversation: 'elsewhere' }, { conversation: undefined }])(
    'is not shared with %o',
    (other) => {
      const { say } = chat();
      say(QUESTION);
      expect(say(FOLLOW_UP, other).json.answer).toBeUndefined();
      expect(say(FOLLOW_UP).json.answer).toBe('1440.00');
    },
  );

  it('carries on in the thread that a reply opens', () => {
    const { say } = chat();
    say(QUESTION, { continuesIn: 'thread' });
    expect(say(FOLLOW_UP, { conversation: 'thread' }).json.answer).toBe('1440.00');
  });

  it.each([
    [29, '1440.00'],
    [31, undefined],
  ])('after %d minutes answers %s', (minutes, answer) => {
    let now = MINUTE;
    const { say } = chat({}, new SavingsBot(SETTINGS, new Memory(() => now)));
    say(QUESTION);
    now += minutes * MINUTE;
    expect(say(FOLLOW_UP).json.answer).toBe(answer);
  });

  it.each([
    ['conversations', 5001, ''],
    ['text', 600, '1'.repeat(1900)],
  ])('drops the oldest when it holds too many %s', (_, count, text) => {
    const memory = new Memory();
    for (let person = 0; person < count; person++) memory.set(place(person), remembered(text));
    expect(memory.get(place(0))).toBeUndefined();
    expect(memory.get(place(count - 1))).toEqual(remembered(text));
  });
});
