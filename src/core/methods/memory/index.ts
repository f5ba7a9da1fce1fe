// How slowly do shocks fade?
import { gph } from './gph';
import { ljungBox } from './ljung-box';
import { localWhittle } from './local-whittle';

export const MEMORY_METHODS = [localWhittle, gph, ljungBox];

export { localWhittleOf } from './local-whittle';
export { ljungBox };
