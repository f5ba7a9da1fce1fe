// Is there a seasonal pattern, and is it fixed or does it drift?
import { canovaHansen } from './canova-hansen/canova-hansen';
import { hegy } from './hegy/hegy';
import { ocsb } from './ocsb/ocsb';
import { stl } from './stl/stl';

export const SEASONAL_METHODS = [stl, hegy, canovaHansen, ocsb];

export { canovaHansen } from './canova-hansen/canova-hansen';
