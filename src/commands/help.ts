import { headline, note, paragraph } from '../reply/build.ts';
import type { Reply } from '../reply/reply.ts';
import { type Command, type Context, refuse } from './command.ts';
import { tryButton } from './controls/buttons.ts';
import { topicButton } from './faq.ts';

const INTRODUCTION = 'I work out what savings grow to, exact to the cent, and say what I assumed.';
const MOST_HOME_BUTTONS = 20;

function overview(context: Context): Reply {
  const listed = context.commands.filter(({ name }) => name !== 'help');
  const lines = listed.map(({ examples, summary }) => [{ code: examples[0] ?? '' }, ` ${summary}`]);
  const featured = ['calc', 'goal', 'compare'].flatMap(
    (name) => listed.find((command) => command.name === name)?.examples[0] ?? [],
  );
  return {
    status: 'help',
    elements: [
      headline('Savings calculator'),
      paragraph(INTRODUCTION, 'Give the amount, rate, years and compounding, or ask in plain words.'),
      paragraph(...lines),
      note([
        'After an answer, say ',
        { code: 'what if 7%?' },
        '. For all the values of a command, type ',
        { code: 'help calc' },
        '.',
      ]),
    ],
    buttons: [
      tryButton('Open the form', 'form', context),
      ...featured.map((example) => tryButton(example, example, context)),
    ],
  };
}

function about({ name, summary, examples, options }: Command, context: Context): Reply {
  const values =
    options.length > 2
      ? [paragraph(...options.map((option) => [{ code: option.name }, ` ${option.description}`]))]
      : [];
  return {
    status: 'help',
    elements: [headline(name), paragraph(summary, ...examples.map((example) => [{ code: example }])), ...values],
    buttons: examples.map((example) => tryButton(example, example, context)),
  };
}

/** The bot's own page. */
export function homeReply(context: Context): Reply {
  const { elements, buttons = [] } = overview(context);
  const topics = context.faq().topics.map((topic) => topicButton(topic, context));
  return { status: 'help', elements, buttons: [...buttons, ...topics].slice(0, MOST_HOME_BUTTONS) };
}

export const help: Command = {
  name: 'help',
  summary: 'What I can do, with examples',
  options: [{ name: 'command', description: 'A command to read about', completes: true }],
  examples: ['help', 'help goal'],
  read(text) {
    const word = text.replace(/^(?:me|please|pls)\b|[?!.\s]+$/gi, '').trim();
    return /\s/.test(word) ? undefined : { args: { command: word } };
  },
  suggest: (typed, { commands }) =>
    commands.map(({ name }) => name).filter((name) => name.startsWith(typed.trim().toLowerCase())),
  run({ args: { command: typed = '' } }, context) {
    if (!typed) return overview(context);
    const command = context.commands.find(({ name }) => name === typed.trim().toLowerCase());
    if (!command) refuse(`is not a command. I have ${context.commands.map(({ name }) => name).join(', ')}.`, typed);
    return about(command, context);
  },
};
