import { markup } from '../../src/report/markup.js';

const COLOURS = ['#d9480f', '#1971c2', '#2f9e44', '#9c36b5', '#74c0fc', '#8ce99a'];
const [WIDTH, HEIGHT, COLUMNS] = [260, 180, 3];

export interface Point {
  seconds: number;
  branches: number;
}

/** A small chart for each library: each fuzzer's median branches, over a logarithmic scale of time. */
export function plot(curves: Map<string, Map<string, Point[]>>): string {
  const names = [...new Set([...curves.values()].flatMap((byFuzzer) => [...byFuzzer.keys()]))];
  const charts = [...curves].map(([library, byFuzzer], index) => {
    const points = [...byFuzzer.values()].flat();
    const [times, most] = [points.map(({ seconds }) => seconds), Math.max(...points.map(({ branches }) => branches))];
    const [first, last] = [Math.min(...times), Math.max(...times)];
    const place = ({ seconds, branches }: Point) =>
      `${(44 + (200 * Math.log(seconds / first)) / Math.log(last / first)).toFixed(1)},${(150 - (120 * branches) / most).toFixed(1)}`;
    const lines = [...byFuzzer].map(
      ([name, curve]) =>
        markup`<polyline fill="none" stroke-width="2" stroke="${COLOURS[names.indexOf(name)]}" points="${curve.map(place).join(' ')}"/>`,
    );
    return markup`<g transform="translate(${(index % COLUMNS) * WIDTH},${30 + Math.floor(index / COLUMNS) * HEIGHT})"><text x="44" y="18" font-weight="bold">${library}</text>
<path d="M44 26V150H244" fill="none" stroke="#999"/><text x="40" y="34" text-anchor="end">${Math.round(most)}</text><text x="40" y="152" text-anchor="end">0</text>
<text x="44" y="166">${first} s</text><text x="144" y="166" text-anchor="middle">${Math.round(Math.sqrt(first * last))} s</text><text x="244" y="166" text-anchor="end">${last} s</text>${lines}</g>\n`;
  });
  const legend = markup`<text x="14" y="20" font-weight="bold">${names.map(
    (name, index) => markup`<tspan dx="30" fill="${COLOURS[index]}">${name}</tspan>`,
  )}</text>`;
  const height = 30 + Math.ceil(curves.size / COLUMNS) * HEIGHT;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH * COLUMNS} ${height}" font-family="sans-serif" font-size="12"><rect width="100%" height="100%" fill="#fff"/>${legend}\n${charts}</svg>\n`
    .text;
}
