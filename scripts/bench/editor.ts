import { execFileSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '../../src/core/numerics/vector';
import { markdownTable } from '../docs/generated';
import { fromRoot, VSIX } from '../paths';
import { Driver } from '../workbench/driver';
import { walksCsv } from './data';
import type { EditorTimes } from './editor-suite';
import { formatTime } from './timing';

const RUNS = 3;

/** As the editor itself reports it for the installed package. */
async function activationTime(): Promise<number> {
  const driver = await Driver.open({ 'empty.csv': '' });
  try {
    await driver.runCommand('Developer: Show Running Extensions');
    const entry = driver.page.locator('.runtime-extensions-editor .extension', { hasText: 'Time Series Diagnostics' });
    return Number(/(\d+)ms/.exec(await entry.getByText(/Activation: \d+ms/).innerText())?.[1]);
  } finally {
    await driver.close();
  }
}

export async function editorTable(folder: string): Promise<string> {
  for (const [columns, rows] of [
    [9, 200],
    [500, 1000],
    [5, 1_000_000],
  ])
    writeFileSync(join(folder, `${columns}.csv`), walksCsv(columns, rows));
  const suite = ['--import', 'tsx', fromRoot('scripts/test-host.ts'), 'scripts/bench/editor-suite.ts'];
  const runs: (EditorTimes & { activation: number })[] = [];
  while (runs.length < RUNS) {
    const output = execFileSync(process.execPath, suite, {
      encoding: 'utf8',
      env: { ...process.env, BENCH_DATA: folder },
    });
    const times = JSON.parse(/\{"sample.*\}/.exec(output)?.[0] ?? '') as EditorTimes;
    runs.push({ ...times, activation: await activationTime() });
  }
  const middle = (name: keyof (typeof runs)[0]): number => median(Float64Array.from(runs, (run) => run[name]));
  const row = (title: string, ms: number): string[] => [title, formatTime(ms)];
  const megabytes = statSync(VSIX).size / 1e6;
  return markdownTable(
    ['What', 'Measured'],
    [
      row('Activation', middle('activation')),
      row('From the command to the verdicts, 9 × 200', middle('sample')),
      [
        'To the first verdict of 5 × 1,000,000, and to the last',
        `${formatTime(middle('firstVerdict'))}, ${formatTime(middle('lastVerdict'))}`,
      ],
      row('Longest pause of the extension host, also over 500 × 1,000 and 5 × 1,000,000', middle('longestBlock')),
      row('Its longest stretch of work, without the waiting for a core', middle('longestWork')),
      row('Cancel', middle('cancel')),
      ['The `.vsix`', `${megabytes.toFixed(1)} MB`],
    ],
  );
}
