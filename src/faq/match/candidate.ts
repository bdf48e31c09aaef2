/** A topic that a message may be asking about. */
export interface Candidate {
  readonly id: string;
  /** From 0 to 1. */
  readonly confidence: number;
  /** The message is plainly about this, and nothing in it points elsewhere. */
  readonly certain: boolean;
}

/** The confidence needed to offer a topic, and to answer with it. */
export const CLOSE = 0.15;
export const LIKELY = 0.4;
