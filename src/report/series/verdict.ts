// The verdict on stationarity in a sentence or two, worded as firmly as its confidence allows.
import { ranked } from '../../core/diagnosis';
import type { SeriesFinding, Stationarity, UnitRootFinding, VarianceFinding } from '../../core/diagnosis/findings';
import { capitalize, joinSentences, type RowLabel } from '../format';
import { BEHAVIOURS, formatProbability } from './probabilities';
import { breakRows, someOf } from './phrases';

export const HEDGES = { medium: 'Probably', low: 'Possibly' };

/** The rows of the breaks that the verdict itself is about. */
export function breaksOfVerdict(finding: SeriesFinding): number[] {
  const { verdict } = finding.stationarity;
  if (verdict === 'break') return breakRows(finding, 'level', 'trend');
  return verdict === 'changing-variance' ? breakRows(finding, 'variance') : [];
}

/** The first sentence of the verdict. It holds no name of the user's, so its first full stop ends it. */
export function seriesHeadline(finding: SeriesFinding, label: RowLabel): string {
  return describeVerdict(finding, label).split(/(?<=\.) (?=[A-Z])/)[0];
}

export function describeVerdict(finding: SeriesFinding, label: RowLabel): string {
  const { stationarity, varianceChange, confidence, seasons, bubbles } = finding;
  const titled = (title: string, article = ''): string =>
    confidence === 'high' ? capitalize(title) : `${HEDGES[confidence]} ${article}${title}`;
  const apart = seasons.length > 0 ? ' apart from its seasons' : '';
  if (finding.total) return describeTotal(finding.total.increments, label);
  switch (stationarity.verdict) {
    case 'stationary':
      if (
        finding.whiteNoise &&
        finding.kind === 'continuous' &&
        finding.volatilityClustering !== true &&
        finding.linearity.verdict !== 'nonlinear'
      )
        return `${titled('stationary')}: it is white noise around a fixed mean.`;
      if (finding.memory !== null && finding.memory >= 0.5)
        return `${titled('stationary')}${apart}: it returns to its mean, but so slowly that it is close to wandering.`;
      return `${titled('stationary')}${apart}: it keeps returning to a fixed mean.`;
    case 'trend-stationary':
      return `${titled('trend-stationary')}: it keeps returning to a ${stationarity.isCurved ? 'curved' : 'straight-line'} trend.`;
    case 'break':
      return `${titled('break', 'a ')}: ${describeBreaks(finding, label)}. Apart from that it has no unit root.`;
    case 'changing-variance':
      return `${titled('changing variance')}: it keeps returning to a fixed mean, but its shocks ${varianceChange ? describeVariance(varianceChange, label) : 'change in size'}.`;
    case 'unit-root':
      return describeUnitRoot(stationarity, finding, titled('unit root', 'a '), label);
    case 'explosive':
      return bubbles.length > 0
        ? `${titled('explosive')} for a time, though steady otherwise.`
        : `${titled('explosive')}: it moves away ever faster, as in exponential growth.`;
    case 'untestable':
      return `Cannot be tested: ${stationarity.reason}.`;
    case 'inconclusive':
      return describeDoubt(finding, stationarity.at, label);
  }
}

function describeTotal(increments: SeriesFinding, label: RowLabel): string {
  const { stationarity, confidence, slope } = increments;
  const isDifferenced = increments.recipe?.some((step) => step.endsWith('diff'));
  const wander = ['keep falling', isDifferenced ? 'wander too' : 'move slowly, within bounds', 'keep rising'][
    slope + 1
  ];
  const hedge = confidence === 'high' ? '' : `${HEDGES[confidence].toLowerCase()} `;
  const behaviours: Partial<Record<Stationarity, string>> = {
    'trend-stationary': 'follow a trend',
    break: `are steady apart from a change at ${someOf(breakRows(increments, 'level', 'trend').map(label))}`,
    'unit-root': wander,
    inconclusive: wander,
  };
  return `A running total, and so a unit root: its increments ${hedge}${behaviours[stationarity.verdict] ?? 'keep returning to a fixed mean'}.`;
}

function describeDoubt({ probabilities, sample }: SeriesFinding, at: number | undefined, label: RowLabel): string {
  const near = at === undefined ? '' : ` near ${label(sample.rows[at])}`;
  const [first, second] = probabilities
    ? ranked(probabilities).map(
        (own) =>
          `${BEHAVIOURS[own]}${own === 'break' ? near : ''} (probability ${formatProbability(probabilities[own])})`,
      )
    : [];
  return `Inconclusive: it may ${first}, or ${second}.`;
}

/** Of more breaks, a list of dates would hide the one that matters. */
const MOST_DATED = 3;

function describeBreaks(finding: SeriesFinding, label: RowLabel): string {
  const { rows } = finding.sample;
  const all = breakRows(finding, 'level', 'trend');
  const what = breakRows(finding, 'trend').length > 0 ? 'trend line changes' : 'level shifts';
  const dead = finding.events.find(({ kind, from }) => kind === 'flatline' && from === all.at(-1));
  if (dead && all.length === 1) return `it stops moving at ${label(dead.from)}`;
  const count = all.length === 2 ? 'twice' : `${all.length} times`;
  const shifts = finding.events.filter(({ kind }) => kind === 'shift');
  if (all.length > 1 && shifts.length > 0 && (all.length > MOST_DATED || shifts.length < all.length))
    return `its ${what} ${count}, above all at ${label(shifts[0].from)}`;
  if (all.length > 1) return `its ${what} ${count}, at ${someOf(all.map(label))}`;
  return `its ${what} after ${label(rows[rows.indexOf(all[0]) - 1])} (from ${label(all[0])} on)`;
}

export function describeVariance({ ratio, row }: VarianceFinding, label: RowLabel): string {
  const size = `${Number(Math.max(ratio, 1 / ratio).toPrecision(2))} times ${ratio > 1 ? 'larger' : 'smaller'}`;
  return row === null ? `gradually become ${size}` : `are ${size} from ${label(row)} on`;
}

function describeUnitRoot(
  { differences, doubt }: UnitRootFinding,
  { sample: { rows }, seasons, seasonalDifferences, breaks, slope }: SeriesFinding,
  title: string,
  label: RowLabel,
): string {
  const moves = slope > 0 ? 'rises' : 'falls';
  if (doubt) {
    const rival = doubt.about === 'trend' ? 'a trend line' : `a trend that breaks near ${label(rows[doubt.at])}`;
    return `Not stationary: it ${moves} over time. It more probably drifts freely (a unit root) than returns to ${rival}, and that is also the safer reading.`;
  }
  if (seasonalDifferences === 1 && seasons[0].period === 2 && differences === 0)
    return `${title}: it flips from each value to the next, by an amount that wanders. A difference at lag 2 makes it stationary.`;
  if (seasonalDifferences === 1) {
    const needs =
      differences === 0
        ? 'A seasonal difference makes it stationary.'
        : 'It takes a seasonal and an ordinary difference.';
    return `${title}: it ${slope === 0 ? 'wanders' : `${moves} over time`}, and its seasonal pattern does not stay fixed. ${needs}`;
  }
  const remedy =
    differences === 2
      ? 'Its changes wander too: it takes two differences.'
      : breaks.some(({ kind }) => kind === 'trend')
        ? 'One difference removes the unit root, but its drift changes over time.'
        : 'One difference makes it stationary.';
  return joinSentences(
    slope === 0
      ? `${title}: it wanders, with no sign of returning to a mean or trend.`
      : `${title}: it ${moves} over time, with no sign of returning to a fixed trend line.`,
    remedy,
  );
}
