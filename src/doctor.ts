/** `fv doctor`: checks the settings, the FAQ files, the chart renderer, and each platform's tokens and scopes. */
import { drawPng } from './chart/png.ts';
import { SavingsBot } from './commands/bot.ts';
import type { Settings } from './commands/command.ts';
import { botSettings, ConfigError, type Environment, serveConfig } from './config.ts';
import { chartOf } from './reply/plain.ts';
import type { Check } from './runtime/platform.ts';

async function checkBot(settings: Settings): Promise<Check[]> {
  const bot = new SavingsBot(settings);
  const { topics, problems } = bot.faq();
  const checks = [
    { ok: true, message: `${topics.length} FAQ topics load.` },
    ...problems.map((message) => ({ ok: false, message })),
  ];
  const { reply } = bot.respond({ input: { type: 'text', text: '1000 5% 10y' }, person: '', audience: 'direct' });
  const chart = settings.chartMode === 'local' && reply && chartOf(reply)?.chart;
  if (!chart) return checks;
  const drawn = await drawPng(chart).then(Boolean, () => false);
  const message = drawn
    ? 'Charts draw in this process.'
    : 'Charts cannot be drawn here. Reinstall the dependencies, or set CHART_MODE=off.';
  return [...checks, { ok: drawn, message }];
}

async function checkPlatforms(environment: Environment): Promise<Check[]> {
  const { slack, discord, server } = serveConfig(environment);
  const channels = server.faqChannels;
  return [
    { ok: true, message: 'The settings are valid.' },
    ...(discord
      ? await (await import('./adapters/discord/doctor.ts')).checkDiscord(discord, channels.discord ?? [])
      : []),
    ...(slack ? await (await import('./adapters/slack/doctor.ts')).checkSlack(slack, channels.slack ?? []) : []),
  ];
}

/** Gives the exit code: 0 when all is well, and 2 otherwise. */
export async function doctor(environment: Environment): Promise<number> {
  const lines = new Set<string>();
  let sound = true;
  for (const step of [() => checkPlatforms(environment), () => checkBot(botSettings(environment))]) {
    let checks: readonly Check[];
    try {
      checks = await step();
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      checks = error.message.split('\n').map((message) => ({ ok: false, message }));
    }
    for (const { ok, message } of checks) lines.add(`${ok ? 'ok  ' : 'FIX '} ${message}\n`);
    sound &&= checks.every(({ ok }) => ok);
  }
  process.stdout.write([...lines].join(''));
  return sound ? 0 : 2;
}
