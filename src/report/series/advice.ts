// What to do about a series: the few things that matter most, in that order.
import type { SeriesFinding } from '../../core/diagnosis/findings';
import { capitalize, listed, type RowLabel } from '../format';
import { isOngoing } from './events';
import { KIND_ADVICE } from './kind';
import { breakRows, seasonNames, someOf, stretchLabel } from './phrases';

const MOST_SENTENCES = 3;

/** A brief event sways a fit if its largest shock, squared, is this fraction of the squares of all ordinary ones. */
const DOMINANT = { fraction: 0.3, longest: 12 };

const SPURIOUS = 'Regress its level on another wandering series only if the two are cointegrated.';

export function adviceFor(finding: SeriesFinding, label: RowLabel): string {
  const { stationarity, linearity, bubbles, memory, slowdown } = finding;
  if (stationarity.verdict === 'untestable')
    return `Check that this is the column you meant, with all of its rows${finding.scaleReason === 'chosen' ? ' and on the right scale' : ''}.`;
  const dead = finding.events.find((event) => event.kind === 'flatline' && isOngoing(event, finding));
  const dependence = allowForDependence(finding);
  const suspects = finding.outliers.filter(({ looksWrong }) => looksWrong).map(({ row }) => label(row));
  return [
    suspects.length > 0 &&
      `Check the value${suspects.length > 1 ? 's' : ''} at ${someOf(suspects)} against the source.`,
    dead !== undefined &&
      `Find out why it has stood still since ${label(dead.from)}, and leave those rows out if nothing was measured.`,
    !(KIND_ADVICE[finding.kind] && finding.recipe?.length === 0) && mainStep(finding),
    KIND_ADVICE[finding.kind],
    bubbles.length > 0 && 'Fit the rise and fall apart from the rest: the fall is no sign of a mean to return to.',
    slowdown !== null &&
      `Do not extend its earlier growth: estimate the trend from ${label(slowdown.row)} on, or damp it.`,
    caution(finding),
    allowForBreaks(finding, label),
    memory !== null && 'Allow for long memory, as ARFIMA does: ordinary standard errors will be far too small.',
    allowForEvent(finding, label),
    linearity.verdict === 'nonlinear' && 'Compare a threshold or smooth-transition model with the linear one.',
    dependence,
    allowForVariance(finding, dependence !== false),
    finding.untestedSeasons.length > 0 &&
      finding.seasons.length === 0 &&
      'If you expect seasons, allow for them all the same.',
    stationarity.verdict === 'unit-root' && finding.seasons.length === 0 && !finding.total && SPURIOUS,
  ]
    .filter(Boolean)
    .slice(0, MOST_SENTENCES)
    .join(' ');
}

/** The recipe as one sentence. */
function mainStep(finding: SeriesFinding): string {
  const { scale, seasons, seasonalDifferences, isLog1p, total } = finding;
  const steps = [
    total !== undefined && `take its increments${total.resets.length > 0 ? ', counting from zero after a reset' : ''}`,
    scale === 'logs' && (isLog1p ? 'take logs of 1 + x' : 'take logs'),
    scale === 'ranks' && 'even out its steps with a root or a shifted log',
    seasonalDifferences === 1 &&
      `${scale === 'logs' || total ? '' : 'take '}a seasonal difference (lag ${seasons[0].period})`,
    seasonalDifferences === 0 && `allow for the ${seasonNames(seasons)} with ${seasonalTerms(finding)}`,
  ].filter((step) => step !== false);
  const last = lastStep(total?.increments ?? finding, total !== undefined);
  return `${capitalize(steps.length > 0 ? `${listed(steps)}, then ${last}` : last)}.`;
}

/** Dummies for a longer period would be too many to estimate. */
const LONGEST_WITH_DUMMIES = 24;

function seasonalTerms({ seasons }: SeriesFinding): string {
  const isShort = seasons.map(({ period }) => Number.isInteger(period) && period <= LONGEST_WITH_DUMMIES);
  return isShort.every(Boolean)
    ? 'seasonal dummies'
    : isShort.some(Boolean)
      ? 'dummies and Fourier terms'
      : 'Fourier terms';
}

function lastStep(finding: SeriesFinding, isOfTotal: boolean): string {
  const { stationarity, seasonalDifferences, seasons, scale, bubbles, recipe } = finding;
  const differences = recipe?.filter((step) => step === 'diff').length;
  switch (stationarity.verdict) {
    case 'stationary':
      if (seasons.length > 0) return 'model what is left without differencing';
      if (isOfTotal) return 'model those as they are';
      return scale === 'level' ? 'model it as it is, without differencing' : 'model the result without differencing';
    case 'changing-variance':
      return 'model it without differencing, using weights or robust standard errors';
    case 'trend-stationary':
      return `fit a ${stationarity.isCurved ? 'quadratic' : 'linear'} trend rather than differencing`;
    case 'break': {
      const breaks = breakRows(finding, 'level', 'trend').length > 1 ? 'each break' : 'the break';
      const terms =
        breakRows(finding, 'trend').length > 0
          ? 'a new level and slope'
          : stationarity.hasTrend
            ? 'a dummy beside the trend'
            : 'a dummy';
      return `model ${breaks} with ${terms}${finding.confidence === 'high' ? ' rather than differencing' : ''}`;
    }
    case 'unit-root':
    case 'inconclusive':
    case 'untestable':
      if (differences === 0) return 'model the result without differencing again';
      if (differences === 2) return 'model its second differences';
      if (isOfTotal && seasonalDifferences !== 1) return 'model the first differences of those';
      if (seasonalDifferences === 1) return 'model the first differences of that, as a seasonal ARIMA does';
      return `model its first differences${scale === 'logs' ? ', which are growth rates' : ''}`;
    case 'explosive':
      return bubbles.length > 0
        ? 'model the steady stretches in levels'
        : 'model its growth, and do not extrapolate it far';
  }
}

/** What to do about the doubt that is left. */
function caution({ stationarity, confidence }: SeriesFinding): string | false {
  if (stationarity.verdict === 'inconclusive')
    return stationarity.at === undefined
      ? 'Differencing costs least if it is wrong, but check that your conclusions also hold in levels.'
      : 'Differencing costs least if it is wrong, but if you know of an event at that time, model it as a break.';
  if (stationarity.verdict === 'unit-root' && stationarity.doubt)
    return `If your conclusions depend on it, compare with a model that has a ${stationarity.doubt.about === 'trend' ? 'fixed' : 'broken'} trend.`;
  if (stationarity.verdict === 'unit-root')
    return confidence === 'low' && 'If theory says that it reverts, compare with a model in levels.';
  const isShaky = stationarity.verdict === 'break' ? confidence !== 'high' : confidence === 'low';
  return isShaky && 'Check that your conclusions also hold in differences.';
}

function allowForBreaks(finding: SeriesFinding, label: RowLabel): string | false {
  if (finding.stationarity.verdict === 'break' || finding.total) return false;
  const driftBreak = breakRows(finding, 'trend').at(-1);
  if (driftBreak !== undefined && !finding.slowdown)
    return `Let the drift change, or estimate it from ${label(driftBreak)} on.`;
  const jumps = breakRows(finding, 'level');
  return jumps.length > 0 && `Give the jump${jumps.length > 1 ? 's' : ''} at ${someOf(jumps.map(label))} a dummy.`;
}

function allowForEvent({ events, outliers, sample }: SeriesFinding, label: RowLabel): string | false {
  const largest = events.find(
    ({ kind, from, to }) =>
      (kind === 'spike' || kind === 'episode') &&
      to - from < DOMINANT.longest &&
      !outliers.some(({ row, looksWrong }) => looksWrong && row >= from && row <= to),
  );
  if (!largest || largest.size ** 2 <= DOMINANT.fraction * sample.rows.length) return false;
  const text =
    largest.from === largest.to ? `a dummy for ${label(largest.from)}` : `dummies for ${stretchLabel(largest, label)}`;
  return `Add ${text}, which would otherwise sway the fit.`;
}

/** That no step is needed does not make it noise, which matters most where the column holds residuals. */
function allowForDependence({ stationarity, whiteNoise, cycle, memory, seasons, kind }: SeriesFinding): string | false {
  if (cycle !== null) return 'Its cycle does not keep time, so model it with lags, and not with a fixed pattern.';
  const isPlain = ['stationary', 'changing-variance'].includes(stationarity.verdict) && seasons.length === 0;
  return (
    isPlain &&
    whiteNoise === false &&
    memory === null &&
    kind !== 'binary' &&
    'It is autocorrelated, and so not white noise: add ARMA terms, or use HAC standard errors.'
  );
}

function allowForVariance(finding: SeriesFinding, isCovered: boolean): string | false {
  if (finding.suitsGarch) return 'For risk or forecast intervals, model its volatility with GARCH.';
  const isUneven = finding.volatilityClustering === true || finding.varianceChange !== null;
  return (
    isUneven && !isCovered && finding.stationarity.verdict !== 'changing-variance' && 'Use robust standard errors.'
  );
}
