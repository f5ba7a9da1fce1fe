// What happens without a command: diagnoses that the settings ask for, and freeing the results of closed files.
import * as vscode from 'vscode';
import { isTable, sameUri, statusOf, uriOf } from '../documents';
import type { Services } from '../services';
import { outcomeOf } from '../state/results';
import { diagnoseAgain, diagnoseFile } from './diagnose-file';

const BEARS_ON_NUMBERS = ['level', 'pairs', 'gaps', 'seed', 'scale'];

export function actAutomatically(services: Services): vscode.Disposable {
  const { results, engine, panel } = services;
  const diagnoseIf = (setting: 'diagnoseOnOpen' | 'diagnoseOnSave', uri: vscode.Uri | undefined): void => {
    // A file that has a diagnosis is refreshed anyway.
    const file = uri && results.get(uri);
    const isNew = uri && isTable(uri) && !(file && (outcomeOf(file) || file.work.size > 0));
    if (isNew && vscode.workspace.getConfiguration('tsdiag', uri).get(setting))
      void diagnoseFile(services, results.track(uri));
  };
  const openTabs = (): vscode.Uri[] =>
    vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.flatMap((tab) => uriOf(tab) ?? []));

  /** Closed files whose results the panel may still be showing. */
  let closed: vscode.Uri[] = [];
  const freeClosed = (): void => {
    const isOpen = (uri: vscode.Uri): boolean => openTabs().some((other) => sameUri(other, uri));
    const gone = closed.filter((uri) => !isOpen(uri));
    closed = gone.filter((uri) => panel.shown && sameUri(uri, panel.shown.file.uri));
    for (const uri of gone.filter((own) => !closed.includes(own) && results.get(own))) {
      // The tab of a deleted file closes by itself, and its results come back when it is written again.
      void statusOf(uri).then((status) => {
        const file = results.get(uri);
        if (status && file && !isOpen(uri) && file.work.size === 0) results.release(file);
      });
    }
  };

  vscode.window.visibleTextEditors.forEach(({ document }) => diagnoseIf('diagnoseOnOpen', document.uri));
  return vscode.Disposable.from(
    vscode.workspace.onDidSaveTextDocument(({ uri }) => diagnoseIf('diagnoseOnSave', uri)),
    vscode.window.tabGroups.onDidChangeTabs((change) => {
      change.opened.forEach((tab) => diagnoseIf('diagnoseOnOpen', uriOf(tab)));
      closed.push(...change.closed.flatMap((tab) => uriOf(tab) ?? []));
      // A tab that is dragged to another group closes first.
      if (change.closed.length > 0) setTimeout(freeClosed, 200);
    }),
    panel.onDidMove(freeClosed),
    results.onDidChange((uri) => !results.get(uri) && engine.cancel(uri)),
    vscode.workspace.onDidChangeConfiguration((event) => {
      for (const file of results.all()) {
        if (file.diagnosis && BEARS_ON_NUMBERS.some((name) => event.affectsConfiguration(`tsdiag.${name}`, file.uri)))
          void diagnoseAgain(services, file);
      }
    }),
  );
}
