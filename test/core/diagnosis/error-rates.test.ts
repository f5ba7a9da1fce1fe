import { expect, test } from 'vitest';
import { PAIR_KINDS, SERIES_KINDS } from '../../../scripts/accuracy/kinds';
import { pairRates, seriesRates } from '../../../scripts/accuracy/measure';

const experiment = { n: 300, replications: 150, seed: 21 };

// Weak spots, stated in docs/accuracy.md.
const HARD = ['AR(0.95)', 'Variance shift'];

test.each(SERIES_KINDS.filter(({ label }) => !HARD.includes(label)))('$label', (kind) => {
  const { right, wrong, nonlinear } = seriesRates(kind, experiment);
  if (kind.stationarity !== 'break') expect(right).toBeGreaterThan(0.7);
  expect(wrong).toBeLessThan(0.2);
  if (kind.linearity === 'nonlinear') expect(nonlinear).toBeGreaterThan(0.85);
  else expect(nonlinear).toBeLessThan(0.12);
});

test('volatility clustering is found in GARCH, and not in a persistent autoregression', () => {
  const rate = (label) =>
    seriesRates(
      SERIES_KINDS.find((kind) => kind.label === label),
      experiment,
    ).clustering;
  expect(rate('GARCH')).toBeGreaterThan(0.7);
  expect(rate('AR(0.9)')).toBeLessThan(0.1);
});

test.each(PAIR_KINDS)('$label', (kind) => {
  const { right, wrong } = pairRates(kind, experiment);
  expect(right).toBeGreaterThan(0.6);
  expect(wrong).toBeLessThan(0.08);
});
