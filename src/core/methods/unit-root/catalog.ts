import { adf } from './adf';
import { dfgls } from './dfgls';
import { fransesMcaleer } from './franses-mcaleer';
import { kpss } from './kpss';
import { kss } from './kss';
import { loRange } from './lo-range';
import { pp } from './pp';
import { rangeUnitRoot } from './range-unit-root';
import { rankAdf } from './rank-adf';
import { rankUnitRoot } from './rank-unit-root';
import { sarganBhargava } from './sargan-bhargava';
import { stock } from './stock';
import { zivotAndrews } from './zivot-andrews';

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
];
