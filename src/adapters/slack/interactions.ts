import type { App, BlockAction, ViewResponseAction, ViewSubmitAction } from '@slack/bolt';
import type { Input, Request } from '../../commands/request.ts';
import { describeError } from '../../runtime/errors.ts';
import type { Host } from '../../runtime/platform.ts';
import { CONTROL_ACTION, controlInput } from './controls.ts';
import type { Courier } from './courier.ts';
import { typedText } from './incoming.ts';
import { FORM_CALLBACK, fieldErrors, metadataOf, submittedValues } from './modal.ts';
import { conversationOf, type Origin, threadOf } from './origin.ts';
import { sharerOf } from './render.ts';
import { turnToCalculate } from './turns.ts';

function requestFrom(input: Input, person: string, origin: Origin): Request {
  return { input, person, audience: origin.audience, conversation: conversationOf(origin) };
}

function clickOrigin({ view, container, message, channel, response_url }: BlockAction): Origin {
  if (view) return view.type === 'modal' ? metadataOf(view).origin : { audience: 'direct' };
  const id: string | undefined = container.channel_id ?? channel?.id;
  const sharedBy = sharerOf(message?.blocks);
  // A result shared in two people's DM has a `D` channel too, but both of them see it.
  const lasting = id?.startsWith('D') && !sharedBy ? 'direct' : 'public';
  return {
    audience: container.is_ephemeral ? 'private' : lasting,
    channel: id,
    thread: threadOf(container.message_ts, container.thread_ts ?? message?.thread_ts),
    responseUrl: response_url,
    replaceable: true,
    sharedBy,
  };
}

/** Answers the slash command, clicks and submitted forms. */
export function listenToInteractions(app: App, command: string, host: Host, courier: Courier): void {
  /** A reply does not need the socket, so it still goes out when the acknowledgement is lost. */
  async function acknowledged(ack: Promise<void>): Promise<void> {
    await ack.catch((error) => host.log.warn({ error: describeError(error) }, 'could not acknowledge to Slack'));
  }

  app.command(/^\//, async ({ ack, body }) => {
    if (body.command.toLowerCase() !== command.toLowerCase()) {
      host.log.warn('the Slack app has a slash command that SLACK_COMMAND does not name');
      return ack(`I am set up to answer ${command}. Whoever runs me can change that with SLACK_COMMAND.`);
    }
    await acknowledged(ack());
    await turnToCalculate();
    // Slack describes the DM with the bot and a DM between two people alike, so neither counts as `direct`.
    const origin: Origin = { audience: 'private', channel: body.channel_id, responseUrl: body.response_url };
    const input: Input = { type: 'text', text: typedText(body.text ?? '') || 'form' };
    const person = { id: body.user_id, name: body.user_name };
    await host.dispatch(requestFrom(input, person.id, origin), (reply) =>
      courier.toInteraction(person, origin, reply, body.trigger_id),
    );
  });

  app.action<BlockAction>({ type: 'block_actions', action_id: CONTROL_ACTION }, async ({ ack, body, action }) => {
    await acknowledged(ack());
    await turnToCalculate();
    const input = controlInput(action);
    if (!input) return;
    const { user, view } = body;
    const origin = clickOrigin(body);
    await host.dispatch(requestFrom(input, user.id, origin), (reply) =>
      view?.type === 'modal'
        ? courier.toModal(user, origin, reply, view.id)
        : courier.toInteraction(user, origin, reply, body.trigger_id),
    );
  });

  app.view<ViewSubmitAction>(FORM_CALLBACK, async ({ ack, body: { user }, view }) => {
    let sent: Promise<void> | undefined;
    const ackOnce = (response?: ViewResponseAction): Promise<void> => {
      sent ??= acknowledged(response ? ack(response) : ack());
      return sent;
    };
    try {
      const { payload, origin } = metadataOf(view);
      const input: Input = { type: 'form', payload, values: submittedValues(view) };
      await host.dispatch(requestFrom(input, user.id, origin), async (reply) => {
        if (reply.form && reply.status !== 'help') {
          return ackOnce({ response_action: 'errors', errors: fieldErrors(view, reply) });
        }
        await ackOnce();
        await courier.toInteraction(user, origin, reply);
      });
    } finally {
      await ackOnce();
    }
  });
}
