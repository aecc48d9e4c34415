import MarkdownIt from 'markdown-it';
import type { Finding } from '../../src/triage/finding.js';

export const HOSTILE = [
  '```',
  '`',
  '~~~',
  '\n',
  '\r',
  ' ',
  '|',
  '\\',
  '@octocat',
  '#12',
  '<script>alert(1)</script>',
  '<img src=x onerror=alert(1)>',
  '](http://example.com)',
  '![x',
  '</pre>',
  '**',
  '\n# ',
  '\n/close\n',
  '&lt;',
  '"',
  '\u001b[31m',
  '\0',
];

export const PROVENANCE = {
  commit: 'c'.repeat(40),
  blobUrl: 'https://github.localhost/acme/project/blob',
  runUrl: 'https://github.localhost/acme/project/actions/runs/1',
};

/** `text` goes into everything that a target controls. */
export function sampleFinding(fields: Partial<Finding> = {}, text = 'parse'): Finding {
  const frame = { function: text, file: `src/${text}.c`, line: 7 };
  const introduced: Finding['introduced'] = {
    commit: 'b'.repeat(40),
    range: [null, 'b'.repeat(40)],
    subject: text.slice(0, 200),
  };
  return {
    id: '0123456789ab',
    type: 'heap-buffer-overflow',
    severity: 'high',
    status: 'new',
    frames: [frame],
    location: frame,
    targets: [text],
    message: text,
    allocated: [frame],
    freed: [],
    replays: { repeated: 10, tried: 10 },
    signature: { family: 'out-of-bounds', function: 'parse', file: 'parse.c', place: '' },
    build: { name: 'address', compiler: 'clang 14', flags: text },
    sites: [],
    aliases: [],
    notes: [text],
    reproduce: `leveret repro ${text}`,
    input: Buffer.from(text),
    minimized: Buffer.from(text),
    report: text,
    explanation: text,
    excerpts: [{ ...frame, role: 'fault', firstLine: 7, lines: text.split('\n') }],
    inputPreview: { bytes: text.length, form: 'text', shown: text },
    introduced,
    record: { cause: { version: 1, found: introduced } },
    ...fields,
  };
}

/** What a real Markdown parser would make live: HTML, images, foreign links, mentions, references and headings. */
export function liveMarkup(markdown: string): string[] {
  const blocks = new MarkdownIt({ html: true, linkify: true }).parse(markdown, {});
  return blocks
    .flatMap((token) => [token, ...(token.children ?? [])])
    .filter(
      (token) =>
        /^(html_|image)/.test(token.type) ||
        token.tag === 'h1' ||
        (token.type === 'text' && /[@#]\w/.test(token.content)) ||
        (token.type === 'link_open' && !String(token.attrGet('href')).startsWith('https://github.localhost/')),
    )
    .map((token) => `${token.type}: ${token.content}`);
}
