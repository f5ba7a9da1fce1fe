// Do wandering series keep together, along which relation, and how do they adjust?
import { ardlBounds } from './ardl-bounds/ardl-bounds';
import { boundedAdjustment } from './bounded-adjustment';
import { choiSaikkonen } from './choi-saikkonen';
import { coMixing } from './co-mixing';
import { comovement } from './comovement';
import { curvedCointegration } from './curved-cointegration';
import { engleGranger } from './engle-granger';
import { granger } from './granger/granger';
import { gregoryHansen } from './gregory-hansen/gregory-hansen';
import { hansenSeo } from './hansen-seo/hansen-seo';
import { johansen } from './johansen';
import { nlci } from './nlci';
import { phillipsOuliaris } from './phillips-ouliaris';
import { rankCointegration } from './rank-cointegration';
import { rankNonlinearity } from './rank-nonlinearity';
import { recordCointegration } from './record-cointegration';
import { relationCurvature } from './relation-curvature';
import { seo } from './seo';
import { shin } from './shin';
import { stockCointegration } from './stock-cointegration';
import { taylorEcm } from './taylor-ecm';

export const COINTEGRATION_METHODS = [
  engleGranger,
  phillipsOuliaris,
  johansen,
  gregoryHansen,
  ardlBounds,
  granger,
  stockCointegration,
  shin,
  comovement,
  rankCointegration,
  recordCointegration,
  choiSaikkonen,
  coMixing,
  rankNonlinearity,
  nlci,
  taylorEcm,
  hansenSeo,
  seo,
  curvedCointegration,
  relationCurvature,
  boundedAdjustment,
];

export { ardlBounds } from './ardl-bounds/ardl-bounds';
export { boundedAdjustment, boundedAdjustmentOutcome, testAdjustment } from './bounded-adjustment';
export { lineResiduals, splineRelation, type SplineRelation } from './common/spline-relation';
export { curvedCointegration, curvedCointegrationOutcome } from './curved-cointegration';
export { engleGranger } from './engle-granger';
export { gregoryHansen, gregoryHansenFit } from './gregory-hansen/gregory-hansen';
export { johansen } from './johansen';
export { curvatureOutcome, relationCurvature } from './relation-curvature';
