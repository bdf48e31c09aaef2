import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { until } from '../../test/support/wait.ts';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Children run in this folder, where there is no `.env` to hold real credentials. */
export const DIST = pathOf('../../dist');
export const FV = pathOf('../../dist/cli.js');
export const BARE = pathOf('./bare.js');

export interface Usage {
  /** Of all its threads, in user and system time, since it started. */
  readonly cpuMs: number;
  readonly rss: number;
  readonly heapUsed: number;
}

export interface Child {
  readonly url: string;
  /** `collect` runs a full garbage collection first. */
  usage(collect?: boolean): Promise<Usage>;
  stop(): Promise<void>;
}

/** Starts a bot with only the given environment, and waits until it says that it is listening. */
export async function startChild(args: readonly string[], env: Record<string, string>): Promise<Child> {
  const child = spawn(process.execPath, ['--expose-gc', '--require', pathOf('./probe.cjs'), ...args], {
    cwd: DIST,
    env: { HOST: '127.0.0.1', PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  let output = '';
  const keep = (bytes: Buffer): void => {
    output += bytes;
  };
  child.stdout?.on('data', keep);
  const [, port] = await until(() => {
    if (child.exitCode !== null) throw new Error(`${args.join(' ')} exited ${child.exitCode}:\n${output}`);
    return /"port":(\d+),"msg":"listening"/.exec(output);
  }, 'the listener');
  child.stdout?.off('data', keep).resume();

  return {
    url: `http://127.0.0.1:${port}`,
    async usage(collect = false) {
      child.send({ collect });
      const [usage] = await once(child, 'message');
      return usage;
    },
    async stop() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
