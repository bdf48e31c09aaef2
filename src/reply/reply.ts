import type { Chart } from '../chart/chart.ts';

/** All text here is literal: an adapter escapes it for its platform. A person's own words arrive only in `code`. */
export type Span = string | { readonly strong: string } | { readonly code: string } | Link;

export interface Link {
  readonly url: string;
  readonly label: string;
}

export type Element =
  /** The answer, on one line. */
  | { readonly type: 'headline'; readonly text: string }
  /** A paragraph, which may hold line breaks; a `note` is small print. */
  | { readonly type: 'text' | 'note'; readonly spans: readonly Span[] }
  /** A monospaced block: a table, or text to copy. */
  | { readonly type: 'code'; readonly text: string }
  /** With no `url` the platform has to draw the chart without a third party. */
  | { readonly type: 'chart'; readonly chart: Chart; readonly url?: string };

/**
 * A payload is `<head>:<state>` in printable ASCII, where the head holds no colon and has at most 30 characters.
 * Controls of one reply mostly share their state. An adapter hands a payload back unchanged and reads nothing in it.
 */
export type Payload = string;

export interface Button {
  readonly label: string;
  readonly payload: Payload;
  readonly primary?: boolean;
}

export interface Menu {
  readonly label: string;
  readonly payload: Payload;
  readonly options: readonly Choice[];
}

export interface Choice {
  readonly label: string;
  readonly value: string;
}

export interface Field {
  readonly name: string;
  readonly label: string;
  /** Prefilled; empty for none. For a picker it is empty or the value of one of its options. */
  readonly value: string;
  readonly example: string;
  /** One of the five that a platform with small forms shows. */
  readonly essential: boolean;
  readonly options?: readonly Choice[];
  readonly error?: string;
}

/** Every field may be left empty: the command layer decides what is missing. */
export interface Form {
  readonly title: string;
  readonly fields: readonly Field[];
  /** Comes back with the submitted values, and holds those that the platform has no field for. */
  readonly payload: Payload;
  /** Gives the form with its defaults. */
  readonly reset: Button;
}

export type Status = 'answer' | 'faq' | 'help' | 'clarify' | 'invalid' | 'unknown';

export type Kind =
  | 'futureValue'
  | 'interest'
  | 'principal'
  | 'rate'
  | 'years'
  | 'deposit'
  | 'withdraw'
  | 'realValue'
  | 'effectiveRate'
  | 'compare'
  | 'spreadsheet';

export type FigureName = 'futureValue' | 'paidIn' | 'withdrawn' | 'interest' | 'tax' | 'realValue' | 'effectiveRate';

/** What a program reads from a reply. */
export interface Facts {
  readonly kind?: Kind;
  readonly answer?: string;
  readonly figures?: Partial<Record<FigureName, string>>;
  readonly understood?: string;
  readonly formula?: string;
  readonly topic?: string;
}

export interface Reply {
  readonly status: Status;
  readonly elements: readonly Element[];
  readonly facts?: Facts;
  /** At most 20 on the home page, and 10 elsewhere. */
  readonly buttons?: readonly Button[];
  readonly menu?: Menu;
  readonly file?: { readonly name: string; readonly content: string };
  /**
   * With status `help`, open this form where that is possible. Otherwise a submitted form was refused, and this is
   * the same form with its errors. In both cases the elements and buttons say as much for any other surface.
   */
  readonly form?: Form;
  /**
   * Where the reply to a control or a form goes: in place of the message it came from (privately, if there was none),
   * to that person alone, or into the channel for all to see.
   */
  readonly placement?: 'replace' | 'private' | 'public';
  /** Say, with a mention that pings nobody, that the person who clicked shared this. */
  readonly shared?: boolean;
}
