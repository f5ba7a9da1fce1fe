import * as p from '../processes';
import { design, type TestDesign } from './design';

const ROOT = 'random walk; AR(0.85)';
const MEAN = 'AR(0.5); threshold AR';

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
  ...['keenan', 'tsay', 'terasvirta'].flatMap((method) => [
    design(method, {}, MEAN, p.ar(0.5), p.threshold),
    design(method, { robust: true }, 'GARCH; threshold AR', p.garch, p.threshold),
  ]),
  ...[
    design('star-test', {}, MEAN, p.ar(0.5), p.threshold),
    design('star-test', { robust: true }, 'GARCH; threshold AR', p.garch, p.threshold),
  ].map(sampled(500)),
  ...[
    design('setar-test', {}, MEAN, p.ar(0.5), p.threshold),
    design('setar-test', { robust: true }, 'GARCH; threshold AR', p.garch, p.threshold),
  ].map(sampled(500, { replications: 100 })),
  ...['mcleod-li', 'arch-lm'].map((method) => design(method, {}, 'white noise; GARCH', p.noise, p.garch)),
];
