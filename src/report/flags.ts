// What is marked in the file itself.
import type { SeriesFinding } from '../core/diagnosis/findings';
import type { Span } from '../input/dataset';
import type { RowLabel } from './format';
import { describeEvent } from './series/events';
import { describeLinearity, describeStationarity } from './series/summary';
import { breaksOfVerdict } from './series/verdict';

export type FlagKind =
  | 'unit-root'
  | 'trend-stationary'
  | 'break'
  | 'possible-break'
  | 'changing-variance'
  | 'explosive'
  | 'nonlinear'
  | 'outlier'
  | 'event';

export interface Flag {
  kind: FlagKind;
  message: string;
  span: Span;
  /** The verdict has low confidence, so it is no cause for a warning. */
  isTentative?: true;
  /** Set on a cell that only locates its column's verdict, on an outlier that does not look like an error, and
   * on every event but the first. */
  isDetail?: true;
  /** A few words that can follow the message of another flag on the same header. */
  brief?: string;
}

const MOST_MARKED_OUTLIERS = 50;

export function flagsOf(
  finding: SeriesFinding,
  header: Span,
  label: RowLabel,
  placeOf: (row: number) => Span | undefined,
): Flag[] {
  const { name, stationarity, linearity, confidence, outliers } = finding;
  const flags: Flag[] = [];
  const add = (kind: FlagKind, span: Span | undefined, text: string | false, more?: Partial<Flag>): void => {
    if (span && text)
      flags.push({
        kind,
        span,
        message: `${name} — ${text}`,
        ...(confidence === 'low' && kind === stationarity.verdict && { isTentative: true }),
        ...more,
      });
  };
  const { verdict } = stationarity;
  if (verdict !== 'stationary' && verdict !== 'inconclusive' && verdict !== 'untestable') {
    add(verdict, header, describeStationarity(finding, label));
    for (const row of breaksOfVerdict(finding)) {
      add(verdict, placeOf(row), `The first value after the shift, at ${label(row)}.`, { isDetail: true });
    }
  } else if (verdict === 'inconclusive' && stationarity.at !== undefined) {
    add('possible-break', header, describeStationarity(finding, label));
  }
  if (linearity.verdict === 'nonlinear')
    add('nonlinear', header, describeLinearity(linearity, stationarity), { brief: 'It is also nonlinear.' });
  finding.events.forEach((event, i) => {
    const row = event.kind === 'spike' ? (event.peak?.row ?? event.from) : event.from;
    const isGradual = event.kind === 'variance' && event.from !== event.to;
    const isFlagged =
      (event.kind !== 'flatline' && breaksOfVerdict(finding).includes(row)) ||
      outliers.some((own) => own.row === row && (own.looksWrong || i > 0));
    if (!isGradual && !isFlagged)
      add('event', placeOf(row), describeEvent(event, finding, label), i > 0 ? { isDetail: true } : {});
  });
  const suspectsFirst = outliers.toSorted((a, b) => Number(b.looksWrong) - Number(a.looksWrong));
  for (const { row, looksWrong } of suspectsFirst.slice(0, MOST_MARKED_OUTLIERS)) {
    const why = looksWrong ? 'it looks like an error, so check it against the source' : 'far from its neighbours';
    const text = `Outlier at ${label(row)}: ${why}. The tests smoothed over it.`;
    add('outlier', placeOf(row), text, looksWrong ? {} : { isDetail: true });
  }
  return flags;
}
