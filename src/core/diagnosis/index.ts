// All that the rest of the engine may use of the diagnosis, beside the types of findings.ts.
export type { Settings } from './inquiry';
export { diagnosePair } from './pairs/diagnose-pair';
export { countPairs, isRelated, limitFalseDiscoveries } from './pairs/discoveries';
export { gapOf } from './pairs/gap';
export { choosePairs, type PairChoice, type PairSelection } from './pairs/selection';
export { diagnoseSystem } from './pairs/system';
export { comparedColumns } from './pairs/together';
export { decompose, type Decomposition } from './series/decompose';
export { diagnoseSeries } from './series/diagnose-series';
export { linearityWindow } from './series/dynamics';
export { ranked } from './series/mean/comparison';
export { canShowMemory } from './series/mean/mean';
export { incrementColumn } from './series/running-total';
export { seasonalPart } from './series/seasons/fixed';
export { TESTS, type TestId } from './tests';
