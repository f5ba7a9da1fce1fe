// Finding the file that a command means, and its contents.
import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { ReadingChoices } from '../input/choices';
import type { Span } from '../input/dataset';
import type { Source } from '../worker/jobs';

/** By name, not by language: extensions such as Rainbow CSV change the language of these files. */
const TABLE_EXTENSIONS = ['csv', 'tsv', 'tab', 'psv'];
const TEXT_EXTENSIONS = [...TABLE_EXTENSIONS, 'txt', 'dat', 'json', 'jsonl', 'ndjson', 'tsf'];
const BINARY_EXTENSIONS = 'xlsx xlsm xlsb xls ods parquet pq feather arrow dta gz zip'.split(' ');
const DATA_EXTENSIONS = [...TEXT_EXTENSIONS, ...BINARY_EXTENSIONS];

/** Opening a larger file would take longer than diagnosing it. */
export const LARGEST_OPENED_BYTES = 20e6;

export function fileName(uri: vscode.Uri): string {
  return posix.basename(uri.path);
}

/** "gdp-report.html", for what is made from gdp.csv. */
export function derivedName(data: vscode.Uri, suffix: string, extension: string): string {
  return `${fileName(data).replace(/\.\w+$/, '')}-${suffix}.${extension}`;
}

export function sameUri(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

/** Errs towards yes: many file systems ignore the case and the composition of letters, and a link has any name. */
export async function isSameFile(a: vscode.Uri, b: vscode.Uri): Promise<boolean> {
  const [first, second] = [a, b].map((uri) => uri.toString(true).normalize().toLowerCase());
  const marks = await Promise.all([a, b].map(statusOf));
  const [own, other] = marks.map((status) => status && `${status.ctime} ${status.mtime} ${status.size}`);
  return first === second || (own !== undefined && own === other);
}

/** Undefined if there is no such file. */
export function statusOf(uri: vscode.Uri): Thenable<vscode.FileStat | undefined> {
  return vscode.workspace.fs.stat(uri).then(
    (status) => status,
    () => undefined,
  );
}

export function rangeOf({ start, end }: Span): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

export function openDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => sameUri(document.uri, uri));
}

/**
 * The text in the editor if it has unsaved edits, or if the user reopened it in a code page. Otherwise the file itself:
 * the editor takes any code page for UTF-8, and shows extensions nothing over 50 MB.
 */
export async function sourceOf(uri: vscode.Uri, choices: ReadingChoices): Promise<Source> {
  const document = isBinary(uri) ? undefined : openDocument(uri);
  const hasFileSystem = vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== undefined;
  if (document && (document.isDirty || codePageOf(uri, choices) || !hasFileSystem))
    return { contents: document.getText(), choices };
  return uri.scheme === 'file'
    ? { path: uri.fsPath, choices }
    : { contents: await vscode.workspace.fs.readFile(uri), choices };
}

/** The editor's name for the code page in which it shows a file, unless a choice overrides that. */
export function codePageOf(uri: vscode.Uri, choices: ReadingChoices): string | undefined {
  const encoding = isBinary(uri) || choices.encoding ? undefined : openDocument(uri)?.encoding;
  return encoding?.startsWith('utf') ? undefined : encoding;
}

/** The active data file, or else one that the user picks. */
export async function chooseFile(): Promise<vscode.Uri | undefined> {
  // The tab also knows files too large for extensions to see as documents, and those in custom editors.
  const active =
    uriOf(vscode.window.tabGroups.activeTabGroup.activeTab) ?? vscode.window.activeTextEditor?.document.uri;
  if (active && isDataFile(active)) return active;
  const filters = {
    'Data files': DATA_EXTENSIONS.flatMap((name) => [name, name.toUpperCase()]),
    'All files': ['*'],
  };
  return (await vscode.window.showOpenDialog({ title: 'Choose a data file', filters }))?.[0];
}

export function uriOf(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  return tab?.input instanceof vscode.TabInputText || tab?.input instanceof vscode.TabInputCustom
    ? tab.input.uri
    : undefined;
}

/** Whether the name alone says that a file holds data, as .txt and .json do not. */
export function isTable(uri: vscode.Uri): boolean {
  return TABLE_EXTENSIONS.includes(extensionOf(uri));
}

function isDataFile(uri: vscode.Uri): boolean {
  return uri.scheme === 'untitled' || DATA_EXTENSIONS.includes(extensionOf(uri));
}

function isBinary(uri: vscode.Uri): boolean {
  return BINARY_EXTENSIONS.includes(extensionOf(uri));
}

function extensionOf(uri: vscode.Uri): string {
  return posix.extname(uri.path).slice(1).toLowerCase();
}

/** Brings the file on screen so that its flags are seen, in a tab that the next file does not take over. */
export async function showInEditor(uri: vscode.Uri): Promise<void> {
  const shown = vscode.window.tabGroups.all.find(({ activeTab }) => uriOf(activeTab)?.toString() === uri.toString());
  if (isBinary(uri) || (shown && !shown.activeTab?.isPreview)) return;
  try {
    if (!openDocument(uri) && (await vscode.workspace.fs.stat(uri)).size > LARGEST_OPENED_BYTES) return;
    await vscode.window.showTextDocument(uri, {
      viewColumn: shown?.viewColumn ?? vscode.ViewColumn.One,
      preview: false,
    });
  } catch {
    // The diagnosis itself says what is wrong with a file that cannot be opened.
  }
}
