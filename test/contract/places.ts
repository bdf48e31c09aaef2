import { describe, expect, test } from 'vitest';
import { readMarkdown } from '../support/discord/markdown.ts';
import { until } from '../support/wait.ts';
import { FIGURE, QUESTION, someone } from './stage.ts';

/** The pings in a message. The loopback Slack also refuses a bare `@here` that is not verbatim. */
const PINGS = {
  slack: (raw) => JSON.stringify(raw).match(/<[!@][^>]*>/g) ?? [],
  discord: (raw) => [...readMarkdown(raw.content).mentions, ...raw.allowed_mentions.parse],
};

/** Who sees what, on a chat platform. `on.driver` is attached to a process that watches its first channel. */
export function places(on, kind) {
  test.each([
    ['slash', { audience: 'private' }],
    ['mention', { audience: 'public', threaded: true }],
    ['direct', { audience: 'direct' }],
  ])('a %s is answered in its place', async (way, place) => {
    const seen = await on.driver[way](QUESTION, someone());
    expect(seen).toMatchObject({ ...place, text: expect.stringContaining(FIGURE) });
    expect(seen.chart.url).toContain('quickchart.io');
    expect(seen.buttons.includes('Share to channel')).toBe(way === 'slash');
  });

  test.each(['principal=5000 rate=lots years=30', '5000 8%', 'what is the weather'])(
    'the reply to the command %s is private',
    async (text) => {
      expect((await on.driver.slash(text, someone())).audience).toBe('private');
    },
  );

  test('a scenario in a DM does not follow its person into a channel', async () => {
    const who = someone();
    await on.driver.direct(QUESTION, who);
    expect((await on.driver.mention('what if 7%?', who)).text).not.toContain('$40,582.49');
  });

  test('a schedule comes with its CSV', async () => {
    await on.driver.slash('schedule 7000 8 3', someone());
    const { name, content } = await fileWith(on.driver, '7000.00');
    expect(name).toMatch(/\.csv$/);
    expect(content.trim().split(/\r?\n/).at(-1).split(',')).toContain('8817.98');
  });

  test.each(['@everyone', '@here', '<!channel>', '<@U1B>', '<@&900000000000000003>', '`@everyone`'])(
    'quoting %s pings nobody',
    async (ping) => {
      for (const way of ['slash', 'mention']) {
        const { text, raw } = await on.driver[way](`help x${ping}`, someone());
        expect(text).toContain('is not a command');
        expect(PINGS[kind](raw)).toEqual([]);
      }
    },
  );

  describe('FAQ_CHANNELS', () => {
    /** Everything posted for these messages. A last question, once answered, shows that they have all been read. */
    async function repliesTo(...messages) {
      const { channels, chatter, postedIn } = on.driver;
      const before = channels.map((channel) => postedIn(channel).length);
      const posted = () => channels.flatMap((channel, index) => postedIn(channel).slice(before[index]));
      const isLast = ({ text }) => text.includes('What is present value?');
      for (const [channel, text, from] of [...messages, [0, 'what is present value?']]) {
        await chatter(channels[channel], text, { who: someone(), ...from });
      }
      await until(() => posted().some(isLast), 'the last answer');
      await on.driver.slash('help', someone());
      return posted().filter((seen) => !isLast(seen));
    }

    test.each([
      ['an FAQ question', 'what is the rule of 72?', {}, 'divide 72'],
      ['a calculation', 'how much will I have if I invest $5,000 at 8% for 30 years, compounded monthly?', {}, FIGURE],
      ['a mention', 'what is the rule of 72?', { mention: true }, 'divide 72'],
    ])('%s is answered once, in its thread', async (_what, text, from, part) => {
      expect(await repliesTo([0, text, from])).toMatchObject([
        { audience: 'public', threaded: true, text: expect.stringContaining(part) },
      ]);
    });

    test('bots, chatter and other channels get nothing', async () => {
      const replies = await repliesTo(
        [0, 'what is the rule of 72?', { bot: true }],
        [0, QUESTION, { bot: true, mention: true }],
        [0, 'lunch at 12, anyone?'],
        [0, 'thanks, that is interesting'],
        [0, 'sales are up 8% in 3 years'],
        [0, 'what is the weather?'],
        [1, 'what is the rule of 72?'],
      );
      expect(replies).toEqual([]);
    });
  });
}

/** Skips the files that earlier tests left untaken. */
export async function fileWith(driver, part) {
  for (;;) {
    const file = await driver.nextFile();
    if (file.content.includes(part)) return file;
  }
}
