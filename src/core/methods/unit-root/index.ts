// Does the series return to a mean or a trend?
import { adf } from './adf';
import { adfMax } from './adf-max';
import { dfgls } from './dfgls';
import { explosiveRoot } from './explosive-root';
import { fransesMcaleer } from './franses-mcaleer';
import { gsadf } from './gsadf/gsadf';
import { kpss } from './kpss';
import { kss } from './kss';
import { loRange } from './lo-range';
import { pp } from './pp';
import { rangeUnitRoot } from './range-unit-root';
import { rankAdf } from './rank-adf';
import { rankUnitRoot } from './rank-unit-root';
import { sarganBhargava } from './sargan-bhargava';
import { stock } from './stock';
import { varianceRatio } from './variance-ratio';
import { zivotAndrews } from './zivot-andrews/zivot-andrews';

export const UNIT_ROOT_METHODS = [
  adf,
  pp,
  dfgls,
  kpss,
  zivotAndrews,
  stock,
  sarganBhargava,
  loRange,
  kss,
  rankAdf,
  rankUnitRoot,
  rangeUnitRoot,
  fransesMcaleer,
  adfMax,
  explosiveRoot,
  gsadf,
  varianceRatio,
];

export { lagLimit, gainInFit, reversionOf, searchedOrder, type Reversion } from '../common/reversion';
export { adf } from './adf';
export { adfMax, adfMaxOutcome, adfMaxStatistic } from './adf-max';
export { chooseLags, dickeyFuller, withTauDistribution } from './common/dickey-fuller';
export { explosiveRoot, explosiveStatistic } from './explosive-root';
export { gsadf, gsadfOutcome } from './gsadf/gsadf';
export { kpss } from './kpss';
export { kss } from './kss';
export { pp } from './pp';
