import { readFileSync, statSync } from 'node:fs';
import { ConfigError, type Environment } from './config.ts';
import { decode } from './faq/decode.ts';

async function readDotEnv(): Promise<Environment> {
  // A folder of that name is usually Python's.
  if (statSync('.env', { throwIfNoEntry: false })?.isDirectory() ?? true) return {};
  // Only dotenv's parser: its loader prints, and obeys variables of its own.
  const { parse } = await import('dotenv');
  try {
    return parse(decode(readFileSync('.env')));
  } catch (error) {
    throw new ConfigError(`Cannot read .env: ${(error as Error).message}`);
  }
}

/** The process's variables, over those of `.env` in the working folder. A blank one leaves the setting unset. */
export async function loadEnvironment(): Promise<Environment> {
  const merged = { ...(await readDotEnv()), ...process.env };
  return Object.fromEntries(Object.entries(merged).map(([name, value]) => [name, value?.trim() || undefined]));
}
