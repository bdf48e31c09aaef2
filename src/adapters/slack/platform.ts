import { App, type webApi } from '@slack/bolt';
import { describeError } from '../../runtime/errors.ts';
import type { Host, Platform } from '../../runtime/platform.ts';
import { clientOptions, createApi, TIMEOUT_MS } from './api.ts';
import { createCourier } from './courier.ts';
import { listenToEvents } from './events.ts';
import { isBadToken } from './failures.ts';
import { listenToInteractions } from './interactions.ts';
import { sdkLogger } from './sdk-log.ts';
import type { SlackSettings } from './settings.ts';
import { createTransport, persist } from './transport.ts';

export function createSlack(settings: SlackSettings, host: Host): Platform {
  const logger = sdkLogger(host.log);
  const stopping = new AbortController();
  const api = createApi(settings, logger, (message) => host.fatal(message));
  const transport = createTransport(settings, host, logger, stopping.signal);
  const courier = createCourier(api, host.log);
  let botUserId: string | undefined;

  const app = new App({
    receiver: transport.receiver,
    logger,
    clientOptions: clientOptions(settings, logger, TIMEOUT_MS),
    // Given the token, Bolt would check it once and fail for good if Slack were down. `connect` does that instead.
    authorize: async () => ({ botUserId }),
    ignoreSelf: false,
    convoStore: false,
  });
  app.use(({ next }) => host.track(next()));
  listenToInteractions(app, settings.command, host, courier);
  listenToEvents(app, host, courier);
  // Slash replies never use the bot token, so without this its loss could go unnoticed for long.
  app.event(/^(?:tokens_revoked|app_uninstalled)$/, async () => {
    await api.call((client) => client.auth.test());
  });

  async function connect(): Promise<void> {
    const identify = (): Promise<webApi.AuthTestResponse> => api.attempt((client) => client.auth.test());
    botUserId = (await persist(identify, isBadToken, host.log, stopping.signal)).user_id;
    await transport.run();
  }

  return {
    routes: transport.routes,
    start() {
      connect().catch((error) => host.log.debug({ error: describeError(error) }, 'stopped connecting to Slack'));
    },
    ready: () => botUserId !== undefined && transport.connected() && !stopping.signal.aborted,
    async stop(drain) {
      stopping.abort();
      // Replies travel over HTTP, so the socket can close first, which sends new requests to another replica.
      await transport.close();
      await drain();
      await api.close();
    },
  };
}
