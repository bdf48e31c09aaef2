import type { Values } from '../language/values.ts';
import { paragraph } from '../reply/build.ts';
import type { Reply } from '../reply/reply.ts';
import type { Args, Command, Context } from './command.ts';
import { asFields, formOf, formPayload } from './form/layout.ts';
import { readValues } from './scenario/options.ts';

const DEFAULTS: Values = { principal: '5000', rate: '5', years: '10', compound: 'monthly', deposit: '0' };
const TYPED = 'principal=5000 rate=5 years=10 compound=monthly deposit=200';

/** `owner` is the owner of the message that the form is opened from, which a submission may replace. */
export function formReply(args: Args, owner: string, context: Context): Reply {
  const values = Object.keys(args).length > 0 ? asFields(args) : DEFAULTS;
  return {
    status: 'help',
    elements: [paragraph(['Fill in the form, or type the values: ', { code: TYPED }])],
    form: formOf(values, owner, context),
    buttons: [{ label: 'Open the form', payload: formPayload('edit', values, owner), primary: true }],
  };
}

export const form: Command = {
  name: 'form',
  summary: 'Fill in a form',
  options: [],
  examples: ['form'],
  read: readValues,
  run: (call, context) => formReply(call.args, context.owner, context),
};
