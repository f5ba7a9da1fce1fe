import { describeContract } from '../../support/contract';

describeContract(['unit-root', 'nonlinearity', 'spectral']);
