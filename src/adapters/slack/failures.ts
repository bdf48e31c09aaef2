import { webApi } from '@slack/bolt';

const LONGEST_WAIT_SECONDS = 30;
const PASSING = new Set(['ratelimited', 'internal_error', 'fatal_error', 'service_unavailable', 'request_timeout']);
const BAD_TOKEN = new Set([
  'invalid_auth',
  'not_authed',
  'token_revoked',
  'token_expired',
  'account_inactive',
  'not_allowed_token_type',
  'team_disabled',
  'user_removed_from_team',
]);
const BAD_CONTENT = /^(?:invalid_(?:blocks|attachments|arguments|payload)|msg_(?:blocks_)?too_long)/;
const SPENT_URL = new Set(['used_url', 'expired_url']);

/** A response URL or an upload URL refused a POST. It holds neither the URL nor the body. */
export class PostError extends Error {
  override readonly name = 'PostError';
  readonly statusCode: number;
  readonly data: { readonly error?: string };
  readonly retryAfter?: number;

  constructor(statusCode: number, reason: string | undefined, retryAfter: number | undefined) {
    super(`Slack answered ${statusCode}`);
    this.statusCode = statusCode;
    this.data = { error: reason };
    this.retryAfter = retryAfter;
  }
}

/** Slack's own word for what went wrong, such as `not_in_channel`; empty if it gave none. */
export function reasonOf(error: unknown): string {
  const reason = error instanceof webApi.WebAPIPlatformError || error instanceof PostError ? error.data.error : '';
  return typeof reason === 'string' && /^[a-z_]{1,60}$/.test(reason) ? reason : '';
}

export function isBadToken(error: unknown): boolean {
  return error instanceof webApi.WebAPIPlatformError && BAD_TOKEN.has(reasonOf(error));
}

/** An app-level token has one job, so a missing scope is as bad as a wrong token. */
export function isBadAppToken(error: unknown): boolean {
  return isBadToken(error) || reasonOf(error) === 'missing_scope';
}

/** Whether a simpler message might pass. A response URL can refuse an image with a bare 400 or 404. */
export function isBadContent(error: unknown): boolean {
  const reason = reasonOf(error);
  if (BAD_CONTENT.test(reason)) return true;
  return error instanceof PostError && [400, 404].includes(error.statusCode) && !SPENT_URL.has(reason);
}

export function isTimeout(error: unknown): boolean {
  const cause = error instanceof webApi.WebAPIRequestError ? error.original : error;
  return cause instanceof Error && cause.name.endsWith('TimeoutError');
}

/** The milliseconds that a 429 asked for. */
export function requestedWait(error: unknown): number | undefined {
  const limited = error instanceof webApi.WebAPIRateLimitedError || error instanceof PostError;
  return limited && error.retryAfter !== undefined ? error.retryAfter * 1000 : undefined;
}

/** The verdict for `retry`: outages, timeouts and short rate limits pass, and refusals do not. */
export function worthRetrying(error: unknown): boolean | number {
  const wait = requestedWait(error);
  if (wait !== undefined) return wait <= LONGEST_WAIT_SECONDS * 1000 && wait;
  const reason = reasonOf(error);
  if (BAD_CONTENT.test(reason) || SPENT_URL.has(reason)) return false;
  if (error instanceof webApi.WebAPIPlatformError) return reason === '' || PASSING.has(reason);
  if (error instanceof webApi.WebAPIHTTPError || error instanceof PostError) {
    return error.statusCode >= 500 || error.statusCode === 429;
  }
  return true;
}

export function botTokenAdvice(error: unknown): string {
  return `Slack refused SLACK_BOT_TOKEN (${reasonOf(error)}). Install the app, and copy the Bot User OAuth Token (xoxb-…) from OAuth & Permissions.`;
}

export function appTokenAdvice(error: unknown): string {
  return `Slack refused SLACK_APP_TOKEN (${reasonOf(error)}). Under Basic Information, generate an app-level token (xapp-…) with the connections:write scope.`;
}
