// A small version of the lifelike part of `npm run scorecard`, whose target is 80% for each kind.
import { expect, test } from 'vitest';
import { FAINT_SERIES_KINDS, SERIES_KINDS } from '../../../scripts/validation/scorecard/kinds';
import { lifelikeRate } from '../../../scripts/validation/scorecard/lifelike';
import { LIFELIKE_KINDS } from '../../../scripts/validation/scorecard/lifelike-kinds';
import { calibration, seriesRates } from '../../../scripts/validation/scorecard/score';

// A kind that is right 85% of the time falls below 21 of 30 once in a hundred seeds.
test.each(LIFELIKE_KINDS)('$label', (kind) =>
  expect(lifelikeRate(kind, { replications: 30, seed: 41 })).toBeGreaterThanOrEqual(0.7),
);

test.each([
  [100, 0.1],
  [300, 0.5],
])('high confidence is right 96 times in 100 at T = %i, faint cases included', (n, leastFraction) => {
  const rates = [...SERIES_KINDS, ...FAINT_SERIES_KINDS].map((kind, i) =>
    seriesRates(kind, { n, replications: 40, seed: 300 + i }),
  );
  const [high, medium, low] = ['high', 'medium', 'low'].map((grade) => calibration(rates, grade));
  expect(high.right).toBeGreaterThanOrEqual(0.96);
  expect(high.given).toBeGreaterThanOrEqual(leastFraction);
  expect(medium.right).toBeGreaterThan(low.right);
});
