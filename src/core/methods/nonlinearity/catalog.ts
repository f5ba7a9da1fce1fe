import { archLm } from './arch-lm';
import { keenan } from './keenan';
import { mcleodLi } from './mcleod-li';
import { setarTest } from './setar-test';
import { starTest } from './star-test';
import { terasvirta } from './terasvirta';
import { tsay } from './tsay';

export const NONLINEARITY_METHODS = [keenan, tsay, terasvirta, starTest, setarTest, mcleodLi, archLm];
