import * as vscode from 'vscode';
import type { ReadingChoices } from '../../input/choices';
import type { Analysis, Target } from '../../protocol';
import { chooseFile, showInEditor } from '../documents';
import type { Services } from '../services';
import type { Scope } from '../state/engine';
import { newRequest, renewed } from '../state/request';
import { outcomeOf, OVERVIEW, type FileResults } from '../state/results';
import { Selection } from '../state/selection';
import { diagnoseAgain, diagnoseFile } from './diagnose-file';
import { exportReport } from './export-report';
import { openManual } from './manual';
import type { Purpose } from './pick-analysis';
import { copyCode, makeStationary } from './recipes';
import { copyOfSample } from './samples';
import { askForAnalysis, showAnalysis } from './show-analysis';
import { appendToDocument, writeToNewDocument } from './write-column';

export function registerCommands(services: Services): vscode.Disposable {
  const { context, engine, results, choices, panel } = services;

  async function diagnoseAndShow(file: FileResults, selection?: Selection): Promise<void> {
    let isShown = false;
    const opening = showInEditor(file.uri);
    // The panel opens beside the file, so the file comes first.
    const show = (): Promise<void> =>
      opening.then(() => {
        if (!isShown) panel.show(file, OVERVIEW);
        isShown = true;
      });
    if (await diagnoseFile(services, file, selection, () => void show())) await show();
  }

  const wholeFile = (uri: vscode.Uri): Scope => ({ file: results.track(uri), request: newRequest(uri, choices) });
  /** For what is asked of a flag or of the sidebar, which stand for the diagnosis. */
  const diagnosed = (uri: vscode.Uri): Scope => {
    const file = results.track(uri);
    return file.diagnosis ? { file, request: renewed(uri, file.diagnosis.request) } : wholeFile(uri);
  };
  /** Menus pass a URI, links its text, and the sidebar its node. From the palette it is what has the focus. */
  const uriFor = async (argument: unknown): Promise<vscode.Uri | undefined> => {
    const clicked = argument instanceof Object && 'uri' in argument ? argument.uri : argument;
    if (typeof clicked === 'string') return vscode.Uri.parse(clicked);
    return clicked instanceof vscode.Uri ? clicked : (panel.focused?.file.uri ?? chooseFile());
  };

  const onFile =
    (act: (scope: Scope, analysis?: Analysis) => Promise<void>) =>
    async (argument: unknown, second?: unknown): Promise<void> => {
      // A quick fix passes its column second, and the Explorer the list of selected files.
      const analysis = second instanceof Object && 'columns' in second ? (second as Analysis) : undefined;
      const page = argument === undefined ? panel.focused : undefined;
      if (page) return act({ file: page.file, request: renewed(page.file.uri, page.request) });
      const uri = await uriFor(argument);
      if (uri) await act(analysis || argument instanceof vscode.TreeItem ? diagnosed(uri) : wholeFile(uri), analysis);
    };
  const asking = (purpose: Purpose): ReturnType<typeof onFile> =>
    onFile((scope, given) => askForAnalysis(services, scope, purpose, given));
  const openSample = async (name: string): Promise<void> =>
    diagnoseAndShow(results.track(await copyOfSample(context, name)));

  const commands = {
    'tsdiag.diagnose': async (argument: unknown) => {
      const uri = await uriFor(argument);
      if (uri) await diagnoseAndShow(results.track(uri));
    },
    'tsdiag.diagnoseSelection': async () => {
      const editor = vscode.window.activeTextEditor;
      const ranges = editor?.selections.filter(({ isEmpty }) => !isEmpty);
      if (!editor || !ranges?.length)
        return void vscode.window.showInformationMessage('Select some rows of a data file first.');
      const [file, selection] = [results.track(editor.document.uri), new Selection(ranges)];
      file.selections.push(selection);
      await diagnoseAndShow(file, selection);
    },
    'tsdiag.runTest': asking('test'),
    'tsdiag.runAllTests': asking('battery'),
    'tsdiag.testCointegration': asking('cointegration'),
    'tsdiag.fitModel': asking('model'),
    'tsdiag.makeStationary': onFile((scope, analysis) => makeStationary(services, scope, analysis)),
    'tsdiag.copyAsPython': onFile((scope, analysis) => copyCode(services, scope, 'python', analysis)),
    'tsdiag.copyAsR': onFile((scope, analysis) => copyCode(services, scope, 'r', analysis)),
    'tsdiag.openManual': () => openManual(context),
    'tsdiag.exportReport': onFile((scope) => exportReport(services, scope)),
    'tsdiag.openSample': () => openSample('simulated-economy.csv'),
    'tsdiag.openPairSample': () => openSample('simulated-price-band.csv'),
    'tsdiag.cancel': () => engine.cancel(),
    'tsdiag.clear': () => results.all().forEach(({ uri }) => results.remove(uri)),

    // For the panel, the sidebar, lenses, hovers and quick fixes.
    'tsdiag.clearFile': (node: { uri: vscode.Uri }) => results.remove(node.uri),
    'tsdiag.showResult': (uri: vscode.Uri | string, target: Target = OVERVIEW) => {
      const file = results.get(typeof uri === 'string' ? vscode.Uri.parse(uri) : uri);
      if (file) panel.show(file, target);
    },
    'tsdiag.diagnoseAgain': (uri: vscode.Uri) => {
      const file = results.track(uri);
      return diagnoseAndShow(file, outcomeOf(file)?.request.selection);
    },
    'tsdiag.analyse': (uri: vscode.Uri, analysis: Analysis) => showAnalysis(services, diagnosed(uri), analysis),
    'tsdiag.writeColumn': (uri: vscode.Uri, analysis: Analysis) =>
      writeToNewDocument(services, diagnosed(uri), analysis),
    'tsdiag.appendColumn': (uri: vscode.Uri, analysis: Analysis) =>
      appendToDocument(services, diagnosed(uri), analysis),
    'tsdiag.ignoreColumns': (uri: vscode.Uri, ignored: string[]) =>
      diagnoseAgain(services, results.track(uri), { ignored }),
    'tsdiag.readAs': (uri: vscode.Uri, given: ReadingChoices) => {
      const file = results.track(uri);
      const last = outcomeOf(file)?.request;
      // The form shows a selection as "Rows used", but it is no lasting choice.
      const selection = given.rows === last?.reading.rows ? last?.selection : undefined;
      const { rows = '', ...others } = { ...given, ...(selection && { rows: last?.chosen.choices.rows }) };
      choices.update(uri, { choices: { ...others, ...(rows && { rows }) } });
      return diagnoseAndShow(file, selection);
    },
  };
  return vscode.Disposable.from(
    ...Object.entries(commands).map(([id, handler]) => vscode.commands.registerCommand(id, handler)),
  );
}
