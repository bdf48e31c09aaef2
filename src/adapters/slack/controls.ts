import type { BlockElementAction, types } from '@slack/bolt';
import type { Input } from '../../commands/request.ts';
import type { Button, Choice, Menu, Reply } from '../../reply/reply.ts';
import { plain } from './markup.ts';

const LIMITS = { label: 75, buttonValue: 2000, optionValue: 75, options: 100, id: 255, placeholder: 150 };
/** Slack folds a longer row behind "more". */
const BUTTONS_IN_A_ROW = 5;
const PREFIX = 'control-';
const MENU = `${PREFIX}menu`;

export const CONTROL_ACTION = new RegExp(`^${PREFIX}`);

export function selectOptions(choices: readonly Choice[]): types.PlainTextOption[] {
  return choices
    .filter(({ value }) => value && value.length <= LIMITS.optionValue)
    .slice(0, LIMITS.options)
    .map(({ label, value }) => ({ text: plain(label, LIMITS.label), value }));
}

export function buttonRows(buttons: readonly Button[]): types.ActionsBlock[] {
  const elements = buttons
    .filter(({ payload }) => payload.length <= LIMITS.buttonValue)
    .map(
      ({ label, payload, primary }, index): types.Button => ({
        type: 'button',
        action_id: PREFIX + index,
        text: plain(label, LIMITS.label),
        value: payload,
        style: primary ? 'primary' : undefined,
      }),
    );
  const rows: types.ActionsBlock[] = [];
  for (let start = 0; start < elements.length; start += BUTTONS_IN_A_ROW) {
    rows.push({ type: 'actions', elements: elements.slice(start, start + BUTTONS_IN_A_ROW) });
  }
  return rows;
}

/** An option's value is too short for a payload, which travels in the ids of the menu's block and action instead. */
function menuRows({ label, payload, options: choices }: Menu): types.ActionsBlock[] {
  const options = selectOptions(choices);
  const action_id = MENU + payload.slice(LIMITS.id);
  if (action_id.length > LIMITS.id || options.length === 0) return [];
  const placeholder = plain(label, LIMITS.placeholder);
  const select: types.StaticSelect = { type: 'static_select', action_id, placeholder, options };
  return [{ type: 'actions', block_id: payload.slice(0, LIMITS.id), elements: [select] }];
}

export function controlBlocks({ buttons = [], menu }: Reply): types.ActionsBlock[] {
  return [...buttonRows(buttons), ...(menu ? menuRows(menu) : [])];
}

/** What a click on one of these controls asks for. */
export function controlInput(action: BlockElementAction): Input | undefined {
  if (action.type === 'button' && action.value) return { type: 'control', payload: action.value };
  if (action.type !== 'static_select' || !action.selected_option) return undefined;
  const payload = action.block_id + action.action_id.slice(MENU.length);
  return { type: 'control', payload, choice: action.selected_option.value };
}
