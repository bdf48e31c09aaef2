/** Discord's documented sizes, in characters or items. */
export const LIMIT = {
  content: 2000,
  description: 4096,
  footer: 2048,
  embedTotal: 6000,
  imageUrl: 2048,
  altText: 1024,
  customId: 100,
  rows: 5,
  buttonsInRow: 5,
  buttonLabel: 80,
  placeholder: 100,
  choices: 25,
  choice: 100,
  modalFields: 5,
  modalLabel: 45,
  modalValue: 4000,
  options: 25,
  optionDescription: 100,
  commandTotal: 8000,
} as const;

/** Shortens text to `limit` with an ellipsis, without splitting a surrogate pair. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, Math.max(0, limit - 1)).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** The largest cap from 1 to `most` that `fits`, or 1 when none does. */
export function largestCap(most: number, fits: (cap: number) => boolean): number {
  let low = 1;
  let high = most;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
