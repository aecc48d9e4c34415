import { expect, test } from 'vitest';
import { rankOf, type Standing } from '../../src/campaign/replay-order.js';

const INPUTS: Record<string, Standing> = {
  'one of many seeds': { givenAmong: 2001, stored: undefined },
  'one of many seeds, and stored': { givenAmong: 2001, stored: 'replayed' },
  'one of few seeds': { givenAmong: 2000, stored: 'unreplayed' },
  template: { givenAmong: undefined, stored: undefined },
  unreplayed: { givenAmong: undefined, stored: 'unreplayed' },
  replayed: { givenAmong: undefined, stored: 'replayed' },
  favoured: { givenAmong: undefined, stored: 'favoured' },
};
const LAST = ['one of many seeds', 'unreplayed'];

test.each([
  [true, [['one of few seeds'], ['favoured'], ['one of many seeds, and stored', 'template', 'replayed'], LAST]],
  [false, [['one of many seeds, and stored', 'one of few seeds', 'template', 'replayed', 'favoured'], LAST]],
])('the order of the starting inputs, when judging a change is %s', (judgesChange, expected) => {
  const groups: string[][] = [];
  for (const [name, standing] of Object.entries(INPUTS)) (groups[rankOf(standing, judgesChange)] ??= []).push(name);
  expect(groups.filter(Boolean)).toEqual(expected);
});
