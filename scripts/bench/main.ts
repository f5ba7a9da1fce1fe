// Measures the built product and writes the tables of docs/performance.md: `npm run bench [-- tests jobs peers
// editor]`. It is bundled and run by plain Node, as users run the library: under tsx, loops over typed arrays take
// twice as long.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeSection } from '../docs/generated';
import { besidePeersTable } from './beside-peers';
import { editorTable } from './editor';
import { testsTable } from './tests';
import { wholeJobsTable } from './whole-jobs';

const SECTIONS: Record<string, (folder: string) => string | Promise<string>> = {
  tests: testsTable,
  jobs: wholeJobsTable,
  peers: besidePeersTable,
  editor: editorTable,
};

async function main(): Promise<void> {
  // Reading extra certificates can double the start of any Node process.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const folder = mkdtempSync(join(tmpdir(), 'tsdiag-'));
  try {
    writeSection(
      'performance.md',
      'machine',
      `Measured with Node ${process.version} on ${cpus().length} cores of an ${cpus()[0].model.trim()}.`,
    );
    for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)) {
      const table = await SECTIONS[name](folder);
      console.log(`${table}\n`);
      writeSection('performance.md', name, table);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

void main();
