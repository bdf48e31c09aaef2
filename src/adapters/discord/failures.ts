import { DiscordAPIError, RateLimitError } from 'discord.js';

/** A longer wait than this is not worth it to the person who asked. */
export const LONGEST_WAIT_MS = 10_000;

export function hasCode(error: unknown, code: number): boolean {
  return error instanceof DiscordAPIError && error.code === code;
}

/** Whether Discord understood the request and turned it down with one of these HTTP statuses. */
export function refusedWith(error: unknown, ...statuses: number[]): boolean {
  return error instanceof DiscordAPIError && statuses.includes(error.status);
}

/** The retry policy: never after a refusal, after the time asked for on a 429, and with back-off for the rest. */
export function again(error: unknown): boolean | number {
  if (error instanceof RateLimitError) return error.retryAfter <= LONGEST_WAIT_MS && error.retryAfter;
  return !(error instanceof DiscordAPIError);
}
