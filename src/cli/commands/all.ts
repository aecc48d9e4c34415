import type { CommandDefinition } from '../command.js';
import { bisect } from './bisect.js';
import { build } from './build.js';
import { corpus } from './corpus.js';
import { coverage } from './coverage.js';
import { fuzz } from './fuzz.js';
import { analyze, explore, showmap } from './inspect.js';
import { cmin, tmin } from './minimize.js';
import { repro, triage } from './replay.js';
import { run } from './run.js';
import { doctor, harness, init } from './setup.js';

export const COMMANDS: CommandDefinition[] = [
  run,
  init,
  harness,
  doctor,
  build,
  fuzz,
  repro,
  triage,
  bisect,
  cmin,
  tmin,
  showmap,
  analyze,
  explore,
  coverage,
  corpus,
];
