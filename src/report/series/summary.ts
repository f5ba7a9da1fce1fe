// What a diagnosis found in a series, in sentences.
import type { LinearityFinding, SeriesEvent, SeriesFinding, StationarityFinding } from '../../core/diagnosis/findings';
import { counted, joinSentences, roughly, type RowLabel, type Wording } from '../format';
import { adviceFor } from './advice';
import { describeEvent } from './events';
import { describeKind } from './kind';
import { breakRows, seasonNames, someOf } from './phrases';
import { describeRunnerUp } from './probabilities';
import { describeVerdict } from './verdict';

/** Below this length half of clearly nonlinear series can pass as linear: see docs/accuracy.md. */
const MODEST_SAMPLE = 200;

/** Beside the verdict. */
const MOST_IN_SUMMARY = 3;

/** `details` has what the summary has no room for. */
export function describeSeries(finding: SeriesFinding, label: RowLabel): Wording & { details: string } {
  const { stationarity, linearity, events, memory, cycle, volatilityClustering, suitsGarch } = finding;
  const isTold = (event: SeriesEvent): boolean =>
    event.kind === 'variance' && stationarity.verdict === 'changing-variance';
  const [first, ...others] = events
    .filter((event) => !isTold(event))
    .map((event) => describeEvent(event, finding, label));
  const aboutLinearity = describeLinearity(linearity, stationarity, finding.sample.rows.length < MODEST_SAMPLE);
  const isNonlinear = linearity.verdict === 'nonlinear';
  const clusters = volatilityClustering === true && 'Calm and turbulent spells cluster.';
  const main = [
    first,
    describeKind(finding, label),
    describeSlowdown(finding, label),
    isNonlinear && aboutLinearity,
    describeSeasons(finding),
    cycle !== null && `It swings in an irregular cycle of about ${Number(cycle.toPrecision(2))} observations.`,
    describeRunnerUp(finding),
    describeUntestedSeasons(finding),
    stationarity.verdict !== 'break' && !finding.total && describeDriftChanges(finding, label),
    memory !== null && `It has long memory (d ≈ ${memory.toFixed(2)}): shocks fade, but slowly.`,
    suitsGarch && clusters,
    describeScale(finding),
    !isNonlinear && aboutLinearity,
  ].filter(Boolean);
  return {
    summary: joinSentences(describeVerdict(finding, label), ...main.slice(0, MOST_IN_SUMMARY)),
    details: joinSentences(
      ...main.slice(MOST_IN_SUMMARY),
      ...others,
      !suitsGarch && clusters,
      describeOutliers(finding, label),
    ),
    advice: adviceFor(finding, label),
  };
}

export function describeStationarity(finding: SeriesFinding, label: RowLabel): string {
  return joinSentences(describeVerdict(finding, label), describeScale(finding));
}

function describeScale({ scale, scaleReason, isLog1p, stationarity }: SeriesFinding): string | false {
  if (scale === 'level') return false;
  const how = isLog1p ? 'as log(1 + x)' : scale === 'logs' ? 'in logs' : 'through its ranks';
  if (scaleReason === 'chosen') return `It was tested ${how}, as you chose.`;
  const why =
    scale === 'ranks'
      ? 'Its steps depend on its level, like those of a transformed walk'
      : scaleReason === 'growth' && stationarity.verdict !== 'break'
        ? 'It grows in proportion to its level'
        : 'Its swings grow with its level';
  return `${why}, so it was tested ${how}.`;
}

function describeSlowdown({ slowdown, scale }: SeriesFinding, label: RowLabel): string | false {
  if (!slowdown) return false;
  const { row, before, since, isYearly, isInLogs } = slowdown;
  const pace = (rate: number): string => (isInLogs ? `${roughly(100 * Math.expm1(rate), 2)}%` : roughly(rate, 2));
  const unit = isYearly ? 'a year' : 'an observation';
  const figures = scale === 'ranks' ? '' : `, from ${pace(before)} ${unit} to ${pace(since)}`;
  return `Its growth has slowed${since < 0 ? ' and turned' : ''} since about ${label(row)}${figures}.`;
}

/** The strength from which a season is the first thing that one sees, and that below which one has to look for it. */
const [STRONG, WEAK] = [0.6, 0.2];

function describeSeasons({ seasons, seasonalDifferences }: SeriesFinding): string | false {
  if (seasons.length === 0) return false;
  const strength = Math.max(...seasons.map((season) => season.strength));
  const names = seasonNames(seasons);
  const size = strength > STRONG ? 'a strong ' : strength < WEAK ? 'a weak ' : /^(hourly|8)/.test(names) ? 'an ' : 'a ';
  const fate = seasonalDifferences === 1 ? 'which slowly changes shape' : 'removed before testing';
  return `It has ${seasons.length > 1 ? '' : size}${names}, ${fate}.`;
}

function describeUntestedSeasons({ untestedSeasons: units }: SeriesFinding): string | false {
  return units.length > 0 && `It is too short to test reliably for seasons within the ${units.join(' or the ')}.`;
}

function describeDriftChanges(finding: SeriesFinding, label: RowLabel): string | false {
  const rows = breakRows(finding, 'trend').filter((row) => row !== finding.slowdown?.row);
  return rows.length > 0 && `Its drift changes around ${someOf(rows.map(label))}.`;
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
