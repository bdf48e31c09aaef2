/** Installs the project outside the checkout, in each way that it ships, and tries the result. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkBin } from './bin.ts';
import { replay } from './dockerfile.ts';
import { checkImage } from './image.ts';
import { run } from './shell.ts';

const checkout = process.cwd();

const CHECKS: Readonly<Record<string, (folder: string) => Promise<void>>> = {
  async 'the tarball of npm pack, installed globally'(folder) {
    const tarball = (await run(['npm', 'pack', '--silent', '--pack-destination', folder], checkout)).trim();
    await run(['npm', 'install', '--global', '--prefix', folder, `./${tarball}`], folder);
    await checkBin([join(folder, 'bin/fv')], folder, folder);
  },
  async 'a git URL, installed as a dependency'(folder) {
    writeFileSync(join(folder, 'package.json'), '{}');
    await run(['npm', 'install', `git+${pathToFileURL(checkout)}`], folder);
    await checkBin([join(folder, 'node_modules/.bin/fv')], folder, folder);
  },
  async "the Dockerfile's steps, replayed without Docker"(folder) {
    const image = await replay(checkout, folder);
    await checkBin(image.entrypoint, image.folder, folder);
    await checkImage(image);
  },
};

const scratch = mkdtempSync(join(tmpdir(), 'fv-install-'));
await Promise.all(
  Object.entries(CHECKS).map(async ([name, check], index) => {
    const folder = join(scratch, String(index));
    mkdirSync(folder);
    try {
      await check(folder);
      console.log(`ok   ${name}`);
    } catch (error) {
      console.error(`FAIL ${name}\n`, error);
      process.exitCode = 1;
    }
  }),
);
rmSync(scratch, { recursive: true, force: true });
