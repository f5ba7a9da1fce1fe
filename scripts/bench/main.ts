// Measures the built product and writes the tables of docs/performance.md: `npm run bench [-- tests jobs editor]`.
// It is bundled and run by plain Node, as users run the library: under tsx, loops over typed arrays take twice as long.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { markdownTable, writeSection } from '../docs/generated';
import { fromRoot, VSIX } from '../paths';
import type { EditorTimes } from './editor-suite';
import { testsTable } from './tests';
import { against, formatTime } from './timing';
import { wholeJobsTable } from './whole-jobs';

function editorTable(): string {
  const suite = ['--import', 'tsx', fromRoot('scripts/test-host.ts'), 'scripts/bench/editor-suite.ts'];
  const output = execFileSync(process.execPath, suite, { encoding: 'utf8' });
  const { activation, sample, longestBlock, cancel } = JSON.parse(
    /\{"activation.*\}/.exec(output)?.[0] ?? '',
  ) as EditorTimes;
  const row = (title: string, ms: number | null, limit: number): string[] =>
    ms === null ? [title, 'not measured', ''] : [title, formatTime(ms), against(formatTime(limit), ms < limit)];
  const megabytes = statSync(VSIX).size / 1e6;
  return markdownTable(
    ['What', 'Measured', 'Target'],
    [
      row('Activation', activation, 100),
      row('From the command to the verdicts, 9 × 200', sample, 1000),
      row('Longest pause of the extension host, also over 500 × 1,000 and 5 × 1,000,000', longestBlock, 50),
      row('Cancel', cancel, 200),
      ['The `.vsix`', `${megabytes.toFixed(1)} MB`, against('3 MB', megabytes < 3)],
    ],
  );
}

const SECTIONS: Record<string, (folder: string) => string> = {
  tests: testsTable,
  jobs: wholeJobsTable,
  editor: editorTable,
};

const folder = mkdtempSync(join(tmpdir(), 'tsdiag-'));
try {
  writeSection(
    'performance.md',
    'machine',
    `Measured with Node ${process.version} on ${cpus().length} cores of an ${cpus()[0].model.trim()}.`,
  );
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)) {
    const table = SECTIONS[name](folder);
    console.log(`${table}\n`);
    writeSection('performance.md', name, table);
  }
} finally {
  rmSync(folder, { recursive: true });
}
