// Fits each model to samples with a known truth and writes the tables of docs/models.md.
import { markdownTable, writeSection } from '../../docs/generated';
import { LINEAR_DESIGNS, RECOVERY_DESIGNS } from './designs';
import { GARCH_DESIGN } from './garch-design';
import { falseFindings, recovery } from './measure';

const SEED = 2026;
const EXPERIMENTS = [
  { n: 300, replications: 1000 },
  { n: 1000, replications: 500 },
];
const LINEAR_EXPERIMENT = { n: 300, replications: 400 };

const percent = (fraction: number): string => (100 * fraction).toFixed(0);
const decimal = (value: number): string => String(Number(value.toFixed(2)) + 0).replace('-', '−');

const rows = [...RECOVERY_DESIGNS, GARCH_DESIGN].flatMap((design, i) => {
  const results = EXPERIMENTS.map((experiment) => recovery(design, { ...experiment, seed: SEED + i }));
  console.log(`Measured ${design.label}.`);
  return results[0].map(({ name, truth, isSlope }, j) => {
    const cells = results.map((result) => {
      const { median, coverage, reported } = result[j];
      const isMiss = coverage < 0.9 || (isSlope && coverage > 0.98);
      const covered = isMiss ? `**${(100 * coverage).toFixed(1)}**` : percent(coverage);
      return `${decimal(median)} / ${covered} / ${percent(reported)}`;
    });
    return { isSlope, cells: [design.label, `\`${name}\``, decimal(truth), ...cells] };
  });
});

const headings = ['Model', 'Parameter', 'Truth', ...EXPERIMENTS.map(({ n }) => `T = ${n}`)];
for (const section of ['slopes', 'transitions']) {
  const own = rows.filter(({ isSlope }) => isSlope === (section === 'slopes')).map(({ cells }) => cells);
  writeSection('models.md', section, markdownTable(headings, own));
}

const findings = LINEAR_DESIGNS.map(({ method, options, processes }, i) => [
  `\`${method}\``,
  ...processes.map((process) => {
    const { estimated, firm } = falseFindings(method, options, process, { ...LINEAR_EXPERIMENT, seed: SEED + i });
    return `${percent(estimated)} / ${percent(firm)}`;
  }),
]);
writeSection('models.md', 'linear', markdownTable(['Model', 'Steady errors', 'GARCH errors'], findings));
