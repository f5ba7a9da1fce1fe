import type { OptionValues } from '../../../../src/core/methods/framework/options';
import * as p from '../../processes';
import type { TestDesign } from './design';

type Contrast = Pick<TestDesign, 'label' | 'underNull' | 'underAlternative'>;

function contrast(label: string, underNull: p.PairProcess, underAlternative: p.PairProcess): Contrast {
  return { label, underNull, underAlternative };
}

const WALKS = p.independent(p.walk);
const LINEAR = p.adjusting(p.linearCorrection);
const cubic = (x: number): number => x + x ** 3 / 100;

const RELATION = contrast('independent walks; AR(0.8) error', WALKS, p.cointegrated(2, p.ar(0.8)));
const NO_RELATION = contrast('AR(0.3) error; independent walks', p.cointegrated(2, p.ar(0.3)), WALKS);
const PERSISTENT = contrast('AR(0.8) error; independent walks', p.cointegrated(2, p.ar(0.8)), WALKS);
const DRIFT = contrast(
  'walks with common drift; AR(0.5) error',
  p.unrelated({ drift: 0.2 }),
  p.related(
    (x) => 2 * x,
    p.ar(0.5),
    p.altered(p.walk, (value, t) => value + 0.2 * t),
  ),
);
const FALLING = contrast(
  'independent walks; falling cubic',
  WALKS,
  p.related((x) => -cubic(x), p.ar(0.5)),
);
const CORRELATED = contrast(
  'correlated walks; AR(0.8) error',
  p.unrelated({ correlation: 0.5 }),
  p.cointegrated(2, p.ar(0.8)),
);
const REVERSING = contrast(
  'walks with MA(−0.5) steps; AR(0.5) error',
  p.unrelated({ differences: p.ma(-0.5) }),
  p.cointegrated(1, p.ar(0.5)),
);
const LEVEL_SHIFT = contrast(
  'independent walks; AR(0.5) error and a shift in level',
  WALKS,
  p.shiftingRelation({ level: 10, error: p.ar(0.5) }),
);
const SLOPE_SHIFT = contrast(
  'independent walks; AR(0.5) error and a shift in slope',
  WALKS,
  p.shiftingRelation({ slope: 1, error: p.ar(0.5) }),
);
const withTrend =
  (process: p.PairProcess, trend: (t: number) => number): p.PairProcess =>
  (random, n) =>
    process(random, n).map((column, i) => column.map((value, t) => value + (1 - 2 * i) * trend(t)));
const underTrend = (label: string, trend: (t: number) => number): Contrast =>
  contrast(
    `walks with ${label}; AR(0.7) error`,
    withTrend(WALKS, trend),
    withTrend(p.cointegrated(2, p.ar(0.7)), trend),
  );
const QUADRATIC = underTrend('quadratic trends', (t) => (t / 20) ** 2);
const SLOPING = underTrend('linear trends', (t) => 0.2 * t);

/** The first of three series is the sum of two walks, which drift alike, and of `error`. */
const ofThree =
  (drift: number, error: p.Process): p.PairProcess =>
  (random, n) => {
    const [x, w] = p.unrelated({ drift })(random, n);
    return [error(random, n).map((value, t) => value + x[t] + w[t]), x, w];
  };
const THREE = contrast('three series, AR(0.3) error; unrelated', ofThree(0, p.ar(0.3)), ofThree(0, p.walk));
const THREE_DRIFTING = contrast(
  'three drifting series, AR(0.3) error; unrelated',
  ofThree(0.3, p.ar(0.3)),
  ofThree(0.3, p.walk),
);
const FEEDBACK = contrast(
  'both series adjust; independent walks',
  p.errorCorrecting((z) => [-0.4 * z, 0.2 * z], 0),
  WALKS,
);
const LEAD = contrast('independent AR(0.5); one leads', p.independent(p.ar(0.5)), p.following(0.3, 1, p.ar(0.5)));
const LEADING_WALK = contrast('independent walks; one leads', WALKS, p.following(0.3, 1, p.walk));
const CURVE = contrast('straight line; cubic', p.cointegrated(1, p.ar(0.5)), p.related(cubic, p.ar(0.5)));
const ASYMMETRY = contrast('linear adjustment; asymmetric', LINEAR, p.adjusting(p.asymmetricCorrection));
const BAND = contrast('linear adjustment; band', LINEAR, p.adjusting(p.bandCorrection));
const GARCH_BAND = {
  ...BAND,
  label: 'linear adjustment with GARCH; band',
  underNull: p.adjusting(p.linearCorrection, p.clustered),
};

/** A p-value must be below the level, so 40 draws give a size of 2/41, where 39 would give 1/40. */
const FEW_DRAWS = { samples: 200, options: { replications: 40 } };

function pairDesign(
  method: string,
  options: OptionValues,
  processes: Contrast,
  quick: TestDesign['quick'] = { samples: 500 },
): TestDesign {
  return { method, options, ...processes, quick };
}

export const COINTEGRATION_DESIGNS: TestDesign[] = [
  { method: 'engle-granger', options: {}, ...RELATION },
  pairDesign('phillips-ouliaris', {}, RELATION),
  pairDesign('phillips-ouliaris', { form: 'alpha' }, RELATION),
  pairDesign('johansen', {}, RELATION),
  pairDesign('johansen', {}, DRIFT),
  pairDesign('gregory-hansen', {}, LEVEL_SHIFT),
  pairDesign('gregory-hansen', { model: 'level-trend' }, DRIFT),
  pairDesign('gregory-hansen', { model: 'regime' }, SLOPE_SHIFT),
  pairDesign('ardl-bounds', {}, RELATION),
  pairDesign('ardl-bounds', { deterministic: 'restricted-trend' }, DRIFT),
  pairDesign('granger', {}, LEAD),
  pairDesign('granger', { extraLags: 1 }, LEADING_WALK),
  pairDesign('stock-cointegration', {}, RELATION, { samples: 500, options: { replications: 499 } }),
  pairDesign('stock-cointegration', { trend: 'polynomial' }, QUADRATIC, {
    samples: 500,
    options: { replications: 499 },
  }),
  pairDesign('stock-cointegration', { trend: 'segmented', breakIndex: 40 }, SLOPING, {
    samples: 500,
    options: { replications: 499 },
  }),
  pairDesign('shin', {}, NO_RELATION, { samples: 500, power: 0.5 }),
  ...[NO_RELATION, FEEDBACK, THREE, THREE_DRIFTING].map((processes) =>
    pairDesign('comovement', {}, processes, { samples: 500, power: 0.5 }),
  ),
  pairDesign('rank-cointegration', {}, FALLING, FEW_DRAWS),
  pairDesign('rank-cointegration', {}, CORRELATED, FEW_DRAWS),
  pairDesign('rank-cointegration', {}, REVERSING, FEW_DRAWS),
  pairDesign('record-cointegration', {}, FALLING, { ...FEW_DRAWS, power: 0.3 }),
  // Bonferroni's bound leaves almost no false rejections unless the error is persistent.
  pairDesign('choi-saikkonen', {}, PERSISTENT, { samples: 300, power: 0.4 }),
  pairDesign('rank-nonlinearity', {}, CURVE, { samples: 500, power: 0.6 }),
  pairDesign('nlci', {}, BAND),
  pairDesign('taylor-ecm', {}, ASYMMETRY),
  pairDesign('taylor-ecm', { robust: true }, GARCH_BAND),
  pairDesign('hansen-seo', {}, BAND, FEW_DRAWS),
  pairDesign('seo', {}, ASYMMETRY, FEW_DRAWS),
  pairDesign('seo', { transition: 'exponential' }, BAND, FEW_DRAWS),
];
