import { isRelated } from '../core/diagnosis';
import type {
  BreakKind,
  Confidence,
  Evidence,
  Findings,
  Linearity,
  PairCounts,
  PairFinding,
  Probabilities,
  RecipeStep,
  Relation,
  Scale,
  SeriesEvent,
  SeriesFinding,
  SeriesKind,
  Stationarity,
  SystemFinding,
} from '../core/diagnosis/findings';
import { seriesReasons, summarizeEvidence } from './evidence-sentences';
import type { RowLabel } from './format';
import { describePair, describePairCounts, describeSystem } from './pair-sentences';
import { gapNotes } from './sample-sentences';
import { describeEvent } from './series/events';
import { describeSeries } from './series/summary';
import { breaksOfVerdict } from './series/verdict';

/** `index` counts the values that `read` gives, from 0. */
export interface Place {
  index: number;
  at: string;
}

export interface SeriesDiagnosis {
  name: string;
  kind: SeriesKind;
  /** The scale to which the verdicts apply. */
  scale: Scale;
  stationarity: Stationarity;
  differences: 0 | 1 | 2 | null;
  linearity: Linearity;
  volatilityClustering: boolean | null;
  /** Of each verdict on the mean; they sum to 1. Null for an explosive or untestable series. */
  probabilities: Probabilities | null;
  /** How sure `stationarity` is. */
  confidence: Confidence;
  /** The steps that make it stationary, in order: empty if it already is, and null if it is explosive or untestable. */
  recipe: RecipeStep[] | null;
  /** Shortest first. A period counts observations, and a strength runs from 0 to 1. */
  seasons: { period: number; strength: number }[];
  /** The first of `seasons`, rounded. */
  seasonalPeriod: number | null;
  /** Null without seasons. `differences` counts the ordinary ones that are still needed. */
  seasonalDifferences: 0 | 1 | null;
  /** d, where long memory was found. */
  memory: number | null;
  /** The mean length of an irregular cycle, in observations. */
  cycle: number | null;
  /** Of the column as it is; null where it could not be tested. */
  whiteNoise: boolean | null;
  /** The most important first. */
  events: (Pick<SeriesEvent, 'kind' | 'size' | 'before' | 'after'> & { from: Place; to: Place; summary: string })[];
  outliers: (Place & { looksWrong: boolean })[];
  /** The first value after a shift in level, trend or variance, where that shift is the verdict. */
  break: Place | null;
  /** The first value after each break, in time order, under any verdict. */
  breaks: (Place & { kind: BreakKind })[];
  bubbles: { from: Place; to: Place }[];
  /** The largest passing spells of extreme shocks. */
  episodes: { from: Place; to: Place }[];
  summary: string;
  /** The findings for which the summary has no room. */
  details: string;
  advice: string;
  /** The tests that decided, and why any other disagrees, in sentences. */
  reasons: string[];
  evidence: Evidence[];
}

export interface PairDiagnosis {
  columns: [string, string];
  relation: Relation;
  confidence: Confidence;
  /** The first value after a shift in the relation. */
  breaks: (Place & { kind: BreakKind })[];
  /** Of the gap between the columns, in observations. */
  halfLife: number | null;
  /** The columns that move to close the gap. */
  adjusting: string[];
  summary: string;
  advice: string;
  /** The tests that decided, and why any other disagrees, in sentences. */
  reasons: string[];
  evidence: Evidence[];
}

/** What `tsdiag diagnose --json` prints. */
export interface Diagnosis {
  schemaVersion: 1;
  notes: string[];
  series: SeriesDiagnosis[];
  /** Those that were examined in full. */
  pairs: PairDiagnosis[];
  pairCounts: PairCounts;
  /** The Johansen rank of the unit-root columns, where there are a few. */
  system: SystemFinding | null;
}

export function toDiagnosis(findings: Findings, readingNotes: string[], label: RowLabel): Diagnosis {
  return {
    schemaVersion: 1,
    notes: [...readingNotes, ...findingNotes(findings, label)],
    series: findings.series.map((finding) => seriesDiagnosis(finding, label)),
    pairs: findings.pairs.map((finding) => pairDiagnosis(finding, label)),
    pairCounts: findings.pairCounts,
    system: findings.system,
  };
}

function seriesDiagnosis(finding: SeriesFinding, label: RowLabel): SeriesDiagnosis {
  const { stationarity, seasons } = finding;
  const place = (index: number): Place => ({ index, at: label(index) });
  const stretch = ({ from, to }: { from: number; to: number }): { from: Place; to: Place } => ({
    from: place(from),
    to: place(to),
  });
  const verdictBreak = breaksOfVerdict(finding).at(0);
  return {
    name: finding.name,
    kind: finding.kind,
    scale: finding.scale,
    stationarity: stationarity.verdict,
    probabilities: finding.probabilities,
    confidence: finding.confidence,
    differences: stationarity.differences,
    recipe: finding.recipe,
    linearity: finding.linearity.verdict,
    volatilityClustering: finding.volatilityClustering,
    seasons: seasons.map(({ period, strength }) => ({ period, strength })),
    seasonalPeriod: seasons.length > 0 ? Math.round(seasons[0].period) : null,
    seasonalDifferences: finding.seasonalDifferences,
    memory: finding.memory,
    cycle: finding.cycle,
    whiteNoise: finding.whiteNoise,
    events: finding.events.map((event) => {
      const { kind, size, before, after } = event;
      return { kind, ...stretch(event), size, before, after, summary: describeEvent(event, finding, label) };
    }),
    outliers: finding.outliers.map(({ row, looksWrong }) => ({ ...place(row), looksWrong })),
    break: verdictBreak === undefined ? null : place(verdictBreak),
    breaks: finding.breaks.map(({ row, kind }) => ({ ...place(row), kind })),
    bubbles: finding.bubbles.map(stretch),
    episodes: finding.episodes.map(stretch),
    ...describeSeries(finding, label),
    reasons: seriesReasons(finding),
    evidence: finding.evidence,
  };
}

function pairDiagnosis(finding: PairFinding, label: RowLabel): PairDiagnosis {
  const { columns, gap, sample } = finding;
  const shiftAt = isRelated(finding) ? gap?.shape.shiftAt : undefined;
  const shifts = shiftAt === undefined ? [] : [sample.rows[shiftAt]];
  return {
    columns,
    relation: finding.relation.verdict,
    confidence: finding.confidence,
    breaks: shifts.map((index) => ({ index, at: label(index), kind: 'level' })),
    halfLife: gap?.halfLife ?? null,
    adjusting: columns.filter((_, i) => isRelated(finding) && gap?.adjusts[i]),
    ...describePair(finding, label),
    reasons: summarizeEvidence(finding.evidence),
    evidence: finding.evidence,
  };
}

export function findingNotes({ series, pairs, system, pairCounts, level }: Findings, label: RowLabel): string[] {
  return [
    ...series.flatMap(({ name, sample }) => gapNotes([name], sample, label)),
    ...(pairCounts.screened > 1 ? [describePairCounts(pairCounts, level)] : []),
    ...(system ? [describeSystem(system, pairs)] : []),
  ];
}
