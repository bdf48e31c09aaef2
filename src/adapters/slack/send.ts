import { describeError } from '../../runtime/errors.ts';
import type { Host } from '../../runtime/platform.ts';
import { retry } from '../../runtime/retry.ts';
import type { Api } from './api.ts';
import { isBadContent, isTimeout, requestedWait, worthRetrying } from './failures.ts';
import { type Message, simplified, withoutChart } from './render.ts';
import type { Route } from './routes.ts';

/** A response URL allows five uses. */
const ATTEMPTS = 4;

/** Sends a message by one route, giving up its chart and then its layout if that is what gets the figures through. */
export async function sendBy(route: Route, whole: Message, api: Api, log: Host['log']): Promise<void> {
  let message = whole;
  let timeouts = 0;
  let outages = 0;

  function again(error: unknown): boolean | number {
    if (message.blocks && isBadContent(error)) {
      log.warn({ route: route.name, error: describeError(error) }, 'Slack refused a message: sending a simpler one');
      message = simplified(message);
      return 0;
    }
    if (isTimeout(error)) timeouts++;
    else if (requestedWait(error) === undefined) outages++;
    // An image that Slack struggles to download shows as a call that hangs, or as one that keeps failing.
    if (timeouts > 0 || outages > 1) message = withoutChart(message);
    return timeouts < 2 && worthRetrying(error);
  }

  await retry(() => route.send(api, message), { attempts: ATTEMPTS, again });
}
