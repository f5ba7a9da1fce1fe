// What is marked in the file itself.
import type { SeriesFinding } from '../core/diagnosis/findings';
import type { Span } from '../input/dataset';
import type { RowLabel } from './format';
import { describeLinearity, describeStationarity } from './series-sentences';

export type FlagKind =
  | 'unit-root'
  | 'trend-stationary'
  | 'break'
  | 'possible-break'
  | 'changing-variance'
  | 'explosive'
  | 'nonlinear'
  | 'outlier';

export interface Flag {
  kind: FlagKind;
  message: string;
  span: Span;
}

const MOST_MARKED_OUTLIERS = 50;

export function flagsOf(
  finding: SeriesFinding,
  header: Span,
  label: RowLabel,
  placeOf: (row: number) => Span | undefined,
): Flag[] {
  const { name, stationarity, linearity, breakRow, outlierRows } = finding;
  const flags: Flag[] = [];
  const add = (kind: FlagKind, span: Span | undefined, text: string | false): void => {
    if (span && text) flags.push({ kind, span, message: `${name} — ${text}` });
  };
  const { verdict } = stationarity;
  if (verdict !== 'stationary' && verdict !== 'inconclusive' && verdict !== 'untestable') {
    add(verdict, header, describeStationarity(finding, label).summary);
    for (const row of stationarity.verdict === 'break' ? stationarity.rows : breakRow === null ? [] : [breakRow]) {
      add(verdict, placeOf(row), `The first value after the shift, at ${label(row)}.`);
    }
  } else if (verdict === 'inconclusive' && stationarity.cause === 'possible-break') {
    add('possible-break', header, describeStationarity(finding, label).summary);
  }
  if (linearity.verdict === 'nonlinear') add('nonlinear', header, describeLinearity(linearity, stationarity));
  for (const row of outlierRows.slice(0, MOST_MARKED_OUTLIERS)) {
    add('outlier', placeOf(row), `Outlier at ${label(row)}: far from its neighbours. The tests smoothed over it.`);
  }
  return flags;
}
