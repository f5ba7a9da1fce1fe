import { describeContract } from '../../support/contract';

const quick = { options: { replications: 39 }, runs: 140 };

describeContract(['unit-root', 'nonlinearity', 'spectral'], {
  'star-test': { runs: 140 },
  'setar-test': quick,
});
