import * as vscode from 'vscode';
import type { ReadingChoices } from '../input/choices';
import type { Target } from '../protocol';
import { diagnoseFile } from './diagnose';
import { chooseFile, showInEditor } from './documents';
import type { Engine } from './engine';
import type { Panel } from './panel';
import type { ReadingChoicesStore } from './reading-choices';
import type { Results } from './results';
import { runTest } from './run-test';

const OVERVIEW: Target = { page: 'overview' };

export function registerCommands(
  extensionUri: vscode.Uri,
  engine: Engine,
  results: Results,
  panel: Panel,
  readingChoices: ReadingChoicesStore,
): vscode.Disposable {
  async function diagnose(uri: vscode.Uri | undefined): Promise<void> {
    if (!uri) return;
    const [hasOutcome] = await Promise.all([diagnoseFile(uri, engine, results), showInEditor(uri)]);
    if (hasOutcome) panel.show(uri, OVERVIEW);
  }

  function clear(uri: vscode.Uri): void {
    engine.cancel(uri);
    results.remove(uri);
  }

  const commands = {
    'tsdiag.diagnose': async (argument: unknown) => diagnose(await chooseFile(argument, panel.activeFile)),
    'tsdiag.runTest': async (argument: unknown) => {
      const uri = await chooseFile(argument, panel.activeFile);
      const target = uri && (await runTest(uri, engine, results));
      if (uri && target) panel.show(uri, target);
    },
    'tsdiag.readAs': async (uri: vscode.Uri, choices: ReadingChoices) => {
      await readingChoices.set(uri, choices);
      // Tests run on the earlier reading no longer describe the data.
      const file = results.get(uri);
      if (file) results.update(file, () => file.runs.splice(0));
      await diagnose(uri);
    },
    'tsdiag.openSample': () => diagnose(vscode.Uri.joinPath(extensionUri, 'media', 'samples', 'macrodata.csv')),
    'tsdiag.showResult': (uri: vscode.Uri | string, target: Target = OVERVIEW) =>
      panel.show(typeof uri === 'string' ? vscode.Uri.parse(uri) : uri, target),
    'tsdiag.cancel': () => engine.cancel(),
    'tsdiag.clearFile': (node: { uri: vscode.Uri }) => clear(node.uri),
    'tsdiag.clear': () => results.all().forEach(({ uri }) => clear(uri)),
  };
  return vscode.Disposable.from(
    ...Object.entries(commands).map(([id, handler]) => vscode.commands.registerCommand(id, handler)),
  );
}
