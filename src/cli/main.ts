#!/usr/bin/env node
import { execute } from './commands';

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`tsdiag: cannot write the result: ${error.message}\n`);
  process.exitCode = 1;
});

void execute(process.argv.slice(2)).then(({ exitCode, stdout, stderr }) => {
  process.exitCode = exitCode;
  process.stdout.write(stdout);
  process.stderr.write(stderr);
});
