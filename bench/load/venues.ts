/** The loopback platforms, reduced to what a load generator needs. */
import { discordServer } from '../../test/support/discord/server.ts';
import { startSlack } from '../../test/support/slack/server.ts';

export interface Answer {
  readonly text: string;
  readonly chartUrl?: string;
  /** What the bare side hands its SDK to send the same message. */
  readonly message: object;
}

export interface Venue {
  readonly platform: 'slack' | 'discord';
  readonly env: NodeJS.ProcessEnv;
  /** What the server refused, or found late. */
  readonly violations: readonly string[];
  attach(url: string): void;
  /** Resolves once `/fv` is both acknowledged and answered. */
  ask(text: string, who: string): Promise<Answer>;
  close(): Promise<void>;
}

export type OpenVenue = () => Promise<Venue>;

async function slack(transport: 'socket' | 'http'): Promise<Venue> {
  const server = await startSlack(transport);
  const waiting = new Map<string, (answer: Answer) => void>();
  server.events.on('message', ({ body, responseUrl }) => {
    const chartUrl = body.blocks?.find(({ type }: { type: string }) => type === 'image')?.image_url;
    waiting.get(responseUrl)?.({ text: body.text, chartUrl, message: body });
    waiting.delete(responseUrl);
    if (waiting.size === 0) server.forget();
  });
  return {
    platform: 'slack',
    env: server.env,
    violations: server.violations,
    attach: server.attach,
    close: server.close,
    async ask(text, who) {
      const envelope = server.envelopes.slash(text, { who });
      const answer = new Promise<Answer>((resolve) => waiting.set(envelope.payload.response_url, resolve));
      await server.send(envelope);
      return answer;
    },
  };
}

export const slackSocket: OpenVenue = () => slack('socket');
export const slackHttp: OpenVenue = () => slack('http');

export const discord: OpenVenue = async () => {
  const server = await discordServer({ record: false, answerWithinMs: 3000 });
  return {
    platform: 'discord',
    env: server.env,
    violations: server.violations,
    attach() {},
    close: () => server.close(),
    async ask(text, who) {
      const { sent } = await server.command('ask', { text }, { who }).done;
      const { content, embeds, components, flags } = sent.message;
      return { text: content, chartUrl: embeds[0]?.image?.url, message: { content, embeds, components, flags } };
    },
  };
};
