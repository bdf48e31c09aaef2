/**
 * The payload of a control: everything needed to act on it, so that no server state is. Old messages keep theirs for
 * ever, so version 1 is frozen: letters may be added to these tables, and none may change.
 *
 *     1e.k3x9a1:p=5000&r=8&y=30&c=monthly
 *     ││ │      └ the call, as a query string; `_` names a command other than calc
 *     ││ └ a hash of the owner's id
 *     │└ the action
 *     └ the version
 */
import * as z from 'zod/mini';
import type { Payload } from '../../reply/reply.ts';
import type { Call } from '../command.ts';

const ACTIONS = {
  run: 'r',
  try: 't',
  edit: 'e',
  schedule: 's',
  explain: 'x',
  copy: 'c',
  share: 'h',
  whatIf: 'w',
  reset: 'z',
  submit: 'f',
} as const;

export type Action = keyof typeof ACTIONS;

const KEYS: Readonly<Record<string, string>> = {
  principal: 'p',
  rate: 'r',
  apy: 'a',
  years: 'y',
  months: 'm',
  weeks: 'k',
  days: 'D',
  compound: 'c',
  deposit: 'd',
  withdraw: 'w',
  every: 'e',
  timing: 't',
  increase: 'u',
  fee: 'f',
  tax: 'x',
  taxed: 'X',
  inflation: 'i',
  target: 'g',
  interest: 'G',
  solve: 's',
  range: 'R',
  currency: 'C',
};

const KEYS_BY_NAME = new Map(Object.entries(KEYS));
const NAMES_BY_KEY = new Map(Object.entries(KEYS).map(([name, key]) => [key, name]));
const ACTIONS_BY_LETTER = new Map(
  Object.entries(ACTIONS).map(([action, letter]) => [letter as string, action as Action]),
);

/** Slack's buttons hold 2,000 characters, and its forms 3,000 with their own additions. */
export const LONGEST_PAYLOAD = 1900;

const SHAPE = /^1([a-z])\.([0-9a-z]{1,8}):([ -~]*)$/;
const PAYLOAD = z.string().check(z.maxLength(LONGEST_PAYLOAD), z.regex(SHAPE));

export interface Control {
  readonly action: Action;
  readonly owner: string;
  readonly call: Call;
}

/** FNV-1a. It only tells the asker from a passer-by, and guards nothing that the passer-by cannot already see. */
export function ownerOf(person: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < person.length; at++) hash = Math.imul(hash ^ person.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** A reply's controls mostly share one call, which is then encoded once. */
const states = new WeakMap<Call, string>();

function stateOf(call: Call): string {
  const known = states.get(call);
  if (known !== undefined) return known;
  const pairs = Object.entries(call.args).map(
    ([name, value]) => [KEYS_BY_NAME.get(name) ?? name, value] as [string, string],
  );
  const state = new URLSearchParams(call.command === 'calc' ? pairs : [['_', call.command], ...pairs]).toString();
  states.set(call, state);
  return state;
}

export function encode(action: Action, call: Call, owner: string): Payload {
  return `1${ACTIONS[action]}.${owner}:${stateOf(call)}`;
}

/** The values in it are as untrusted as typed ones, and go through the same validation. */
export function decode(payload: Payload): Control | undefined {
  const [, letter = '', owner = '', state] = (PAYLOAD.safeParse(payload).success && SHAPE.exec(payload)) || [];
  const action = ACTIONS_BY_LETTER.get(letter);
  if (!action) return undefined;
  const pairs = new URLSearchParams(state);
  const given = [...pairs].filter(([key, value]) => key !== '_' && value !== '');
  const args = Object.fromEntries(given.map(([key, value]) => [NAMES_BY_KEY.get(key) ?? key, value]));
  return { action, owner, call: { command: pairs.get('_') ?? 'calc', args } };
}
