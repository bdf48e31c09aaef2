/** `fv serve`: wires the bot to every platform that has credentials. An SDK is loaded only if it is needed. */
import { setFlagsFromString } from 'node:v8';
import { SavingsBot } from './commands/bot.ts';
import { type Environment, serveConfig } from './config.ts';
import { createLog } from './runtime/log.ts';
import type { Host, Platform } from './runtime/platform.ts';
import { runServer } from './runtime/server.ts';

/** Ends the process itself, since the SDKs leave timers and sockets behind. */
export async function serve(environment: Environment): Promise<never> {
  // Replies make short-lived garbage, and left alone V8 lets the heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=25');
  const { slack, discord, server, bot: settings } = serveConfig(environment);
  const { log, flush } = createLog(server.logLevel, process.stdout);
  const bot = new SavingsBot(settings);
  for (const problem of bot.faq().problems) log.warn({ problem }, 'a file in FAQ_DIR was skipped');

  const makers: Record<string, (host: Host) => Platform> = {};
  if (discord) {
    const { createDiscord } = await import('./adapters/discord/platform.ts');
    makers.discord = (host) => createDiscord(discord, host);
  }
  if (slack) {
    const { createSlack } = await import('./adapters/slack/platform.ts');
    makers.slack = (host) => createSlack(slack, host);
  }
  const failure = await runServer(server, bot, log, makers);
  if (failure) process.stderr.write(`${failure.message}\n`);
  await flush();
  process.exit(failure?.exitCode ?? 0);
}
