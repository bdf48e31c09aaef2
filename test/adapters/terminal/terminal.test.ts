import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { linesOf } from '../../../src/adapters/terminal/lines.ts';
import { toText } from '../../../src/adapters/terminal/render.ts';
import { chat } from '../../support/bot.ts';
import { folderWith } from '../../support/folder.ts';
import { fv, spawnFv } from '../../support/process.ts';
import { until } from '../../support/wait.ts';

const QUESTION = ['5000', '8', '30', 'monthly'];
const objects = (stdout) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe.concurrent('one answer', () => {
  test('is text with the chart link last', async ({ expect }) => {
    const { code, stdout, stderr } = await fv(QUESTION);
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^\$54,678\.65 after 30 years\n[\s\S]*\nChart: https:\/\/quickchart\.io\/\S+\n$/);
  });

  test('--json is one line with the public keys', async ({ expect }) => {
    const { stdout } = await fv([...QUESTION, '--json']);
    expect(objects(stdout)).toEqual([
      {
        status: 'answer',
        text: expect.stringContaining('$54,678.65'),
        kind: 'futureValue',
        answer: '54678.65',
        figures: expect.objectContaining({ futureValue: '54678.65', interest: '49678.65', effectiveRate: '8.299951' }),
        understood: expect.stringContaining('principal=5000'),
        formula: '=FV(8%/12, 30*12, 0, -5000)',
        chartUrl: expect.stringContaining('quickchart.io'),
      },
    ]);
  });

  test.for([
    ['help', 'help', 0],
    ['what is the rule of 72?', 'faq', 0],
    ['5000 8%', 'clarify', 1],
    ['-5000 8 30', 'invalid', 1],
    ['what is the weather', 'unknown', 1],
  ])('%s has status %s and exits %i', async ([text, status, exitCode], { expect }) => {
    const { code, stdout } = await fv(['--json', ...text.split(' ')]);
    expect([JSON.parse(stdout).status, code]).toEqual([status, exitCode]);
  });

  test.for([
    ['1000 -2 10', '817.07'],
    ['1000 -2% 10y', '817.07'],
    ['--principal 1000 --rate -2 --years 10', '817.07'],
    ['5000 --rate 8 --years=30 monthly', '54678.65'],
  ])('the dashes in %s are text', async ([text, answer], { expect }) => {
    expect(JSON.parse((await fv([...text.split(' '), '--json'])).stdout).answer).toBe(answer);
  });
});

describe.concurrent('--csv', () => {
  test.for(['5000 8 3', 'schedule 5000 8 3'])(
    'prints the schedule of %s, and nothing else',
    async (text, { expect }) => {
      const { code, stdout } = await fv(['--csv', text]);
      const [header, ...rows] = stdout
        .trimEnd()
        .split(/\r?\n/)
        .map((line) => line.split(','));
      expect(code).toBe(0);
      expect(rows.map((row) => row[header.indexOf('balance')])).toEqual(['5000.00', '5400.00', '5832.00', '6298.56']);
    },
  );

  test.for([
    ['5000 8%', 1, 'years'],
    ['apy 5% monthly', 2, 'no CSV'],
  ])('prints nothing for %s', async ([text, code, reason], { expect }) => {
    expect(await fv(['--csv', text])).toEqual({ code, stdout: '', stderr: expect.stringContaining(reason) });
  });
});

describe.concurrent('--png', () => {
  test('draws the chart and prints the answer, even with charts off', async (context) => {
    const cwd = folderWith(context);
    const { code, stdout } = await fv(['--png', '2030.png', ...QUESTION], { cwd, env: { CHART_MODE: 'off' } });
    context.expect([code, stdout.slice(0, 10)]).toEqual([0, '$54,678.65']);
    context.expect(readFileSync(join(cwd, '2030.png')).toString('latin1', 1, 4)).toBe('PNG');
  });

  test.for([
    ['chart.png', 'apy 5% monthly', 'no chart'],
    ['absent/chart.png', '5000 8 30', 'Cannot write absent/chart.png'],
    ['5000', '8% 30y +200/mo', 'name of a file'],
    ['--json', '5000 8 30', 'name of a file'],
  ])('%s %s exits 2 with no file and no figure', async ([file, text, reason], context) => {
    const cwd = folderWith(context);
    const result = await fv(['--png', file, text], { cwd });
    context.expect(result).toEqual({ code: 2, stdout: '', stderr: context.expect.stringContaining(reason) });
    context.expect(existsSync(join(cwd, file))).toBe(false);
  });
});

describe.concurrent('--batch', () => {
  test('gives one object for each line, remembers nothing, and exits 0', async ({ expect }) => {
    const input = '\ufeff5000 8 30 monthly\r\n\nwhat if 7%?\nexit\n5000 8%\n30 years\n2000 4\u20283 quarterly';
    const { code, stdout } = await fv(['--batch', '--json'], { input });
    expect(code).toBe(0);
    expect(objects(stdout).map(({ answer }) => answer)).toEqual(['54678.65', ...Array(5).fill(undefined), '2253.65']);
  });

  test('keeps its order past a full pipe', async ({ expect }) => {
    const amounts = Array.from({ length: 300 }, (_, index) => `${index + 1}.00`);
    const { stdout } = await fv(['--batch', '--json'], { input: amounts.map((each) => `$${each} 0% 1y\n`).join('') });
    expect(objects(stdout).map(({ answer }) => answer)).toEqual(amounts);
  });

  test('ends quietly when its reader does', async ({ expect }) => {
    const run = spawnFv(['--batch']);
    run.child.stdin.end('5000 8 30\n'.repeat(2000));
    run.child.stdout.once('data', () => run.child.stdout.destroy());
    expect([await run.exited, run.stderr]).toEqual([0, '']);
  });
});

describe.concurrent('the chat', () => {
  test('greets, follows up and ends with its input', async ({ expect }) => {
    const { code, stdout, stderr } = await fv([], { input: '5000 8% monthly compounding\n\n30 years\nwhat if 7%?\n' });
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^Savings calculator[\s\S]*\n\$54,678\.65[\s\S]*\n\$40,582\.49/);
  });

  test('ends at "exit" while its input is still open', async ({ expect }) => {
    const run = spawnFv([]);
    await until(() => run.stdout, 'the greeting');
    run.child.stdin.write('exit\n5000 8 30 monthly\n');
    expect(await run.exited).toBe(0);
    expect(run.stdout).not.toContain('$54,678.65');
  });
});

test('a line may span chunks', async ({ expect }) => {
  const lines = [];
  for await (const line of linesOf(['a', 'b\r', '\nc\n', '\n', 'd'])) lines.push(line);
  expect(lines).toEqual(['ab', 'c', '', 'd']);
});

test('a terminal that shows links gets a label for the chart', ({ expect }) => {
  const reply = chat().say(QUESTION.join(' '));
  expect(toText(reply, true)).toContain(`\u001b]8;;${reply.json.chartUrl}\u001b\\Open the chart`);
});

test.for(['help a\u001b[2Jb', 'rate=\u009b2J\u0007 principal=1 years=1', '=FV(\u001bc)'])(
  'quoted words cannot steer the terminal: %j',
  (text, { expect }) => {
    expect(toText(chat().say(text), false)).not.toMatch(/[^\P{Cc}\n]/u);
  },
);
