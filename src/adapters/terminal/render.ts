import { chartOf, plainText } from '../../reply/plain.ts';
import type { Reply } from '../../reply/reply.ts';

/** The object that `--json` prints. Its keys are public. */
export function toJson(reply: Reply): string {
  return JSON.stringify({
    status: reply.status,
    text: plainText(reply),
    ...reply.facts,
    chartUrl: chartOf(reply)?.url,
  });
}

/** `links` says that the terminal can show a short label for the chart's long address. */
export function toText(reply: Reply, links: boolean): string {
  const url = chartOf(reply)?.url;
  const chart = url && (links ? `\u001b]8;;${url}\u001b\\Open the chart\u001b]8;;\u001b\\` : `Chart: ${url}`);
  return [plainText(reply), chart].filter(Boolean).join('\n');
}
