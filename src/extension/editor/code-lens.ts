import * as vscode from 'vscode';
import { withScope } from '../state/request';
import { isOutdated, type Results } from '../state/results';

/** Sums up a diagnosed file above its header, or offers to diagnose it again after an edit. */
export function showCodeLens(results: Results): vscode.Disposable {
  return vscode.languages.registerCodeLensProvider('*', {
    onDidChangeCodeLenses: (listener: () => unknown) => results.onDidChange(() => listener()),
    provideCodeLenses({ uri }) {
      const file = results.get(uri);
      // The editor may leave a lens as it is until the file has the focus, so it must not count progress.
      if (!file?.diagnosis || file.diagnosis.view.progress === 'running') return [];
      const { headline, series } = file.diagnosis.view;
      const [line, title, command] = isOutdated(file, file.diagnosis)
        ? [0, 'Changed since the diagnosis: diagnose again', 'tsdiag.diagnoseAgain']
        : [series.at(0)?.header?.start.line ?? 0, withScope(file.diagnosis.request, headline), 'tsdiag.showResult'];
      return [new vscode.CodeLens(new vscode.Range(line, 0, line, 0), { title, command, arguments: [uri] })];
    },
  });
}
