// What a diagnosis found in a series, in sentences.
import type { LinearityFinding, ScaleReason, SeriesFinding, StationarityFinding } from '../../core/diagnosis/findings';
import { counted, formatValue, joinSentences, listed, type RowLabel, type Wording } from '../format';
import { adviceFor } from './advice';
import { breakRows, seasonNames, someOf, stretchLabel } from './phrases';
import { describeRunnerUp } from './probabilities';
import { describeBubbles, describeVariance, describeVerdict } from './verdict';

/** Below this length half of clearly nonlinear series can pass as linear: see docs/accuracy.md. */
const MODEST_SAMPLE = 200;

export function describeSeries(finding: SeriesFinding, label: RowLabel): Wording {
  const { stationarity, linearity, varianceChange, volatilityClustering, memory, episodes } = finding;
  const isShort = finding.sample.rows.length < MODEST_SAMPLE;
  const summary = joinSentences(
    describeStationarity(finding, label),
    describeRunnerUp(finding),
    describeSlowdown(finding, label),
    describeSeasons(finding),
    describeBubbles(finding, label),
    stationarity.verdict !== 'break' && describeBreaksOfWalk(finding, label),
    memory !== null && `It has long memory (d ≈ ${memory.toFixed(2)}): shocks fade, but slowly.`,
    episodes.length > 0 &&
      `${episodes.length > 1 ? 'Spells' : 'A spell'} of extreme shocks came and went (${listed(episodes.map((episode) => stretchLabel(episode, label)))}).`,
    varianceChange !== null &&
      stationarity.verdict !== 'changing-variance' &&
      `Its shocks ${describeVariance(varianceChange, label)}.`,
    volatilityClustering === true && 'Calm and turbulent spells cluster.',
    describeLinearity(linearity, stationarity, isShort),
    describeOutliers(finding, label),
  );
  return { summary, advice: adviceFor(finding, label) };
}

export function describeStationarity(finding: SeriesFinding, label: RowLabel): string {
  return joinSentences(describeVerdict(finding, label), describeScale(finding));
}

const WHY_LOGS: Partial<Record<ScaleReason, string>> = { growth: 'It grows in proportion to its level' };

function describeScale({ scale, scaleReason }: SeriesFinding): string | false {
  if (scale === 'level') return false;
  const how = scale === 'logs' ? 'in logs' : 'through its ranks';
  if (scaleReason === 'chosen') return `It was tested ${how}, as you chose.`;
  const why =
    scale === 'ranks'
      ? 'Its steps depend on its level, like those of a transformed walk'
      : (WHY_LOGS[scaleReason] ?? 'Its swings grow with its level');
  return `${why}, so it was tested ${how}.`;
}

function describeSlowdown({ slowdown, scale }: SeriesFinding, label: RowLabel): string | false {
  if (!slowdown) return false;
  const { row, before, since, isYearly, isInLogs } = slowdown;
  const pace = (rate: number): string => (isInLogs ? `${twoDigits(100 * Math.expm1(rate))}%` : twoDigits(rate));
  const unit = isYearly ? 'a year' : 'an observation';
  const figures = scale === 'ranks' ? '' : `, from ${pace(before)} ${unit} to ${pace(since)}`;
  return `Its growth has slowed${since < 0 ? ' and turned' : ''} since about ${label(row)}${figures}.`;
}

const twoDigits = (value: number): string => formatValue(Number(value.toPrecision(2)));

/** The strength from which a season is the first thing that one sees, and that below which one has to look for it. */
const [STRONG, WEAK] = [0.6, 0.2];

function describeSeasons({ seasons, seasonalDifferences, untestedSeasons }: SeriesFinding): string {
  const strength = Math.max(...seasons.map((season) => season.strength));
  const size = seasons.length > 1 ? '' : strength > STRONG ? 'a strong ' : strength < WEAK ? 'a weak ' : 'a ';
  const fate = seasonalDifferences === 1 ? 'which slowly changes shape' : 'removed before testing';
  return joinSentences(
    seasons.length > 0 && `It has ${size}${seasonNames(seasons)}, ${fate}.`,
    untestedSeasons.length > 0 &&
      `It is too short to test reliably for seasons within the ${untestedSeasons.join(' or the ')}.`,
  );
}

function describeBreaksOfWalk(finding: SeriesFinding, label: RowLabel): string {
  const jumps = breakRows(finding, 'level');
  const driftBreaks = breakRows(finding, 'trend').filter((row) => row !== finding.slowdown?.row);
  return joinSentences(
    jumps.length > 0 && `It jumps to a new level at ${someOf(jumps.map(label))}.`,
    driftBreaks.length > 0 && `Its drift changes around ${someOf(driftBreaks.map(label))}.`,
  );
}

export function describeLinearity(
  linearity: LinearityFinding,
  { verdict }: StationarityFinding,
  isShort = false,
): string | false {
  const subject = verdict === 'unit-root' ? 'its changes depend on their past' : 'it depends on its past';
  if (linearity.verdict === 'nonlinear') return `Nonlinear: ${subject} in a way that a linear model misses.`;
  if (linearity.verdict === 'linear') {
    if (linearity.isSlightlyBent) return 'A trace of nonlinearity is too small to matter.';
    return `No nonlinearity was found${isShort ? ', though a sample this short shows only a strong one' : ''}.`;
  }
  if (linearity.cause === 'short') return 'It is too short to judge linearity.';
  return linearity.cause === 'not-computable' && 'Its values are too regular for the tests of linearity.';
}

function describeOutliers({ outliers }: SeriesFinding, label: RowLabel): string | false {
  const places = someOf(outliers.map(({ row }) => label(row)));
  return outliers.length > 0 && `The tests ran with ${counted(outliers.length, 'outlier')} smoothed over (${places}).`;
}
