import { attempt, InputError } from '../errors';
import { longRunRelation } from '../methods/cointegration/long-run-relation';
import { requireTestable } from '../methods/requirements';
import type { PairFinding, RelationFinding, SeriesFinding } from './findings';
import { FEWEST_TO_DIAGNOSE, Inquiry, lagLimit } from './inquiry';
import { completeSample, valuesOn, type GapPolicy, type NamedSeries } from './sample';

export type PairChoice = 'auto' | 'all' | 'none';

/** `auto` pairs no more columns than this: the work grows with their square. */
export const MOST_AUTO_PAIRED = 30;

/** A residual this small is the rounding of printed digits: one column was calculated from the other. */
const EXACT_RELATION = 1e-10;

export interface DiagnosedSeries extends NamedSeries {
  finding: SeriesFinding;
}

/** The columns to pair, and how many more `auto` would have paired but for its cap. */
export function columnsToPair(
  series: DiagnosedSeries[],
  choice: PairChoice,
): { columns: DiagnosedSeries[]; leftOut: number } {
  if (choice !== 'auto') return { columns: choice === 'all' ? series : [], leftOut: 0 };
  const integrated = series.filter(hasUnitRoot);
  return { columns: integrated.slice(0, MOST_AUTO_PAIRED), leftOut: Math.max(integrated.length - MOST_AUTO_PAIRED, 0) };
}

export function diagnosePairs(
  columns: DiagnosedSeries[],
  level: number,
  gaps?: GapPolicy,
  onPair?: (done: number, total: number) => void,
): PairFinding[] {
  const pairs = columns.flatMap((first, i) => columns.slice(i + 1).map((second) => [first, second]));
  const findings = pairs.map(([first, second], done) => {
    onPair?.(done, pairs.length);
    return diagnosePair(first, second, level, gaps);
  });
  return limitFalseDiscoveries(findings, level);
}

function hasUnitRoot({ finding }: DiagnosedSeries): boolean {
  return finding.stationarity.verdict === 'unit-root';
}

/**
 * The test assumes one unit root in each column, and finds a "relation" between any two stationary ones. One column
 * may be in doubt: were it stationary, the test in the other direction would not reject.
 */
function suitsEngleGranger(pair: DiagnosedSeries[]): boolean {
  const findings = pair.map(({ finding }) => finding.stationarity);
  const integrated = findings.filter(({ differences }) => differences === 1).length;
  const doubtful = findings.filter(({ verdict }) => verdict === 'inconclusive').length;
  return integrated > 0 && integrated + doubtful === 2;
}

function diagnosePair(first: DiagnosedSeries, second: DiagnosedSeries, level: number, gaps?: GapPolicy): PairFinding {
  const sample = completeSample([first.values, second.values], gaps);
  const columns: [string, string] = [first.name, second.name];
  if (!suitsEngleGranger([first, second])) {
    return { columns, sample, relation: { verdict: 'inconclusive', cause: 'not-both-unit-root' }, evidence: [] };
  }
  const inquiry = new Inquiry(level);
  const data = [valuesOn(sample, first.values), valuesOn(sample, second.values)];
  const relation = attempt(() => assessRelation(inquiry, columns, data));
  return relation instanceof InputError
    ? {
        columns,
        sample,
        relation: { verdict: 'inconclusive', cause: 'untestable', reason: relation.message },
        evidence: [],
      }
    : { columns, sample, relation, evidence: inquiry.evidence };
}

/** Both directions must reject, so that the verdict depends neither on column order nor on the luckier one. */
function assessRelation(inquiry: Inquiry, names: string[], columns: Float64Array[]): RelationFinding {
  columns.forEach((column) => requireTestable(column, FEWEST_TO_DIAGNOSE));
  const { intercept, slopes, unexplained } = longRunRelation(columns, 'c');
  const linear = { verdict: 'linear', intercept, slope: slopes[0], isExact: unexplained < EXACT_RELATION } as const;
  if (linear.isExact) return linear;

  const directions = [
    { names, columns },
    { names: names.toReversed(), columns: columns.toReversed() },
  ];
  const options = { lags: 'bic', maxLags: lagLimit(columns[0].length) };
  const rejections = directions.filter(
    (direction) =>
      inquiry.test('engle-granger', { question: 'cointegration', testedOn: 'level', ...direction }, options).reject,
  );
  if (rejections.length === 1) return { verdict: 'inconclusive', cause: 'one-direction' };
  return rejections.length === 2 ? linear : { verdict: 'none' };
}

/** Benjamini and Hochberg (1995), on the larger of each pair's two p-values. */
function limitFalseDiscoveries(findings: PairFinding[], level: number): PairFinding[] {
  const pValue = ({ evidence }: PairFinding): number => Math.max(0, ...evidence.map((result) => result.pValue));
  const sorted = findings
    .filter(({ evidence }) => evidence.length > 0)
    .map(pValue)
    .sort((a, b) => a - b);
  const largestKept = sorted.findLast((p, i) => p <= (level * (i + 1)) / sorted.length) ?? 0;
  return findings.map((finding) =>
    finding.relation.verdict === 'linear' && pValue(finding) > largestKept
      ? { ...finding, relation: { verdict: 'inconclusive', cause: 'many-pairs' } }
      : finding,
  );
}
