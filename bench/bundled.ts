import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Bot } from '../src/commands/request.ts';
import type { Reply } from '../src/reply/reply.ts';

/**
 * Gives a function that asks a `SavingsBot`, each time as another person. The bot is bundled first, as it is in dist,
 * because tsx names every closure as it is made, which slows the source down.
 */
export async function bundledBot(): Promise<(text: string) => Reply | undefined> {
  const output = new URL(`../.build/bench-${process.hrtime.bigint()}.mjs`, import.meta.url);
  await build({
    entryPoints: [fileURLToPath(new URL('../src/commands/bot.ts', import.meta.url))],
    outfile: fileURLToPath(output),
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  const { SavingsBot } = await import(output.href).finally(() => rmSync(output));
  const bot: Bot = new SavingsBot({ currency: 'USD', locale: 'en-US', chartMode: 'quickchart' });
  let people = 0;
  return (text) =>
    bot.respond({ input: { type: 'text', text }, person: `p${people++}`, conversation: 'c', audience: 'private' })
      .reply;
}
