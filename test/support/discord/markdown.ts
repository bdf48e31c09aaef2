const TOKEN = new RegExp(
  [
    /\\(?<escaped>[^\w\s]|_)/,
    /```\n(?<block>[\s\S]*?)\n```/,
    /(?<code>`[^`]+`)/,
    /\[(?<label>(?:\\.|[^\]\\])*)\]\(<?(?<target>https?:[^\s>)]+)>?\)/,
    /<?(?<url>(?:https?:\/\/|discord\.gg\/)[^\s<>]+)>?/,
    /(?<mention><(?:@[!&]?|#)\d+>|@everyone|@here)/,
    /(?<mark>[*_`]+|~~|\|\||^(?:-#|#{1,3}|>) )/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gm',
);

/** What a client makes of Markdown: the text it shows, and the links, mentions and formatting marks that take effect. */
export function readMarkdown(source) {
  const found = { links: [], mentions: [], marks: [] };
  const text = source.replace(TOKEN, (...match) => {
    const { escaped, block, code, label, target, url, mention, mark } = match.at(-1);
    if (target ?? url) found.links.push(target ?? url);
    if (mention) found.mentions.push(mention);
    if (mark) found.marks.push(mark);
    return escaped ?? block ?? code ?? url ?? mention ?? (label ? readMarkdown(label).text : '');
  });
  return { text: text.replaceAll('\u200b', ''), ...found };
}
