/** The command line. */
import { CommanderError, Command as Program } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { slackManifest } from './adapters/slack/manifest.ts';
import { type Output, Terminal } from './adapters/terminal/terminal.ts';
import { SavingsBot } from './commands/bot.ts';
import { COMMANDS } from './commands/registry.ts';
import { botSettings, ConfigError, type Environment, slackApp } from './config.ts';
import { loadEnvironment } from './environment.ts';
import { NAMED } from './language/values.ts';

interface Flags extends Omit<Output, 'links'> {
  readonly batch?: boolean;
}

/** Terminals that are known to show a hyperlink's label in place of its address. */
const SHOWS_LINKS = ['WT_SESSION', 'VTE_VERSION', 'KITTY_WINDOW_ID', 'ITERM_SESSION_ID', 'WEZTERM_PANE'];

function checkFlags(words: readonly string[], flags: Flags): void {
  // "-2%" and "--rate 8" are part of the question; any other leading dash is a mistyped flag.
  const unknown = words.find((word) => /^--?[a-z]/i.test(word) && !NAMED.has(/^--([a-z]+)/i.exec(word)?.[1] ?? ''));
  if (unknown) throw new ConfigError(`There is no flag ${unknown}. See fv --help.`);
  if (flags.batch && words.length > 0) throw new ConfigError('--batch reads standard input, and takes no text.');
  if (flags.csv && flags.json) throw new ConfigError('--csv and --json cannot be combined.');
  // Otherwise "--png 5000 8% 30y +200/mo" would save a file called 5000, and answer without that amount.
  if (flags.png !== undefined && /^(?:-|$|[^/]*\d[^/]*$(?<!\.png))/i.test(flags.png))
    throw new ConfigError('--png needs the name of a file first: fv --png chart.png 5000 8% 30y');
  if ((flags.csv || flags.png) && words.length === 0)
    throw new ConfigError('--csv and --png need a question: fv --csv 5000 8% 30y');
}

async function answer(words: readonly string[], flags: Flags, environment: Environment): Promise<number> {
  checkFlags(words, flags);
  // A reader such as `head` may close the pipe before the last line.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 2));
  const settings = botSettings(environment);
  const bot = new SavingsBot(
    flags.png && settings.chartMode === 'off' ? { ...settings, chartMode: 'local' } : settings,
  );
  if (settings.faqDir)
    for (const problem of bot.faq().problems) process.stderr.write(`Skipped in FAQ_DIR: ${problem}\n`);
  const links = process.stdout.isTTY && SHOWS_LINKS.some((name) => environment[name]);
  const terminal = new Terminal(bot, { ...flags, links });
  if (words.length > 0) return terminal.once(words.join(' '));
  await (flags.batch ? terminal.batch() : terminal.chat());
  return 0;
}

function printManifest(publicUrl: string | undefined, environment: Environment): number {
  if (publicUrl !== undefined && !(/^https?:\/\//.test(publicUrl) && URL.canParse(publicUrl))) {
    throw new ConfigError('--url must be the address at which Slack reaches the bot, such as https://fv.example.com');
  }
  process.stdout.write(
    `${JSON.stringify(slackManifest({ ...slackApp(environment), publicUrl }, COMMANDS), null, 2)}\n`,
  );
  return 0;
}

async function run(args: readonly string[], environment: Environment): Promise<number> {
  let code = 0;
  const program = new Program('fv')
    .exitOverride()
    .description(`${manifest.description}. With no text it is a chat; "fv help" lists what you can ask.`)
    .version(manifest.version)
    .helpCommand(false)
    .enablePositionalOptions()
    .argument('[text...]', 'a question, such as: 5000 8% 30y monthly')
    .option('--json', 'print one JSON object on one line')
    .option('--batch', 'answer each line of standard input on its own')
    .option('--csv', 'print the schedule as CSV')
    .option('--png <file>', 'draw the chart into a file')
    .action(async (words: string[], flags: Flags) => {
      code = await answer(words, flags, environment);
    });
  program
    .command('serve')
    .description('run the bot on every platform that has credentials')
    .action(async () => (await import('./serve.ts')).serve(environment));
  program
    .command('doctor')
    .description('check the settings, tokens and scopes')
    .action(async () => {
      code = await (await import('./doctor.ts')).doctor(environment);
    });
  program
    .command('manifest')
    .description('print the Slack app manifest')
    .option('--url <address>', 'for HTTP in place of Socket Mode: where Slack reaches the bot')
    .action(({ url }: { url?: string }) => {
      code = printManifest(url, environment);
    });
  await program.allowUnknownOption().parseAsync(args, { from: 'user' });
  return code;
}

/** Gives the exit code: 0 for an answer, 1 for a refusal or a question, 2 for bad flags or configuration. */
export async function main(argumentsFor: (environment: Environment) => readonly string[]): Promise<number> {
  try {
    const environment = await loadEnvironment();
    return await run(argumentsFor(environment), environment);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof ConfigError)) throw error;
    process.stderr.write(`${error.message}\n`);
    return 2;
  }
}
