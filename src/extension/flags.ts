import * as vscode from 'vscode';
import type { Span } from '../input/dataset';
import type { Flag } from '../report/views';
import type { Results } from './results';

const SEVERITIES: Record<Flag['severity'], vscode.DiagnosticSeverity> = {
  warning: vscode.DiagnosticSeverity.Warning,
  information: vscode.DiagnosticSeverity.Information,
};

export function rangeOf({ start, end }: Span): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** Keeps a diagnostic on the header of each flagged column, for as long as the file is unchanged. */
export function showFlags(results: Results): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('tsdiag');
  const subscription = results.onDidChange((uri) => {
    const diagnosis = results.currentDiagnosis(uri);
    const diagnostics = diagnosis?.series.flatMap(({ flag, header }) => {
      if (!flag || !diagnosis.isText) return [];
      const diagnostic = new vscode.Diagnostic(rangeOf(header), flag.message, SEVERITIES[flag.severity]);
      return Object.assign(diagnostic, { source: 'tsdiag', code: flag.code });
    });
    collection.set(uri, diagnostics);
  });
  return vscode.Disposable.from(collection, subscription);
}
