import { type Logger, LogLevel } from '@slack/bolt';
import type { Host } from '../../runtime/platform.ts';

/** What the SDK reports that nothing else here does, in this program's own words. */
const KNOWN: readonly (readonly [RegExp, string])[] = [
  [/^Failed to parse and verify/, 'refused a request with a bad or stale signature: check SLACK_SIGNING_SECRET'],
  [/^Malformed request body|^Request body exceeded/, 'refused a malformed or oversized request'],
  [/^An incoming event was not acknowledged/, 'a request from Slack went unacknowledged'],
  [/^A p[io]ng wasn't received/, 'the Slack socket went silent'],
];

/** The SDK's lines quote tokens, URLs and whole messages, so none of their text is ever passed on. */
export function sdkLogger(log?: Host['log']): Logger {
  const ignore = (): void => {};
  const report = (line: unknown): void => {
    const known = typeof line === 'string' && KNOWN.find(([pattern]) => pattern.test(line));
    if (known) log?.warn(known[1]);
    else log?.debug('the Slack SDK reported a problem');
  };
  return {
    debug: ignore,
    info: ignore,
    warn: report,
    error: report,
    setLevel: ignore,
    setName: ignore,
    getLevel: () => LogLevel.WARN,
  };
}
