/**
 * How a payload that is too long for a custom id travels. Version 1, which every later release has to read:
 *
 *     custom id     fv1.<tag>.<digest of the state>.<head>
 *     footer line   fv1[<state>]
 *
 * A marker has no colon and a payload always has one, so neither is taken for the other. The tag is the sender's own.
 */
import { createHash } from 'node:crypto';
import type { Payload } from '../../reply/reply.ts';
import { LIMIT } from './limits.ts';

const MARKER = /^fv1\.(\w+)\.([0-9a-f]{8})\.([^:]*)$/;
const FOOTER_LINE = /^fv1\[(.*)\]$/gm;
/** Two full footers leave the embeds 1,904 of their 6,000 characters for text. */
const MOST_FOOTERS = 2;

interface WithFooters {
  readonly embeds?: readonly { readonly footer?: { readonly text: string } }[];
}

function digest(state: string): string {
  return createHash('sha256').update(state).digest('hex').slice(0, 8);
}

export function stateOf(payload: Payload): string {
  return payload.slice(payload.indexOf(':') + 1);
}

export function markerFor(payload: Payload, tag: string): string {
  return `fv1.${tag}.${digest(stateOf(payload))}.${payload.slice(0, payload.indexOf(':'))}`;
}

export function tagOf(marker: string): string {
  return MARKER.exec(marker)?.[1] ?? '';
}

export function statesIn(message: WithFooters | undefined): string[] {
  const footers = message?.embeds?.map((embed) => embed.footer?.text ?? '') ?? [];
  return Array.from(footers.join('\n').matchAll(FOOTER_LINE), (match) => match[1] ?? '');
}

/** The payload behind a custom id. Undefined when its state is not among `states`: it was removed or replaced. */
export function payloadOf(customId: string, states: readonly string[]): Payload | undefined {
  if (customId.includes(':')) return customId;
  const [, , wanted, head] = MARKER.exec(customId) ?? [];
  const state = states.find((candidate) => digest(candidate) === wanted);
  return state === undefined ? undefined : `${head}:${state}`;
}

/** Hands out the custom ids of one message, and gathers the footers that they need. */
export class CustomIds {
  readonly footers: string[] = [];
  readonly #used = new Set<string>();
  readonly #mostFooters: number;

  constructor(embedsAllowed: boolean) {
    this.#mostFooters = embedsAllowed ? MOST_FOOTERS : 0;
  }

  /** Undefined when the message has no room for the state: the control is then left out. */
  idFor(payload: Payload): string | undefined {
    const fits = payload.length <= LIMIT.customId && !this.#used.has(payload);
    if (!fits && !this.#keep(`fv1[${stateOf(payload)}]`)) return undefined;
    const id = fits ? payload : markerFor(payload, String(this.#used.size));
    this.#used.add(id);
    return id;
  }

  #keep(line: string): boolean {
    if (this.footers.some((footer) => footer.split('\n').includes(line))) return true;
    const roomy = this.footers.findIndex((footer) => footer.length + line.length < LIMIT.footer);
    if (roomy >= 0) this.footers[roomy] += `\n${line}`;
    else if (this.footers.length < this.#mostFooters && line.length <= LIMIT.footer) this.footers.push(line);
    else return false;
    return true;
  }
}
