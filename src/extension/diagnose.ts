import * as vscode from 'vscode';
import type { DiagnoseOptions } from '../analysis/diagnose';
import { showFailure, type Engine } from './engine';
import type { Results } from './results';

/**
 * Diagnoses a file and stores the outcome, replacing any run still under way. Resolves to false if it was
 * cancelled. A `quiet` run, one that the user did not ask for, raises no notification.
 */
export async function diagnoseFile(uri: vscode.Uri, engine: Engine, results: Results, quiet = false): Promise<boolean> {
  engine.cancel(uri, 'diagnose');
  const file = results.track(uri);
  const { revision } = file;
  const settings = vscode.workspace.getConfiguration('tsdiag', uri);
  const options: DiagnoseOptions = {
    level: settings.get('level'),
    pairs: settings.get('pairs'),
    gaps: settings.get('gaps'),
  };

  const result = await engine.perform(uri, 'diagnose', { options }, quiet);
  if (result.status === 'cancelled') return false;
  results.update(file, () => {
    file.diagnosis = result.status === 'done' ? { view: result.output, revision } : undefined;
    file.failure = result.status === 'failed' ? { view: result, revision } : undefined;
  });
  // A file that cannot be read is explained in the panel, beside the form that may put it right.
  if (result.status === 'failed' && !quiet && !result.reading) showFailure(uri, result.message);
  return true;
}
