import type { Button } from '../../reply/reply.ts';
import type { Call, Context } from '../command.ts';
import { type Action, encode } from './payload.ts';

export function button(label: string, action: Action, call: Call, context: Context, primary?: boolean): Button {
  return { label, payload: encode(action, call, context.owner), primary };
}

export function shareButton(call: Call, context: Context): Button[] {
  return context.audience === 'private' ? [button('Share to channel', 'share', call, context)] : [];
}

/** Copy, and Share where there is a channel to share to. */
export function passOnButtons(call: Call, context: Context): Button[] {
  return [button('Copy', 'copy', call, context), ...shareButton(call, context)];
}

/** Runs command text, in a new private reply. */
export function tryButton(label: string, text: string, context: Context): Button {
  return button(label, 'try', { command: 'ask', args: { text } }, context);
}
