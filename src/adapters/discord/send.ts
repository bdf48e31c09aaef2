import { RESTJSONErrorCodes } from 'discord.js';
import type { Logger } from 'pino';
import { drawPng } from '../../chart/png.ts';
import type { Reply } from '../../reply/reply.ts';
import { describeError } from '../../runtime/errors.ts';
import { again, hasCode, refusedWith } from './failures.ts';
import { chartToDraw, notice, type Outgoing, type RenderOptions, renderMessage } from './render.ts';

const APOLOGY = notice('Sorry, Discord would not take my answer. Please try again.');

/** Ever plainer ways to say the same. Discord does not tell which permission is missing. */
const PLAINER = [
  { embeds: true, uploads: false },
  { embeds: false, uploads: true },
  { embeds: false, uploads: false },
];

/** Refusals of the route, which no other rendering would get past. */
const ROUTE_CLOSED = [RESTJSONErrorCodes.MissingAccess, RESTJSONErrorCodes.CannotSendMessagesToThisUser];

export type Route = (message: Outgoing) => Promise<unknown>;

export async function drawChart(reply: Reply, log: Logger): Promise<Buffer | undefined> {
  const chart = chartToDraw(reply);
  try {
    return chart && (await drawPng(chart));
  } catch (error) {
    log.warn({ error: describeError(error) }, 'the chart could not be drawn; the figures go without it');
    return undefined;
  }
}

function plainerMayPass(error: unknown, message: Outgoing): boolean {
  if (ROUTE_CLOSED.some((code) => hasCode(error, code))) return false;
  return refusedWith(error, 400, 403, 413) || (message.files.length > 0 && again(error) === true);
}

/** Sends the reply by `route`. If it is refused, sends it without its uploads or embeds, and last an apology. */
export async function sendReply(route: Route, reply: Reply, options: RenderOptions, log: Logger): Promise<void> {
  const full = renderMessage(reply, options);
  const plainer = [...PLAINER];
  let message = full;
  for (;;) {
    try {
      await route(message);
      return;
    } catch (error) {
      if (!plainerMayPass(error, message)) throw error;
      // Leaving out what the reply does not have would only repeat a request.
      const index = plainer.findIndex(
        ({ embeds, uploads }) => (embeds || full.body.embeds.length > 0) && (uploads || full.files.length > 0),
      );
      if (index < 0) {
        if (!refusedWith(error, 400)) throw error;
        log.error({ error: describeError(error) }, 'Discord took no form of a reply; sending an apology');
        await route(renderMessage(APOLOGY));
        return;
      }
      log.warn({ error: describeError(error) }, 'Discord did not take a reply; sending a plainer one');
      message = renderMessage(reply, { ...options, ...plainer.splice(0, index + 1).at(-1) });
    }
  }
}
