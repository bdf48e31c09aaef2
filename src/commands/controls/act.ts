/** Acts on a click or a submitted form. */
import { merge } from '../../language/values.ts';
import { paragraph } from '../../reply/build.ts';
import { plainText } from '../../reply/plain.ts';
import type { Reply } from '../../reply/reply.ts';
import { type Context, refuse } from '../command.ts';
import { submitForm } from '../form/submit.ts';
import { formReply } from '../form.ts';
import type { Input } from '../request.ts';
import { validate } from '../scenario/scenario.ts';
import { type Control, decode } from './payload.ts';
import { whatIfChange } from './what-if.ts';

type Click = Extract<Input, { type: 'control' | 'form' }>;

const UNREADABLE = 'I cannot read that control. Ask again, and use the new message.';

function copyOf(reply: Reply): Reply {
  if (reply.status !== 'answer') return reply;
  const text = plainText(reply) + (reply.facts?.understood ? `\nInputs: ${reply.facts.understood}` : '');
  return { status: 'answer', elements: [paragraph('Copy this:'), { type: 'code', text }], facts: reply.facts };
}

function perform({ action, call, owner }: Control, input: Click, context: Context): Reply {
  if ((action === 'submit') !== (input.type === 'form')) refuse(UNREADABLE);
  if (input.type === 'form') return submitForm(call.args, input.values, owner, context);
  switch (action) {
    case 'edit':
      return formReply(call.args, owner, context);
    case 'reset':
      return formReply({}, owner, context);
    case 'schedule':
    case 'explain':
      return context.run({ ...call, command: action });
    case 'copy':
      return copyOf(context.run(call));
    case 'whatIf': {
      const change = whatIfChange(validate(call, context), input.choice ?? '') ?? refuse(UNREADABLE);
      return context.run({ ...call, args: merge(call.args, change), before: call.args });
    }
    default:
      return context.run(call);
  }
}

/** `within` gives the context for whoever will see the reply. */
export function act(input: Click, context: Context, within: (audience: Context['audience']) => Context): Reply {
  const control = decode(input.payload) ?? refuse(UNREADABLE);
  const { action } = control;
  // A message that others see is changed only by the person who asked for it.
  const mayChange = context.audience !== 'public' || control.owner === context.owner;
  const changes = mayChange && (action === 'run' || action === 'whatIf' || action === 'submit');
  const alone = context.audience === 'direct' ? 'direct' : 'private';
  const reply = perform(control, input, within(action === 'share' ? 'public' : changes ? context.audience : alone));
  if (reply.status !== 'answer' && reply.status !== 'faq') return { ...reply, placement: 'private' };
  if (action === 'share') return { ...reply, placement: 'public', shared: true };
  return { ...reply, placement: changes ? 'replace' : 'private' };
}
