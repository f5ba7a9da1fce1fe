import type { Linearity, Relation, Stationarity } from '../../src/core/diagnosis/findings';
import * as p from './processes';

export interface SeriesKind {
  label: string;
  process: p.Process;
  stationarity: Stationarity;
  differences: number | null;
  linearity: Linearity;
}

function kind(
  label: string,
  process: p.Process,
  stationarity: Stationarity,
  differences: number | null,
  linearity: Linearity = 'linear',
): SeriesKind {
  return { label, process, stationarity, differences, linearity };
}

const withOutliers = p.altered(p.ar(0.5), (y, t, n) => (t % Math.floor(n / 3) === 17 ? y + 8 : y));
const seasonal = (process: p.Process): p.Process =>
  p.altered(process, (y, t) => y + [3, -1, 0, 1, 2, 5, 4, 0, -2, -4, -3, -5][t % 12]);

export const SERIES_KINDS: SeriesKind[] = [
  kind('White noise', p.noise, 'stationary', 0),
  kind('AR(0.5)', p.ar(0.5), 'stationary', 0),
  kind('AR(0.8)', p.ar(0.8), 'stationary', 0),
  kind('AR(0.9)', p.ar(0.9), 'stationary', 0),
  kind('AR(0.95)', p.ar(0.95), 'stationary', 0),
  kind(
    'Cycle',
    p.recursive((y1, shock, y2) => 1.4 * y1 - 0.7 * y2 + shock),
    'stationary',
    0,
  ),
  kind('GARCH', p.garch, 'stationary', 0),
  kind('Heavy tails', p.heavyTailed, 'stationary', 0),
  kind('AR(0.5), three outliers', withOutliers, 'stationary', 0),
  kind('AR(0.5), seasonal', seasonal(p.ar(0.5)), 'stationary', 0),
  kind('Threshold AR', p.threshold, 'stationary', 0, 'nonlinear'),
  kind(
    'Trend + AR(0.5)',
    p.altered(p.ar(0.5), (y, t) => y + 0.05 * t),
    'trend-stationary',
    0,
  ),
  kind(
    'Trend + AR(0.8)',
    p.altered(p.ar(0.8), (y, t) => y + 0.2 * t),
    'trend-stationary',
    0,
  ),
  kind('Random walk', p.walk, 'unit-root', 1),
  kind('Walk with drift', p.driftingWalk, 'unit-root', 1),
  kind('Walk, AR(0.5) steps', p.integrated(p.ar(0.5)), 'unit-root', 1),
  kind('Walk, MA(−0.5) steps', p.integrated(p.ma(-0.5)), 'unit-root', 1),
  kind('Walk, GARCH steps', p.integrated(p.garch), 'unit-root', 1),
  kind('Walk, seasonal', seasonal(p.walk), 'unit-root', 1),
  kind('Walk, threshold steps', p.integrated(p.threshold), 'unit-root', 1, 'nonlinear'),
  kind(
    'Exponentiated walk',
    p.altered(p.driftingWalk, (y) => Math.exp(y / 100)),
    'unit-root',
    1,
  ),
  kind('I(2)', p.integrated(p.walk), 'unit-root', 2),
  kind('Explosive', (r, n) => p.ar(1 + 5 / n)(r, n), 'explosive', null),
  kind(
    'Level shift',
    p.altered(p.ar(0.3), (y, t, n) => (t < 0.4 * n ? y : y + 3)),
    'break',
    null,
  ),
  kind(
    'Variance shift',
    p.altered(p.noise, (y, t, n) => (t < n / 2 ? y : 3 * y)),
    'changing-variance',
    null,
  ),
];

export const PAIR_KINDS: { label: string; process: p.PairProcess; relation: Relation }[] = [
  { label: 'Independent walks', process: p.independent(p.walk), relation: 'none' },
  { label: 'Independent walks, both drifting', process: p.independent(p.driftingWalk), relation: 'none' },
  { label: 'Slope 2, AR(0.5) error', process: p.cointegrated(2, p.ar(0.5)), relation: 'linear' },
  { label: 'Slope −1, AR(0.8) error', process: p.cointegrated(-1, p.ar(0.8)), relation: 'linear' },
];
