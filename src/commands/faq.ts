import type { Topic } from '../faq/faq.ts';
import { headline, note, paragraph } from '../reply/build.ts';
import type { Button, Reply } from '../reply/reply.ts';
import type { Command, Context } from './command.ts';
import { button, shareButton, tryButton } from './controls/buttons.ts';

/** A team may add any number of topics, and the list has to fit one message. */
const LONGEST_LIST = 1700;

const callFor = ({ id }: Topic): { command: string; args: { question: string } } => ({
  command: 'faq',
  args: { question: id },
});

export function topicButton(topic: Topic, context: Context): Button {
  return button(topic.title.length > 70 ? `${topic.title.slice(0, 69)}…` : topic.title, 'try', callFor(topic), context);
}

export function topicReply(topic: Topic, context: Context): Reply {
  const { command } = topic;
  return {
    status: 'faq',
    elements: [...context.faq().render(topic), ...(command ? [note(['Try ', { code: command }])] : [])],
    facts: { topic: topic.id },
    buttons: [...(command ? [tryButton('Try it', command, context)] : []), ...shareButton(callFor(topic), context)],
  };
}

export function closestReply(topics: readonly Topic[], context: Context): Reply {
  const lines = topics.map(({ id, title }) => [{ code: `faq ${id}` }, ` ${title}`]);
  return {
    status: 'clarify',
    elements: [paragraph('I am not sure that I have an answer to that. The closest topics are:', ...lines)],
    buttons: topics.map((topic) => topicButton(topic, context)),
  };
}

export function noMatchReply(context: Context): Reply {
  return {
    status: 'unknown',
    elements: [
      paragraph(
        'I have no answer to that. I work out savings and compound interest, and answer questions about them.',
        ['Try ', { code: '5000 8% 30y monthly' }, ', ', { code: 'faq' }, ' or ', { code: 'help' }, '.'],
      ),
    ],
    buttons: [tryButton('Help', 'help', context)],
  };
}

function listReply(context: Context): Reply {
  const { topics } = context.faq();
  let length = 0;
  const shown = topics.filter(({ id, title }) => {
    length += id.length + title.length + 5;
    return length <= LONGEST_LIST;
  });
  const more = topics.length - shown.length;
  return {
    status: 'help',
    elements: [
      headline('Questions I can answer'),
      paragraph(...shown.map(({ id, title }) => [{ code: id }, ` ${title}`]), more > 0 && `There are ${more} more.`),
      note(['Ask in your own words, or type ', { code: 'faq' }, ' and a name.']),
    ],
  };
}

export const faq: Command = {
  name: 'faq',
  summary: 'Answers about compound interest',
  options: [{ name: 'question', description: 'A question or a topic; leave it out for the list', completes: true }],
  examples: ['faq', 'faq what is the rule of 72?'],
  read: (text) => ({ args: { question: text } }),
  suggest: (typed, context) =>
    context
      .faq()
      .search(typed)
      .map(({ id, title }) => (title.length <= 100 ? title : id)),
  run({ args: { question = '' } }, context) {
    if (!question.trim()) return listReply(context);
    const library = context.faq();
    const typed = question.trim().toLowerCase();
    const named = library.topics.find(({ id, title }) => id === typed || title.toLowerCase() === typed);
    const { verdict, topics } = named ? { verdict: 'sure', topics: [named] } : library.match(question);
    if (topics[0] && (verdict === 'sure' || verdict === 'likely')) return topicReply(topics[0], context);
    // A word or two after "faq" is a search, not a question.
    const found = typed.split(/\s+/).length <= 2 ? library.search(typed).slice(0, 3) : [];
    if (found[0] && found.length === 1) return topicReply(found[0], context);
    const closest = found.length > 0 ? found : topics;
    return closest.length > 0 ? closestReply(closest, context) : noMatchReply(context);
  },
};
