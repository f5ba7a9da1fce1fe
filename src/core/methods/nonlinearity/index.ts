// Does the series depend on its past in a way that a linear model misses?
import { archLm } from './arch-lm';
import { bds } from './bds/bds';
import { boundedLinearity } from './bounded-linearity';
import { jarqueBera } from './jarque-bera';
import { keenan } from './keenan';
import { mcleodLi } from './mcleod-li';
import { setarTest } from './setar-test';
import { starTest } from './star-test';
import { terasvirta } from './terasvirta';
import { tsay } from './tsay';

export const NONLINEARITY_METHODS = [
  keenan,
  tsay,
  terasvirta,
  starTest,
  setarTest,
  bds,
  mcleodLi,
  archLm,
  boundedLinearity,
  jarqueBera,
];

export { fitAutoregression, type Autoregression } from '../common/short-memory';
export { archLm } from './arch-lm';
export { boundedLinearity, boundedLinearityOutcome, testLinearity } from './bounded-linearity';
