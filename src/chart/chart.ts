/** A chart as data. Every string is the bot's own wording: a person's text never gets here. */
export interface Chart {
  /** At most 50 characters. */
  readonly title: string;
  /** What the picture shows, for those who cannot see it. */
  readonly alt: string;
  /**
   * `stack`: the second series sits on top of the first, and together they are the balance.
   * `lines`: one line a series. `band`: low, middle and high. `bars`: one bar a label.
   */
  readonly style: 'stack' | 'lines' | 'band' | 'bars';
  /** The horizontal axis: "Years", "Months" or "Days". */
  readonly axis: string;
  /** At most 20 times, or for `bars` the names of the bars, each of at most 20 characters. */
  readonly labels: readonly (number | string)[];
  readonly series: readonly Series[];
  readonly currency: string;
  readonly locale: string;
}

export interface Series {
  /** At most 20 characters. */
  readonly name: string;
  /** One a label; fewer when the series ends before the others. */
  readonly values: readonly number[];
}
