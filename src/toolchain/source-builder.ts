import { rm } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { LeveretError } from '../host/errors.js';
import { CHEAP_BUILD_MS, compilerFor, type BuildContext, type Builder, type Programs } from './builder.js';
import { companionFolder, describeBuild, recordCompanions, type Build } from './companions.js';
import type { Compiler } from './compiler.js';
import { FAST, sanitizerFlavours, type Flavour } from './flavour.js';
import { prepareToolchain } from './toolchain.js';
import { compileSources, type Sources } from './sources.js';

export class SourceBuilder implements Builder {
  private buildMs = 0;

  private constructor(
    readonly compiler: Compiler,
    private readonly sources: Sources,
    private readonly output: string,
    private readonly context: BuildContext,
  ) {}

  static async create(sources: Sources, output: string, context: BuildContext): Promise<SourceBuilder> {
    return new SourceBuilder(await compilerFor(context), sources, resolve(output), context);
  }

  async buildAll(): Promise<Map<string, Build[]>> {
    const { values } = this.context.settings;
    if (this.sources.files.some((file) => resolve(file) === this.output))
      throw new LeveretError(`-o ${this.output} would overwrite a source file. Choose another name.`);
    const flavours = [...sanitizerFlavours(values.sanitizers), ...(values['fast-build'] === 'never' ? [] : [FAST])];
    this.context.log.info(`Building with ${this.compiler.description}: ${flavours.map(({ name }) => name).join(', ')}`);
    await rm(companionFolder(this.output), { recursive: true, force: true });
    const start = performance.now();
    const outcomes = await Promise.allSettled(flavours.map((flavour, index) => this.compile(flavour, index === 0)));
    this.buildMs = performance.now() - start;
    const builds = outcomes.flatMap((outcome, index) => {
      if (outcome.status === 'fulfilled') return [outcome.value];
      if (flavours[index] !== FAST) throw outcome.reason;
      this.context.log.warn('The search will be slower, because the sources do not build without a sanitizer.');
      return [];
    });
    await recordCompanions(builds, this.sources.files);
    return new Map([[basename(this.output), builds]]);
  }

  async buildFlavour(flavour: Flavour): Promise<Programs> {
    return new Map([[basename(this.output), await this.compile(flavour, false)]]);
  }

  affordsAnother(): boolean {
    return this.buildMs <= CHEAP_BUILD_MS;
  }

  private async compile(flavour: Flavour, primary: boolean): Promise<Build> {
    const toolchain = await prepareToolchain(this.compiler, flavour);
    const path = primary ? this.output : join(companionFolder(this.output), flavour.name);
    await compileSources(this.sources, toolchain, path, this.context.signal);
    return describeBuild(toolchain, path);
  }
}
