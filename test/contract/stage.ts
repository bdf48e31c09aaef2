import { afterAll, expect } from 'vitest';
import { discordDriver } from '../support/discord/driver.ts';
import { serve } from '../support/process.ts';
import { slackDriver } from '../support/slack/driver.ts';

export const QUESTION = '5000 8 30 monthly';
export const FIGURE = '$54,678.65';

export const PLATFORMS = [
  { name: 'Slack over Socket Mode', kind: 'slack', open: () => slackDriver('socket') },
  { name: 'Slack over HTTP', kind: 'slack', open: () => slackDriver('http') },
  { name: 'Discord', kind: 'discord', open: () => discordDriver() },
];

let people = 0;

/** A person of whom no process remembers anything. */
export const someone = () => `p${++people}`;

export const logOf = (fv) =>
  fv
    .output()
    .match(/^\{.*\}\n/gm)
    .map((line) => JSON.parse(line));

export const requestsTo = (fv) => logOf(fv).filter(({ msg }) => msg === 'request');

/** Loopback servers and `fv serve` processes that last for the enclosing suite, which fails if a rule was broken. */
export function stage() {
  const drivers = [];
  const processes = [];
  afterAll(async () => {
    const codes = await Promise.all(processes.map((fv) => fv.stop()));
    await Promise.all(drivers.map((driver) => driver.close()));
    expect(drivers.flatMap((driver) => driver.violations)).toEqual([]);
    expect(codes).toEqual(processes.map(() => 0));
  });
  return {
    async open(start) {
      const driver = await start();
      drivers.push(driver);
      return driver;
    },
    /** Starts a process on every open server, and sends what follows to it. */
    async launch(env = {}, options = {}) {
      const fv = await serve(Object.assign({}, ...drivers.map((driver) => driver.env), env), options);
      processes.push(fv);
      for (const driver of drivers) driver.attach(fv.url);
      return fv;
    },
  };
}
