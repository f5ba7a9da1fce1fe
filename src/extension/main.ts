import type * as vscode from 'vscode';
import { showCodeLens } from './code-lens';
import { registerCommands } from './commands';
import { diagnoseFile } from './diagnose';
import { Engine } from './engine';
import { showFlags } from './flags';
import { Freshness } from './freshness';
import { showHovers } from './hover';
import { Panel } from './panel';
import { ReadingChoicesStore } from './reading-choices';
import { Results } from './results';
import { showSidebar } from './sidebar';

export function activate(context: vscode.ExtensionContext): void {
  const results = new Results();
  const readingChoices = new ReadingChoicesStore(context.globalState);
  const engine = new Engine(context.asAbsolutePath('dist/worker.js'), readingChoices);
  const panel = new Panel(context.extensionUri, results);
  context.subscriptions.push(
    results,
    readingChoices,
    engine,
    panel,
    new Freshness(results, (uri) => void diagnoseFile(uri, engine, results, true)),
    showFlags(results),
    showHovers(results),
    showCodeLens(results),
    showSidebar(results),
    registerCommands(context.extensionUri, engine, results, panel, readingChoices),
  );
}
