// What the controls of the panel do.
import * as vscode from 'vscode';
import type { Bookmark, WebviewMessage } from '../../protocol';
import { copyCommand } from '../commands/copy-command';
import { diagnoseAgain, diagnoseFile } from '../commands/diagnose-file';
import { exportBattery, exportReport } from '../commands/export-report';
import { copyTable, saveChart } from '../commands/publish';
import { copyCode, makeStationary } from '../commands/recipes';
import { askForAnalysis, showAnalysis } from '../commands/show-analysis';
import { writeToNewDocument } from '../commands/write-column';
import { rangeOf } from '../documents';
import type { Services } from '../services';
import { outputOf, type Scope } from '../state/engine';
import { newRequest, renewed, reportLostSelection } from '../state/request';
import { OVERVIEW, viewsOn } from '../state/results';
import { PANEL_TYPE, type Shown } from './panel';

export function handlePanel(services: Services): vscode.Disposable {
  return vscode.Disposable.from(
    services.panel.onDidReceive(([message, shown]) => act(services, message, shown)),
    vscode.window.registerWebviewPanelSerializer(PANEL_TYPE, {
      deserializeWebviewPanel: (restored, state: { bookmark?: Bookmark } | undefined) => {
        if (state?.bookmark) void restore(services, restored, state.bookmark);
        else restored.dispose();
        return Promise.resolve();
      },
    }),
  );
}

function act(services: Services, message: WebviewMessage, { file, target, request, view }: Shown): unknown {
  const { uri } = file;
  const scope = (): Scope => ({ file, request: renewed(uri, request) });
  const run = target.page === 'run' ? view : undefined;
  switch (message.type) {
    case 'ready':
      return undefined;
    case 'open':
      return services.panel.show(file, message.target);
    case 'recompute':
      return run
        ? showAnalysis(services, scope(), run.analysis, target)
        : vscode.commands.executeCommand('tsdiag.diagnoseAgain', uri);
    case 'useWholeFile':
      return run
        ? showAnalysis(
            services,
            { file, request: { ...request, reading: request.chosen.choices, selection: undefined } },
            run.analysis,
            target,
          )
        : vscode.commands.executeCommand('tsdiag.diagnose', uri);
    case 'makeStationary':
      return makeStationary(services, scope(), message.analysis);
    case 'copyAsPython':
    case 'copyAsR':
      return copyCode(services, scope(), message.type === 'copyAsR' ? 'r' : 'python', message.analysis);
    case 'read':
      return vscode.commands.executeCommand('tsdiag.readAs', uri, message.choices);
    case 'includeAll':
      return diagnoseAgain(services, file, { ignored: [] });
    case 'setScale':
      // "auto" is stored too, since it must override a scale that the setting gives this column.
      return diagnoseAgain(services, file, {
        scales: { ...services.choices.get(uri).scales, [message.column]: message.scale },
      });
    case 'showAnalysis':
      return showAnalysis(services, scope(), message.analysis, message.replaces ? target : undefined);
    case 'fitModel':
    case 'runTest':
      return askForAnalysis(services, scope(), message.type === 'fitModel' ? 'model' : 'test', message.analysis);
    case 'write':
      return writeToNewDocument(services, scope(), message.analysis);
    case 'reveal':
      return reveal(services, scope(), message.column, message.row);
    case 'exportReport':
      return exportReport(services, scope());
    case 'exportTable':
      return view && exportBattery(services, { file, request }, view);
    case 'cancel':
      return services.engine.cancel(uri);
    case 'copyCommand':
      return copyCommand(services, scope(), run);
    case 'copyTable':
      return copyTable(message.rows);
    case 'saveChart':
      return saveChart(uri, `${view?.title ?? ''} ${message.title}`, message.png);
  }
}

async function reveal({ engine }: Services, scope: Scope, column: string, row: number): Promise<void> {
  const { file } = scope;
  const span = outputOf(file.uri, await engine.perform(scope, 'locate', { column, row }));
  if (!span) return;
  // A command, since showTextDocument fails on a file over 50 MB.
  await vscode.commands.executeCommand('vscode.open', file.uri, {
    selection: rangeOf(span),
    viewColumn: vscode.ViewColumn.One,
    preview: false,
  });
}

/** Results are not stored: they are computed again from the file as it is now. */
async function restore(
  services: Services,
  restored: vscode.WebviewPanel,
  { uri: address, page, analysis, selection }: Bookmark,
): Promise<void> {
  const { panel, results, choices } = services;
  const file = results.track(vscode.Uri.parse(address));
  panel.adopt(restored);
  if (selection) reportLostSelection(file.uri);
  if (!(await diagnoseFile(services, file)) || panel.shown) return;
  if (page === 'run' && analysis)
    return showAnalysis(services, { file, request: newRequest(file.uri, choices) }, analysis);
  const views = page === 'series' || page === 'pair' ? viewsOn(file, page) : [];
  const index = views.findIndex((view) => String(view.analysis.columns) === String(analysis?.columns));
  panel.show(file, index < 0 || page === 'overview' ? OVERVIEW : { page, index });
}
