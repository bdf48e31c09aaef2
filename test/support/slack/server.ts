import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { httpDelivery, socketDelivery } from './delivery.ts';
import { createEnvelopes } from './envelopes.ts';
import { callMethod, Refusal, receiveResponse, receiveUpload } from './web-api.ts';
import { createWorkspace, TOKENS } from './workspace.ts';

const ACK_WITHIN_MS = 3000;

/** What a call gets instead of its usual answer. */
export interface Fault {
  /** An HTTP status, with `retryAfter` in seconds for a 429. */
  status?: number;
  retryAfter?: number;
  /** Slack's word for a refusal. */
  error?: string;
  /** Never answer, or cut the connection. */
  connection?: 'hang' | 'cut';
  /** Answer as usual once this resolves. */
  after?: Promise<unknown>;
}

function ackViolations({ payload: { view } }, ack) {
  if (ack.response_action !== 'errors') return [];
  const errors = Object.entries(ack.errors ?? {});
  const isInput = (id) => view.blocks.some(({ type, block_id }) => type === 'input' && block_id === id);
  const shown = errors.length > 0 && errors.every(([id, error]) => isInput(id) && error && typeof error === 'string');
  return shown ? [] : ['form errors must be texts, keyed by the ids of input blocks'];
}

/** A Slack on the loopback interface: the Web API, response URLs, uploads, and one of the two transports. */
export async function startSlack(transport: 'socket' | 'http') {
  const workspace = createWorkspace();
  const faults = new Map();

  function takeFault(name): Fault {
    const planned = faults.get(name);
    return planned && planned.times-- > 0 ? planned.fault : {};
  }

  function perform(kind, id, request, body) {
    if (kind === 'api') {
      const token = request.headers.authorization?.replace('Bearer ', '');
      return JSON.stringify({ ok: true, ...callMethod(workspace, id, token, body, url) });
    }
    if (kind === 'upload') receiveUpload(workspace, id, body);
    else receiveResponse(workspace, url + request.url, JSON.parse(body));
    return 'ok';
  }

  async function answer(request, response) {
    const [, kind, id] = request.url.split('/');
    const name = { api: id, response: 'response_url', upload: 'upload' }[kind];
    if (!name) return response.writeHead(404).end();
    const body = await text(request);
    workspace.calls.push(name);
    const { status, retryAfter, error, connection, after } = takeFault(name);
    if (connection) return connection === 'cut' && response.destroy();
    if (status) return response.writeHead(status, retryAfter === undefined ? {} : { 'retry-after': retryAfter }).end();
    if (after) await after;
    if (kind === 'api') response.setHeader('x-oauth-scopes', [...workspace.scopes].join(','));
    try {
      if (error) throw new Refusal(error);
      response.end(perform(kind, id, request, body));
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      if (kind === 'api') response.end(JSON.stringify({ ok: false, error: refusal.message }));
      else response.writeHead(refusal.message.endsWith('_url') ? 404 : 400).end(refusal.message);
    }
  }

  const listener = createServer({ keepAliveTimeout: 60_000 }, (request, response) =>
    answer(request, response).catch((error) => {
      if (request.complete) workspace.violations.push(`malformed call to ${request.url}: ${error.message}`);
      response.destroy();
    }),
  );
  await once(listener.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }), 'listening');
  const url = `http://127.0.0.1:${listener.address().port}`;
  const delivery = transport === 'socket' ? socketDelivery(listener, workspace) : httpDelivery();
  const credential =
    transport === 'socket' ? { SLACK_APP_TOKEN: TOKENS.app } : { SLACK_SIGNING_SECRET: TOKENS.signingSecret };

  return Object.assign(workspace, {
    env: { SLACK_BOT_TOKEN: TOKENS.bot, SLACK_API_URL: `${url}/api/`, ...credential },
    envelopes: createEnvelopes(workspace, url),
    delivery,
    attach: delivery.attach,

    /** Hands the bot an envelope, and gives the body of its acknowledgement. */
    async send(envelope) {
      await delivery.reachable();
      const began = Date.now();
      const ack = await delivery.send(envelope);
      if (Date.now() - began > ACK_WITHIN_MS) workspace.violations.push('an acknowledgement took over 3 seconds');
      workspace.violations.push(...ackViolations(envelope, ack));
      return ack;
    },

    /** Spoils the next calls of a Web API method, `response_url` or `upload`, and gives a function that ends that. */
    fail(name, fault: Fault, times = Number.POSITIVE_INFINITY) {
      faults.set(name, { fault, times });
      return () => faults.delete(name);
    },

    async close() {
      delivery.close();
      listener.close();
      listener.closeAllConnections();
      await once(listener, 'close');
    },
  });
}
