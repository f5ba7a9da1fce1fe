import { COINTEGRATION_DESIGNS } from './cointegration';
import { SERIES_DESIGNS } from './series';

export const TEST_DESIGNS = [...SERIES_DESIGNS, ...COINTEGRATION_DESIGNS];
