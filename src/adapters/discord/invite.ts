import { PermissionFlagsBits } from 'discord.js';

const PERMISSIONS =
  PermissionFlagsBits.ViewChannel |
  PermissionFlagsBits.SendMessages |
  PermissionFlagsBits.SendMessagesInThreads |
  PermissionFlagsBits.EmbedLinks |
  PermissionFlagsBits.AttachFiles |
  PermissionFlagsBits.ReadMessageHistory;

/** Pages for a person's browser, so they stay on discord.com whatever the API base is. */
export function inviteLinks(applicationId: string): { server: string; user: string } {
  const page = `https://discord.com/oauth2/authorize?client_id=${applicationId}`;
  return {
    server: `${page}&scope=bot+applications.commands&permissions=${PERMISSIONS}`,
    user: `${page}&scope=applications.commands&integration_type=1`,
  };
}
