/** `npm start`: the bots if there are credentials, and otherwise the terminal chat. */
import { HOW_TO_CONNECT, hasCredentials, loadEnvironment } from './config.ts';
import { main } from './main.ts';

const environment = await loadEnvironment();
const serving = hasCredentials(environment);
if (!serving)
  process.stdout.write(`Neither Slack nor Discord is connected, so this is the terminal chat.\n${HOW_TO_CONNECT}\n\n`);
process.exitCode = await main(serving ? ['serve'] : [], environment);
