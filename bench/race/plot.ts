import { markup } from '../../src/report/markup.js';

const COLOURS = ['#d9480f', '#1971c2', '#74c0fc', '#2f9e44', '#8ce99a', '#9c36b5'];
const [WIDTH, HEIGHT, COLUMNS] = [230, 180, 4];

/** A small chart for each target: each fuzzer's median branches at each time. */
export function plot(times: number[], curves: Map<string, Map<string, number[]>>): string {
  const names = [...new Set([...curves.values()].flatMap((byFuzzer) => [...byFuzzer.keys()]))];
  const charts = [...curves].map(([target, byFuzzer], index) => {
    const values = [...byFuzzer.values()].flat();
    const [least, most] = [
      Math.min(...[...byFuzzer.values()].map((curve) => curve[1] ?? curve[0])),
      Math.max(...values),
    ];
    const point = (value: number, at: number) =>
      `${(44 + (170 * times[at]) / times[times.length - 1]).toFixed(1)},${Math.min(150, 150 - (120 * (value - least)) / (most - least || 1)).toFixed(1)}`;
    const lines = [...byFuzzer].map(
      ([name, curve]) =>
        markup`<polyline fill="none" stroke-width="2" stroke="${COLOURS[names.indexOf(name)]}" points="${curve.map(point).join(' ')}"/>`,
    );
    return markup`<g transform="translate(${(index % COLUMNS) * WIDTH},${30 + Math.floor(index / COLUMNS) * HEIGHT})"><text x="44" y="18" font-weight="bold">${target}</text>
<path d="M44 26V150H214" fill="none" stroke="#999"/><text x="40" y="34" text-anchor="end">${Math.round(most)}</text><text x="40" y="152" text-anchor="end">${Math.round(least)}</text>
<text x="214" y="166" text-anchor="end">${times[times.length - 1]} s</text>${lines}</g>\n`;
  });
  const legend = names.map(
    (name, index) =>
      markup`<text x="${44 + index * 175}" y="20" font-weight="bold" fill="${COLOURS[index]}">${name}</text>`,
  );
  const height = 30 + Math.ceil(curves.size / COLUMNS) * HEIGHT;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH * COLUMNS} ${height}" font-family="sans-serif" font-size="12"><rect width="100%" height="100%" fill="#fff"/>${legend}\n${charts}</svg>\n`
    .text;
}
