/** The life of `fv serve`: listen, connect, answer, and stop cleanly. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { Bot } from '../commands/request.ts';
import { describeError } from './errors.ts';
import { framesOf, type HostParts, Hosts } from './host.ts';
import { listen, type Route, send } from './listener.ts';
import { createMetrics } from './metrics.ts';
import type { Host, Platform } from './platform.ts';

/** Within the 30 seconds that Kubernetes, and the compose file, allow before they kill. */
const LONGEST_STOP_MS = 25_000;

export interface ServerSettings {
  readonly host?: string;
  readonly port: number;
  readonly metricsPort?: number;
  readonly requestsPerMinute: number;
  readonly logLevel: string;
  readonly faqChannels: HostParts['faqChannels'];
}

/** Why the server ended, when it was not asked to. */
export interface Failure {
  readonly message: string;
  readonly exitCode: number;
}

type Named = readonly [name: string, platform: Platform];

function healthRoutes(platforms: readonly Named[], stopping: () => boolean): Record<string, Route> {
  const readiness =
    (asked: readonly Named[]): Route =>
    (_, response) => {
      const states = asked.map(([name, platform]) => [name, !stopping() && platform.ready()] as const);
      const status = states.every(([, ready]) => ready) ? 200 : 503;
      send(response, status, `${JSON.stringify(Object.fromEntries(states))}\n`, 'application/json');
    };
  return {
    '/healthz': (_, response) => send(response, 200, 'ok\n'),
    '/readyz': readiness(platforms),
    // For a load balancer, which should go on sending Slack's requests while Discord is down.
    ...Object.fromEntries(platforms.map((named) => [`/readyz/${named[0]}`, readiness([named])])),
  };
}

/** Runs until a signal or a fatal fault, and lets replies in flight finish either way. */
export async function runServer(
  settings: ServerSettings,
  bot: Bot,
  log: Logger,
  makers: Readonly<Record<string, (host: Host) => Platform>>,
): Promise<Failure | undefined> {
  let stopping = false;
  let end: (failure?: Failure) => void = () => undefined;
  const ended = new Promise<Failure | undefined>((resolve) => {
    end = resolve;
  });
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => end());
  // One platform's stray rejection must not take the other down with it.
  process.on('unhandledRejection', (error) => log.error({ error: describeError(error) }, 'an unhandled rejection'));
  // Node would print the error whole, and it may hold a token or a person's text.
  process.on('uncaughtException', (error) => {
    log.fatal({ error: describeError(error), at: framesOf(error) }, 'an uncaught exception');
    end({ message: 'The bot stopped after an internal error.', exitCode: 1 });
  });

  const metrics = settings.metricsPort === undefined ? undefined : await createMetrics();
  const hosts = new Hosts({ ...settings, bot, log, metrics, fatal: (message) => end({ message, exitCode: 2 }) });
  const platforms = Object.entries(makers).map(([name, make]) => [name, make(hosts.for(name))] as const);
  const routes = Object.assign(
    healthRoutes(platforms, () => stopping),
    ...platforms.map(([, platform]) => platform.routes),
  );

  let variable = 'PORT';
  try {
    log.info({ port: await listen(routes, settings.port, settings.host) }, 'listening');
    if (metrics && settings.metricsPort !== undefined) {
      variable = 'METRICS_PORT';
      const route: Route = async (_, response) => send(response, 200, await metrics.text(), metrics.contentType);
      log.info({ port: await listen({ '/metrics': route }, settings.metricsPort, settings.host) }, 'serving metrics');
    }
  } catch (error) {
    return { message: `Cannot listen there (${describeError(error).code}). Check HOST and ${variable}.`, exitCode: 2 };
  }
  for (const [, platform] of platforms) platform.start();

  const failure = await ended;
  stopping = true;
  log.info('stopping');
  const stopped = Promise.allSettled(platforms.map(([, platform]) => platform.stop(() => hosts.drain())));
  await Promise.race([stopped, sleep(LONGEST_STOP_MS)]);
  return failure;
}
