import { grouped } from '../../host/log.js';
import { markup, type Markup } from '../markup.js';

export interface Point {
  /** From 0 to 1. */
  x: number;
  value: number;
  /** A point that has one gets a dot. */
  label?: string;
  alarming?: boolean;
}

/** The next round number, whose half is whole too. */
function ceilingOf(most: number): number {
  const unit = 2 * 10 ** Math.max(0, Math.floor(Math.log10(most / 6)));
  return Math.max(2, Math.ceil(most / unit) * unit);
}

/** Only the lines are drawn to scale. The labels are ordinary text, so that they keep their size on a phone. */
export function chart(title: string, points: Point[], ends: [string, string]): Markup {
  const top = ceilingOf(points.reduce((most, { value }) => Math.max(most, value), 1));
  const place = ({ x, value }: Point): string => `${(100 * x).toFixed(2)},${(100 - (100 * value) / top).toFixed(2)}`;
  const curve = points.map(place).join(' ');
  const dots = points.map(
    (point) =>
      point.label &&
      markup`<path class="dot ${point.alarming && 'fail'}" d="M${place(point)}h0.01"><title>${point.label}</title></path>`,
  );
  return markup`<figure><figcaption><h4>${title}</h4></figcaption><div class="plot">
<div class="y">${[top, top / 2, 0].map((value) => markup`<span>${grouped(value)}</span>`)}</div>
<svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="${title}, ending at ${grouped(points.at(-1)?.value ?? 0)}">
<path class="rule" d="M0,0H100M0,50H100M0,100H100"/><polygon class="area" points="0,100 ${curve} 100,100"/><polyline class="curve" points="${curve}"/>${dots}</svg>
<div class="x">${ends.map((end) => markup`<span>${end}</span>`)}</div></div></figure>`;
}
