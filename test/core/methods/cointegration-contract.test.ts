import { describeContract } from '../../support/contract';

const SIMULATED = ['stock-cointegration', 'rank-cointegration', 'record-cointegration', 'hansen-seo', 'seo'];

describeContract(['cointegration'], {
  ...Object.fromEntries(SIMULATED.map((id) => [id, { options: { replications: 40 }, runs: 200 }])),
  'co-mixing': { options: { maxLags: 2 }, runs: 200 },
});
