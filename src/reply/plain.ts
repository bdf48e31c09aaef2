import type { Element, Reply, Span } from './reply.ts';

function spanText(span: Span): string {
  if (typeof span === 'string') return span;
  if ('strong' in span) return span.strong;
  if ('code' in span) return `\`${span.code}\``;
  return span.label === span.url ? span.url : `${span.label} (${span.url})`;
}

export function spansText(spans: readonly Span[]): string {
  return spans.map(spanText).join('');
}

function elementLines(element: Element): string[] {
  if (element.type === 'chart') return [];
  return ['spans' in element ? spansText(element.spans) : element.text];
}

/** The reply as plain text, without its chart. */
export function plainText(reply: Pick<Reply, 'elements'>): string {
  return reply.elements.flatMap(elementLines).join('\n');
}

export function chartOf(reply: Pick<Reply, 'elements'>): Extract<Element, { type: 'chart' }> | undefined {
  return reply.elements.find((element) => element.type === 'chart');
}
