import { join } from 'node:path';
import picomatch from 'picomatch';
import { describeError, LeveretError } from '../host/errors.js';
import { plural } from '../host/log.js';
import { usableCores } from '../host/machine.js';
import { CHEAP_BUILD_MS, compilerFor, type BuildContext, type Builder, type Programs } from './builder.js';
import { recordCompanions, type Build } from './companions.js';
import type { Compiler } from './compiler.js';
import type { BuildOptions } from './contract.js';
import { findTools, notInstrumented, USE_THE_CONTRACT } from './find-targets.js';
import { attemptBuild, type Attempt } from './flavour-build.js';
import { FAST, sanitizerFlavours, type Flavour } from './flavour.js';
import { cacheHits } from './launcher.js';
import type { Project } from './project.js';

export class ProjectBuilder implements Builder {
  /** What the first build would have taken without the cache. */
  private uncachedMs = 0;

  private constructor(
    readonly compiler: Compiler,
    private readonly project: Project,
    private readonly folder: string,
    private readonly context: BuildContext,
  ) {}

  static async create(project: Project, folder: string, context: BuildContext): Promise<ProjectBuilder> {
    return new ProjectBuilder(await compilerFor(context), project, folder, context);
  }

  /** As many builds run at once as there are cores. The first has the right of way, and its output is shown. */
  async buildAll(): Promise<Map<string, Build[]>> {
    const { settings, log, signal } = this.context;
    const [primary, ...sanitized] = sanitizerFlavours(settings.values.sanitizers);
    const unwanted = new AbortController();
    const first = this.buildFirst(primary);
    const started: Promise<Programs>[] = [first];
    const start = (flavour: Flavour): Promise<Programs> => {
      const options = { log, signal: AbortSignal.any([signal, unwanted.signal]), earlier: Promise.allSettled(started) };
      const building = Promise.resolve(started.at(-usableCores())).then(() => this.build(flavour, options));
      started.push(building);
      building.catch(() => undefined);
      return building;
    };
    const others = sanitized.map((flavour) => [flavour, start(flavour)] as const);
    const objection = this.objectionToFastBuild();
    const fast = objection ? undefined : start(FAST);
    const began = performance.now();
    try {
      const built = [await first];
      const firstMs = performance.now() - began;
      for (const [flavour, building] of others) {
        this.announce(flavour);
        built.push(await building);
      }
      const searched = fast ? await this.awaitFastBuild(fast, firstMs) : objection;
      if (typeof searched === 'string') log.info(`Searching on the ${primary.name} build: ${searched}.`);
      else if (searched) built.push(searched);
      const names = [...(built[0]?.keys() ?? [])];
      const targets = new Map(names.map((name) => [name, built.flatMap((programs) => programs.get(name) ?? [])]));
      for (const builds of targets.values()) await recordCompanions(builds, []);
      return targets;
    } finally {
      unwanted.abort();
      await Promise.allSettled(started);
    }
  }

  buildFlavour(flavour: Flavour): Promise<Programs> {
    if (this.uncachedMs === 0) return this.buildFirst(flavour);
    this.announce(flavour);
    return this.build(flavour, this.context);
  }

  affordsAnother(): boolean {
    return this.uncachedMs <= Math.max(CHEAP_BUILD_MS, this.context.settings.timeMs / 4);
  }

  private titleOf({ name }: Flavour): string {
    return `Building with ${this.compiler.description}: ${name}`;
  }

  private announce(flavour: Flavour): void {
    this.context.log.info(this.titleOf(flavour));
  }

  private async buildFirst(flavour: Flavour): Promise<Programs> {
    const { log, signal } = this.context;
    const unfold = log.fold?.(this.titleOf(flavour));
    if (!unfold) this.announce(flavour);
    const start = performance.now();
    const { programs, others, built } = await this.succeed(flavour, { log, signal, streams: true }).finally(unfold);
    const { count, savedMs } = cacheHits(built.stage);
    this.uncachedMs = performance.now() - start + savedMs / usableCores();
    if (count > 0) log.info(`${plural(count, 'object')} came from the build cache.`);
    if (others.length > 0) log.warn(`Not fuzzed, because they have no instrumentation: ${others.join(', ')}.`);
    return this.withoutTools(programs);
  }

  private withoutTools(programs: Programs): Programs {
    const { values, file } = this.context.settings;
    const tools = findTools(new Map([...programs].map(([name, { path }]) => [name, path])), {
      isClusterFuzzLite: values.build === undefined || /\.clusterfuzzlite\//.test(values.build),
      named: (name) => file.targets.has(name) || picomatch.isMatch(name, values.targets ?? []),
    });
    if (tools.length > 0)
      this.context.log.info(
        `Not fuzzed, because they have no harness: ${tools.join(', ')}. To fuzz one, name it under targets in leveret.yml.`,
      );
    return new Map([...programs].filter(([name]) => !tools.includes(name)));
  }

  private async build(flavour: Flavour, options: BuildOptions): Promise<Programs> {
    return (await this.succeed(flavour, options)).programs;
  }

  private async succeed(flavour: Flavour, options: BuildOptions): Promise<Attempt> {
    const result = await attemptBuild(this.project, this.compiler, flavour, join(this.folder, flavour.name), options);
    const { failure, programs, others, built } = result;
    if (failure) throw failure;
    if (programs.size > 0) return result;
    if (others[0]) throw notInstrumented(others[0], USE_THE_CONTRACT);
    throw await built.explain(
      'The build left no target in $OUT.',
      'End it by writing each program there, like -o $OUT/parse.',
    );
  }

  private objectionToFastBuild(): string | undefined {
    const { values } = this.context.settings;
    if (values['fast-build'] === 'never') return 'fast-build is never';
    return values.mode === 'regression' && values['fast-build'] !== 'always'
      ? 'nothing is mutated in regression mode'
      : undefined;
  }

  /** The programs, or the reason to go on without them. */
  private async awaitFastBuild(building: Promise<Programs>, firstMs: number): Promise<Programs | string | undefined> {
    const { settings, log, signal } = this.context;
    const worthMs = Math.max(CHEAP_BUILD_MS, settings.timeMs);
    // The first build may have been quick only because its objects were in the cache.
    const patienceMs = settings.values['fast-build'] === 'always' ? Infinity : firstMs > worthMs ? 0 : 2 * worthMs;
    let timer: NodeJS.Timeout | undefined;
    const tooLong = new Promise<string>((resolve) => {
      if (patienceMs < 2 ** 31)
        timer = setTimeout(resolve, patienceMs, 'a second build would take longer than the fuzzing');
    });
    if (patienceMs > 0) this.announce(FAST);
    try {
      return await Promise.race([building, tooLong]);
    } catch (error) {
      if (signal.aborted || !(error instanceof LeveretError)) throw error;
      log.warn(
        `The search will be slower, because the second build (SANITIZER=none) did not work: ${describeError(error)}`,
      );
      log.quote(error.detail);
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }
}
