import { spawnFv } from '../support/process.ts';
import { until } from '../support/wait.ts';

/** The terminal chat has one person, so each person gets a process. */
export function terminalChats() {
  const chats = new Map();
  return {
    async say(text, who) {
      if (!chats.has(who)) chats.set(who, spawnFv(['--json']));
      const chat = chats.get(who);
      chat.stdout = '';
      chat.child.stdin.write(`${text}\n`);
      await until(() => chat.stdout.endsWith('\n'), 'the reply');
      const reply = JSON.parse(chat.stdout);
      return { text: reply.text, chart: reply.chartUrl && { url: reply.chartUrl } };
    },
    async close() {
      const all = [...chats.values()];
      for (const { child } of all) child.stdin.end();
      await Promise.all(all.map(({ exited }) => exited));
    },
  };
}
