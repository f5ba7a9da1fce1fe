// Runs inside a real extension host, and prints one line of JSON for editor.ts.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';

export interface EditorTimes {
  sample: number;
  longestBlock: number;
  cancel: number;
}

async function timed(work: () => Thenable<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function run(): Promise<void> {
  // These parts of the editor pause the host themselves.
  for (const setting of ['git.enabled', 'editor.links', 'remote.autoForwardPorts']) {
    await vscode.workspace.getConfiguration().update(setting, false, vscode.ConfigurationTarget.Workspace);
  }
  // They are made in another process, whose garbage this one does not have to collect.
  const [small, wide, long] = [9, 500, 5].map((columns) => vscode.Uri.file(`${process.env.BENCH_DATA}/${columns}.csv`));
  const diagnose = (uri: vscode.Uri): Thenable<unknown> => vscode.commands.executeCommand('tsdiag.diagnose', uri);
  // The editor is still starting its own extensions, and then loading the file.
  await vscode.window.showTextDocument(wide);
  await vscode.window.showTextDocument(small);
  await sleep(8000);

  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  const sample = await timed(() => diagnose(small));
  await diagnose(wide);
  await diagnose(long);
  delay.disable();

  const running = diagnose(long);
  await sleep(2000);
  const cancel = await timed(() => Promise.all([vscode.commands.executeCommand('tsdiag.cancel'), running]));
  console.log(JSON.stringify({ sample, longestBlock: delay.max / 1e6, cancel } satisfies EditorTimes));
}
