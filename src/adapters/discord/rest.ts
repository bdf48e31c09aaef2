import { DefaultRestOptions, type RESTOptions } from 'discord.js';
import type { DiscordSettings } from './settings.ts';

const TIMEOUT_MS = 5000;
const SWEEP_MS = 60_000;

export const BAD_TOKEN =
  'Discord refused DISCORD_TOKEN. Reset the token under Bot in the Developer Portal, and set the new one.';

type Init = Parameters<RESTOptions['makeRequest']>[1];

/**
 * Turns an upload into plain bytes. The global dispatcher belongs to whichever copy of undici loaded first, and Bolt's
 * cannot send the form data that discord.js hands it.
 */
async function encodeUpload(init: Init, form: FormData): Promise<Init> {
  const encoded = new Response(form);
  const headers = { ...(init.headers as Record<string, string>), 'Content-Type': encoded.headers.get('Content-Type') };
  return { ...init, headers, body: new Uint8Array(await encoded.arrayBuffer()) } as Init;
}

/** The token as the API wants it. People paste it with its scheme, or with stray characters that no header can hold. */
export function bareToken({ token }: DiscordSettings): string {
  return token.replace(/^\s*Bot\s+|[^!-~]/gi, '');
}

/** What every REST client of the adapter shares. Retries are the caller's, since the SDK's do not pause. */
export function restOptions({ apiUrl }: DiscordSettings): Partial<RESTOptions> {
  return {
    api: apiUrl?.replace(/\/+$/, '') ?? DefaultRestOptions.api,
    timeout: TIMEOUT_MS,
    retries: 0,
    handlerSweepInterval: SWEEP_MS,
    async makeRequest(url, init) {
      const request = init.body instanceof FormData ? await encodeUpload(init, init.body) : init;
      // The SDK's own timeout ends when the headers arrive.
      return DefaultRestOptions.makeRequest(url, { ...request, bodyTimeout: TIMEOUT_MS } as Init);
    },
  };
}
