// Reads the engine's table of stages, for the reference.
import { readFileSync } from 'node:fs';

export interface StageRow {
  name: string;
  about: string;
  share: string;
  followsYield: boolean;
  without: string;
}

const ROW = /\/\/ (.+)\n\s*\{"([^"]+)", Role::(\w+), (\w+), "([^"]*)"/g;
const engineFile = (path: string): string => readFileSync(new URL(`../native/engine/${path}`, import.meta.url), 'utf8');

export function readStageTable(): StageRow[] {
  const [table, tuning] = [engineFile('stages/table.cc'), engineFile('tuning.h')];
  const rows = [...table.matchAll(ROW)].map(([, about, name, role, constant, without]) => ({
    name,
    about,
    share: new RegExp(`${constant} = ([\\d.]+);`).exec(tuning)?.[1] ?? '',
    followsYield: role === 'kCompetes',
    without,
  }));
  if (rows.length !== table.match(/", Role::/g)?.length || rows.some(({ share }) => share === ''))
    throw new Error('Each row of native/engine/stages/table.cc needs a comment above it, and its share in tuning.h.');
  return rows;
}
