import type { Reply } from '../../reply/reply.ts';
import { describeError } from '../../runtime/errors.ts';
import type { Host } from '../../runtime/platform.ts';
import type { Api } from './api.ts';
import { renderModal } from './modal.ts';
import type { Origin, Person } from './origin.ts';
import { renderHome, renderMessage } from './render.ts';
import { type Heard, interactionRoutes, messageRoutes, type Route } from './routes.ts';
import { sendBy } from './send.ts';

const RESET_FAILED: Reply = {
  status: 'unknown',
  elements: [{ type: 'text', spans: ["Sorry, I couldn't reset the form. Close it and open it again."] }],
};

/** Gets a reply to its person by whatever route is left. A method rejects only when none is. */
export interface Courier {
  toMessage(heard: Heard, reply: Reply): Promise<void>;
  /** With a trigger, a reply that offers a form opens it. */
  toInteraction(person: Person, origin: Origin, reply: Reply, triggerId?: string): Promise<void>;
  /** For a click inside an open modal. */
  toModal(person: Person, origin: Origin, reply: Reply, viewId: string): Promise<void>;
  toHome(person: string, reply: Reply): Promise<void>;
}

export function createCourier(api: Api, log: Host['log']): Courier {
  function succeeds(work: Promise<unknown>, failure: string): Promise<boolean> {
    return work.then(
      () => true,
      (error) => {
        log.warn({ error: describeError(error) }, failure);
        return false;
      },
    );
  }

  async function fileNotes(person: string, { file, shared }: Reply): Promise<string[]> {
    if (!file || shared) return [];
    return (await succeeds(api.upload(person, file), 'could not upload a file to Slack'))
      ? [`${file.name} is in your direct messages with me.`]
      : [`Sorry, I couldn't upload ${file.name}.`];
  }

  async function send(person: string, reply: Reply, routes: readonly Route[], sharedBy?: string): Promise<void> {
    const notes = await fileNotes(person, reply);
    for (const route of routes) {
      const extras = route.note ? { notes: [...notes, route.note] } : { notes, sharedBy };
      try {
        return await sendBy(route, renderMessage(reply, extras), api, log);
      } catch (error) {
        if (route === routes.at(-1)) throw error;
        log.warn({ route: route.name, error: describeError(error) }, 'could not reply in Slack: trying another way');
      }
    }
  }

  async function toInteraction(person: Person, origin: Origin, reply: Reply, triggerId?: string): Promise<void> {
    if (triggerId && reply.form && reply.status === 'help') {
      const view = renderModal(reply.form, origin);
      if (view && (await succeeds(api.openModal(triggerId, view), 'could not open a Slack modal'))) return;
    }
    // A form that could not open must not take the place of the result it was to edit.
    const placement = reply.form ? 'private' : reply.placement;
    const inherited = placement === 'replace' ? origin.sharedBy : undefined;
    const sharedBy = reply.shared ? (person.username ?? person.name ?? person.id) : inherited;
    await send(person.id, reply, interactionRoutes(person.id, origin, placement), sharedBy);
  }

  async function toModal(person: Person, origin: Origin, reply: Reply, view_id: string): Promise<void> {
    const view = reply.form && renderModal(reply.form, origin);
    if (!view) return toInteraction(person, origin, { ...reply, placement: 'private' });
    const update = api.call((client) => client.views.update({ view_id, view }));
    if (!(await succeeds(update, 'could not update a Slack modal'))) await toInteraction(person, origin, RESET_FAILED);
  }

  return {
    toInteraction,
    toModal,
    toMessage: (heard, reply) => send(heard.person, reply, messageRoutes(heard, reply)),
    async toHome(user_id, reply) {
      await api.call((client) => client.views.publish({ user_id, view: renderHome(reply) }));
    },
  };
}
