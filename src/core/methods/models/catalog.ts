import { adjustmentCurve } from './adjustment-curve';
import { bilinear } from './bilinear';
import { estar } from './estar';
import { expar } from './expar';
import { klebaner } from './klebaner';
import { lstar } from './lstar';
import { nonlinearEcm } from './nonlinear-ecm';
import { setar } from './setar';
import { vecm } from './vecm';

export const MODELS = [nonlinearEcm, adjustmentCurve, vecm, setar, lstar, estar, expar, bilinear, klebaner] as const;
