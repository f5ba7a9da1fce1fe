import * as vscode from 'vscode';
import { actAutomatically } from './commands/automatic';
import { diagnoseAgain } from './commands/diagnose-file';
import { registerCommands } from './commands/register';
import { showCodeLens } from './editor/code-lens';
import { showFlags } from './editor/flags';
import { showHovers } from './editor/hover';
import { offerQuickFixes } from './editor/quick-fixes';
import { handlePanel } from './panel/actions';
import { Panel } from './panel/panel';
import { showSidebar } from './sidebar/sidebar';
import { Engine } from './state/engine';
import { FileChoices } from './state/file-choices';
import { Freshness } from './state/freshness';
import { Results } from './state/results';

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel('Time Series Diagnostics', { log: true });
  const results = new Results();
  const choices = new FileChoices(context.globalState);
  const engine = new Engine(context.asAbsolutePath('dist/worker.js'), log);
  const panel = new Panel(context.extensionUri, results, engine);
  const services = { context, engine, results, choices, panel };
  context.subscriptions.push(
    results,
    choices,
    engine,
    panel,
    new Freshness(results, (file) => void diagnoseAgain(services, file)),
    showFlags(results),
    showHovers(results),
    showCodeLens(results),
    showSidebar(results),
    offerQuickFixes(results),
    handlePanel(services),
    registerCommands(services),
    actAutomatically(services),
    log,
  );
}
