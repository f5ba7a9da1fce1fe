// Every test of one series, with its question and the form that it is run on.
import type { Evidence, SeriesFinding } from '../diagnosis/findings';
import type { OptionValues } from '../methods/framework/options';
import { placer, type Form, type Placements, type Refusal, type Setup } from './placement';
import { differencesFor, type SeriesSubject } from './series-forms';

type SetUp = (subject: SeriesSubject) => Setup | Refusal;
type FormName = 'level' | 'differenced' | 'stationary' | 'shocks' | 'wholeShocks';

const asking = placer<SeriesSubject>;

function on(name: FormName, options: (subject: SeriesSubject) => OptionValues = () => ({})): SetUp {
  return (subject) => {
    const form = subject[name];
    return typeof form === 'string' ? form : { form, options: options(subject) };
  };
}

const levelWithTerms = on('level', ({ trend }) => ({ trend }));

/** Volatility that moves passes for nonlinearity unless the test is robust, which costs some power. */
const robustIfNeeded = on('stationary', ({ finding }) => ({ robust: hasUnevenShocks(finding) }));

/** Rows × lags², beyond which a search over every delay takes more than a second or two. */
const DELAY_SEARCH_WORK = 500_000;

function withDelay(subject: SeriesSubject): Setup | Refusal {
  const setup = robustIfNeeded(subject);
  const { shocks } = subject;
  if (typeof setup === 'string' || typeof shocks === 'string') return setup;
  const rows = setup.form.columns[0].length;
  const lags = rows - shocks.columns[0].length;
  return rows * lags ** 2 > DELAY_SEARCH_WORK ? { ...setup, options: { ...setup.options, delay: 1 } } : setup;
}

export function hasUnevenShocks(finding: SeriesFinding): boolean {
  const { volatilityClustering, varianceChange, episodes, bubbles, breaks, stationarity } = finding;
  const jumps = stationarity.verdict !== 'break' && breaks.some(({ kind }) => kind === 'level');
  return volatilityClustering === true || varianceChange !== null || episodes.length + bubbles.length > 0 || jumps;
}

/** The options of the path that the verdict rests on, unless that is a constant. */
function meanOptionsOf({ evidence, stationarity: { verdict } }: SeriesFinding): OptionValues | undefined {
  if (verdict !== 'break' && verdict !== 'trend-stationary') return undefined;
  const hasMovingMean = ({ decisive, options }: Evidence): boolean =>
    decisive && (options.mean ?? 'constant') !== 'constant';
  const { mean, breaks } = evidence.findLast(hasMovingMean)?.options ?? {};
  return mean === undefined ? undefined : { mean, ...(breaks !== undefined && { breaks }) };
}

/** Simulating a seasonal distribution takes time in proportion to the period, and to the length up to `longest`. */
const SEASONAL_WORK = { longest: 2000, mostForHegy: 60_000 };

/** Beyond each amount of work, the replications that keep it to about a second. */
const FEWER_REPLICATIONS = [
  { work: 12_000, replications: 199 },
  { work: 4000, replications: 499 },
];

function seasonalWork({ seasons, sample }: SeriesFinding): number {
  return seasons[0].period * Math.min(sample.rows.length, SEASONAL_WORK.longest);
}

function withPeriod({ finding: { seasons, sample }, unadjusted: form }: SeriesSubject): Setup | Refusal {
  if (seasons.length === 0) return 'It needs a seasonal period, and the diagnosis found no season.';
  const [{ period }] = seasons;
  if (!Number.isInteger(period))
    return `It needs a whole number of observations in a season, and this one has ${Number(period.toFixed(2))}.`;
  if (sample.gaps?.handling === 'closed')
    return 'Closing the gaps has moved values into the wrong season. Set "Gaps" (--gaps) to interpolate.';
  return { form, options: { period } };
}

function withSimulatedPeriod(subject: SeriesSubject): Setup | Refusal {
  const setup = withPeriod(subject);
  if (typeof setup === 'string') return setup;
  const fewer = FEWER_REPLICATIONS.find(({ work }) => seasonalWork(subject.finding) > work);
  return fewer ? { ...setup, options: { ...setup.options, replications: fewer.replications } } : setup;
}

function setUpHegy(subject: SeriesSubject): Setup | Refusal {
  const setup = withSimulatedPeriod(subject);
  if (typeof setup === 'string') return setup;
  const { finding, trend } = subject;
  if (seasonalWork(finding) > SEASONAL_WORK.mostForHegy)
    return `With a period of ${finding.seasons[0].period} it would take too long here. Run it alone.`;
  return { ...setup, options: { ...setup.options, trend } };
}

/** The method takes the logs itself, so that it can compare the two scales. */
function setUpScale({ finding: { scale }, level, trend }: SeriesSubject): Setup | Refusal {
  if (scale === 'ranks') return 'It compares levels with logs, and the series is read through its ranks.';
  const form: Form = scale === 'logs' ? { ...level, columns: [level.columns[0].map(Math.exp)] } : level;
  return { form, options: { trend, scale: scale === 'logs' ? 'log' : 'level' } };
}

const unitRoot = asking('unit-root', 'no');
const explosive = asking('bubbles', 'yes');
const varianceChanges = asking('variance', 'yes');
const nonlinear = asking('linearity', 'yes');
const clusters = asking('volatility', 'yes');
const autocorrelated = asking('autocorrelation', 'yes');

export const SERIES_TESTS: Placements<SeriesSubject> = {
  adf: unitRoot('light', levelWithTerms),
  pp: unitRoot('light', levelWithTerms),
  dfgls: unitRoot('light', levelWithTerms),
  'adf-max': unitRoot(
    'light',
    on('level', ({ finding, trend }) => meanOptionsOf(finding) ?? { mean: trend === 'ct' ? 'trend' : 'constant' }),
  ),
  stock: unitRoot('moderate', levelWithTerms),
  'sargan-bhargava': unitRoot('moderate', levelWithTerms),
  kss: unitRoot('moderate', levelWithTerms),
  'rank-adf': unitRoot('moderate', levelWithTerms),
  'rank-unit-root': unitRoot('moderate', on('level')),
  'range-unit-root': unitRoot('moderate', ({ trend, level }) =>
    trend === 'ct' ? 'It cannot allow for a trend, and the series has one.' : { form: level },
  ),
  'zivot-andrews': unitRoot(
    'moderate',
    on('level', ({ trend }) => ({ break: trend === 'ct' ? 'both' : 'intercept' })),
  ),
  kpss: asking('unit-root', 'yes')('light', levelWithTerms),

  hegy: asking('seasons', 'no')('moderate', setUpHegy),
  ocsb: asking('seasons', 'no')('light', withPeriod),
  'canova-hansen': asking('seasons', 'yes')('moderate', withSimulatedPeriod),

  'franses-mcaleer': asking('scale', 'no')('light', setUpScale),

  gsadf: explosive(
    'moderate',
    on('level', () => ({ lags: 1 })),
  ),
  'explosive-root': explosive('light', on('level')),

  'mean-change': asking('mean', 'yes')(
    'light',
    on('differenced', ({ finding }) => meanOptionsOf(finding) ?? {}),
  ),

  'variance-change': varianceChanges('light', on('stationary')),
  'priestley-subba-rao': varianceChanges(
    'heavy',
    on('stationary', () => ({ robust: true })),
  ),

  'bounded-linearity': nonlinear(
    'light',
    on('stationary', ({ finding: { evidence } }) => ({
      reach: evidence.find(({ method }) => method === 'bounded-linearity')?.options.reach ?? 2,
    })),
  ),
  keenan: nonlinear('light', robustIfNeeded),
  // These three are dear only with many lags, which a long series often takes.
  tsay: nonlinear('moderate', robustIfNeeded),
  terasvirta: nonlinear('moderate', robustIfNeeded),
  'star-test': nonlinear('heavy', withDelay),
  'setar-test': nonlinear('heavy', withDelay),
  bds: nonlinear('heavy', on('shocks')),
  hinich: nonlinear('heavy', on('stationary')),
  'subba-rao-gabr': nonlinear('heavy', on('stationary')),
  'priestley-gabr': nonlinear('heavy', on('stationary')),

  'arch-lm': clusters('light', on('shocks')),
  'mcleod-li': clusters('light', on('shocks')),

  'ljung-box': autocorrelated('light', on('stationary')),
  'variance-ratio': autocorrelated('light', ({ finding, level }) =>
    differencesFor(finding) === 1 && finding.seasonalDifferences !== 1
      ? { form: level }
      : 'It is for a series that one ordinary difference makes stationary.',
  ),

  'lo-range': asking('memory', 'yes')('moderate', on('stationary')),

  'jarque-bera': asking('normality', 'no')('light', on('wholeShocks')),
};
