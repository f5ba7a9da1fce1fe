import * as vscode from 'vscode';
import type { Target } from '../protocol';
import type { JobResult } from '../worker/client';
import { showFailure, type Engine } from './engine';
import type { Results } from './results';
import { pickTest } from './test-picker';

/** Asks for a test, runs it and stores the result. Resolves to the page that shows the outcome. */
export async function runTest(uri: vscode.Uri, engine: Engine, results: Results): Promise<Target | undefined> {
  const outputOf = <Output>(result: JobResult<Output>): Output | undefined => {
    if (result.status === 'failed') showFailure(uri, result.message);
    return result.status === 'done' ? result.output : undefined;
  };
  const reading = await engine.perform(uri, 'choices', {});
  if (reading.status === 'failed' && reading.reading) {
    results.update(results.track(uri), (file) => {
      [file.diagnosis, file.failure] = [undefined, { view: reading, revision: file.revision }];
    });
    return { page: 'overview' };
  }
  const choices = outputOf(reading);
  const picked = choices && (await pickTest(choices.methods, choices.columns));
  if (!picked) return undefined;

  const file = results.track(uri);
  const { revision } = file;
  const request: typeof picked = { ...picked, gaps: vscode.workspace.getConfiguration('tsdiag', uri).get('gaps') };
  const view = outputOf(await engine.perform(uri, 'run', { request }));
  if (!view) return undefined;
  results.update(file, () => file.runs.push({ view, revision }));
  return { page: 'run', index: file.runs.length - 1 };
}
