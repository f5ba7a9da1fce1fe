// Findings as the editor shows them.
import type { Findings, PairFinding, Relation, SeriesFinding } from '../core/diagnosis/findings';
import { valuesOn } from '../core/diagnosis/sample';
import type { Dataset, Series, Span } from '../input/dataset';
import type { Overview, ReadingView, ResultView } from '../protocol';
import { pairBadge, seriesBadges, stationarityBadge } from './badges';
import { levelChart, pairCharts, seriesCharts, sparkline } from './charts';
import { findingNotes } from './diagnosis';
import { summarizeEvidence } from './evidence-sentences';
import { counted, joinSentences, type RowLabel } from './format';
import { describePair } from './pair-sentences';
import { describeSample, gapNotes } from './sample-sentences';
import { describeLinearity, describeSeries, describeStationarity } from './series-sentences';
import { testView } from './test-view';

/** What is marked on the header of a nonstationary or nonlinear column. */
export interface Flag {
  code: string;
  severity: 'warning' | 'information';
  message: string;
}

export interface SeriesView extends ResultView {
  header: Span;
  flag?: Flag;
}

export interface DiagnosisView {
  overview: Overview;
  reading: ReadingView;
  /** Whether the file is text, whose cells can be flagged. */
  isText: boolean;
  series: SeriesView[];
  /** Related pairs first. */
  pairs: ResultView[];
}

const PAIR_ORDER: Record<Relation, number> = {
  linear: 0,
  'nonlinear-adjustment': 0,
  nonlinear: 0,
  inconclusive: 1,
  none: 2,
};

export function diagnosisView(dataset: Dataset, findings: Findings, label: RowLabel): Omit<DiagnosisView, 'reading'> {
  const byName = new Map(dataset.series.map((series) => [series.name, series]));
  const named = (name: string): Series => byName.get(name) as Series;
  const tested = findings.series.map(({ name, sample }) => valuesOn(sample, named(name).values));
  const series = findings.series.map((finding, i) => seriesView(finding, tested[i], named(finding.name).header, label));
  const pairs = findings.pairs
    .toSorted((a, b) => PAIR_ORDER[a.relation.verdict] - PAIR_ORDER[b.relation.verdict])
    .map((finding) => pairView(finding, finding.columns.map(named), label));

  const rowCount = dataset.rowLines.length;
  const extent = [counted(rowCount, 'row'), dataset.time?.frequency, `${label(0)} to ${label(rowCount - 1)}`];
  const overview: Overview = {
    headline: headline(findings),
    subtitle: extent.filter(Boolean).join(' · '),
    series: series.map(({ title, badges, summary }, index) => ({
      title,
      badges,
      summary,
      target: { page: 'series', index },
      sparkline: sparkline(tested[index]),
      differences: String(findings.series[index].stationarity.differences ?? '–'),
    })),
    pairs: pairs.map(({ title, badges, summary }, index) => ({
      title,
      badges,
      summary,
      target: { page: 'pair', index },
    })),
    notes: [...dataset.notes, ...findingNotes(findings, label)],
  };
  return { overview, isText: ['text', 'json'].includes(dataset.reading.format), series, pairs };
}

/** "9 series: 6 unit root, 3 inconclusive · 1 nonlinear · 2 of 15 pairs cointegrated". */
function headline({ series, pairs }: Findings): string {
  const verdicts = series.map((finding) => stationarityBadge(finding).label.toLowerCase());
  const tally = [...new Set(verdicts)].map((verdict) => `${verdicts.filter((v) => v === verdict).length} ${verdict}`);
  const nonlinear = series.filter(({ linearity }) => linearity.verdict === 'nonlinear').length;
  const related = pairs.filter(({ relation }) => PAIR_ORDER[relation.verdict] === 0).length;
  return [
    `${series.length} series: ${tally.join(', ')}`,
    nonlinear > 0 && `${nonlinear} nonlinear`,
    pairs.length > 0 && `${related} of ${counted(pairs.length, 'pair')} cointegrated`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function seriesView(finding: SeriesFinding, y: Float64Array, header: Span, label: RowLabel): SeriesView {
  const { name, sample, stationarity } = finding;
  const pointLabel = (t: number): string => label(sample.rows[t]);
  return {
    title: name,
    subtitle: describeSample(sample, label),
    badges: seriesBadges(finding),
    ...describeSeries(finding, label),
    reasons: summarizeEvidence(finding.evidence),
    notes: gapNotes([name], sample, label),
    warnings: [],
    tables: [],
    charts:
      stationarity.verdict === 'untestable'
        ? [levelChart(y, pointLabel)]
        : seriesCharts(y, stationarity.differences ?? 0, pointLabel),
    tests: finding.evidence.map(testView),
    header,
    flag: flagOf(finding, label),
  };
}

function flagOf(finding: SeriesFinding, label: RowLabel): Flag | undefined {
  const badge = stationarityBadge(finding);
  const isNonstationary = badge.tone === 'flag' || badge.tone === 'notice';
  const isNonlinear = finding.linearity.verdict === 'nonlinear';
  if (!isNonstationary && !isNonlinear) return undefined;
  const findings = joinSentences(
    isNonstationary && describeStationarity(finding, label).summary,
    isNonlinear && describeLinearity(finding.linearity, finding.stationarity),
  );
  return {
    code: isNonstationary ? finding.stationarity.verdict : 'nonlinear',
    severity: badge.tone === 'flag' || isNonlinear ? 'warning' : 'information',
    message: `${finding.name} — ${findings}`,
  };
}

function pairView(finding: PairFinding, series: Series[], label: RowLabel): ResultView {
  const { columns, sample, evidence } = finding;
  const tested = evidence.length > 0 && series.map(({ values }) => valuesOn(sample, values));
  return {
    title: columns.join(' and '),
    subtitle: describeSample(sample, label),
    badges: [pairBadge(finding)],
    ...describePair(finding),
    reasons: summarizeEvidence(evidence),
    notes: gapNotes(columns, sample, label),
    warnings: [],
    tables: [],
    charts: tested ? pairCharts(columns, tested, (t) => label(sample.rows[t])) : [],
    tests: evidence.map(testView),
  };
}
