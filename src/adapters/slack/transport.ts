import { setTimeout as sleep } from 'node:timers/promises';
import { HTTPReceiver, type Logger, type Receiver, SocketModeReceiver } from '@slack/bolt';
import { describeError } from '../../runtime/errors.ts';
import type { Host, Platform } from '../../runtime/platform.ts';
import { retry } from '../../runtime/retry.ts';
import { clientOptions, TIMEOUT_MS } from './api.ts';
import { appTokenAdvice, isBadAppToken, requestedWait } from './failures.ts';
import { EVENTS_PATH, type SlackSettings } from './settings.ts';

/** Keeps a socket that closes as soon as it opens from being reopened in a tight loop. */
const RECONNECT_INTERVAL_MS = 1000;

/** How Slack's requests reach the bot. It takes none once the signal it was made with is aborted. */
export interface Transport {
  readonly receiver: Receiver;
  readonly routes?: Platform['routes'];
  /** Rejects on a refused token, or when the signal is aborted. */
  run(): Promise<void>;
  connected(): boolean;
  close(): Promise<void>;
}

/** Tries for as long as Slack is unreachable, and gives up only on a `hopeless` error or the signal. */
export function persist<T>(
  task: () => Promise<T>,
  hopeless: (error: unknown) => boolean,
  log: Host['log'],
  signal: AbortSignal,
): Promise<T> {
  const again = (error: unknown): boolean | number => {
    if (hopeless(error)) return false;
    log.warn({ error: describeError(error) }, 'could not reach Slack: trying again');
    return requestedWait(error) || true;
  };
  return retry(task, { attempts: Number.POSITIVE_INFINITY, again, signal });
}

function httpTransport(signingSecret: string, logger: Logger, signal: AbortSignal): Transport {
  const receiver = new HTTPReceiver({ signingSecret, logger, endpoints: [EVENTS_PATH] });
  return {
    receiver,
    routes: {
      [EVENTS_PATH]: (request, response) => {
        if (request.method !== 'POST') response.writeHead(405, { allow: 'POST' }).end();
        else if (signal.aborted) response.writeHead(503, { connection: 'close' }).end();
        else receiver.requestListener(request, response);
      },
    },
    run: async () => {},
    connected: () => true,
    close: async () => {},
  };
}

function socketTransport(receiver: SocketModeReceiver, host: Host, signal: AbortSignal): Transport {
  const { client } = receiver;
  let connected = false;
  let onClose = (): void => {};
  client.on('disconnected', () => {
    connected = false;
    onClose();
  });

  /** Opens one socket, and resolves when it closes. */
  async function session(): Promise<void> {
    const closed = new Promise<void>((resolve) => {
      onClose = resolve;
    });
    // Nothing in the SDK bounds the wait for the handshake and Slack's greeting.
    const deadline = setTimeout(() => client.disconnect(), 2 * TIMEOUT_MS);
    await client.start().finally(() => clearTimeout(deadline));
    connected = true;
    host.log.info('connected to Slack');
    await closed;
  }

  async function run(): Promise<void> {
    try {
      while (!signal.aborted) {
        const began = Date.now();
        await persist(session, isBadAppToken, host.log, signal);
        await sleep(Math.max(0, began + RECONNECT_INTERVAL_MS - Date.now()), undefined, { signal });
        host.log.info('the Slack socket closed: reconnecting');
      }
    } catch (error) {
      if (isBadAppToken(error)) host.fatal(appTokenAdvice(error));
      throw error;
    }
  }

  return { receiver, run, connected: () => connected, close: () => client.disconnect() };
}

export function createTransport(settings: SlackSettings, host: Host, logger: Logger, signal: AbortSignal): Transport {
  if (!settings.appToken) return httpTransport(settings.signingSecret ?? '', logger, signal);
  const receiver = new SocketModeReceiver({
    appToken: settings.appToken,
    logger,
    // The SDK's own reconnection turns a refused token or a network error into an unhandled rejection.
    autoReconnectEnabled: false,
    installerOptions: { clientOptions: clientOptions(settings, logger, TIMEOUT_MS) },
  });
  return socketTransport(receiver, host, signal);
}
