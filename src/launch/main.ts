// Becomes cli.js, worker.js and pool.js, each of which starts its program in engine.js.
import { join } from 'node:path';
import { loadCompiled } from './compiled-code';
import type * as Engine from './engine';
import { limitInlining } from './optimiser';

// The build fills these in.
declare const PROGRAM: keyof typeof Engine.PROGRAMS;
declare const ENGINE_DIGEST: string;

// Before loading, since compiled code is kept for one set of flags.
if (PROGRAM !== 'pool') limitInlining();
const { exports, keep } = loadCompiled(join(__dirname, 'engine.js'), ENGINE_DIGEST, { require, folder: __dirname });
const engine = exports as typeof Engine;
if (keep) engine.whenWarm(keep);
void engine.PROGRAMS[PROGRAM]();
