import * as vscode from 'vscode';
import type { HostMessage, Target, WebviewMessage } from '../protocol';
import { fileName, sameUri } from './documents';
import { panelHtml } from './panel-html';
import { isOutdated, resultAt, viewsOn, type FileResults, type Results } from './results';

interface Shown {
  uri: vscode.Uri;
  target: Target;
  /** Finds the same series or pair again when a refresh has moved it. */
  title?: string;
}

/** The one result panel. It shows a page of one file's results, and follows them as they change. */
export class Panel implements vscode.Disposable {
  private panel?: vscode.WebviewPanel;
  private shown?: Shown;
  private readonly subscription: vscode.Disposable;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly results: Results,
  ) {
    this.subscription = results.onDidChange((uri) => {
      if (this.shown && sameUri(uri, this.shown.uri)) this.post(true);
    });
  }

  /** The file on show while the panel has the focus. */
  get activeFile(): vscode.Uri | undefined {
    return this.panel?.active ? this.shown?.uri : undefined;
  }

  show(uri: vscode.Uri, target: Target): void {
    const file = this.results.get(uri);
    if (!file) return;
    this.shown = { uri, target, title: resultAt(file, target)?.view.title };
    if (this.panel) this.panel.reveal(undefined, true);
    else this.panel = this.create();
    this.panel.title = `Diagnosis: ${fileName(uri)}`;
    this.post(false);
  }

  dispose(): void {
    this.subscription.dispose();
    this.panel?.dispose();
  }

  private create(): vscode.WebviewPanel {
    const assets = vscode.Uri.joinPath(this.extensionUri, 'dist', 'webview');
    const panel = vscode.window.createWebviewPanel(
      'tsdiag.panel',
      'Diagnosis',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableFindWidget: true, localResourceRoots: [assets] },
    );
    panel.webview.html = panelHtml(panel.webview, assets);
    panel.webview.onDidReceiveMessage((message: WebviewMessage) => this.receive(message));
    panel.onDidDispose(() => (this.panel = this.shown = undefined));
    return panel;
  }

  private receive(message: WebviewMessage): void {
    if (!this.shown) return;
    // A hidden webview is torn down, and says `ready` each time it comes back.
    if (message.type === 'ready') this.post(false);
    else if (message.type === 'open') this.show(this.shown.uri, message.target);
    else if (message.type === 'read')
      void vscode.commands.executeCommand('tsdiag.readAs', this.shown.uri, message.choices);
    else void vscode.commands.executeCommand('tsdiag.diagnose', this.shown.uri);
  }

  private post(inPlace: boolean): void {
    if (!this.panel || !this.shown) return;
    const file = this.results.get(this.shown.uri);
    const content = file && contentOf(file, relocated(file, this.shown));
    if (!content) return void this.panel.dispose();
    const message: HostMessage = { type: 'show', fileName: fileName(file.uri), inPlace, ...content };
    void this.panel.webview.postMessage(message);
  }
}

function relocated(file: FileResults, { target, title }: Shown): Target {
  if (target.page !== 'series' && target.page !== 'pair') return target;
  const index = viewsOn(file, target.page).findIndex((view) => view.title === title);
  return index < 0 ? { page: 'overview' } : { ...target, index };
}

function contentOf(file: FileResults, target: Target): Pick<HostMessage, 'page' | 'outdated'> | undefined {
  const { diagnosis, failure, runs } = file;
  const result = resultAt(file, target);
  if (result) {
    const test = target.page === 'run' ? 0 : 'test' in target ? target.test : undefined;
    const page = { kind: 'result', result: result.view, test, hasOverview: diagnosis !== undefined } as const;
    return { page, outdated: isOutdated(file, result) };
  }
  if (diagnosis) {
    const { overview, reading } = diagnosis.view;
    return { page: { kind: 'overview', overview, reading }, outdated: isOutdated(file, diagnosis) };
  }
  if (failure) return { page: { kind: 'failure', ...failure.view }, outdated: isOutdated(file, failure) };
  return runs.length > 0 ? contentOf(file, { page: 'run', index: runs.length - 1 }) : undefined;
}
