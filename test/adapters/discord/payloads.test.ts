import { describe, expect, test } from 'vitest';
import { readModal, renderModal } from '../../../src/adapters/discord/modal.ts';
import { payloadOf, statesIn } from '../../../src/adapters/discord/payloads.ts';
import { renderMessage } from '../../../src/adapters/discord/render.ts';
import { modalViolations } from '../../support/discord/limits.ts';
import version1 from './version-1.json' with { type: 'json' };

function rendered(payloads, options) {
  const buttons = payloads.map((payload) => ({ label: 'b', payload }));
  const { body } = renderMessage({ status: 'answer', elements: [], buttons }, options);
  return { body, ids: body.components.flatMap((row) => row.components).map((button) => button.custom_id) };
}

describe('controls', () => {
  const long = `a=1 b=[2] ${'c'.repeat(200)} `;

  test('a payload of 100 characters is its own id', () => {
    const payload = 'h:'.padEnd(100, 's');
    expect(rendered([payload])).toMatchObject({ ids: [payload], body: { embeds: [] } });
  });

  test('longer and repeated payloads travel in the message, each state once', () => {
    const payloads = [`edit:${long}`, `copy:${long}`, `edit:${long}x`, 'same:s', 'same:s'];
    const { body, ids } = rendered(payloads);
    expect(new Set(ids).size).toBe(5);
    expect(statesIn(body)).toEqual([long, `${long}x`, 's']);
    expect(ids.map((id) => payloadOf(id, statesIn(body)))).toEqual(payloads);
  });

  test('a control is never given the state of another message', () => {
    const [id] = rendered([`edit:${long}`]).ids;
    expect(payloadOf(id, statesIn(rendered([`edit:${long}x`]).body))).toBeUndefined();
    expect(payloadOf(id, statesIn({ embeds: [] }))).toBeUndefined();
  });

  test('without embeds, only the controls that fit their id are offered', () => {
    expect(rendered([`edit:${long}`, 'help:'], { embeds: false }).ids).toEqual(['help:']);
  });
});

describe('modals', () => {
  const field = (name, rest) => ({ name, label: name, value: '', example: 'e', essential: true, ...rest });
  const fields = [
    field('principal', { value: '5k', error: 'e'.repeat(150) }),
    field('fee', { essential: false }),
    field('rate'),
    field('years'),
    field('compound', { value: 'daily', options: ['monthly', 'daily'].map((value) => ({ label: value, value })) }),
    field('deposit'),
  ];
  const formWith = (state) => ({ title: 't'.repeat(60), fields, payload: `form:${state}` });
  const submit = ({ custom_id, components }) => ({
    custom_id,
    components: components.map(({ type, component }) => ({ type, component: { values: ['daily'], ...component } })),
  });

  test.each([0, 40, 360])('a state of %i characters comes back with no message to hold it', (length) => {
    const form = formWith('a| :'.repeat(length / 4));
    const modal = renderModal(form, '1', []);
    expect(modalViolations(modal)).toEqual([]);
    expect(readModal(submit(modal), [])).toEqual({
      type: 'form',
      payload: form.payload,
      values: { principal: '5k', rate: '', years: '', compound: 'daily', deposit: '' },
    });
  });

  test('a longer one has to be in the message that opened the modal', () => {
    const state = 's'.repeat(600);
    expect(renderModal(formWith(state), '1', [])).toBeUndefined();
    const submission = submit(renderModal(formWith(state), '1', [state]));
    expect(readModal(submission, [state]).payload).toBe(`form:${state}`);
    expect(readModal(submission, [])).toBeUndefined();
  });
});

// Messages of this shape stay in channels for good, so the fixture must never be changed to suit the code.
describe('version 1', () => {
  test('its controls are still read', () => {
    const { message, payloads } = version1;
    const ids = message.components[0].components.map((control) => control.custom_id);
    expect(ids.map((id) => payloadOf(id, statesIn(message)))).toEqual(payloads);
  });

  test('its modals are still read', () => {
    expect(readModal(version1.submission, [])).toEqual(version1.input);
  });
});
