import * as p from '../processes';
import type { TestDesign } from './design';

export const COINTEGRATION_DESIGNS: TestDesign[] = [
  {
    method: 'engle-granger',
    options: {},
    label: 'independent walks; AR(0.8) error',
    underNull: p.independent(p.walk),
    underAlternative: p.cointegrated(2, p.ar(0.8)),
  },
];
