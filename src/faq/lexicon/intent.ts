/** What a person wants to know about a thing, and how they ask. See `match/phrases.ts` for the notation. */
import { OR } from './groups.ts';

export const INTENT = {
  meaning: `what is|are, is what, mean|meaning|define|definition|explain|explanation|eli5|concept|understand|intuition|clarify|describe,
    stand for, tell ~ about, plain english|words|terms|language, layman|beginner|basics|intro|introduction|primer|overview|refer|represent,
    how ~ work, not get, confused|confusing|lost, clear up, deal with, idea|clue, is ~ ~ same as, walk me through`,
  use: `who ~ use|need|care, use|useful|good|used for|in, useful|purpose|bother|care|importance|application, point of, why ~ matter|important|need|use|know|calculate,
    use case, when would|do ~ use|need, what ~ ~ for !future|present|fv|pv|compound|compounding|interest,
    rely|depend on future|fv, role ~ future|fv`,
  versus: `versus|difference|differ|different|compare|comparison|distinguish|distinction|contrast|unlike|between|better|worse|beat|gap|same,
    instead|rather ${OR}, or, tell apart, which`,
  why: 'why, how come, what gives, reason',
  howMuch:
    'how much|long|many, what will|would, =calculate|=compute|=find, work out, what|which ~ rate, what do i get|have|end',
  term: '#number|1|12|100|ten|five|twenty|thirty|two|three year|month|decade',
  amount: '#amount, 100 dollar|pound|euro|at|per|month, million|thousand|grand|lakh|crore',
  percent: '#percent',
  /** Marks a message with figures in it as being about an idea and not about those figures. */
  conceptual: `why, how come, what gives, matter|guaranteed|realistic|accurate|reliable|type|enter, what ~ ~ mean, supposed to,
    is|does that|this, can i ~ trust|rely, can i|you|it|this ~ add|include|handle|model|account|factor, difference between,
    same as|thing, will i get|have|end, or is|does|do`,
  /** A finite verb or an aside: without a question, the mark of a remark as opposed to a heading. */
  remark: 'is|are|was|were|has|have|had|will|am|lol|haha|lmao|we|anyway',
  puzzled: `wonder|curious|confused|confusing|unsure|puzzled|baffled|stumped|stuck|explain|help|why|how|whether|what|which|question,
    not sure|get|understand|know|follow|see, no idea|clue, want|like|love|need to know|understand`,
} as const;
