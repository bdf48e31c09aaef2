import { createHmac } from 'node:crypto';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { WebSocketServer } from 'ws';
import { until } from '../wait.ts';
import { TOKENS } from './workspace.ts';

/** The two ways in which Slack hands the bot an envelope: `{ type, payload, retry }`. Both give back the ack's body. */

function encode({ type, payload }) {
  if (type === 'events_api') return ['application/json', JSON.stringify(payload)];
  const fields = type === 'interactive' ? { payload: JSON.stringify(payload) } : payload;
  return ['application/x-www-form-urlencoded', new URLSearchParams(fields).toString()];
}

export function httpDelivery() {
  const agent = new Agent({ keepAlive: true, maxSockets: 100 });
  let target;

  /** Gives `{ status, body }`. The options spoil the signature. */
  function post(envelope, { secret = TOKENS.signingSecret, ageSeconds = 0 } = {}) {
    const [contentType, body] = encode(envelope);
    const timestamp = Math.floor(Date.now() / 1000) - ageSeconds;
    const headers = {
      'content-type': contentType,
      'x-slack-request-timestamp': timestamp,
      'x-slack-signature': `v0=${createHmac('sha256', secret).update(`v0:${timestamp}:${body}`).digest('hex')}`,
      ...(envelope.retry && { 'x-slack-retry-num': envelope.retry, 'x-slack-retry-reason': 'http_timeout' }),
    };
    return new Promise((resolve, reject) => {
      request(`${target}/slack/events`, { method: 'POST', headers, agent }, (response) => {
        text(response).then((answer) => resolve({ status: response.statusCode, body: answer }), reject);
      })
        .on('error', reject)
        .end(body);
    });
  }

  return {
    post,
    attach(url) {
      target = url;
    },
    reachable() {
      if (!target) throw new Error('Call attach(url) first');
    },
    async send(envelope) {
      const { status, body } = await post(envelope);
      if (status !== 200) throw new Error(`The bot answered ${status}`);
      return body.startsWith('{') ? JSON.parse(body) : { ...(body && { text: body }) };
    },
    close: () => agent.destroy(),
  };
}

export function socketDelivery(listener, workspace) {
  // Pongs are sent by hand, so that a socket can go silent.
  const server = new WebSocketServer({ server: listener, path: '/socket', autoPong: false });
  const open = () => [...server.clients].filter((socket) => socket.readyState === socket.OPEN && !socket.silent);
  let target;

  server.on('connection', (socket) => {
    socket.waiting = new Map();
    socket.on('error', () => socket.terminate());
    socket.on('ping', (data) => socket.silent || socket.pong(data));
    socket.on('message', (data) => {
      const { envelope_id, payload = {} } = JSON.parse(data);
      const waiter = socket.waiting.get(envelope_id);
      if (waiter) waiter.resolve(payload);
      else workspace.violations.push('an envelope is unknown or acknowledged twice');
      socket.waiting.delete(envelope_id);
    });
    socket.on('close', () => {
      for (const { reject } of socket.waiting.values()) reject(new Error('The socket closed before the ack'));
    });
    socket.send(JSON.stringify({ type: 'hello', num_connections: server.clients.size }));
  });

  /** A socket does not say which process it is from, so URLs claim them in the order in which they connected. */
  function attached() {
    const sockets = open();
    const socket = sockets.find(({ owner }) => owner === target) ?? sockets.find(({ owner }) => !owner);
    if (socket) socket.owner = target;
    return socket ?? sockets.at(-1);
  }

  return {
    attach(url) {
      target = url;
      attached();
    },
    reachable: () => attached() ?? until(attached, 'a Socket Mode connection'),
    send({ type, payload, retry = 0 }) {
      const socket = attached();
      const envelope_id = workspace.nextId('envelope-');
      const accepts_response_payload = type !== 'events_api';
      socket.send(JSON.stringify({ envelope_id, type, payload, accepts_response_payload, retry_attempt: retry }));
      return new Promise((resolve, reject) => socket.waiting.set(envelope_id, { resolve, reject }));
    },
    connections: () => open().length,
    /** `drop` cuts each connection, `refresh` asks the bot for a new one, and `silence` stops answering its pings. */
    disturb(how) {
      for (const socket of open()) {
        if (how === 'drop') socket.terminate();
        if (how === 'refresh') socket.send(JSON.stringify({ type: 'disconnect', reason: 'refresh_requested' }));
        socket.silent = true;
      }
    },
    close() {
      for (const socket of server.clients) socket.terminate();
      server.close();
    },
  };
}
