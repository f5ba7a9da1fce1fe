import * as vscode from 'vscode';
import { actAutomatically } from './automatic';
import { showCodeLens } from './code-lens';
import { registerCommands } from './commands';
import { diagnoseFile } from './diagnose';
import { Engine } from './engine';
import { FileChoices } from './file-choices';
import { showFlags } from './flags';
import { Freshness } from './freshness';
import { showHovers } from './hover';
import { Panel } from './panel';
import { handlePanel } from './panel-actions';
import { offerQuickFixes } from './quick-fixes';
import { Results } from './results';
import { showSidebar } from './sidebar';

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel('Time Series Diagnostics', { log: true });
  const results = new Results();
  const choices = new FileChoices(context.globalState);
  const engine = new Engine(context.asAbsolutePath('dist/worker.js'), choices, log);
  const panel = new Panel(context.extensionUri, results, engine);
  const services = { context, engine, results, choices, panel };
  context.subscriptions.push(
    results,
    choices,
    engine,
    panel,
    new Freshness(results, (uri) => void diagnoseFile(services, uri)),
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
