/** Loads the FAQ's libraries on first use, so that a plain calculation never pays for them. */
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type MiniSearch from 'minisearch';

const load = createRequire(import.meta.url);

function lazy<T>(name: string): () => T {
  let library: T | undefined;
  return () => (library ??= load(name) as T);
}

export const yaml = lazy<typeof import('yaml')>('yaml');
export const miniSearch = lazy<typeof MiniSearch>('minisearch');
const stemming = lazy<typeof import('stemmer')>('stemmer');

export const stem = (word: string): string => stemming().stemmer(word);

/** Found from the package's root, because a bundle puts this code at another depth. */
export const builtInFolder = (): string => join(dirname(load.resolve('fv-bot/package.json')), 'faq');
