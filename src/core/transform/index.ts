export { clockOf } from './clocks';
export {
  axisOver,
  extentOfRows,
  positionsFrom,
  presentIn,
  spreadOver,
  withoutGaps,
  type Extent,
  type RowAxis,
} from './extent';
export type { Clock, FittedOperation, MeanPart, Operation, Part } from './operations';
export { applyTransform, fitTransform, invertTransform } from './transform';
export { wavesOf } from './waves';
export { isReset, RESET_FRACTION } from './operations';
