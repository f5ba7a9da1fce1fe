import { adf } from './adf';
import { dfgls } from './dfgls';
import { kpss } from './kpss';
import { pp } from './pp';

export const UNIT_ROOT_METHODS = [adf, pp, dfgls, kpss];
