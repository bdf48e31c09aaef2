/** Splits at line feeds alone. readline also splits at other marks, which would put a batch's replies out of step. */
export async function* linesOf(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let unfinished = '';
  for await (const chunk of chunks) {
    const lines = chunk.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    for (const line of lines) yield line.replace(/\r$/, '');
  }
  if (unfinished) yield unfinished;
}

/** Lines from the keyboard, with a prompt, editing and history. */
export async function* typedLines(): AsyncGenerator<string> {
  const { createInterface } = await import('node:readline');
  const keyboard = createInterface({ input: process.stdin, output: process.stdout, prompt: '> ' });
  let open = true;
  keyboard.on('close', () => {
    open = false;
  });
  try {
    keyboard.prompt();
    for await (const line of keyboard) {
      yield line;
      // Pasted lines can outlast the input, and newer versions of Node throw at a prompt after that.
      if (open) keyboard.prompt();
    }
  } finally {
    keyboard.close();
  }
}
