import { InputError } from '../../../errors';
import { autocorrelations } from '../../../numerics/autocorrelation';
import { normalize } from '../../../numerics/trend';
import { demean, difference } from '../../../numerics/vector';
import { clusteringWarnings, driftWarnings } from '../../common/assumptions';
import { LEVEL, simulationOptions } from '../../framework/common-options';
import { rejectsAt } from '../../framework/decision';
import { defineTest, type Outcome, type Timeline } from '../../framework/method';
import type { OptionSpecs, ValuesOf } from '../../framework/options';
import { requireLength } from '../../framework/requirements';
import { dateEpisodes, defaultMinDuration, type ExplosiveEpisode } from './episodes';
import { bubbleDistributions, criticalSequence, isTabulated } from './distributions';
import { bubblePresentation } from './presentation';
import { defaultMinWindow, highest, STAGES, supAdf } from './sup-adf';

const REPLICATIONS = 499;

const OPTIONS = {
  lags: {
    type: 'integer',
    title: 'Lags',
    description: 'Lagged differences in each regression. Use 1 if the steps are autocorrelated.',
    min: 0,
    max: 12,
    keywords: {},
    default: 0,
  },
  minWindow: {
    type: 'integer',
    title: 'Shortest window',
    description: 'The fewest rows in a regression.',
    min: 5,
    keywords: { auto: '(0.01 + 1.8/√n)·n, rounded down' },
    default: 'auto',
  },
  minDuration: {
    type: 'integer',
    title: 'Shortest episode',
    description: 'The fewest observations above the critical value that count as an episode.',
    min: 1,
    keywords: { auto: 'ln n, rounded' },
    default: 'auto',
  },
  ...simulationOptions(REPLICATIONS),
} as const satisfies OptionSpecs;

export type GsadfSettings = Partial<ValuesOf<typeof OPTIONS> & { level: number; mostStarts: number }>;

const FEWEST_OBSERVATIONS = 20;

/** With more than one lag a window costs some twenty times as much. */
const LONGEST_WITH_LAGS = 100_000;

/** The test with its episodes, which are dated only if it rejects at `level`. By default it simulates nothing. */
export function gsadfOutcome(
  y: Float64Array,
  settings: GsadfSettings = {},
  timeline?: Timeline,
): Outcome & { episodes: ExplosiveEpisode[] } {
  const n = y.length;
  const { lags = 0, level = LEVEL.default, replications = REPLICATIONS, seed = 1, mostStarts } = settings;
  const minWindow = typeof settings.minWindow === 'number' ? settings.minWindow : defaultMinWindow(n);
  const minDuration = typeof settings.minDuration === 'number' ? settings.minDuration : defaultMinDuration(n);
  requireSearchable(y, lags, minWindow);

  const search = { lags, minWindow, mostStarts };
  const distributions = bubbleDistributions(n, search, { replications, seed });
  const sequences = supAdf(y, search);
  const { first, forward, backward } = sequences;
  const [statistic, sadf, adf] = [highest(backward), highest(forward), forward[forward.length - 1]];
  if (adf === -Infinity) throw new InputError('its own past predicts it exactly, or it hardly varies');

  const { value: pValue, bound: pValueBound } = distributions.gsadf.pValue(statistic);
  const rejects = rejectsAt({ pValue, pValueBound }, level);
  const critical = criticalSequence(distributions, backward.length, minWindow, level);
  const episodes = rejects ? dateEpisodes(y, sequences, critical, minDuration) : [];
  const peakIndex = first + backward.indexOf(statistic);
  return {
    nobs: n - 1 - lags,
    statistic,
    distribution: distributions.gsadf,
    options: { lags, minWindow, minDuration, ...(!isTabulated(n, search) && { replications, seed }) },
    details: {
      sadf: { statistic: sadf, pValue: distributions.stages[STAGES].pValue(sadf).value },
      adf,
      peakIndex,
      ...(timeline && { peakDate: timeline.label(peakIndex) }),
      episodes: episodes.map((episode) => ({
        ...episode,
        ...(timeline && { firstDate: timeline.label(episode.first), lastDate: timeline.label(episode.last) }),
      })),
    },
    episodes,
    warnings: rejects ? falseAlarmWarnings(normalize(y, 'c')) : [],
    present: (naming) => bubblePresentation(y, { ...sequences, critical, rejects, peakIndex, episodes }, naming),
  };
}

function requireSearchable(y: Float64Array, lags: number, minWindow: number): void {
  requireLength(y, FEWEST_OBSERVATIONS);
  requireLength(y, minWindow + lags + 1, `a window of ${minWindow} rows`);
  if (minWindow < lags + 5) {
    throw new InputError(`${lags} lags need a window of at least ${lags + 5} rows, and it has ${minWindow}`);
  }
  if (lags > 1 && y.length > LONGEST_WITH_LAGS) {
    throw new InputError(`beyond ${LONGEST_WITH_LAGS.toLocaleString('en-US')} observations the limit is 1 lag`);
  }
}

function falseAlarmWarnings(y: Float64Array): string[] {
  return [
    ...driftWarnings(y, 'Steady growth alone can make it reject: test a ratio, such as price to dividend.'),
    ...clusteringWarnings(demean(difference(y)), 'A bubble also causes that, so check the episodes on the chart.'),
  ];
}

/** A bubble has a momentum of its own, so only the differences outside the episodes are examined. */
function momentumWarnings(y: Float64Array, episodes: ExplosiveEpisode[]): string[] {
  const isCalm = (t: number): boolean => !episodes.some(({ first, last }) => t + 1 >= first && t <= last);
  const differences = difference(normalize(y, 'c')).filter((_, t) => isCalm(t));
  if (differences.length < FEWEST_OBSERVATIONS) return [];
  const [rho] = autocorrelations(differences, 1);
  if (!(rho * Math.sqrt(differences.length) > 2.5)) return [];
  return [
    `The steps are autocorrelated (${rho.toFixed(2)} at lag 1), which alone can make it reject. Set "Lags" (--lags) to 1.`,
  ];
}

export const gsadf = defineTest(
  {
    id: 'gsadf',
    title: 'Bubbles (GSADF)',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    nullLabel: 'the absence of bubbles',
    nullHypothesis: 'the series is never explosive',
    alternative: 'the series is explosive in at least one episode',
    definition:
      'The largest ADF t-ratio, with a constant, over all windows of at least minWindow rows, as in exuber; ' +
      'psymonitor counts observations instead. Where windows could start at over 1,000 rows, 1,000 evenly spaced ' +
      'starts are used, so the cost is linear in n; more than 1 lag is limited to 100,000 observations. If the test ' +
      'rejects, details.episodes lists the runs of at least minDuration in which the largest t-ratio ending at a ' +
      'date exceeds the critical value of the sup-ADF test of the sample up to that date; runs less than ' +
      'minDuration apart are joined. The null distribution is that of a Gaussian walk without drift. It is tabulated for ' +
      'the default window with 0 or 1 lag, up to 10,000 observations and extrapolated beyond. Otherwise it is ' +
      'simulated, past 2,000 observations at 2,000 with the window and lags in proportion, which can take a minute. ' +
      'Autocorrelated steps make it reject too often even with a lag: 9% at the 5% level for AR(0.3) steps and n = 300.',
    reference: 'Phillips, Shi and Yu (2015), International Economic Review 56',
    options: OPTIONS,
  },
  ([y], settings, timeline) => {
    const { episodes, warnings = [], ...outcome } = gsadfOutcome(y, settings, timeline);
    const needsCheck = settings.lags === 0 && outcome.statistic > outcome.distribution.criticalValue(settings.level);
    return { ...outcome, warnings: [...warnings, ...(needsCheck ? momentumWarnings(y, episodes) : [])] };
  },
);
