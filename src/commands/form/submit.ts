/** Acts on a submitted form. */
import { merge, type Name, type Values } from '../../language/values.ts';
import type { Reply } from '../../reply/reply.ts';
import { type Args, type Call, type Context, Refusal } from '../command.ts';
import { isUnknown, parseFields } from '../fields/schema.ts';
import { refusalReply } from '../refusal.ts';
import { resultReply } from '../scenario/result.ts';
import { FIELD_NAMES, formOf, formPayload } from './layout.ts';

/** Values that were only carried along give way to what was typed, since a small form has no field to change them. */
function overruled(values: Values, kept: Values, typed: Args, context: Context): Name[] {
  const { principal, deposit, withdraw } = parseFields(values, context.mark).fields;
  const hidden = (name: Name): boolean => !Object.hasOwn(typed, name);
  const deposits = deposit ? deposit.value.gt(0) : !!values.deposit;
  const pays = deposits || values.withdraw || values.solve === 'deposit' || values.solve === 'withdraw';
  const rules: [applies: unknown, name: Name][] = [
    [(deposit?.perYear ?? withdraw?.perYear) && values.every === kept.every, 'every'],
    [hidden('currency') && (principal?.currency ?? deposit?.currency), 'currency'],
    [hidden('withdraw') && deposits, 'withdraw'],
    [hidden('increase') && !pays, 'increase'],
  ];
  return rules.flatMap(([applies, name]) => (applies ? [name] : []));
}

/** Once a goal's blank is filled in, another blank is the new unknown. With none, it is a projection again. */
function withGoalSettled(values: Values): Values {
  const solved = values.solve as Name | undefined;
  // An amount of 0 is a blank too, but a rate of 0 is not.
  const stillBlank = solved && (!values[solved] || (values[solved] === '0' && solved !== 'rate'));
  if (values.solve === 'real' && !values.inflation) return merge(values, { solve: '' });
  if (!isUnknown(solved) || (stillBlank && (values.target || values.interest))) return values;
  const complete = values.principal && values.rate && values.years;
  return merge(values, complete ? { solve: '', target: '', interest: '' } : { solve: '' });
}

/** The fields over the values that the form kept. */
function submitted(kept: Values, typed: Args, context: Context): Values {
  const shown = FIELD_NAMES.filter((name) => Object.hasOwn(typed, name));
  const values = merge({}, { ...kept, ...Object.fromEntries(shown.map((name) => [name, typed[name]?.trim()])) });
  const dropped = overruled(values, kept, typed, context).map((name) => [name, '']);
  return withGoalSettled(merge(values, Object.fromEntries(dropped)));
}

export function submitForm(kept: Args, typed: Args, owner: string, context: Context): Reply {
  const call: Call = { command: 'calc', args: submitted(kept, typed, context) };
  try {
    return resultReply(call, context);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const form = formOf(call.args, owner, context, error);
    const reply = refusalReply(error, call, context);
    const fix = { label: 'Fix it', payload: formPayload('edit', call.args, owner), primary: true };
    return { ...reply, form, buttons: [fix, form.reset, ...(reply.buttons ?? [])] };
  }
}
