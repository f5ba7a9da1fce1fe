import { engleGranger } from './engle-granger';

export const COINTEGRATION_METHODS = [engleGranger];
