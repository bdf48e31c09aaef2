import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { loadFaq } from '../../src/faq/faq.ts';

/** Shows which figure of which command was asked for, in place of a number. */
export const echo = (command, figure) => `‹${figure} of ${command}›`;

/** A folder of the given files, removed when the test ends. */
export function teamFolder(files) {
  const folder = mkdtempSync(join(tmpdir(), 'fv-faq-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export const loadTeam = (files, evaluate = echo) => loadFaq({ teamDir: teamFolder(files), evaluate });

export const topicOf = (faq, id) => faq.topics.find((topic) => topic.id === id);

export const idsOf = (topics) => topics.map((topic) => topic.id);
