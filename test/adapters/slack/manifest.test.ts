import { expect, test } from 'vitest';
import { slackManifest } from '../../../src/adapters/slack/manifest.ts';

const commands = [
  { name: 'calc', summary: '', options: [], examples: ['5000 8 30'] },
  { name: 'goal', summary: '', options: [], examples: [] },
];
const manifest = (options) => slackManifest({ command: '/save', watchesChannels: false, ...options }, commands);

test('without a URL the app uses Socket Mode, and people can write to it', () => {
  expect(manifest()).toMatchObject({
    features: {
      app_home: { home_tab_enabled: true, messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      slash_commands: [{ command: '/save', usage_hint: '5000 8 30 | calc | goal' }],
    },
    settings: { socket_mode_enabled: true, interactivity: { is_enabled: true } },
  });
  expect(JSON.stringify(manifest())).not.toContain('url');
});

test.each(['https://d.test', 'https://d.test/', 'https://d.test/slack/events'])('%s gives HTTP', (publicUrl) => {
  const url = 'https://d.test/slack/events';
  expect(manifest({ publicUrl })).toMatchObject({
    features: { slash_commands: [{ url }] },
    settings: {
      socket_mode_enabled: false,
      interactivity: { request_url: url },
      event_subscriptions: { request_url: url },
    },
  });
});

test('asks to read channels only when it watches some', () => {
  const asked = (watchesChannels) => {
    const { oauth_config, settings } = manifest({ watchesChannels });
    return [...oauth_config.scopes.bot, ...settings.event_subscriptions.bot_events];
  };
  expect(asked(false)).toEqual(
    expect.arrayContaining([
      ...['commands', 'chat:write', 'app_mentions:read', 'im:history', 'im:write', 'files:write'],
      ...['app_mention', 'message.im', 'app_home_opened'],
    ]),
  );
  expect(asked(true).filter((name) => !asked(false).includes(name))).toEqual([
    'channels:history',
    'groups:history',
    'message.channels',
    'message.groups',
  ]);
});
