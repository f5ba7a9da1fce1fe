import * as vscode from 'vscode';
import type { Flag, FlagKind } from '../../report/flags';
import type { SeriesView } from '../../report/views';
import { rangeOf } from '../documents';
import { withScope } from '../state/request';
import type { Results } from '../state/results';

const { Error, Warning, Information, Hint } = vscode.DiagnosticSeverity;
const SEVERITIES: Record<string, vscode.DiagnosticSeverity | undefined> = {
  error: Error,
  warning: Warning,
  information: Information,
  hint: Hint,
};

/** The flags of more columns get a turn of their own, after the panel's. */
const MOST_FLAGGED_AT_ONCE = 100;

type Severities = Partial<Record<FlagKind, string>>;
type Rated = Flag & { severity: vscode.DiagnosticSeverity };

/** Keeps a diagnostic on each flagged header and row, for as long as the file is unchanged. */
export function showFlags(results: Results): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('tsdiag');
  const flagged = new Map<string, SeriesView[]>();
  const seriesOf = (uri: vscode.Uri): SeriesView[] => {
    const diagnosis = results.currentDiagnosis(uri)?.view;
    return diagnosis?.isText ? diagnosis.series : [];
  };
  // Pairs and tests run by hand change no flag, and a wide file has hundreds to send.
  const hasNews = (uri: vscode.Uri): boolean => {
    const [now, before] = [seriesOf(uri), flagged.get(uri.toString()) ?? []];
    return now.length !== before.length || now.some((view, i) => view !== before[i]);
  };
  const update = (uri: vscode.Uri): void => {
    const series = seriesOf(uri);
    if (series.length > 0) flagged.set(uri.toString(), series);
    else flagged.delete(uri.toString());
    const settings = vscode.workspace.getConfiguration('tsdiag', uri);
    const chosen = settings.get<Severities>('severity', {});
    const diagnostics = series.flatMap(({ flags }) => {
      const shown = flags.flatMap((flag) => rated(flag, chosen));
      return settings.get('flags') === 'all' ? shown.map(diagnosticOf) : essentials(shown, uri);
    });
    const request = results.currentDiagnosis(uri)?.request;
    if (request) for (const own of diagnostics) own.message = withScope(request, own.message);
    collection.set(uri, diagnostics.length > 0 ? diagnostics : undefined);
  };
  return vscode.Disposable.from(
    collection,
    results.onDidChange((uri) => {
      if (!hasNews(uri)) return;
      if (seriesOf(uri).length > MOST_FLAGGED_AT_ONCE) setImmediate(update, uri);
      else update(uri);
    }),
    vscode.workspace.onDidChangeConfiguration(
      (event) =>
        ['severity', 'flags'].some((name) => event.affectsConfiguration(`tsdiag.${name}`)) &&
        results.all().forEach(({ uri }) => update(uri)),
    ),
  );
}

/** Nothing, if the user has turned its kind off. */
function rated(flag: Flag, chosen: Severities): Rated[] {
  const usual = SEVERITIES[chosen[flag.kind] ?? 'warning'];
  const severity = flag.isTentative && (usual === Error || usual === Warning) ? Information : usual;
  return severity === undefined ? [] : [{ ...flag, severity }];
}

function diagnosticOf({ kind, message, span, severity }: Rated): vscode.Diagnostic {
  return Object.assign(new vscode.Diagnostic(rangeOf(span), message, severity), { source: 'tsdiag', code: kind });
}

/** One flag on the column, as grave as its gravest and with links to its breaks, and one on its main event and each suspect value. */
function essentials(flags: Rated[], uri: vscode.Uri): vscode.Diagnostic[] {
  const isOnCell = ({ kind }: Rated): boolean => kind === 'outlier' || kind === 'event';
  const onHeader = flags.filter((flag) => !isOnCell(flag) && !flag.isDetail);
  const suspects = flags.filter((flag) => isOnCell(flag) && !flag.isDetail).map(diagnosticOf);
  if (onHeader.length === 0) return suspects;
  const [first, ...others] = onHeader;
  const column = diagnosticOf({
    ...first,
    message: [first.message, ...others.map(({ brief }) => brief)].join(' '),
    severity: Math.min(...onHeader.map(({ severity }) => severity)),
  });
  column.relatedInformation = flags
    .filter((flag) => !isOnCell(flag) && flag.isDetail)
    .map(({ span, message }) => ({ location: new vscode.Location(uri, rangeOf(span)), message }));
  return [column, ...suspects];
}
