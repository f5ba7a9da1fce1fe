import * as p from '../../processes';
import { design, type TestDesign } from './design';

const ROOT = 'random walk; AR(0.85)';
const MEAN = 'AR(0.5); threshold AR';
const DRIFT = 'drifting walk; AR(0.85) around a trend';

const trending = p.altered(p.ar(0.85), (value, t) => value + 0.5 * t);
const exponentialWalk = p.altered(p.walk, (value) => Math.exp(0.2 * value));
const exponentialStar = p.recursive((y1, shock) => y1 * Math.exp(-0.02 * y1 ** 2) + shock);
const bilinear = p.recursive((_y1, shock, y2, lastShock) => 0.7 * y2 * lastShock + shock);
const doubling = p.altered(p.ar(0.5), (value, t, n) => (t > n / 2 ? 2 * value : value));
const swelling = (process: p.Process): p.Process => p.altered(process, (value, t, n) => value * (1 + (2 * t) / n));

/** Cuts the cost of a design in the unit test. */
function sampled(samples: number, options: TestDesign['options'] = {}): (full: TestDesign) => TestDesign {
  return (full) => ({ ...full, quick: { samples, options, ...full.quick } });
}

export const SERIES_DESIGNS: TestDesign[] = [
  ...['adf', 'pp', 'dfgls'].flatMap((method) => [
    design(method, {}, ROOT, p.walk, p.ar(0.85)),
    design(method, { trend: 'ct' }, ROOT, p.walk, p.ar(0.85)),
  ]),
  design('pp', { form: 'alpha' }, ROOT, p.walk, p.ar(0.85)),
  design('kpss', {}, 'AR(0.3); random walk', p.ar(0.3), p.walk),
  design('kpss', { trend: 'ct' }, 'AR(0.3); random walk', p.ar(0.3), p.walk),
  ...['intercept', 'trend', 'both']
    .map((kind) => design('zivot-andrews', { break: kind }, ROOT, p.walk, p.ar(0.85)))
    .map(sampled(500)),
  design('adf', { trend: 'ct', lags: 'maic' }, ROOT, p.walk, p.ar(0.85)),
  ...[design('stock', {}, ROOT, p.walk, p.ar(0.85)), design('stock', { trend: 'ct' }, DRIFT, p.driftingWalk, trending)]
    .map((full) => ({ ...full, isReseeded: true }))
    .map(sampled(400, { replications: 40 })),
  ...[
    // With a given order the distribution is simulated once, not for each sample.
    ...['mza', 'range', 'g2'].map((functional) => design('stock', { functional, lags: 4 }, ROOT, p.walk, p.ar(0.85))),
    design('stock', { trend: 'bhargava', lags: 4 }, DRIFT, p.driftingWalk, trending),
    design('stock', { trend: 'polynomial', lags: 4 }, DRIFT, p.driftingWalk, trending),
    design('stock', { trend: 'segmented', breakIndex: 40, lags: 4 }, DRIFT, p.driftingWalk, trending),
    design('kss', {}, 'random walk; exponential STAR', p.walk, exponentialStar),
    design('rank-adf', {}, 'exponential of a walk; AR(0.85)', exponentialWalk, p.ar(0.85)),
  ].map(sampled(500)),
  ...[
    design('sargan-bhargava', {}, ROOT, p.walk, p.ar(0.85)),
    design('sargan-bhargava', { trend: 'ct' }, DRIFT, p.driftingWalk, trending),
    design('rank-unit-root', {}, 'walk with t(3) steps; AR(0.7)', p.integrated(p.heavyTailed), p.ar(0.7)),
  ].map(sampled(500)),
  ...[
    ...['forward', 'forward-backward'].map((form) => design('range-unit-root', { form }, ROOT, p.walk, p.ar(0.85))),
    design('lo-range', {}, 'AR(0.5); random walk', p.ar(0.5), p.walk),
  ].map(sampled(500, { replications: 400 })),
  {
    ...design('franses-mcaleer', {}, 'random walk; its exponential', p.walk, exponentialWalk),
    quick: { samples: 500, power: 0.3 },
  },
  ...['keenan', 'tsay', 'terasvirta'].flatMap((method) => [
    design(method, {}, MEAN, p.ar(0.5), p.threshold),
    design(method, { robust: true }, 'GARCH; threshold AR', p.clustered, p.threshold),
  ]),
  ...[
    design('star-test', {}, MEAN, p.ar(0.5), p.threshold),
    design('star-test', { robust: true }, 'GARCH; threshold AR', p.clustered, p.threshold),
  ].map(sampled(500)),
  ...[
    design('setar-test', {}, MEAN, p.ar(0.5), p.threshold),
    design('setar-test', { robust: true }, 'GARCH; threshold AR', p.clustered, p.threshold),
  ].map(sampled(500, { replications: 100 })),
  design('bds', {}, 'white noise; threshold AR', p.noise, p.threshold),
  ...['mcleod-li', 'arch-lm'].map((method) => design(method, {}, 'white noise; GARCH', p.noise, p.clustered)),
  ...[
    design('priestley-subba-rao', {}, 'AR(0.5); its standard deviation doubling', p.ar(0.5), doubling),
    design('priestley-subba-rao', { robust: true }, 't(3) noise; AR(0.5), doubling', p.heavyTailed, doubling),
  ].map(sampled(300, { replications: 40 })),
  ...[
    design('hinich', {}, 'AR(0.5); bilinear', p.ar(0.5), bilinear),
    design('subba-rao-gabr', {}, 'AR(0.5); bilinear', p.ar(0.5), bilinear),
    design('priestley-gabr', {}, 'AR(0.5); bilinear; both swelling', swelling(p.ar(0.5)), swelling(bilinear)),
  ].map((full) => ({ ...full, n: 1024, quick: { samples: 300, power: 0.5, options: { replications: 20 } } })),
];
