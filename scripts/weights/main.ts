// Fits the weights that turn a comparison of models into probabilities: `npm run weights`, or `-- <draws>` for a trial.
import { writeFileSync } from 'node:fs';
import { Inquiry } from '../../src/core/diagnosis/inquiry';
import { sampledColumn } from '../../src/core/diagnosis/series/sampled-column';
import { examine, firstScale } from '../../src/core/diagnosis/series/fit-scales';
import { FORMS } from '../../src/core/diagnosis/series/mean/comparison';
import { featuresOf } from '../../src/core/diagnosis/series/mean/features';
import { attempt, InputError } from '../../src/core/errors';
import { Random } from '../../src/core/numerics/random';
import { range } from '../../src/core/numerics/vector';
import { completeSample } from '../../src/core/sample';
import { runJobs } from '../parallel';
import { fromRoot } from '../paths';
import { anyLength, draw } from './draw';
import { FAMILY } from './family';
import { train, type Example } from './train';

const SEED = 25_000_000;
const DRAWS = Number(process.argv[2] ?? 200_000);

/** Draws of one length share their Fourier plans and critical values. */
const OF_ONE_LENGTH = 10;

/** Through the real stages, so that the weights allow for what those take out. */
function exampleOf(random: Random, n: number): Example {
  const { member, values, stamps } = draw(FAMILY, random, n);
  const settings = { level: 0.05, seed: 1, stamps };
  const column = sampledColumn({ name: 'y', values }, completeSample([values]), settings);
  const { cleaned, context } = examine(column, new Inquiry(settings, ['y'], firstScale(column).scale));
  const { features } = featuresOf(cleaned.y, context);
  return { features: Float32Array.from(features), label: Object.keys(FORMS).indexOf(member.form) };
}

const jobs = range(1, DRAWS / OF_ONE_LENGTH).map((job) => (): Example[] => {
  const random = new Random(SEED + job);
  const n = anyLength(random);
  return range(1, OF_ONE_LENGTH).flatMap(() => {
    const example = attempt(() => exampleOf(random, n));
    return example instanceof InputError ? [] : example;
  });
});

runJobs(__filename, jobs, (results) => {
  const examples = results.flat();
  console.log(`${examples.length} draws of ${examples[0].features.length} features.`);
  const network = train(examples, Object.keys(FORMS).length, new Random(SEED));
  writeFileSync(fromRoot('src/core/diagnosis/series/mean/weights.json'), `${JSON.stringify(network)}\n`);
});
