import { execute } from './execute';
import { ProgressLine } from './progress';

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`tsdiag: cannot write the result: ${error.message}\n`);
  process.exitCode = 1;
});

const progress = new ProgressLine(process.stderr);

void execute(process.argv.slice(2), (message) => progress.show(message)).then(({ exitCode, stdout, stderr }) => {
  progress.clear();
  process.exitCode = exitCode;
  process.stdout.write(stdout);
  process.stderr.write(stderr);
});
