import { once } from 'node:events';
import { createServer } from 'node:http';
import { Gateway } from './gateway.ts';
import { check, Refusal, ROUTES } from './routes.ts';
import { schemaCheck } from './schema.ts';
import { commandData, GENERAL, interactionIn, messageIn, person, TOKEN } from './world.ts';

const DEFAULTS = {
  token: TOKEN,
  /** The number that Discord recommends, and the fewest it takes. */
  shards: 1,
  /** The switches of the Developer Portal. */
  messageContent: true,
  userInstall: true,
  endpointUrl: undefined,
  loginsLeft: 1000,
  heartbeatMs: 41_250,
  /** Discord allows 3,000. That is not the default, so that a busy machine fails no test. */
  answerWithinMs: Infinity,
  /** False keeps no calls, messages or finished interactions, for a benchmark. */
  record: true,
};

async function readBody(request) {
  // `buffer` from node:stream/consumers goes through a Blob, which would make this server the benchmark's bottleneck.
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk));
  await once(request, 'end');
  const bytes = Buffer.concat(chunks);
  const type = request.headers['content-type'] ?? '';
  if (!type.startsWith('multipart/')) return { body: bytes.length > 0 ? JSON.parse(bytes) : undefined, files: [] };
  const form = await new Response(bytes, { headers: { 'content-type': type } }).formData();
  const files = [];
  for (const [key, file] of form) {
    if (key !== 'payload_json') files.push({ key, name: file.name, data: Buffer.from(await file.arrayBuffer()) });
  }
  return { body: JSON.parse(form.get('payload_json')), files };
}

function reply(response, status, body, headers) {
  if (body === undefined) response.writeHead(204).end();
  else response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
}

function refuse(response, { status, code = 0, retryAfter }) {
  const headers = retryAfter === undefined ? {} : { 'retry-after': String(retryAfter) };
  reply(response, status, { code, message: 'Refused', retry_after: retryAfter }, headers);
}

class DiscordServer {
  /** What was refused for breaking Discord's rules. */
  violations = [];
  /** Every REST call: `{ route, params, body, files }`. */
  calls = [];
  /** Every message of the bot's, and every edit: `{ message, files, replaced }`. */
  sent = [];
  /** What is registered: `{ global, guild }`. */
  commands = {};
  /** By channel, the bot's missing permissions: SendMessages, EmbedLinks, AttachFiles, ReadMessageHistory. */
  denied = new Map();
  exchanges = new Map();
  #faults = [];
  #http;
  #routes = Object.entries(ROUTES).map(([name, [method, path, handle]]) => ({
    name,
    method,
    handle,
    pattern: new RegExp(`^/api/v10${path.replace(/\{\w+\}/g, '([^/]+)')}$`),
    needsToken: !path.includes('_token}'),
    schema: schemaCheck(method, path),
  }));

  constructor(http, settings) {
    const address = `127.0.0.1:${http.address().port}`;
    this.#http = http.on('request', (request, response) => this.#serve(request, response));
    this.settings = settings;
    this.env = { DISCORD_TOKEN: TOKEN, DISCORD_API_URL: `http://${address}/api` };
    this.gateway = new Gateway(http, `ws://${address}`, settings);
  }

  /**
   * Spoils the next `times` calls of a route in `ROUTES`. The fault is one of:
   * `{ status, code?, retryAfter? }`, an error response; `{ hang: true }`, no response; `{ cut: true }`, a cut socket;
   * `{ lost: true }`, carried out and then cut; `{ wait: promise }`, carried out once the promise resolves.
   */
  fail(route, fault, times = 1) {
    this.#faults.push({ route, fault, times });
  }

  /** Ends every fault and gives back every permission. */
  heal() {
    this.#faults = [];
    this.denied.clear();
  }

  callsTo(route) {
    return this.calls.filter((call) => call.route === route);
  }

  /** Sends an interaction. `done` resolves to, and `outcome` becomes, `{ sent }`, `{ modal }`, `{ choices }` or `{ deleted }`. */
  interact({ who, channel = GENERAL, ...fields }) {
    const event = interactionIn(channel, person(who), fields);
    const exchange = { event, expiresAt: Date.now() + this.settings.answerWithinMs };
    exchange.done = new Promise((resolve) => {
      exchange.settle = (outcome) => {
        if (!this.settings.record) this.exchanges.delete(event.token);
        exchange.outcome = outcome;
        resolve(outcome);
      };
    });
    this.exchanges.set(event.token, exchange);
    this.gateway.dispatch('INTERACTION_CREATE', event);
    return exchange;
  }

  /** `/fv <name>`, from `{ who, channel, userInstall }`. */
  command(name, values = {}, from = {}) {
    return this.interact({ type: 2, data: commandData(name, values), ...from });
  }

  /** A person's message. Any other field is put on the event. */
  say(content, { who, channel = GENERAL, bot = false, ...fields } = {}) {
    const message = messageIn(channel, { ...person(who), bot }, { content, ...fields });
    this.gateway.dispatch('MESSAGE_CREATE', message);
    return message;
  }

  async close() {
    this.gateway.close();
    this.#http.close();
    this.#http.closeAllConnections();
    await once(this.#http, 'close');
  }

  #takeFault(route) {
    const entry = this.#faults.find((candidate) => candidate.route === route && candidate.times > 0);
    if (entry) entry.times--;
    return entry?.fault ?? {};
  }

  async #serve(request, response) {
    const path = decodeURIComponent(request.url.split('?')[0]);
    const route = this.#routes.find(({ method, pattern }) => method === request.method && pattern.test(path));
    try {
      if (!route) throw new Refusal(404, 0, [`there is no route ${request.method} ${path}`]);
      const call = { route: route.name, params: route.pattern.exec(path).slice(1), ...(await readBody(request)) };
      if (this.settings.record) this.calls.push(call);
      const fault = this.#takeFault(route.name);
      if (fault.hang) return;
      if (fault.cut) return request.socket.destroy();
      if (fault.status) return refuse(response, fault);
      await fault.wait;
      if (route.needsToken && request.headers.authorization !== `Bot ${this.settings.token}`) throw new Refusal(401, 0);
      check(route.schema(call.body));
      const result = route.handle(this, call);
      if (fault.lost) request.socket.destroy();
      else reply(response, 200, result);
    } catch (error) {
      // A client that hung up midway broke no rule.
      if (error.code === 'ECONNRESET') return;
      const refusal = error instanceof Refusal ? error : new Refusal(400, 50109, [`unreadable request: ${error}`]);
      this.violations.push(...refusal.violations);
      refuse(response, refusal);
    }
  }
}

/** Discord's REST API and gateway on a free loopback port. `settings` can also be changed while it runs. */
export async function discordServer(settings = {}) {
  const http = createServer({ keepAliveTimeout: 60_000 }).listen({ host: '127.0.0.1', port: 0, backlog: 4096 });
  await once(http, 'listening');
  return new DiscordServer(http, { ...DEFAULTS, ...settings });
}
