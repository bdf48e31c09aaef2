import type { CommandInfo } from '../../commands/request.ts';
import { clip } from './markup.ts';
import { botEvents, botScopes } from './permissions.ts';
import { EVENTS_PATH } from './settings.ts';

const USAGE_HINT_LIMIT = 1000;

export interface ManifestOptions {
  readonly command: string;
  readonly watchesChannels: boolean;
  /** Where Slack can reach `fv serve`. Without it the app uses Socket Mode. */
  readonly publicUrl?: string;
}

function requestUrl(publicUrl: string): string {
  const base = publicUrl.replace(/\/+$/, '');
  return base.endsWith(EVENTS_PATH) ? base : base + EVENTS_PATH;
}

/** The app manifest, to paste into "Create New App" at api.slack.com/apps. */
export function slackManifest(options: ManifestOptions, commands: readonly CommandInfo[]): object {
  const url = options.publicUrl ? requestUrl(options.publicUrl) : undefined;
  const hints = [...(commands[0]?.examples.slice(0, 1) ?? []), ...commands.map(({ name }) => name)];
  return {
    display_information: {
      name: 'Future Value',
      description: 'A savings calculator: future value, goals and schedules, exact to the cent.',
    },
    features: {
      app_home: { home_tab_enabled: true, messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      bot_user: { display_name: 'fv', always_online: true },
      slash_commands: [
        {
          command: options.command,
          description: 'Work out what savings grow to',
          usage_hint: clip(hints.join(' | '), USAGE_HINT_LIMIT),
          should_escape: true,
          ...(url && { url }),
        },
      ],
    },
    oauth_config: { scopes: { bot: Object.keys(botScopes(options.watchesChannels)) } },
    settings: {
      event_subscriptions: { bot_events: botEvents(options.watchesChannels), ...(url && { request_url: url }) },
      interactivity: { is_enabled: true, ...(url && { request_url: url }) },
      socket_mode_enabled: !url,
      org_deploy_enabled: false,
      token_rotation_enabled: false,
    },
  };
}
