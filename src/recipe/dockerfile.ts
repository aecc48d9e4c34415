// From a Dockerfile's text to what it asks for. Nothing here touches a file.
import { resolve } from 'node:path';
import { DockerfileParser, JSONInstruction, PropertyInstruction, type Instruction } from 'dockerfile-ast';
import type { Environment } from '../host/environment.js';
import { shellQuote } from '../host/text.js';
import { inImage, takeRunLine } from './run-line.js';
import { expand, splitWords } from './shell-words.js';
import { IMAGE_FOLDERS, isPrivatePath, type Image } from './steps.js';

const HEREDOC = /^<<(-?)(["']?)(\w+)\2$/;

/** The arguments on one line, without the flags that are Docker's own. */
function argumentsOf(instruction: Instruction): string {
  const listed = instruction instanceof JSONInstruction && instruction.getClosingBracket() !== null;
  const text = (instruction.getArgumentsContent() ?? '').replace(/^(\s*--\S+)+/, '').trim();
  if (!listed && !/^\[\s*".*"\s*\]$/s.test(text)) return text;
  try {
    const words = (JSON.parse(text) as unknown[]).map(String);
    if (instruction.getKeyword() !== 'RUN') return words.map((word) => JSON.stringify(word)).join(' ');
    return /sh$/.test(words[0] ?? '') && words[1] === '-c' ? (words[2] ?? '') : words.map(shellQuote).join(' ');
  } catch {
    return text;
  }
}

function assignments(instruction: Instruction, variables: Environment): [string, string | undefined][] {
  const properties = instruction instanceof PropertyInstruction ? instruction.getProperties() : [];
  return properties.map((property) => {
    const value = property.getUnescapedValue();
    return [property.getName(), value === null ? undefined : expand(value.trim(), variables)];
  });
}

class ImageReader {
  readonly image: Image = { base: '', steps: [], environment: {}, workdir: '/src', packages: [], skipped: [] };
  private readonly buildArguments: Environment = {};

  constructor(
    private readonly lines: string[],
    private readonly inherited: Environment,
    private readonly globalArguments: Environment,
  ) {}

  private get variables(): Environment {
    return { ...this.inherited, ...IMAGE_FOLDERS, ...this.buildArguments, ...this.image.environment };
  }

  take(instruction: Instruction): void {
    const { image, variables } = this;
    const [keyword, text] = [instruction.getKeyword(), argumentsOf(instruction)];
    if (keyword === 'ENV') {
      for (const [name, value] of assignments(instruction, variables)) image.environment[name] = value ?? '';
    } else if (keyword === 'ARG') {
      for (const [name, value = this.globalArguments[name]] of assignments(instruction, variables))
        this.buildArguments[name] = value ?? '';
    } else if (keyword === 'WORKDIR') {
      image.workdir = resolve(image.workdir, expand(text, variables));
      if (isPrivatePath(image.workdir))
        image.steps.push({ kind: 'folder', text: `WORKDIR ${text}`, destination: image.workdir });
    } else if (keyword === 'RUN') {
      const [first = ''] = splitWords(text);
      takeRunLine(
        image,
        HEREDOC.test(first) ? this.heredoc(instruction, first).replaceAll('\\\n', '') : text,
        variables,
      );
    } else if (keyword === 'COPY' || keyword === 'ADD') {
      this.takeCopy(instruction, text);
    }
  }

  private heredoc(instruction: Instruction, opener: string): string {
    const [, dash, , name] = HEREDOC.exec(opener) ?? [];
    const rest = this.lines
      .slice(instruction.getInstructionRange().start.line + 1)
      .map((line) => (dash ? line.replace(/^\t+/, '') : line));
    return `${rest.slice(0, rest.indexOf(name ?? '')).join('\n')}\n`;
  }

  private takeCopy(instruction: Instruction, written: string): void {
    const { image, variables } = this;
    const stage = /--from=\S+/.exec(instruction.getTextContent())?.[0] ?? '';
    const text = `${instruction.getKeyword()} ${stage} ${written.split('\n')[0] ?? ''}`.replace(/\s+/g, ' ');
    const words = splitWords(written.split('\n')[0] ?? '');
    const sources = words.map((word) => expand(word, variables));
    const destination = inImage(image.workdir, sources.pop() ?? '');
    const [first = ''] = words;
    const fromElsewhere = stage !== '' || sources.some((source) => /^(\w+:\/\/|git@)/.test(source));
    if (fromElsewhere || sources.length === 0 || !isPrivatePath(destination)) {
      image.skipped.push(text);
    } else if (HEREDOC.test(first)) {
      const content = this.heredoc(instruction, first);
      const name = /\/\.?$/.test(destination) ? first.replace(/\W/g, '') : '';
      image.steps.push({
        kind: 'file',
        text,
        destination: resolve(destination, name),
        content: /["']/.test(first) ? content : expand(`"${content.replaceAll('"', '\\"')}"`, variables),
      });
    } else {
      image.steps.push({ kind: 'copy', text, sources, destination, unpacks: instruction.getKeyword() === 'ADD' });
    }
  }
}

/** The last stage, with the stages that it is built on. `inherited` stands in for the base image's variables. */
export function readDockerfile(text: string, inherited: Environment = {}): Image {
  const globalArguments: Environment = {};
  const stages: { name: string | undefined; base: string; instructions: Instruction[] }[] = [];
  for (const instruction of DockerfileParser.parse(text).getInstructions()) {
    const stage = stages.at(-1);
    if (instruction.getKeyword() === 'FROM') {
      const [base = '', , name] = splitWords(argumentsOf(instruction)).map((word) => expand(word, globalArguments));
      const parent = stages.find((earlier) => earlier.name === base.toLowerCase());
      stages.push({
        name: name?.toLowerCase(),
        base: parent?.base ?? base,
        instructions: [...(parent?.instructions ?? [])],
      });
    } else if (stage) {
      stage.instructions.push(instruction);
    } else {
      for (const [name, value] of assignments(instruction, globalArguments)) globalArguments[name] = value ?? '';
    }
  }
  const reader = new ImageReader(text.split('\n'), inherited, globalArguments);
  for (const instruction of stages.at(-1)?.instructions ?? []) reader.take(instruction);
  return { ...reader.image, base: stages.at(-1)?.base ?? '' };
}
