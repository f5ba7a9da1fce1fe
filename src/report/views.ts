// Findings as the editor shows them.
import { isRelated } from '../core/diagnosis';
import type { Findings, PairFinding, Relation, SeriesFinding } from '../core/diagnosis/findings';
import { valuesOn } from '../core/sample';
import type { Dataset, Series, Span } from '../input/dataset';
import type { ResultView } from '../protocol';
import { confidenceBadge, pairBadge, seriesBadges, stationarityBadge } from './badges';
import { sparkline } from './charts/sparkline';
import { seriesReasons, summarizeEvidence } from './evidence-sentences';
import { flagsOf, type Flag } from './flags';
import { counted, type RowLabel } from './format';
import { describePair, pairHeadline } from './pair-sentences';
import { describeSample, gapNotes } from './sample-sentences';
import { probabilityView } from './series/probabilities';
import { recipeInWords } from './series/recipe';
import { describeSeries } from './series/summary';
import { seriesHeadline } from './series/verdict';
import { evidenceViews } from './test-view';

export interface SeriesView extends ResultView {
  /** Absent, as are the flags, for data without a file. */
  header?: Span;
  flags: Flag[];
  sparkline: string;
  /** The transformations worth offering, the best first. */
  remedies: string[];
}

export interface PairView extends ResultView {
  isRelated: boolean;
}

const PAIR_ORDER: Record<Relation, number> = {
  linear: 0,
  'nonlinear-adjustment': 0,
  nonlinear: 0,
  inconclusive: 1,
  none: 2,
};

export function seriesView(
  finding: SeriesFinding,
  series: Series,
  label: RowLabel,
  placeOf: (row: number) => Span | undefined,
): SeriesView {
  const { name, sample, stationarity, seasonalCycle } = finding;
  const y = valuesOn(sample, series.values);
  return {
    analysis: { columns: [name], ...(seasonalCycle && { season: seasonalCycle }) },
    title: name,
    subtitle: describeSample(sample, label),
    badges: seriesBadges(finding),
    headline: seriesHeadline(finding, label),
    confidence: confidenceBadge(finding.confidence, stationarity.verdict),
    probabilities: probabilityView(finding),
    ...describeSeries(finding, label),
    recipe: recipeInWords(finding),
    reasons: seriesReasons(finding),
    notes: gapNotes([name], sample, label),
    warnings: [],
    tables: [],
    tests: evidenceViews(finding.evidence, [name]),
    differences: stationarity.differences ?? undefined,
    modelOptions:
      finding.linearity.verdict === 'nonlinear' || finding.suitsGarch
        ? { differences: stationarity.differences ?? 0 }
        : undefined,
    advisedModel: finding.suitsGarch ? 'garch' : undefined,
    isInLogs: finding.scale === 'logs' && !finding.isLog1p,
    header: series.header,
    flags: series.header ? flagsOf(finding, series.header, label, placeOf) : [],
    sparkline: sparkline(y),
    remedies: remediesFor(
      finding,
      y.every((value) => value > 0),
    ),
  };
}

function remediesFor(
  { stationarity, scale, scaleReason, seasonalDifferences }: SeriesFinding,
  isPositive: boolean,
): string[] {
  const suitsLogs = isPositive && (scale === 'logs' || scaleReason === 'swings');
  const all = ['diff', ...(isPositive ? ['log', 'log-diff'] : []), 'detrend', 'seasonal-diff'];
  const best = [
    seasonalDifferences === 1 && 'seasonal-diff',
    suitsLogs && stationarity.differences === 1 && 'log-diff',
    (suitsLogs || stationarity.verdict === 'explosive') && isPositive && 'log',
    stationarity.verdict === 'trend-stationary' && 'detrend',
    stationarity.differences === 2 && 'diff2',
    stationarity.differences !== 1 && seasonalDifferences === 0 && 'seasonal-diff',
  ];
  return [...new Set([...best.filter((remedy) => remedy !== false), ...all])];
}

/** Related pairs first, and the best supported of them at the top. */
export function pairViews(findings: PairFinding[], label: RowLabel): PairView[] {
  // An exact relation has no p-value, and is seldom news.
  const strength = ({ pValue }: PairFinding): number => pValue ?? 2;
  const sorted = findings.toSorted(
    (a, b) => PAIR_ORDER[a.relation.verdict] - PAIR_ORDER[b.relation.verdict] || strength(a) - strength(b),
  );
  return sorted.map((finding) => {
    const { columns, sample, evidence } = finding;
    const line = 'slope' in finding.relation ? finding.relation : undefined;
    return {
      analysis: { columns },
      title: columns.join(' and '),
      subtitle: describeSample(sample, label),
      badges: [pairBadge(finding)],
      headline: pairHeadline(finding, label),
      confidence: confidenceBadge(finding.confidence, finding.relation.verdict),
      ...describePair(finding, label),
      reasons: summarizeEvidence(evidence),
      notes: gapNotes(columns, sample, label),
      warnings: [],
      tables: [],
      tests: evidenceViews(evidence, columns),
      // An error-correction model needs a straight relation, and an error.
      modelOptions: line && !line.isExact ? {} : undefined,
      isInLogs: (line ?? ('line' in finding.relation ? finding.relation.line : null))?.logs.every(Boolean),
      gap: finding.gap?.shape,
      isRelated: isRelated(finding),
    };
  });
}

/** "203 rows · quarterly · 1959 Q1 to 2009 Q3". */
export function extentOf(dataset: Dataset, label: RowLabel): string {
  const [{ length }, { time }] = [dataset.series[0].values, dataset];
  return [counted(length, 'row'), time?.frequency, `${label(0)} to ${label(length - 1)}`].filter(Boolean).join(' · ');
}

/** "9 series: 6 unit root, 3 inconclusive · 1 nonlinear · 2 of 15 pairs related". */
export function headline({ series, pairCounts: { screened, related } }: Findings): string {
  const verdicts = series.map((finding) => stationarityBadge(finding).label.toLowerCase());
  const count = (verdict: string): number => verdicts.filter((own) => own === verdict).length;
  const tally = [...new Set(verdicts)]
    .sort((a, b) => count(b) - count(a))
    .map((verdict) => `${count(verdict)} ${verdict}`);
  const nonlinear = series.filter(({ linearity }) => linearity.verdict === 'nonlinear').length;
  return [
    `${series.length} series: ${tally.join(', ')}`,
    nonlinear > 0 && `${nonlinear} nonlinear`,
    screened > 0 && `${related} of ${counted(screened, 'pair')} related`,
  ]
    .filter(Boolean)
    .join(' · ');
}
