import { serve } from '../../support/process.ts';
import { slackDriver } from '../../support/slack/driver.ts';

export const QUESTION = '5000 8 30 monthly';
export const ANSWER = '$54,678.65';

/**
 * A loopback Slack, and `launch` to start `fv serve` processes on it. `finish` ends them all, and fails if Slack saw
 * one of its rules broken.
 */
export async function stage(transport) {
  const slack = await slackDriver(transport);
  const bots = [];
  return {
    slack,
    server: slack.server,
    async launch(env = {}, options = {}) {
      const bot = await serve({ ...slack.env, ...env }, options);
      bots.push(bot);
      slack.attach(bot.url);
      return bot;
    },
    async finish() {
      await Promise.all(bots.map((bot) => bot.stop()));
      await slack.close();
      if (slack.violations.length > 0) throw new Error(slack.violations.join('\n'));
    },
  };
}

/** The same for the length of one test. */
export async function stageFor({ onTestFinished }, transport) {
  const staged = await stage(transport);
  onTestFinished(staged.finish);
  return staged;
}
