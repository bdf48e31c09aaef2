import { beforeAll, describe, expect, test } from 'vitest';
import { discordDriver } from '../support/discord/driver.ts';
import { slackDriver } from '../support/slack/driver.ts';
import { until } from '../support/wait.ts';
import { FIGURE, logOf, QUESTION, requestsTo, someone, stage } from './stage.ts';

const LIMIT = 3;

describe.each(['socket', 'http'])('Discord and Slack over %s in one process', (transport) => {
  const staged = stage();
  const on = {};
  let fv;

  beforeAll(async () => {
    on.slack = await staged.open(() => slackDriver(transport));
    // A watched Slack channel must not make the bot ask Discord for an intent that it has not been given.
    on.discord = await staged.open(() => discordDriver({ messageContent: false }));
    fv = await staged.launch({
      CHART_MODE: 'local',
      FAQ_CHANNELS: on.slack.channels[0],
      RATE_LIMIT_PER_MINUTE: String(LIMIT),
      METRICS_PORT: '0',
      LOG_LEVEL: 'trace',
    });
  });

  const get = async (path) => {
    const response = await fetch(fv.url + path);
    return [response.status, await response.json()];
  };

  test('CHART_MODE=local gives Discord a PNG and Slack its own chart, and names no third party', async () => {
    const [slack, discord] = await Promise.all([on.slack, on.discord].map((on) => on.slash(QUESTION, someone())));
    expect(slack.chart.native.type).toBe('data_visualization');
    expect(discord.chart.png.toString('latin1', 1, 4)).toBe('PNG');
    for (const { text, chart, raw } of [slack, discord]) {
      expect(text).toContain(FIGURE);
      expect(chart.alt).toMatch(/\w/);
      expect(JSON.stringify(raw)).not.toMatch(/https?:/);
    }
  });

  test.each(['slack', 'discord'])('%s gets its CSV', async (platform) => {
    await on[platform].slash(`schedule ${QUESTION}`, someone());
    expect((await on[platform].nextFile()).content).toContain('54678.65');
  });

  test.each(['slack', 'discord'])(
    'on %s a person over the limit gets one notice, and others go on',
    async (platform) => {
      const driver = on[platform];
      const who = someone();
      const [, channel] = driver.channels;
      const limited = () => requestsTo(fv).filter((line) => line.platform === platform && line.outcome === 'limited');
      for (let asked = 0; asked < LIMIT; asked++)
        expect((await driver.slash('apy 5% monthly', who)).text).toContain('5.1162%');
      expect(await driver.slash(QUESTION, who)).toMatchObject({
        text: expect.stringContaining('try again'),
        audience: 'private',
      });
      await driver.chatter(channel, QUESTION, { who, mention: true });
      await until(() => limited().length === 2, 'the dropped request');
      expect((await driver.slash(QUESTION, someone())).text).toContain(FIGURE);
      expect(driver.postedIn(channel)).toEqual([]);
    },
  );

  test('/metrics counts by platform, command and outcome, on its own port alone', async () => {
    const { port } = logOf(fv).find(({ msg }) => msg === 'serving metrics');
    await on.slack.slash('goal target=1m rate=7 years=30', someone());
    await on.discord.slash('=FV(', someone());
    const series = [
      'fv_requests_total{platform="slack",command="goal",outcome="answer"} 1',
      'fv_requests_total{platform="discord",command="formula",outcome="invalid"} 1',
      'fv_request_duration_seconds_count{platform="slack",command="goal",outcome="answer"} 1',
    ];
    const lines = async () => (await (await fetch(`http://127.0.0.1:${port}/metrics`)).text()).split('\n');
    await expect.poll(lines, { timeout: 10_000 }).toEqual(expect.arrayContaining(series));
    expect((await fetch(`${fv.url}/metrics`)).status).toBe(404);
  });

  test('Slack answers while Discord is down, and /readyz says which', async () => {
    const { gateway } = on.discord.server;
    gateway.refuseWith = 503;
    gateway.drop();
    await until(() => gateway.refused > 0, 'a refused connection');
    expect(await get('/readyz')).toEqual([503, { discord: false, slack: true }]);
    expect(await get('/readyz/slack')).toEqual([200, { slack: true }]);
    expect((await fetch(`${fv.url}/healthz`)).status).toBe(200);
    expect((await on.slack.slash(QUESTION, someone())).text).toContain(FIGURE);

    gateway.refuseWith = undefined;
    await until(fv.isReady, '/readyz');
    expect((await on.discord.slash(QUESTION, someone())).text).toContain(FIGURE);
  });

  // Over HTTP there is no connection to lose.
  test.runIf(transport === 'socket')('Discord answers while Slack is down, and /readyz says which', async () => {
    const { fail, delivery } = on.slack.server;
    const mend = fail('apps.connections.open', { status: 503 });
    delivery.disturb('drop');
    await until(async () => !(await fv.isReady()), '/readyz to fail');
    expect(await get('/readyz')).toEqual([503, { discord: true, slack: false }]);
    expect(await get('/readyz/slack')).toEqual([503, { slack: false }]);
    expect((await on.discord.slash(QUESTION, someone())).text).toContain(FIGURE);

    mend();
    await until(fv.isReady, '/readyz');
    expect((await on.slack.slash(QUESTION, someone())).text).toContain(FIGURE);
  });

  test('the most detailed log is all JSON, with no token, text, amount or person', async () => {
    const before = requestsTo(fv).length;
    for (const driver of [on.slack, on.discord]) {
      const who = someone();
      await driver.click(await driver.mention('987654.32 at 8% for 30 years', who), 'Explain', who);
      await driver.direct('principal=marmalade', who);
    }
    await until(() => requestsTo(fv).length >= before + 6, 'the log');
    expect(logOf(fv)).toHaveLength(fv.output().match(/\n/g).length);
    const secrets = Object.entries({ ...on.slack.env, ...on.discord.env }).filter(([name]) =>
      /TOKEN|SECRET/.test(name),
    );
    for (const [, secret] of secrets) expect(fv.output()).not.toContain(secret);
    expect(fv.output()).not.toMatch(
      /987,?654\.32|54,?678\.65|marmalade|monthly|interaction-token|\/response\/|U1P|"10{10}\d+"/,
    );
  });
});
