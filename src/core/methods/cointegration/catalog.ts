import { choiSaikkonen } from './choi-saikkonen';
import { coMixing } from './co-mixing';
import { comovement } from './comovement';
import { engleGranger } from './engle-granger';
import { hansenSeo } from './hansen-seo';
import { johansen } from './johansen';
import { nlci } from './nlci';
import { phillipsOuliaris } from './phillips-ouliaris';
import { rankCointegration } from './rank-cointegration';
import { rankNonlinearity } from './rank-nonlinearity';
import { recordCointegration } from './record-cointegration';
import { seo } from './seo';
import { shin } from './shin';
import { stockCointegration } from './stock-cointegration';
import { taylorEcm } from './taylor-ecm';

export const COINTEGRATION_METHODS = [
  engleGranger,
  phillipsOuliaris,
  johansen,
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
];
