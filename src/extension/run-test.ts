import type * as vscode from 'vscode';
import type { JobResult } from '../worker/client';
import { showFailure, type Engine } from './engine';
import type { Results } from './results';
import { pickTest } from './test-picker';

/** Asks for a test, runs it and stores the result. Resolves to its place among the file's runs. */
export async function runTest(uri: vscode.Uri, engine: Engine, results: Results): Promise<number | undefined> {
  const outputOf = <Output>(result: JobResult<Output>): Output | undefined => {
    if (result.status === 'failed') showFailure(uri, result.message);
    return result.status === 'done' ? result.output : undefined;
  };
  const choices = outputOf(await engine.perform(uri, 'choices', {}));
  const request = choices && (await pickTest(choices.methods, choices.columns));
  if (!request) return undefined;

  const file = results.track(uri);
  const { revision } = file;
  const view = outputOf(await engine.perform(uri, 'run', { request }));
  if (!view) return undefined;
  results.update(file, () => file.runs.push({ view, revision }));
  return file.runs.length - 1;
}
