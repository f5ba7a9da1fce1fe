// Less common processes, which show how far the rules carry.
import { cumulativeSum } from '../../../src/core/numerics/vector';
import * as p from '../processes';
import { adjusting, arBetween, related, signed, unrelated, varied } from '../processes';
import * as k from './kinds';

const skewed: p.Process = (random, n) => random.normals(n).map(() => -Math.log(random.uniform()) - 1);

const twoRegimes = p.recursive((y1, shock, y2) => (y2 < 0.5 ? 0.7 * y1 - 0.3 * y2 : -0.4 * y1 + 0.2 * y2) + shock);

const stochasticVolatility: p.Process = (random, n) =>
  p
    .ar(0.9)(random, n)
    .map((h) => Math.exp(0.2 * h) * random.normal());

/** The sum of two independent processes. */
function added(first: p.Process, second: p.Process): p.Process {
  return (random, n) => {
    const other = second(random, n);
    return first(random, n).map((value, t) => value + other[t]);
  };
}

export const UNSEEN_SERIES_KINDS: k.SeriesKind[] = [
  k.stationary(
    'ARMA(1, 1)',
    varied((r) => p.filtered(p.ma(signed(r, 0.2, 0.6)), r.between(0.5, 0.85))),
  ),
  k.stationary('AR(4)', p.filtered(p.noise, 0.4, -0.2, 0.15, 0.3)),
  k.stationary(
    'AR, skewed shocks',
    varied((r) => p.filtered(skewed, r.between(0, 0.8))),
  ),
  k.stationary('AR, rounded to whole numbers', p.altered(arBetween(0.3, 0.8), Math.round)),
  k.stationary('Stochastic volatility', p.filtered(stochasticVolatility, 0.3)),
  k.stationary('ARCH(1), t(5) shocks', p.garch(0.35, 0, p.student(5))),
  k.stationary(
    'Weekly pattern and outliers',
    p.withOutliers(
      p.plus(p.ar(0.6), (_, t) => (t % 7 > 4 ? -4 : 0)),
      8,
      30,
    ),
  ),
  k.trending(
    'Trend, seasons and GARCH',
    p.withSeasons(p.plus(p.filtered(p.variedGarch, 0.4), (fraction) => 12 * fraction)),
  ),
  k.trending(
    'Exponential trend',
    p.altered(p.ar(0.5), (y, t, n) => Math.exp((3 * t) / n + 0.05 * y)),
  ),
  k.broken(
    'Shift up and back',
    p.plus(p.ar(0.4), (fraction) => (fraction > 0.3 && fraction < 0.65 ? 4 : 0)),
  ),
  k.broken(
    'Trend with a jump',
    p.plus(p.ar(0.5), (fraction) => 20 * fraction - (fraction > 0.6 ? 6 : 0)),
  ),
  k.broken(
    'Shift of 30 near the end',
    p.plus(p.ar(0.7), (fraction) => (fraction > 0.9 ? 30 : 0)),
  ),
  k.unsteady(
    'Spread grows steadily fivefold',
    p.altered(p.ar(0.3), (y, t, n) => y * (1 + (4 * t) / n)),
  ),
  k.walk('Walk, t(3) steps', p.integrated(p.heavyTailed)),
  k.walk('Walk, steps shrink threefold', p.integrated(p.altered(p.noise, (e, t, n) => (t < 0.4 * n ? 3 * e : e)))),
  k.walk('Walk under AR noise', added(p.walk, arBetween(0, 0.6))),
  k.walk(
    'Walk with a jump',
    p.plus(p.walk, (fraction) => (fraction > 0.5 ? 15 : 0)),
  ),
  k.walk(
    'Growth with multiplicative seasons',
    p.altered(p.withSeasons(p.drifting(0.4)), (y, _, n) => Math.exp((8 * y) / n)),
  ),
  k.walk(
    'Cube of a walk',
    p.altered(p.walk, (y) => y ** 3),
  ),
  k.twiceIntegrated('I(2), AR steps', p.integrated(p.integrated(p.ar(0.4)))),
  k.nonlinear('SETAR(2), delay 2', twoRegimes),
  k.nonlinear(
    'Three regimes',
    p.recursive((y1, shock) => (Math.abs(y1) < 1.5 ? 0.9 : -0.2) * y1 + shock),
  ),
  k.nonlinear(
    'Nonlinear MA',
    p.recursive((_y1, shock, _y2, last) => shock + 0.3 * last + 0.5 * last ** 2),
  ),
  k.nonlinear(
    'Sine map',
    p.recursive((y1, shock) => 1.5 * Math.sin(y1) + shock),
  ),
  k.nonlinearWalk('Walk, bilinear steps', p.integrated(p.recursive((_y1, shock, y2, last) => 0.6 * y2 * last + shock))),
];

/** Both series move to close the gap, and their shocks are correlated. */
const mutual: p.PairProcess = (random, n) => {
  const [y, x] = [random.normals(n), random.normals(n)];
  for (let t = 1; t < n; t++) {
    const gap = y[t - 1] - 2 * x[t - 1];
    y[t] += 0.6 * x[t] + y[t - 1] - 0.15 * gap;
    x[t] += x[t - 1] + 0.1 * gap;
  }
  return [y, x];
};

const momentum = p.recursive((y1, shock, y2) => (y1 > y2 ? 0.9 : 0) * y1 + shock);

const onEach =
  (process: p.PairProcess, change: (column: p.Process) => p.Process): p.PairProcess =>
  (random, n) =>
    process(random, n).map((column) => change(() => column)(random, n));

const scaledWalk: p.Process = (random, n) => cumulativeSum(random.normals(n)).map((x) => x / Math.sqrt(n));

export const UNSEEN_PAIR_KINDS: k.PairKind[] = [
  k.pair('none', 'Drifting, correlated, AR steps', unrelated({ drift: 0.5, correlation: 0.6, differences: p.ar(0.4) })),
  k.pair('none', 'Independent, t(3) steps', p.independent(p.integrated(p.heavyTailed))),
  k.pair('none', 'Independent, seasonal', p.independent(p.withSeasons(p.drifting(0.2)))),
  k.pair('none', 'Independent, exponentiated', p.independent(p.altered(scaledWalk, (x) => Math.exp(3 * x)))),
  k.pair('linear', 'Both adjust, correlated shocks', mutual),
  k.pair(
    'linear',
    'Linear, seasons and outliers',
    onEach(p.cointegrated(1.5, p.ar(0.5)), (x) => p.withOutliers(p.withSeasons(x), 8, 15)),
  ),
  k.pair('linear', 'Linear, skewed AR(2) error', p.cointegrated(-1, p.filtered(skewed, 0.9, -0.3))),
  k.pair(
    'linear',
    'Linear in an exponentiated walk',
    related((x) => 50 * x, p.ar(0.5), p.altered(scaledWalk, Math.exp)),
  ),
  k.pair(
    'nonlinear-adjustment',
    'Exponential adjustment',
    adjusting((z) => -z * (1 - Math.exp(-0.06 * z ** 2))),
  ),
  k.pair('nonlinear-adjustment', 'Momentum adjustment', p.cointegrated(1, momentum)),
  k.pair(
    'nonlinear',
    'Cubic',
    related((x) => 10 * x + 40 * x ** 3, p.ar(0.4), scaledWalk),
  ),
  k.pair(
    'nonlinear',
    'U-shaped',
    related((x) => 60 * x ** 2, p.ar(0.4), scaledWalk),
  ),
  k.pair(
    'nonlinear',
    'Square root, with drift',
    related((x) => 12 * Math.sqrt(Math.abs(x + 20)), p.ar(0.4), p.drifting(0.5)),
  ),
];
