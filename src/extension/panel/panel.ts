import * as vscode from 'vscode';
import type { HostMessage, ResultView, Target, WebviewMessage } from '../../protocol';
import { fileName, sameUri, uriOf } from '../documents';
import type { Engine, Scope } from '../state/engine';
import { scopeOf, type Request } from '../state/request';
import { isAwaited, isOutdated, resultAt, samePage, type FileResults, type Results } from '../state/results';
import { panelHtml } from './html';
import { contentOf, type Content } from './pages';

export const PANEL_TYPE = 'tsdiag.panel';

export interface Shown {
  file: FileResults;
  target: Target;
  request: Request;
  view?: ResultView;
}

/** The one result panel. It shows a page of one file's results, and follows them as they change. */
export class Panel implements vscode.Disposable {
  private panel?: vscode.WebviewPanel;
  private wanted?: { file: FileResults; target: Target; title?: string };
  private posted?: { content: Content; state: string };
  private heard = 0;
  private readonly drawing = new WeakSet<ResultView>();
  private readonly received = new vscode.EventEmitter<[WebviewMessage, Shown]>();
  private readonly moved = new vscode.EventEmitter<void>();
  private readonly subscription: vscode.Disposable;
  /** What the user did on a page. */
  readonly onDidReceive = this.received.event;
  /** Fires when another file, or none, is on show. */
  readonly onDidMove = this.moved.event;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly results: Results,
    private readonly engine: Engine,
  ) {
    this.subscription = results.onDidChange(
      (uri) => this.wanted && sameUri(uri, this.wanted.file.uri) && this.post(true),
    );
  }

  get shown(): Shown | undefined {
    if (!this.wanted || !this.posted) return undefined;
    const [{ file }, { target, result }] = [this.wanted, this.posted.content];
    return { file, target, request: result.request, view: resultAt(file, target)?.view };
  }

  get focused(): Shown | undefined {
    return this.panel?.active ? this.shown : undefined;
  }

  show(file: FileResults, target: Target): void {
    if (this.results.get(file.uri) !== file) return;
    // Revealed in another group, it would become a preview tab, which the next file replaces.
    if (this.panel && !this.panel.visible && wouldCover(file.uri)) this.panel.dispose();
    if (!this.panel)
      this.adopt(
        vscode.window.createWebviewPanel(
          PANEL_TYPE,
          'Diagnosis',
          { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
          { enableFindWidget: true },
        ),
      );
    else if (!this.panel.visible) this.panel.reveal(this.panel.viewColumn, true);
    this.wanted = { file, target, title: resultAt(file, target)?.view.title };
    this.post(false);
    this.moved.fire();
  }

  /** Goes from one page to another without disturbing its form, unless the user has moved on. */
  replace(file: FileResults, from: Target, to: Target): void {
    if (this.shown?.file !== file || !samePage(this.shown.target, from)) return;
    this.wanted = { file, target: to };
    this.post(true);
  }

  /** Takes over a new panel, or one that the editor has restored. */
  adopt(panel: vscode.WebviewPanel): void {
    if (this.panel) return void panel.dispose();
    this.panel = panel;
    const assets = vscode.Uri.joinPath(this.extensionUri, 'dist', 'webview');
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media', 'icon.png');
    panel.webview.options = { enableScripts: true, localResourceRoots: [assets] };
    panel.webview.html = panelHtml(panel.webview, assets);
    panel.webview.onDidReceiveMessage((message: WebviewMessage) => this.receive(message));
    panel.onDidDispose(() => {
      this.panel = this.wanted = this.posted = undefined;
      this.moved.fire();
    });
  }

  dispose(): void {
    // The panel itself is left to the editor, which brings it back after a reload.
    [this.subscription, this.received, this.moved].forEach((part) => void part.dispose());
  }

  private receive(message: WebviewMessage): void {
    const { shown } = this;
    // A hidden webview is torn down, and says `ready` each time it comes back.
    this.heard = message.type === 'ready' ? 1 : this.heard + 1;
    if (message.type === 'ready') this.post(false);
    else if (shown) this.received.fire([message, shown]);
  }

  private post(inPlace: boolean): void {
    if (!this.panel || !this.wanted) return;
    const { file, target, title } = this.wanted;
    const content = this.results.get(file.uri) === file && contentOf(file, target, title);
    if (!content) return void this.panel.dispose();
    const { request } = content.result;
    const [name, outdated, isBusy] = [
      fileName(file.uri),
      isOutdated(file, content.result),
      isAwaited(file, content.target),
    ];
    const state = JSON.stringify([file.uri, outdated, isBusy, file.diagnosis !== undefined]);
    const isSame = this.posted?.content.result.view === content.result.view && this.posted?.state === state;
    this.posted = { content, state };
    if (inPlace && isSame) return;

    const page = content.page();
    const view = page.kind === 'result' ? page.result : undefined;
    const selection = scopeOf(request);
    const bookmark = { uri: file.uri.toString(), page: content.target.page, analysis: view?.analysis, selection };
    this.panel.title = `Diagnosis: ${name}`;
    this.send({ type: 'show', fileName: name, page, bookmark, outdated, isBusy, inPlace, heard: this.heard });
    // The charts of a changed file would not be those of the verdict.
    if (view && !view.charts && !outdated && !this.drawing.has(view)) void this.sendCharts({ file, request }, view);
  }

  private async sendCharts(scope: Scope, view: ResultView): Promise<void> {
    const { analysis, isRelated, isInLogs, gap } = view;
    const input = { columns: analysis.columns, isRelated, isInLogs, gap, settings: scope.request.settings };
    this.drawing.add(view);
    const result = await this.engine.perform(scope, 'charts', input, { quiet: true });
    this.drawing.delete(view);
    if (result.status === 'done') view.charts = result.output;
    if (this.posted?.content.result.view === view) this.send({ type: 'charts', charts: view.charts ?? [] });
  }

  private send(message: HostMessage): void {
    void this.panel?.webview.postMessage(message);
  }
}

/** Whether the file is on show in the group where the panel's tab lies. */
function wouldCover(uri: vscode.Uri): boolean {
  const isPanel = ({ input }: vscode.Tab): boolean =>
    input instanceof vscode.TabInputWebview && input.viewType.endsWith(PANEL_TYPE);
  const shown = uriOf(vscode.window.tabGroups.all.find(({ tabs }) => tabs.some(isPanel))?.activeTab);
  return shown !== undefined && sameUri(shown, uri);
}
