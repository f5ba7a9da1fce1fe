// Did the mean or the variance change, and when?
import { baiPerron } from './bai-perron/bai-perron';
import { meanChange } from './mean-change';
import { varianceChange } from './variance-change';

export const BREAK_METHODS = [meanChange, varianceChange, baiPerron];

export {
  fitMean,
  hasLines,
  likeliestOfMany,
  MEAN_SHAPES,
  type MeanFit,
  type MeanShape,
  type MovingMean,
} from './common/mean-shapes';
export { meanChange, meanChangeDistribution, meanChangeOutcome, meanChangeStatistic } from './mean-change';
export { varianceChange, varianceChangeOf, varianceChangeOutcome, type VarianceChange } from './variance-change';
