// The one style sheet of every page. It uses the reader's own fonts, so that a page needs nothing from a network.
export const STYLE = `
:root { color-scheme: light dark;
  --text: #1f2328; --dim: #59636e; --page: #f4f5f7; --card: #fff; --panel: #f6f8fa; --line: #d8dee4; --accent: #0969da;
  --pass: #1a7f37; --fail: #cf222e; --error: #9a6700; --pass-tint: #dcf7e3; --fail-tint: #ffebe9; --error-tint: #fff5cc;
  --accent-tint: #ddf0ff; --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
@media (prefers-color-scheme: dark) { :root {
  --text: #e6edf3; --dim: #9ba3ad; --page: #0d1117; --card: #161b22; --panel: #0f141a; --line: #30363d; --accent: #58a6ff;
  --pass: #4ac26b; --fail: #ff8580; --error: #e3b341; --pass-tint: #12301f; --fail-tint: #42191c; --error-tint: #342a10;
  --accent-tint: #132b47; } }
* { box-sizing: border-box; }
body { font: 15px/1.5 system-ui, -apple-system, "Segoe UI", sans-serif; color: var(--text); background: var(--page);
  max-width: 60rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; overflow-wrap: anywhere; -webkit-text-size-adjust: 100%; }
h1, h2, h3, h4, p, pre, ol, ul, dl, dd, figure { margin: 0; }
h1 { font-size: 1.7rem; line-height: 1.2; } h2 { font-size: 1.15rem; margin: 2rem 0 .6rem; } h3 { font-size: 1rem; }
h4 { font-size: .75rem; letter-spacing: .05em; text-transform: uppercase; color: var(--dim); margin-bottom: .4rem; }
a { color: var(--accent); text-decoration: none; } a:hover { text-decoration: underline; }
code, pre, .code { font-family: var(--mono); } code { font-size: .9em; } pre, .code { font-size: 12.5px; line-height: 1.6; }
ol, ul { padding-left: 1.6rem; } li + li { margin-top: .15rem; } li::marker { color: var(--dim); }
.dim { color: var(--dim); } .small { font-size: .85rem; } h2 + p { margin-bottom: .7rem; }
.pass { --tone: var(--pass); --tint: var(--pass-tint); } .fail { --tone: var(--fail); --tint: var(--fail-tint); }
.error { --tone: var(--error); --tint: var(--error-tint); } .quiet { --tone: var(--dim); --tint: var(--panel); }

.card { background: var(--card); border: 1px solid var(--line); border-radius: 10px; margin: .7rem 0; overflow: hidden; }
.body { padding: 1rem; display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; }
.verdict { display: flex; gap: 1rem; padding: 1.2rem; background: var(--tint); }
.verdict svg { flex: none; width: 2.6rem; height: 2.6rem; } .verdict circle { fill: var(--tone); }
.verdict path { fill: none; stroke: var(--card); stroke-width: 2.4; stroke-linecap: round; stroke-linejoin: round; }
.verdict h1 { color: var(--tone); } .verdict p { margin-top: .3rem; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(8.2rem, 1fr)); gap: .7rem 1rem; }
header .figures { padding: .9rem 1.2rem; } .figures dt { color: var(--dim); font-size: .8rem; }
.figures dd { font-size: 1.15rem; font-weight: 600; font-variant-numeric: tabular-nums; }
.notice { padding: .7rem 1rem; border-left: 4px solid var(--tone); } .notice > * + * { margin-top: .5rem; }

summary { cursor: pointer; } summary:focus-visible, button:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.card > summary { list-style: none; display: flex; flex-wrap: wrap; align-items: center; gap: .4rem .8rem; position: relative;
  padding: .75rem 1rem .75rem 2.3rem; }
.card > summary::-webkit-details-marker { display: none; } .card > summary:hover { background: var(--panel); }
.card > summary::before { content: ""; position: absolute; left: .9rem; top: 1.25rem; width: .45rem; height: .45rem;
  border: solid var(--dim); border-width: 0 2px 2px 0; transform: rotate(-45deg); transition: transform .1s; }
.card[open] > summary::before { transform: rotate(45deg); } .card[open] > summary { border-bottom: 1px solid var(--line); }
.title { flex: 1 1 16rem; min-width: 0; } .title .dim { display: block; font-size: .85rem; }
.badges { display: flex; flex-wrap: wrap; gap: .3rem; }
.badge { color: var(--tone); background: var(--tint); border: 1px solid var(--tone); border-radius: 1rem; padding: 0 .55rem;
  font-size: .78rem; font-weight: 600; }
.lead { font-size: 1.1rem; } .lead ~ p { margin-top: .3rem; } .body details > summary { color: var(--accent); }
.body details[open] > summary { margin-bottom: .5rem; }

.panel { border: 1px solid var(--line); border-radius: 8px; background: var(--panel); overflow: hidden; }
.panel figcaption { display: flex; align-items: center; justify-content: space-between; gap: .6rem; min-height: 2.2rem;
  padding: .25rem .4rem .25rem .75rem; font-size: .85rem; border-bottom: 1px solid var(--line); }
.panel pre { padding: .6rem .75rem; overflow-x: auto; overflow-wrap: normal; }
.panel pre.wrap { white-space: pre-wrap; overflow-wrap: anywhere; max-height: 22rem; overflow-y: auto; }
button { flex: none; font: inherit; color: var(--text); background: var(--card); border: 1px solid var(--line); border-radius: 6px;
  padding: .15rem .7rem; cursor: pointer; } button:hover { border-color: var(--dim); }
.code { overflow-x: auto; overflow-wrap: normal; } .code > div { width: max-content; min-width: 100%; padding: .3rem 0; }
.row { display: flex; white-space: pre; padding-right: .75rem; background: var(--tint, none); min-height: 1.6em; }
.row > i { flex: none; font-style: normal; color: var(--dim); text-align: right; user-select: none; }
.row > .line { width: 6ch; } .row > .sign { width: 3ch; text-align: center; color: var(--tone, var(--dim)); font-weight: 700; }
.row > .count { width: 9ch; } .row.fail, .row.pass, .row.error, .row.here { box-shadow: inset 3px 0 var(--tone); }
.row.here { --tone: var(--accent); --tint: var(--accent-tint); } .row.removed { color: var(--dim); }
.row.removed span { text-decoration: line-through; opacity: .75; } .row.gap { color: var(--dim); background: var(--panel); }
.row:target { outline: 2px solid var(--accent); outline-offset: -2px; scroll-margin-top: 30vh; }
.meter { display: flex; height: .5rem; min-width: 4rem; border-radius: 1rem; overflow: hidden; background: var(--line); }
.meter > span { background: var(--pass); } h2 + p + .meter { margin-bottom: .9rem; }

.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr)); gap: 1rem 1.6rem; }
.plot { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .2rem .5rem; font-size: .75rem; color: var(--dim);
  white-space: nowrap; }
.plot svg { width: 100%; height: 7.5rem; overflow: visible; } .plot svg * { vector-effect: non-scaling-stroke; }
.plot .y { display: flex; flex-direction: column; justify-content: space-between; text-align: right; margin: -.55rem 0; }
.plot .x { grid-column: 2; display: flex; justify-content: space-between; } figure > .plot { margin-top: .9rem; }
.rule { stroke: var(--line); } .area { fill: var(--accent); opacity: .12; }
.curve { fill: none; stroke: var(--accent); stroke-width: 2; stroke-linejoin: round; }
.dot { stroke: var(--tone, var(--accent)); stroke-width: 7; stroke-linecap: round; }
.scroll { overflow-x: auto; } table { border-collapse: collapse; width: 100%; font-size: .9rem; }
th, td { padding: .4rem 1rem; text-align: left; overflow-wrap: normal; } tr + tr > td { border-top: 1px solid var(--line); }
th { color: var(--dim); font-weight: 600; white-space: nowrap; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
footer { margin-top: 2rem; color: var(--dim); font-size: .8rem; }
@media (max-width: 36rem) { body { padding: .3rem .5rem 2rem; } h1 { font-size: 1.35rem; } .body { padding: .75rem; }
  .verdict { padding: .9rem; gap: .7rem; } .verdict svg { width: 1.8rem; height: 1.8rem; } header .figures { padding: .8rem .9rem; }
  pre, .code { font-size: 11.5px; } .row > .line { width: 5ch; } th, td { padding: .4rem .6rem; } }
`;
