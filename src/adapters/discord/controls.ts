import {
  type APIActionRowComponent,
  type APIComponentInMessageActionRow,
  type APISelectMenuOption,
  ButtonStyle,
  ComponentType,
} from 'discord.js';
import type { Choice, Reply } from '../../reply/reply.ts';
import { clip, LIMIT } from './limits.ts';
import type { CustomIds } from './payloads.ts';

export type Row = APIActionRowComponent<APIComponentInMessageActionRow>;

/** A label can be shortened. A value cannot, so a choice whose value does not fit is left out. */
export function fittingChoices(choices: readonly Choice[]): APISelectMenuOption[] {
  return choices
    .filter(({ value }) => value !== '' && value.length <= LIMIT.choice)
    .slice(0, LIMIT.choices)
    .map(({ label, value }) => ({ label: clip(label || value, LIMIT.choice), value }));
}

/** The buttons, five to a row, and the menu under them. */
export function controlRows({ buttons = [], menu }: Reply, ids: CustomIds): Row[] {
  const rows: Row[] = [];
  const room = (LIMIT.rows - (menu ? 1 : 0)) * LIMIT.buttonsInRow;
  for (const { label, payload, primary } of buttons.slice(0, room)) {
    const id = ids.idFor(payload);
    if (id === undefined) continue;
    const button = {
      type: ComponentType.Button,
      style: primary ? ButtonStyle.Primary : ButtonStyle.Secondary,
      label: clip(label, LIMIT.buttonLabel),
      custom_id: id,
    } as const;
    const last = rows.at(-1);
    if (last && last.components.length < LIMIT.buttonsInRow) last.components.push(button);
    else rows.push({ type: ComponentType.ActionRow, components: [button] });
  }

  const options = fittingChoices(menu?.options ?? []);
  const id = menu && options.length > 0 && ids.idFor(menu.payload);
  if (id) {
    const placeholder = clip(menu.label, LIMIT.placeholder);
    const select = { type: ComponentType.StringSelect, custom_id: id, placeholder, options } as const;
    rows.push({ type: ComponentType.ActionRow, components: [select] });
  }
  return rows;
}
