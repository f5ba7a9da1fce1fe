// The processes on which the rules of the diagnosis were shaped. Shocks have a standard deviation of about 1.
import type { Linearity, Relation, Stationarity } from '../../../src/core/diagnosis/findings';
import type { Random } from '../../../src/core/numerics/random';
import * as p from '../processes';
import { adjusting, arBetween, related, signed, unrelated, varied } from '../processes';

export interface SeriesKind {
  label: string;
  process: p.Process;
  stationarity: Stationarity;
  differences: number | null;
  linearity: Linearity;
}

export interface PairKind {
  label: string;
  process: p.PairProcess;
  relation: Relation;
  /** The columns share their units and origin, as two yields or two prices do. */
  inLikeUnits?: boolean;
  /** The fraction of the sample at which the relation shifts, which must be found too. */
  shiftAt?: number;
}

/** Makes kinds that share a truth. */
function truth(stationarity: Stationarity, differences: number | null, linearity: Linearity = 'linear') {
  return (label: string, process: p.Process): SeriesKind => ({ label, process, stationarity, differences, linearity });
}

export const stationary = truth('stationary', 0);
export const nonlinear = truth('stationary', 0, 'nonlinear');
export const trending = truth('trend-stationary', 0);
export const broken = truth('break', 0);
export const unsteady = truth('changing-variance', 0);
export const walk = truth('unit-root', 1);
export const nonlinearWalk = truth('unit-root', 1, 'nonlinear');
export const twiceIntegrated = truth('unit-root', 2);
export const explosive = truth('explosive', null, 'inconclusive');

export function pair(relation: Relation, label: string, process: p.PairProcess): PairKind {
  return { label, process, relation };
}

const mild = arBetween(0, 0.6);

const setar = varied((r) => {
  const [below, above] = [r.between(-0.7, -0.3), r.between(0.4, 0.8)];
  return p.recursive((y1, shock) => (y1 < 0 ? below : above) * y1 + shock);
});

const levelShift = (low: number, high: number): p.Process =>
  varied((r) => {
    const [at, size] = [r.between(0.2, 0.8), signed(r, low, high)];
    return p.plus(mild, (fraction) => (fraction < at ? 0 : size));
  });

const varianceShift = (low: number, high: number): p.Process =>
  varied((r) => {
    const [at, ratio] = [r.between(0.25, 0.75), r.between(low, high) ** p.sign(r)];
    return p.altered(mild, (y, t, n) => (t < at * n ? y : ratio * y));
  });

const trend = (around: p.Process): p.Process =>
  varied((r) => {
    const slope = signed(r, 0.03, 0.3);
    return p.plus(around, (_, t) => slope * t);
  });

const maWalk = (low: number, high: number): p.Process => varied((r) => p.integrated(p.ma(r.between(low, high))));

export const SERIES_KINDS: SeriesKind[] = [
  stationary('AR(−0.5 to 0.5)', arBetween(-0.5, 0.5)),
  stationary('AR(0.5 to 0.8)', arBetween(0.5, 0.8)),
  stationary('AR(0.8 to 0.92)', arBetween(0.8, 0.92)),
  stationary(
    'MA(±0.3 to 0.9)',
    varied((r) => p.ma(signed(r, 0.3, 0.9))),
  ),
  stationary(
    'Cycle of 6 to 30 periods',
    varied((r) => {
      const [modulus, period] = [r.between(0.75, 0.95), r.between(6, 30)];
      return p.filtered(p.noise, 2 * modulus * Math.cos((2 * Math.PI) / period), -(modulus ** 2));
    }),
  ),
  stationary(
    'AR, t(3 to 5) shocks',
    varied((r) => p.filtered(p.student(Math.floor(r.between(3, 6))), r.between(0, 0.7))),
  ),
  stationary('AR, outliers of 6 to 15', p.withOutliers(mild, 6, 15)),
  stationary(
    'AR, GARCH shocks',
    varied((r) => p.filtered(p.variedGarch, r.between(0, 0.6))),
  ),
  stationary('AR, seasonal', p.withSeasons(mild)),
  trending('Trend + AR(0 to 0.8)', trend(arBetween(0, 0.8))),
  broken('Level shift of 2 to 6', levelShift(2, 6)),
  broken(
    'Change in slope',
    varied((r, n) => {
      const [at, slope, change] = [r.between(0.3, 0.7) * n, signed(r, 0, 0.1), signed(r, 0.08, 0.3)];
      return p.plus(mild, (_, t) => slope * t + change * Math.max(t - at, 0));
    }),
  ),
  unsteady('Spread shifts 2 to 4 times', varianceShift(2, 4)),
  walk('Random walk', p.walk),
  walk(
    'Walk, drift of 0.1 to 1',
    varied((r) => p.drifting(signed(r, 0.1, 1))),
  ),
  walk('Walk, AR(0.2 to 0.7) steps', p.integrated(arBetween(0.2, 0.7))),
  walk('Walk, MA(−0.3 to −0.7) steps', maWalk(-0.7, -0.3)),
  walk('Walk, GARCH steps', p.integrated(p.variedGarch)),
  walk('Walk, seasonal', p.withSeasons(p.walk)),
  walk('Walk, outliers of 6 to 15', p.withOutliers(p.walk, 6, 15)),
  walk(
    'Exponentiated walk',
    varied((r) => {
      const volatility = r.between(0.02, 0.2);
      return p.altered(p.drifting(r.between(0, 0.3)), (y) => Math.exp(volatility * y));
    }),
  ),
  twiceIntegrated('I(2)', p.integrated(p.walk)),
  explosive(
    'Explosive',
    varied((r, n) => p.ar(1 + r.between(5, 12) / n)),
  ),
  nonlinear('SETAR', setar),
  nonlinear(
    'LSTAR',
    varied((r) => {
      const [low, high, speed] = [r.between(0.5, 0.9), r.between(-0.6, -0.2), r.between(2, 10)];
      return p.recursive((y1, shock) => (low + (high - low) * p.logistic(speed * y1)) * y1 + shock);
    }),
  ),
  nonlinear(
    'ESTAR',
    varied((r) => {
      const [inner, outer, speed] = [r.between(0.9, 1.2), r.between(-0.8, -0.4), r.between(0.2, 0.6)];
      return p.recursive((y1, shock) => (outer + (inner - outer) * Math.exp(-speed * y1 ** 2)) * y1 + shock);
    }),
  ),
  nonlinear(
    'Bilinear',
    varied((r) => {
      const [phi, beta, isDiagonal] = [r.between(0, 0.4), signed(r, 0.35, 0.6), r.uniform() < 0.5];
      return p.recursive((y1, shock, y2, lastShock) => phi * y1 + beta * (isDiagonal ? y1 : y2) * lastShock + shock);
    }),
  ),
  nonlinearWalk('Walk, SETAR steps', p.integrated(setar)),
];

/** Faintly expressed: no procedure can get these right nearly always at T = 300. */
export const FAINT_SERIES_KINDS: SeriesKind[] = [
  stationary('AR(0.95)', p.ar(0.95)),
  stationary('AR(0.98)', p.ar(0.98)),
  trending('Trend + AR(0.9)', trend(p.ar(0.9))),
  broken('Level shift of 1', levelShift(1, 1)),
  unsteady('Spread shifts 1.5 times', varianceShift(1.5, 1.5)),
  walk('Walk, MA(−0.8) steps', maWalk(-0.8, -0.8)),
  nonlinear(
    'SETAR, slopes 0.2 and 0.7',
    p.recursive((y1, shock) => (y1 < 0 ? 0.2 : 0.7) * y1 + shock),
  ),
  nonlinear(
    'ESTAR, a walk near its mean',
    p.recursive((y1, shock) => y1 * Math.exp(-0.05 * y1 ** 2) + shock),
  ),
];

const error = arBetween(0, 0.8);

const line = (slope: (random: Random) => number, regressor = p.walk, noise = error): p.PairProcess =>
  varied((r) => {
    const b = slope(r);
    return related((x) => b * x, noise, regressor);
  });

const positive = (r: Random): number => r.between(0.5, 3);

const variedDrift = varied((r) => p.drifting(r.between(0.1, 0.6)));

/** A curve in a walk that is rescaled to spread alike at every length. */
const curved = (curve: (x: number) => number): p.PairProcess =>
  varied((_, n) => related((x) => curve(x / Math.sqrt(n)), arBetween(0, 0.6)));

export const PAIR_KINDS: PairKind[] = [
  pair('none', 'Independent walks', p.independent(p.walk)),
  pair(
    'none',
    'Steps correlated 0.3 to 0.9',
    varied((r) => unrelated({ correlation: signed(r, 0.3, 0.9) })),
  ),
  pair('none', 'Both drifting', p.independent(variedDrift)),
  pair(
    'none',
    'Both growing exponentially',
    p.independent(p.altered(variedDrift, (y, _, n) => Math.exp((10 * y) / n))),
  ),
  pair('linear', 'Positive slope', line(positive)),
  pair(
    'linear',
    'Negative slope',
    line((r) => -positive(r)),
  ),
  pair('linear', 'Linear, with drift', line(positive, variedDrift)),
  pair(
    'linear',
    'Linear, GARCH shocks',
    varied((r) => {
      const speed = r.between(0.2, 0.7);
      return adjusting((z) => -speed * z, p.variedGarch);
    }),
  ),
  pair(
    'nonlinear-adjustment',
    'Asymmetric adjustment',
    varied((r) => {
      const [fast, slow] = [r.between(0.7, 1), r.between(0.08, 0.2)];
      return adjusting((z) => -(z > 0 ? fast : slow) * z);
    }),
  ),
  pair(
    'nonlinear-adjustment',
    'Band adjustment',
    varied((r) => {
      const [band, speed] = [r.between(2, 4), r.between(0.6, 1)];
      return adjusting((z) => (Math.abs(z) > band ? -speed * z : 0));
    }),
  ),
  pair(
    'nonlinear',
    'Quadratic',
    curved((x) => 20 * x + 30 * x ** 2),
  ),
  pair(
    'nonlinear',
    'Exponential',
    curved((x) => 20 * Math.exp(1.5 * x)),
  ),
  pair(
    'nonlinear',
    'Logarithmic',
    varied((r) => {
      const volatility = r.between(0.08, 0.2);
      const linear = related((x) => x, arBetween(0, 0.6));
      return (random, n) => linear(random, n).map((x, i) => (i === 0 ? x : x.map((z) => Math.exp(volatility * z))));
    }),
  ),
];

const alike = (kind: PairKind): PairKind => ({ ...kind, inLikeUnits: true });

const shifting = (change: (random: Random) => { jump: number; turn: number }): p.PairProcess =>
  varied((r) => {
    const [{ jump, turn }, slope] = [change(r), positive(r)];
    return (random, n) => {
      const [y, x] = related((value) => slope * value, arBetween(0, 0.6))(random, n);
      const pivot = x[Math.round(0.55 * n)];
      return [y.map((value, t) => value + (t < 0.55 * n ? 0 : jump + turn * (x[t] - pivot))), x];
    };
  });

/** Pairs like those of markets and economies. */
export const LIFELIKE_PAIR_KINDS: PairKind[] = [
  alike(
    pair(
      'linear',
      'A persistent spread, AR(0.88 to 0.92)',
      varied((r) =>
        related(
          (x) => x,
          p.altered(p.ar(r.between(0.88, 0.92)), (gap) => 0.3 * gap),
        ),
      ),
    ),
  ),
  alike(
    pair(
      'none',
      'Like units, steps correlated 0.3 to 0.8',
      varied((r) => unrelated({ correlation: r.between(0.3, 0.8) })),
    ),
  ),
  alike(pair('none', 'Like units, the same drift', unrelated({ drift: 0.15 }))),
  {
    ...pair(
      'linear',
      'A relation whose level shifts',
      shifting((r) => ({ jump: signed(r, 5, 10), turn: 0 })),
    ),
    shiftAt: 0.55,
  },
  {
    ...pair(
      'linear',
      'A relation whose level and slope shift',
      shifting((r) => ({ jump: signed(r, 3, 6), turn: r.between(0.5, 1) })),
    ),
    shiftAt: 0.55,
  },
  pair(
    'linear',
    'A relation with a trend',
    varied((r) => {
      const [slope, rate] = [positive(r), signed(r, 0.05, 0.2)];
      return related(
        (x) => slope * x,
        p.plus(arBetween(0, 0.6), (_, t) => rate * t),
      );
    }),
  ),
];

export const FAINT_PAIR_KINDS: PairKind[] = [
  pair('none', 'Independent, MA(−0.7) steps', p.independent(maWalk(-0.7, -0.7))),
  pair('linear', 'AR(0.9) error', line(positive, p.walk, p.ar(0.9))),
  pair(
    'nonlinear-adjustment',
    'Speeds of 0.1 and 0.4',
    adjusting((z) => -(z > 0 ? 0.4 : 0.1) * z),
  ),
  pair(
    'nonlinear-adjustment',
    'Pull only on the excess over a band',
    adjusting((z) => -0.7 * Math.sign(z) * Math.max(Math.abs(z) - 3, 0)),
  ),
];
