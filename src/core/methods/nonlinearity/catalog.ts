import { archLm } from './arch-lm';
import { bds } from './bds';
import { keenan } from './keenan';
import { mcleodLi } from './mcleod-li';
import { setarTest } from './setar-test';
import { starTest } from './star-test';
import { terasvirta } from './terasvirta';
import { tsay } from './tsay';

export const NONLINEARITY_METHODS = [keenan, tsay, terasvirta, starTest, setarTest, bds, mcleodLi, archLm];
