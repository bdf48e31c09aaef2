export interface SlackSettings {
  readonly botToken: string;
  /** With an app-level token the bot uses Socket Mode; without one, signed HTTP. */
  readonly appToken?: string;
  readonly signingSecret?: string;
  /** The slash command, with its slash. */
  readonly command: string;
  /** The Web API's base, for proxies, GovSlack and tests. */
  readonly apiUrl?: string;
}

/** Where Slack sends commands, events and clicks over HTTP. */
export const EVENTS_PATH = '/slack/events';
