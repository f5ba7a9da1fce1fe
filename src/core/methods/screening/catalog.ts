// The tests that the automatic diagnosis rests on: robust, and cheap enough for hundreds of columns and pairs.
import { adfMax } from './adf-max';
import { boundedAdjustment } from './bounded-adjustment';
import { boundedLinearity } from './bounded-linearity';
import { curvedCointegration } from './curved-cointegration';
import { explosiveRoot } from './explosive-root';
import { meanChange } from './mean-change';
import { relationCurvature } from './relation-curvature';
import { varianceChange } from './variance-change';

export const SCREENING_METHODS = [
  adfMax,
  meanChange,
  varianceChange,
  explosiveRoot,
  boundedLinearity,
  curvedCointegration,
  relationCurvature,
  boundedAdjustment,
];
