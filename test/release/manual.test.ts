// The manual is run: its examples are followed, its workflows are checked, and what it names must exist.
import { readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { COMMANDS } from '../../src/cli/commands/all.js';
import { listFiles } from '../../src/host/files.js';
import { Project, ROOT, start } from '../support/project.js';
import { needs } from '../support/tools.js';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = ['README.md', ...listFiles(join(ROOT, 'docs')).map((path) => relative(ROOT, path))].filter((path) =>
  path.endsWith('.md'),
);

function blocksOf(page: string) {
  let [section, paragraph] = ['', ''];
  return new MarkdownIt().parse(read(page), {}).flatMap((token, index, tokens) => {
    if (token.type === 'heading_open' && token.tag === 'h2') section = tokens[index + 1].content;
    if (token.type === 'inline') paragraph = token.content;
    if (token.type !== 'fence') return [];
    const file = /(?:^|\bas\s)`([\w./-]+)`[:.,]/.exec(paragraph)?.[1];
    paragraph = '';
    return [{ page, section, file, language: token.info, text: token.content }];
  });
}

const BLOCKS = PAGES.flatMap(blocksOf);
const verdictsIn = (text: string) => text.match(/^(PASS|FAIL|ERROR)(?=:)|^Done\b/gm) ?? [];

test.each<[string, string[], string[]?]>([
  ['getting-started', ['A first harness', 'Fix the bug'], ['clang']],
  ['build-systems', ['The library', 'CMake'], ['cmake']],
  ['harness', ['A complete example']],
  ['findings', ['A whole example']],
  ['pull-requests', ['']],
  ['nightly', ['']],
])('docs/%s.md can be followed through %j', async (name, sections, tools = []) => {
  if (tools.length > 0) needs(...tools);
  const blocks = blocksOf(`docs/${name}.md`).filter(({ section }) => sections.includes(section));
  const project = new Project({ '../prefix/lib/node_modules/.keep': '' });
  symlinkSync(ROOT, project.path('../prefix/lib/node_modules/leveret'));
  const identity = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'test'],
    [`GIT_${role}_EMAIL`, 'test@example.invalid'],
  ]);
  project.env = { ...Object.fromEntries(identity), npm_config_prefix: project.path('../prefix') };

  const script = blocks.map(({ file, language, text }) => {
    if (language === 'console') return text.match(/(?<=^\$ ).*/gm)?.join('\n');
    if (language === 'sh') return text;
    return file && `mkdir -p "$(dirname ${file})"; cat > ${file} <<'END_OF_BLOCK'\n${text}END_OF_BLOCK`;
  });
  const commands = script.join('\n').replace(/(leveret (?:run|fuzz) .*)--time \w+/g, '$1--seed 1 --runs 30000');
  const { stdout, stderr } = await project.shell(`set +e\n${commands}`);
  const shown = verdictsIn(blocks.map(({ text }) => text).join('\n'));
  expect(shown).not.toEqual([]);
  expect(verdictsIn(stdout), stdout + stderr).toEqual(shown);
});

test('each whole workflow passes actionlint, and each step names real inputs', async () => {
  const documents = BLOCKS.filter(({ language, text }) => language === 'yaml' && text.includes('/leveret@'));
  const whole = documents.filter(({ text }) => /^jobs:/m.test(text));
  const project = new Project(Object.fromEntries(whole.map(({ text }, index) => [`${index}.yml`, text])));
  expect(whole.map(({ page }) => page)).toContain('README.md');
  expect(await start([needs('actionlint'), ...project.list('.')], project.root)).toMatchObject({
    status: 0,
    stdout: '',
  });

  const inputsIn = (node: any): string[] =>
    node?.uses?.includes('/leveret@')
      ? Object.keys(node.with ?? {})
      : Object.values(typeof node === 'object' ? (node ?? {}) : {}).flatMap(inputsIn);
  const real = Object.keys(parse(read('action.yml')).inputs);
  expect(documents.flatMap(({ text }) => inputsIn(parse(text))).filter((name) => !real.includes(name))).toEqual([]);
});

test("the guides' workflows are the ready ones", () => {
  expect(blocksOf('docs/pull-requests.md')[0].text).toBe(read('integrations/github/pull-request.yml'));
  expect(blocksOf('docs/nightly.md')[0].text).toBe(read('integrations/github/nightly.yml'));
});

test('each flag that a page gives to a command is one of its own', () => {
  const used = PAGES.flatMap((page) =>
    [...read(page).matchAll(/(?:`|^|\$ )leveret ([a-z]+)((?: (?!--\s)[^\s`|;&]+)*)/gm)].flatMap(([, command, words]) =>
      (words.match(/(?<= --)[a-z-]+/g) ?? []).map((flag) => ({ page, command, flag })),
    ),
  );
  const exists = ({ command, flag }: (typeof used)[number]) => {
    const { options = [], flags = {} } = COMMANDS.find(({ usage }) => usage.split(' ')[0] === command) ?? {};
    return [...options, 'json', 'help', ...Object.keys(flags).map((own) => /--([a-z-]+)/.exec(own)?.[1])].includes(
      flag,
    );
  };
  expect(used.length).toBeGreaterThan(10);
  expect(used.filter((use) => !exists(use))).toEqual([]);
});

test('each message under Troubleshooting is one that Leveret prints', () => {
  const source = listFiles(join(ROOT, 'src'))
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
  const messages = [...read('docs/troubleshooting.md').matchAll(/^\| `([^`]+)`/gm)].map((match) => match[1]);
  expect(messages.length).toBeGreaterThan(20);
  expect(messages.filter((message) => !source.includes(message))).toEqual([]);
});
