/**
 * The other side of each comparison: the SDKs used the ordinary way, sending a constant reply. It is plain JavaScript,
 * so that no loader adds to its time or memory, and it reads the same variables as `fv serve`.
 */
const { env } = process;
const replies = JSON.parse(env.BARE_REPLIES);
let port = 0;

if (env.DISCORD_TOKEN) {
  const { Client, Events, GatewayIntentBits, Options } = await import('discord.js');
  const client = new Client({
    intents: [GatewayIntentBits.Guilds],
    rest: { api: env.DISCORD_API_URL },
    // Uncapped, these would keep every person, and the growth would flatter fv.
    makeCache: Options.cacheWithLimits({
      ...Options.DefaultMakeCacheSettings,
      UserManager: 200,
      GuildMemberManager: 200,
    }),
  });
  client.on(Events.InteractionCreate, async (interaction) => {
    if (interaction.isChatInputCommand()) await interaction.reply(replies.discord);
  });
  const ready = new Promise((resolve) => client.once(Events.ClientReady, resolve));
  await client.login(env.DISCORD_TOKEN);
  await ready;
}

if (env.SLACK_BOT_TOKEN) {
  const { App } = await import('@slack/bolt');
  const app = new App({
    token: env.SLACK_BOT_TOKEN,
    clientOptions: { slackApiUrl: env.SLACK_API_URL },
    ...(env.SLACK_APP_TOKEN
      ? { socketMode: true, appToken: env.SLACK_APP_TOKEN }
      : { signingSecret: env.SLACK_SIGNING_SECRET }),
  });
  app.command('/fv', async ({ ack, respond }) => {
    await ack();
    await respond(replies.slack);
  });
  if (env.SLACK_APP_TOKEN) await app.start();
  else port = (await app.start({ host: env.HOST, port: 0, backlog: 2048 })).address().port;
}

console.log(JSON.stringify({ port, msg: 'listening' }));
