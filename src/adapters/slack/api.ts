import { type Logger, type types, webApi } from '@slack/bolt';
import { Agent, request } from 'undici';
import type { Reply } from '../../reply/reply.ts';
import type { Host } from '../../runtime/platform.ts';
import { retry } from '../../runtime/retry.ts';
import { botTokenAdvice, isBadToken, PostError, requestedWait, worthRetrying } from './failures.ts';
import type { SlackSettings } from './settings.ts';

/** Slack downloads a message's image before it answers, so this cannot be much shorter. */
export const TIMEOUT_MS = 6000;
const ATTEMPTS = 3;
/** A trigger lasts three seconds. */
const MODAL_TIMEOUT_MS = 2500;
/** A burst queues for these instead of opening a socket for each reply. */
const CONNECTIONS = 100;

type File = NonNullable<Reply['file']>;
type Task<T> = (client: webApi.WebClient) => Promise<T>;

/** Everything the bot sends to Slack, each call with a timeout. A refused bot token ends the process. */
export interface Api {
  /** One try at a Web API method. */
  attempt<T>(task: Task<T>): Promise<T>;
  /** The same, with a few more tries through an outage. */
  call<T>(task: Task<T>): Promise<T>;
  /** One try at a response URL. */
  respond(responseUrl: string, message: object): Promise<void>;
  openModal(triggerId: string, view: types.ModalView): Promise<void>;
  /** Puts the file in the person's DM. */
  upload(person: string, file: File): Promise<void>;
  close(): Promise<void>;
}

/** Left to itself the SDK has no timeout, retries for half an hour, and holds every call back after one 429. */
export function clientOptions(settings: SlackSettings, logger: Logger, timeout: number): webApi.WebClientOptions {
  return { slackApiUrl: settings.apiUrl, logger, timeout, retryConfig: { retries: 0 }, rejectRateLimitedCalls: true };
}

/** These URLs answer with a bare word, or with the Web API's JSON. */
function refusalIn(body: string): string | undefined {
  return /"error"\s*:\s*"(\w+)"/.exec(body)?.[1] ?? /^[a-z_]+$/.exec(body.trim())?.[0];
}

export function createApi(settings: SlackSettings, logger: Logger, fatal: Host['fatal']): Api {
  const client = new webApi.WebClient(settings.botToken, clientOptions(settings, logger, TIMEOUT_MS));
  const modalClient = new webApi.WebClient(settings.botToken, clientOptions(settings, logger, MODAL_TIMEOUT_MS));
  const dispatcher = new Agent({
    connections: CONNECTIONS,
    connectTimeout: TIMEOUT_MS,
    headersTimeout: TIMEOUT_MS,
    bodyTimeout: TIMEOUT_MS,
  });
  const policy = { attempts: ATTEMPTS, again: worthRetrying };

  function checkToken(error: unknown): never {
    if (isBadToken(error)) fatal(botTokenAdvice(error));
    throw error;
  }

  async function post(url: string, type: string, body: string): Promise<void> {
    const response = await request(url, { dispatcher, method: 'POST', headers: { 'content-type': type }, body });
    const answer = await response.body.text();
    if (response.statusCode === 200 && !/"ok"\s*:\s*false/.test(answer)) return;
    const seconds = response.statusCode === 429 ? Number(response.headers['retry-after']) : Number.NaN;
    throw new PostError(response.statusCode, refusalIn(answer), seconds >= 0 ? seconds : undefined);
  }

  async function upload(person: string, { name, content }: File): Promise<void> {
    // The reply waits to say where the file went, so the steps share one deadline for their retries.
    const limited = { ...policy, signal: AbortSignal.timeout(TIMEOUT_MS) };
    const length = Buffer.byteLength(content);
    const [{ channel }, { upload_url, file_id }] = await Promise.all([
      retry(() => client.conversations.open({ users: person }), limited),
      retry(() => client.files.getUploadURLExternal({ filename: name, length }), limited),
    ]);
    if (!channel?.id || !upload_url || !file_id) throw new Error('Slack gave no place to upload to');
    await retry(() => post(upload_url, 'application/octet-stream', content), limited);
    const channel_id = channel.id;
    await retry(
      () => client.files.completeUploadExternal({ channel_id, files: [{ id: file_id, title: name }] }),
      limited,
    );
  }

  async function openModal(trigger_id: string, view: types.ModalView): Promise<void> {
    await retry(() => modalClient.views.open({ trigger_id, view }), {
      attempts: 2,
      again: (error) => (requestedWait(error) ?? 0) <= 1000 && worthRetrying(error),
      signal: AbortSignal.timeout(MODAL_TIMEOUT_MS),
    });
  }

  return {
    attempt: (task) => task(client).catch(checkToken),
    call: (task) => retry(() => task(client), policy).catch(checkToken),
    respond: (url, message) => post(url, 'application/json', JSON.stringify(message)),
    openModal: (triggerId, view) => openModal(triggerId, view).catch(checkToken),
    upload: (person, file) => upload(person, file).catch(checkToken),
    close: () => dispatcher.destroy(),
  };
}
