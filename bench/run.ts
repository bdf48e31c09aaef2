/** `npm run bench -- [--quick] [section…]`. A missed target is reported, and only a broken run fails. */
import { availableParallelism, cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { accuracy } from './accuracy/accuracy.ts';
import { latency } from './latency.ts';
import { memory } from './memory.ts';
import { line, type Section } from './report.ts';
import { startup } from './startup.ts';
import { throughput } from './throughput.ts';

const SECTIONS: Readonly<Record<string, Section>> = { startup, latency, throughput, memory, accuracy };

const { values, positionals } = parseArgs({ options: { quick: { type: 'boolean' } }, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, load ${loadavg()[0]?.toFixed(1)}`;
console.log(`Node ${process.version}, ${process.platform} ${process.arch}, ${machine}`);
if (values.quick) console.log('A quick run: too short for its figures to be quoted.');

const verdicts: boolean[] = [];
for (const [name, section] of Object.entries(SECTIONS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  console.log(`\n${name}`);
  for await (const row of section(values.quick ? 0.1 : 1)) {
    console.log(line(row));
    if (row.target) verdicts.push(row.target.met);
  }
}
console.log(
  `\n${verdicts.filter(Boolean).length} of ${verdicts.length} targets met, in ${Math.round(process.uptime())} s`,
);
