/** Builds the `fv` bin into `dist`, or into the folder given as the first argument. */
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

/** Every one-shot `fv` needs these, and one file loads several times faster than their hundreds. */
const INLINED = [
  'commander',
  'csv-stringify',
  'decimal.js',
  'fastest-levenshtein',
  'lru-cache',
  'quickchart-js',
  'zod',
];

const outdir = process.argv[2] ?? 'dist';
const dependencies = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies);

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: ['src/cli.ts', 'src/start.ts'],
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // Less to parse at start-up. Names stay, because logged stack frames are made of them.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  external: dependencies.filter((name) => !INLINED.includes(name)),
  // The inlined CommonJS packages call require().
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  // quickchart-js only makes links here, and its fetch polyfill takes longer to load than all the rest.
  alias: { 'cross-fetch': './scripts/native-fetch.ts' },
  logLevel: 'warning',
});
chmodSync(`${outdir}/cli.js`, 0o755);
