// Runs inside a real extension host, and prints one line of JSON for editor.ts.
import { readFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';

export interface EditorTimes {
  sample: number;
  longestBlock: number;
  longestWork: number;
  firstVerdict: number;
  lastVerdict: number;
  cancel: number;
}

async function timed(work: () => Thenable<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function firstFlagOn(uri: vscode.Uri): Promise<void> {
  return new Promise((resolve) =>
    vscode.languages.onDidChangeDiagnostics(() => vscode.languages.getDiagnostics(uri).length > 0 && resolve()),
  );
}

/** In milliseconds. Only Linux tells it for this thread; elsewhere the process's other threads count too. */
function processorTime(): number {
  if (process.platform === 'linux') return parseInt(readFileSync('/proc/thread-self/schedstat', 'utf8')) / 1e6;
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Gives a function that ends the watch, with the most processor time that the host spent between two of its turns. */
function watchWork(): () => number {
  let [longest, last] = [0, processorTime()];
  const timer = setInterval(() => {
    const now = processorTime();
    [longest, last] = [Math.max(longest, now - last), now];
  }, 2);
  return () => {
    clearInterval(timer);
    return longest;
  };
}

export async function run(): Promise<void> {
  // The search for links in an open file pauses the host by itself.
  await vscode.workspace.getConfiguration().update('editor.links', false, vscode.ConfigurationTarget.Workspace);
  // They are made in another process, whose garbage this one does not have to collect.
  const [small, wide, long] = [9, 500, 5].map((columns) => vscode.Uri.file(`${process.env.BENCH_DATA}/${columns}.csv`));
  const diagnose = (uri: vscode.Uri): Thenable<unknown> => vscode.commands.executeCommand('tsdiag.diagnose', uri);
  // The editor is still starting its own extensions, and then loading the file.
  await vscode.window.showTextDocument(wide);
  await vscode.window.showTextDocument(small);
  await sleep(8000);

  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  const endWatch = watchWork();
  const sample = await timed(() => diagnose(small));
  // No user starts one diagnosis in the very turn in which the last ends.
  await sleep(100);
  await diagnose(wide);
  await sleep(100);
  const [firstVerdict, lastVerdict] = await Promise.all([timed(() => firstFlagOn(long)), timed(() => diagnose(long))]);
  delay.disable();
  const longestWork = endWatch();

  const running = diagnose(long);
  await sleep(2000);
  const cancel = await timed(() => Promise.all([vscode.commands.executeCommand('tsdiag.cancel'), running]));
  console.log(
    JSON.stringify({
      sample,
      longestBlock: delay.max / 1e6,
      longestWork,
      firstVerdict,
      lastVerdict,
      cancel,
    } satisfies EditorTimes),
  );
}
