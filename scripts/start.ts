// Opens the built extension on a copy of the sample: in desktop VS Code if there is one, else in the browser.
import { spawn } from 'node:child_process';
import { copyFileSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { findOnPath, runCommand } from './commands';
import { fromRoot, SAMPLE, VSIX } from './paths';
import { startWorkbench } from './workbench/server';

async function main(): Promise<void> {
  // Outside the clone, or VS Code would first ask about its git repository.
  const folder = mkdtempSync(join(tmpdir(), 'tsdiag-sample-'));
  const sample = join(folder, basename(SAMPLE));
  copyFileSync(SAMPLE, sample);
  const hint = `Right-click ${basename(SAMPLE)} and choose "Diagnose Time Series".`;

  const code = findOnPath('code');
  if (code) {
    runCommand(code, ['--new-window', `--extensionDevelopmentPath=${fromRoot()}`, folder, sample]);
    console.log(`Opened in VS Code. ${hint}`);
    return;
  }
  const workbench = await startWorkbench({ home: fromRoot('.cache/start'), vsix: VSIX });
  // An address that also opened the file would do so on each reload, in place of the editors that were open.
  const url = workbench.url(folder);
  console.log(`\nVS Code is running at\n\n  ${url}\n\n${hint} Press Ctrl+C to stop.`);
  const opener = findOnPath(process.platform === 'darwin' ? 'open' : 'xdg-open');
  if (opener) spawn(opener, [url], { stdio: 'ignore', detached: true }).unref();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void workbench.stop());
}

void main();
