// Is a pattern on a cycle more than chance? F tests in an autoregression, in time that does not grow with the period.
import { fDistribution } from '../../../distributions/standard';
import { memoizedFor } from '../../../numerics/memoized';
import { lagged, lagsOf, valuesOf } from '../../../numerics/terms';
import { Regression } from '../../../numerics/regression';
import { normalize } from '../../../numerics/trend';
import { dot, range } from '../../../numerics/vector';
import { SEASON_LAGS, SEASON_WINDOW, VALUES_PER_SEASON_LAG } from '../../policy';
import { cycleOfRows, placesIn, type Cycle } from '../../../seasonal-cycles';

export interface Significance {
  pValue: number;
  /** The gain in fit less a penalty for its terms, by which rival cycles are compared. */
  score: number;
}

const NOTHING: Significance = { pValue: 1, score: -Infinity };

/** So that a period does not lose to its own multiple by the count of its terms alone. */
const PENALTY = 3;

const FEWEST_SPARE_ROWS = 4;

/** The best of one wave, two waves and a mean for each bin. A few waves need far fewer cycles to show. */
export function significanceOf(series: Float64Array, cycle: Cycle): Significance {
  const { values, phase } = averagedOverBins(series, cycle);
  const y = normalize(values, 'ct');
  const lags = Math.min(Math.ceil(y.length / VALUES_PER_SEASON_LAG), SEASON_LAGS);
  if (y.length < 2 * lags + FEWEST_SPARE_ROWS + 4) return NOTHING;
  const hasWaves = cycle.isSmooth || (cycle.period > 7 && cycle.unit !== 'week');
  const tests = [
    ...(hasWaves ? testWaves(y, phase, lags) : []),
    ...(!cycle.isSmooth || cycle.bins < cycle.period ? [testMeans(y, phase, cycle.bins, lags)] : []),
  ];
  return {
    pValue: tests.length * Math.min(...tests.map(({ pValue }) => pValue)),
    score: Math.max(...tests.map(({ score }) => score)),
  };
}

/** Of a cycle of so many rows, on the end of a long series. */
export function significanceOfLength(
  y: Float64Array,
  rows: Uint32Array,
  length: number,
): Significance & { isAveraged: boolean } {
  const count = Math.ceil(Math.max(SEASON_WINDOW.cycles * length, SEASON_WINDOW.values));
  const cycle = cycleOfRows(rows.subarray(-count), length);
  return { ...significanceOf(y.subarray(-count), cycle), isAveraged: cycle.bins < length };
}

function averagedOverBins(y: Float64Array, cycle: Cycle): { values: Float64Array; phase: Float64Array } {
  const { phase: all, bins, period } = cycle;
  if (bins >= Math.max(period, cycle.isSmooth ? 0 : cycle.slots)) return { values: y, phase: all };
  const [values, phase]: number[][] = [[], []];
  for (let t = 0; t < y.length;) {
    const [first, bin] = [t, Math.floor(all[t] * bins)];
    let total = 0;
    while (t < y.length && Math.floor(all[t] * bins) === bin) total += y[t++];
    values.push(total / (t - first));
    phase.push((all[first] + all[t - 1]) / 2);
  }
  return { values: Float64Array.from(values), phase: Float64Array.from(phase) };
}

function compare(plain: number, ssr: number, df: number, rows: number, parameters: number): Significance {
  const spare = rows - parameters - df;
  if (df < 1 || spare < FEWEST_SPARE_ROWS || !(plain > 0)) return NOTHING;
  if (!(ssr > 0)) return { pValue: 0, score: Number.MAX_SAFE_INTEGER - df };
  return {
    pValue: fDistribution(df, spare).pValue(Math.max(plain - ssr, 0) / df / (ssr / spare)).value,
    score: spare * Math.log(plain / ssr) - (PENALTY - 1) * df,
  };
}

/** The cosine and sine that go round `harmonic` times in a cycle. */
export function wave(phase: Float64Array, harmonic: number): Float64Array[] {
  const [cosines, sines] = [new Float64Array(phase.length), new Float64Array(phase.length)];
  for (let t = 0; t < phase.length; t++) {
    cosines[t] = Math.cos(2 * Math.PI * harmonic * phase[t]);
    sines[t] = Math.sin(2 * Math.PI * harmonic * phase[t]);
  }
  return [cosines, sines];
}

const firstWaves = memoizedFor<Float64Array[]>();

function testWaves(y: Float64Array, phase: Float64Array, lags: number): Significance[] {
  const waves = firstWaves(phase, '', () => [1, 2].flatMap((harmonic) => wave(phase, harmonic))).map((term) =>
    lagged(term),
  );
  const fit = new Regression({ response: lagged(y), regressors: [...lagsOf(y, lags), ...waves], trend: 'ct' });
  const [plain, parameters] = [fit.ssr(lags), fit.parameterCount(lags)];
  if (plain < NEGLIGIBLE * dot(y, y)) return [NOTHING];
  return [lags + 2, lags + 4].map((count) =>
    compare(plain, fit.ssr(count), fit.parameterCount(count) - parameters, fit.nobs, parameters),
  );
}

/** The bin of each observation, among `period` of them. */
interface Seasons {
  period: number;
  of: Uint32Array;
}

function testMeans(y: Float64Array, phase: Float64Array, bins: number, lags: number): Significance {
  const span = { from: lags, to: y.length };
  const columns = [...range(1, lags), 0].map((lag) => valuesOf(lagged(y, lag), span));
  const raw = columns.map((a, i) => columns.map((b, j) => (j < i ? 0 : dot(a, b))));
  const of = placesIn({ phase }, bins).subarray(lags);
  const plain = withinSeasons(columns, raw, { period: 1, of: new Uint32Array(of.length) });
  const isUsed = new Uint8Array(bins);
  for (let t = 0; t < of.length; t++) isUsed[of[t]] = 1;
  const df = isUsed.reduce((count, used) => count + used, -1);
  return compare(plain, withinSeasons(columns, raw, { period: bins, of }), df, of.length, lags + 2);
}

/** A smaller fraction of a sum of squares is rounding error. */
const NEGLIGIBLE = 1e-13;

/** The SSR of the last column on the others and seasonal dummies, from their `raw` products less the seasonal part. */
function withinSeasons(columns: Float64Array[], raw: number[][], seasons: Seasons): number {
  const counts = new Float64Array(seasons.period);
  for (let t = 0; t < seasons.of.length; t++) counts[seasons.of[t]]++;
  const totals = columns.map((column) =>
    seasonTotals(column, seasons).map((sum, j) => sum / Math.sqrt(counts[j] || 1)),
  );
  const products = raw.map((row, i) => row.map((product, j) => product - dot(totals[i], totals[j])));
  const floor = NEGLIGIBLE * raw[0][0];
  const last = columns.length - 1;
  for (let k = 0; k < last; k++) {
    if (products[k][k] <= floor) continue;
    for (let i = k + 1; i <= last; i++) {
      for (let j = i; j <= last; j++) products[i][j] -= (products[k][i] * products[k][j]) / products[k][k];
    }
  }
  return products[last][last] > floor ? products[last][last] : 0;
}

function seasonTotals(x: Float64Array, { period, of }: Seasons): Float64Array {
  const totals = new Float64Array(period);
  for (let t = 0; t < x.length; t++) totals[of[t]] += x[t];
  return totals;
}
