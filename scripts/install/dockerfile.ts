/** Carries out a Dockerfile's steps with no Docker: each stage is a folder, and the base image is this machine's Node. */
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PLAIN_ENV, run } from './shell.ts';

export interface Image {
  readonly root: string;
  /** The working folder, under `root`. */
  folder: string;
  readonly env: Record<string, string>;
  user?: string;
  entrypoint: string[];
  command: string[];
  healthCheck: string[];
}

function statements(file: string): string[] {
  const lines = readFileSync(file, 'utf8').split('\n');
  return lines.map((line) => line.trim()).filter((line) => line && !line.startsWith('#'));
}

function copy(words: string[], image: Image, stages: ReadonlyMap<string, Image>, context: string): void {
  const from = /^--from=(.+)/.exec(words[0] ?? '')?.[1];
  const root = from ? stages.get(from)?.root : context;
  assert(root, `There is no stage called ${from}`);
  const target = words.at(-1) ?? '';
  for (const source of words.slice(from ? 1 : 0, -1)) {
    assert(from || statements(join(context, '.dockerignore')).includes(`!${source}`), `.dockerignore hides ${source}`);
    const destination = join(image.folder, target, target.endsWith('/') ? source : '');
    cpSync(join(root, source), destination, { recursive: true, verbatimSymlinks: true });
  }
}

/** Gives the last stage. An instruction that is not known here is an error, so none is skipped unnoticed. */
export async function replay(context: string, scratch: string): Promise<Image> {
  const stages = new Map<string, Image>();
  let image: Image | undefined;
  for (const statement of statements(join(context, 'Dockerfile'))) {
    const [instruction, ...words] = statement.split(/\s+/);
    const list = (): string[] => JSON.parse(statement.slice(statement.indexOf('[')));
    if (instruction === 'FROM') {
      const root = join(scratch, `stage-${stages.size}`);
      image = { root, folder: root, env: {}, entrypoint: [], command: [], healthCheck: [] };
      stages.set(words[2] ?? root, image);
      continue;
    }
    assert(image, 'A Dockerfile starts with FROM');
    if (instruction === 'WORKDIR') {
      image.folder = join(image.root, ...words);
      mkdirSync(image.folder, { recursive: true });
    } else if (instruction === 'COPY') copy(words, image, stages, context);
    else if (instruction === 'RUN')
      await run(['sh', '-c', words.join(' ')], image.folder, { ...PLAIN_ENV, ...image.env });
    else if (instruction === 'ENV') Object.assign(image.env, Object.fromEntries(words.map((word) => word.split('='))));
    else if (instruction === 'USER') image.user = words[0];
    else if (instruction === 'HEALTHCHECK') image.healthCheck = list();
    else if (instruction === 'ENTRYPOINT') image.entrypoint = list();
    else if (instruction === 'CMD') image.command = list();
    else assert.equal(instruction, 'EXPOSE', `Cannot replay ${instruction}`);
  }
  assert(image, 'The Dockerfile is empty');
  return image;
}
