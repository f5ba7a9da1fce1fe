import { describeContract } from '../../support/contract';

describeContract(['cointegration']);
