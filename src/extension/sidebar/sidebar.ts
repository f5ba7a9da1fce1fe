import * as vscode from 'vscode';
import type { ResultView, Target, TestView, Tone } from '../../protocol';
import { hasTests } from '../../worker/packed';
import { fileName } from '../documents';
import { partnersOf } from '../state/partners';
import { withScope } from '../state/request';
import { isOutdated, MOST_LISTED_PAIRS, viewsOn, type FileResults, type Result, type Results } from '../state/results';

const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

/** The shape differs with the colour, so neither carries the meaning alone. */
const ICONS: Record<Tone, vscode.ThemeIcon> = {
  good: new vscode.ThemeIcon('pass', new vscode.ThemeColor('testing.iconPassed')),
  flag: new vscode.ThemeIcon('warning', new vscode.ThemeColor('problemsWarningIcon.foreground')),
  notice: new vscode.ThemeIcon('info', new vscode.ThemeColor('problemsInfoIcon.foreground')),
  unsure: new vscode.ThemeIcon('question'),
  muted: new vscode.ThemeIcon('circle-slash', new vscode.ThemeColor('descriptionForeground')),
};
const MOST_UNFOLDED_PAIRS = 3;
const OUTDATED_ICON = new vscode.ThemeIcon('history');

class Node extends vscode.TreeItem {
  children: () => Node[] = () => [];

  constructor(
    readonly uri: vscode.Uri,
    target: Target,
    label: string,
    appearance: Partial<vscode.TreeItem>,
  ) {
    super(label, None);
    this.id = JSON.stringify([uri.toString(), target]);
    this.command = { title: 'Show Result', command: 'tsdiag.showResult', arguments: [uri, target] };
    Object.assign(this, appearance);
  }
}

/** Lists files, under them their series, pairs and tests run by hand, and under those each test. */
export function showSidebar(results: Results): vscode.Disposable {
  const treeDataProvider: vscode.TreeDataProvider<Node> = {
    onDidChangeTreeData: (listener: (root: undefined) => unknown) => results.onDidChange(() => listener(undefined)),
    getTreeItem: (node) => node,
    getChildren: (node) => node?.children() ?? results.all().filter(hasResults).map(fileNode),
  };
  return vscode.window.createTreeView('tsdiag.results', { treeDataProvider, showCollapseAll: true });
}

function hasResults({ diagnosis, failure, runs }: FileResults): boolean {
  return diagnosis !== undefined || failure !== undefined || runs.length > 0;
}

function fileNode(file: FileResults): Node {
  const { uri, diagnosis, failure, runs } = file;
  const outdated = diagnosis !== undefined && isOutdated(file, diagnosis);
  const status = outdated
    ? 'changed since the diagnosis'
    : diagnosis
      ? withScope(diagnosis.request, diagnosis.view.headline)
      : failure?.view.message;
  const node = new Node(uri, { page: 'overview' }, fileName(uri), {
    description: status,
    tooltip: [vscode.workspace.asRelativePath(uri), status].join('\n'),
    iconPath: new vscode.ThemeIcon(failure ? 'error' : 'table'),
    contextValue: 'file',
    collapsibleState: diagnosis || runs.length > 0 ? Expanded : None,
  });
  node.children = () => [
    ...runs.map((run, index) => runNode(file, run, index)),
    ...viewsOn(file, 'series').map((view, index) =>
      resultNode(uri, { page: 'series', index }, view, outdated, diagnosis && partnersOf(diagnosis.view, view.title)),
    ),
    ...pairNodes(uri, viewsOn(file, 'pair'), outdated),
  ];
  return node;
}

/** Runs of one method have one title, so each says what it was run on and with. */
function runNode(file: FileResults, run: Result<ResultView>, index: number): Node {
  const { analysis, optionFields = [] } = run.view;
  const node = resultNode(file.uri, { page: 'run', index }, run.view, isOutdated(file, run));
  const parts = [
    node.description,
    analysis.from && `from ${analysis.from}`,
    analysis.to && `to ${analysis.to}`,
    ...optionFields.map(({ title, value }) => value && `${title} = ${value}`),
  ];
  return Object.assign(node, { description: withScope(run.request, parts.filter(Boolean).join(' · ')) });
}

/** Most pairs are unrelated, and would bury the rest if they were not folded away. */
function pairNodes(uri: vscode.Uri, pairs: ResultView[], outdated: boolean): Node[] {
  const nodes = pairs
    .slice(0, MOST_LISTED_PAIRS)
    .map((view, index) => resultNode(uri, { page: 'pair', index }, view, outdated));
  const isUnrelated = (_: Node, index: number): boolean => pairs[index].badges[0].tone === 'muted';
  const unrelated = nodes.filter(isUnrelated);
  if (unrelated.length <= MOST_UNFOLDED_PAIRS) return nodes;
  const someUntested = pairs.some((view) => view.badges[0].tone === 'muted' && !hasTests(view));
  const label = someUntested ? 'Untested or unrelated pairs' : 'Pairs with no relation found';
  const fold = new Node(uri, { page: 'overview' }, label, {
    id: `${uri.toString()} unrelated`,
    description: String(unrelated.length),
    iconPath: ICONS.muted,
    collapsibleState: Collapsed,
  });
  fold.children = () => unrelated;
  return [...nodes.filter((node, index) => !isUnrelated(node, index)), fold];
}

type ResultTarget = Exclude<Target, { page: 'overview' }>;

function resultNode(uri: vscode.Uri, target: ResultTarget, view: ResultView, outdated: boolean, partners = ''): Node {
  const tone = view.badges.some((badge) => badge.tone === 'flag') ? 'flag' : (view.badges.at(0)?.tone ?? 'notice');
  const node = new Node(uri, target, view.title, {
    description: outdated
      ? 'outdated'
      : [...view.badges.map(({ label }) => label), ...(partners ? [`moves with ${partners}`] : [])].join(' · '),
    tooltip: view.summary,
    iconPath: outdated ? OUTDATED_ICON : ICONS[tone],
    collapsibleState: target.page !== 'run' && hasTests(view) ? Collapsed : None,
  });
  node.children = () => view.tests.map((test, index) => testNode(uri, { ...target, test: index }, test));
  return node;
}

function testNode(uri: vscode.Uri, target: Target, test: TestView): Node {
  return new Node(uri, target, test.title, {
    description: `${test.pValuePhrase} · ${test.setting}`,
    tooltip: test.reading,
    iconPath: new vscode.ThemeIcon(test.rejects ? 'circle-filled' : 'circle-outline'),
  });
}
