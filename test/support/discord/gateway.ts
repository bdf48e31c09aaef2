import { WebSocketServer } from 'ws';
import { APPLICATION, BOT, GUILD, guild, nextId } from './world.ts';

const OP = { dispatch: 0, heartbeat: 1, identify: 2, resume: 6, invalidSession: 9, hello: 10, ack: 11 };
const INTENT = { guildMessages: 1 << 9, directMessages: 1 << 12, messageContent: 1 << 15 };
const MOST_REPLAYED = 1000;

function send(socket, frame) {
  socket?.send(JSON.stringify(frame));
}

function isFor({ shard: [id, count] }, guildId) {
  return (guildId ? Number((BigInt(guildId) >> 22n) % BigInt(count)) : 0) === id;
}

/** The message as a session with these intents gets it, if at all. */
function visible(message, intents) {
  if (!(intents & (message.guild_id ? INTENT.guildMessages : INTENT.directMessages))) return undefined;
  const readable = intents & INTENT.messageContent || !message.guild_id || message.mentions.includes(BOT);
  return readable ? message : { ...message, content: '' };
}

export class Gateway {
  /** One for each login, oldest first: `{ shard, intents, socket, resumes, ended }`. */
  sessions = [];
  /** While this session is connected, events go to it alone. */
  preferred;
  /** An HTTP status with which to turn new sockets away. */
  refuseWith;
  refused = 0;
  #sockets;
  #settings;

  constructor(http, url, settings) {
    this.url = url;
    this.#settings = settings;
    const verifyClient = (_info, decide) => {
      if (this.refuseWith) this.refused++;
      decide(!this.refuseWith, this.refuseWith);
    };
    this.#sockets = new WebSocketServer({ server: http, verifyClient }).on('connection', (socket) => {
      socket.on('error', () => socket.terminate());
      socket.on('message', (frame) => this.#receive(socket, JSON.parse(frame)));
      send(socket, { op: OP.hello, d: { heartbeat_interval: settings.heartbeatMs } });
    });
  }

  get connected() {
    return this.sessions.filter((session) => session.socket);
  }

  /** To every connected session of the event's shard. With none, it is kept for the newest one to resume. */
  dispatch(type, data) {
    const sessions = this.sessions.filter((session) => !session.ended && isFor(session, data.guild_id));
    let targets = sessions.filter((session) => session.socket);
    if (targets.includes(this.preferred)) targets = [this.preferred];
    for (const session of targets.length > 0 ? targets : sessions.slice(-1)) {
      const seen = type === 'MESSAGE_CREATE' ? visible(data, session.intents) : data;
      if (seen) this.#emit(session, type, seen);
    }
  }

  /** Closes sockets with a gateway close code, or without one cuts them. */
  drop(code, sessions = this.connected) {
    for (const session of sessions) {
      const { socket } = session;
      session.socket = undefined;
      if (code) socket.close(code);
      else socket.terminate();
    }
  }

  close() {
    for (const socket of this.#sockets.clients) socket.terminate();
    this.#sockets.close();
  }

  #emit(session, t, d) {
    const frame = { op: OP.dispatch, t, s: ++session.sequence, d };
    if (session.sent.push(frame) > MOST_REPLAYED) session.sent.shift();
    send(session.socket, frame);
  }

  #receive(socket, { op, d }) {
    if (op === OP.heartbeat) send(socket, { op: OP.ack });
    else if (op !== OP.identify && op !== OP.resume) socket.close(4001);
    else if (d.token !== this.#settings.token) socket.close(4004);
    else if (op === OP.identify) this.#identify(socket, d);
    else this.#resume(socket, d);
  }

  #attach(session, socket) {
    session.socket = socket;
    socket.on('close', (code) => {
      if (session.socket !== socket) return;
      session.socket = undefined;
      session.ended = code === 1000 || code === 1001;
    });
  }

  #identify(socket, { intents, shard = [0, 1] }) {
    if (intents & INTENT.messageContent && !this.#settings.messageContent) return socket.close(4014);
    if (shard[0] >= shard[1]) return socket.close(4010);
    if (shard[1] < this.#settings.shards) return socket.close(4011);
    const session = { id: nextId(), shard, intents, sequence: 0, sent: [], resumes: 0, ended: false };
    this.sessions.push(session);
    this.#attach(session, socket);
    const hasGuild = isFor(session, GUILD);
    this.#emit(session, 'READY', {
      v: 10,
      user: BOT,
      guilds: hasGuild ? [{ id: GUILD, unavailable: true }] : [],
      session_id: session.id,
      resume_gateway_url: this.url,
      shard,
      application: { id: APPLICATION, flags: 0 },
    });
    if (hasGuild) this.#emit(session, 'GUILD_CREATE', guild());
  }

  #resume(socket, { session_id: id, seq }) {
    const session = this.sessions.find((candidate) => candidate.id === id && !candidate.ended);
    if (!session) return send(socket, { op: OP.invalidSession, d: false });
    this.#attach(session, socket);
    session.resumes++;
    for (const frame of session.sent) if (frame.s > seq) send(socket, frame);
    this.#emit(session, 'RESUMED', {});
  }
}
