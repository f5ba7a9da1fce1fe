import { archLm } from './arch-lm';
import { keenan } from './keenan';
import { mcleodLi } from './mcleod-li';
import { terasvirta } from './terasvirta';
import { tsay } from './tsay';

export const NONLINEARITY_METHODS = [keenan, tsay, terasvirta, mcleodLi, archLm];
