/** `npm start`: the bots if there are credentials, and otherwise the terminal chat. */
import { HOW_TO_CONNECT, hasCredentials } from './config.ts';
import { main } from './main.ts';

process.exitCode = await main((environment) => {
  if (hasCredentials(environment)) return ['serve'];
  process.stdout.write(`Neither Slack nor Discord is connected, so this is the terminal chat.\n${HOW_TO_CONNECT}\n\n`);
  return [];
});
