// The tests that a diagnosis may cite. Going to the catalog for them would set up all the others too.
import { meanChange, varianceChange } from '../methods/breaks';
import {
  ardlBounds,
  boundedAdjustment,
  curvedCointegration,
  engleGranger,
  gregoryHansen,
  johansen,
  relationCurvature,
} from '../methods/cointegration';
import { ljungBox } from '../methods/memory';
import { archLm, boundedLinearity } from '../methods/nonlinearity';
import { canovaHansen } from '../methods/seasons';
import { adf, adfMax, explosiveRoot, gsadf, kpss } from '../methods/unit-root';

export const TESTS = {
  adf,
  'adf-max': adfMax,
  'arch-lm': archLm,
  'ardl-bounds': ardlBounds,
  'bounded-adjustment': boundedAdjustment,
  'bounded-linearity': boundedLinearity,
  'canova-hansen': canovaHansen,
  'curved-cointegration': curvedCointegration,
  'engle-granger': engleGranger,
  'explosive-root': explosiveRoot,
  'gregory-hansen': gregoryHansen,
  gsadf,
  johansen,
  kpss,
  'ljung-box': ljungBox,
  'mean-change': meanChange,
  'relation-curvature': relationCurvature,
  'variance-change': varianceChange,
};

export type TestId = keyof typeof TESTS;
