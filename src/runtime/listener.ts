import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

export type Route = (request: IncomingMessage, response: ServerResponse) => void;

/** No honest request takes this long to arrive. */
const REQUEST_TIMEOUT_MS = 10_000;
/** Longer than a load balancer's usual minute, so that it is never the bot that closes a connection in use. */
const KEEP_ALIVE_MS = 65_000;

export function send(response: ServerResponse, status: number, body: string, type = 'text/plain; charset=utf-8'): void {
  response.writeHead(status, { 'content-type': type }).end(body);
}

export async function listen(routes: Readonly<Record<string, Route>>, port: number, host?: string): Promise<number> {
  const byPath = new Map(Object.entries(routes));
  const server = createServer(
    { requestTimeout: REQUEST_TIMEOUT_MS, keepAliveTimeout: KEEP_ALIVE_MS },
    (request, response) => {
      const route = byPath.get(request.url?.split('?')[0] ?? '');
      if (route) route(request, response);
      else send(response, 404, 'not found\n');
    },
  );
  await once(server.listen({ port, host, backlog: 2048 }), 'listening');
  return (server.address() as AddressInfo).port;
}
