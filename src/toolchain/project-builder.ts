import { join } from 'node:path';
import picomatch from 'picomatch';
import { describeError, LeveretError } from '../host/errors.js';
import { plural } from '../host/log.js';
import { usableCores } from '../host/machine.js';
import { checkBuildSystems, gainsFromFastBuild } from './build-systems.js';
import { CHEAP_BUILD_MS, compilerFor, type BuildContext, type Builder, type Programs } from './builder.js';
import { recordCompanions, type Build } from './companions.js';
import { chooseCompiler, type Compiler } from './compiler.js';
import type { BuildOptions, Built } from './contract.js';
import { findTools, notInstrumented, USE_THE_CONTRACT } from './find-targets.js';
import { attemptBuild, type Attempt } from './flavour-build.js';
import { FAST, sanitizerFlavours, type Flavour } from './flavour.js';
import { cacheHits } from './launcher.js';
import type { Project } from './project.js';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

function abortAfter(controller: AbortController, ms: number): NodeJS.Timeout {
  return setTimeout(controller.abort.bind(controller), Math.min(ms, LONGEST_TIMER_MS));
}

export class ProjectBuilder implements Builder {
  /** What the first build would have taken without the cache. */
  private uncachedMs = 0;

  private constructor(
    readonly compiler: Compiler,
    private readonly project: Project,
    private readonly folder: string,
    private readonly context: BuildContext,
    /** The toolchains that build the targets, where that is not the C compiler. */
    private readonly toolchains: string | undefined,
  ) {}

  static async create(project: Project, folder: string, context: BuildContext): Promise<ProjectBuilder> {
    const toolchains = await checkBuildSystems(project, context.settings.values, context.log);
    // Another language brings its own sanitizers, and needs the C compiler only for the runtime.
    const compiler = await (toolchains ? chooseCompiler([]) : compilerFor(context));
    return new ProjectBuilder(compiler, project, folder, context, toolchains);
  }

  /** As many builds run at once as there are cores. The first one's output is shown. */
  async buildAll(): Promise<Map<string, Build[]>> {
    const { settings, log, signal } = this.context;
    const [primary, ...sanitized] = sanitizerFlavours(this.project.sanitizers ?? settings.values.sanitizers);
    const [over, tooSlow] = [new AbortController(), new AbortController()];
    const first = this.buildFirst(primary);
    const started: Promise<Programs>[] = [first];
    const start = (flavour: Flavour, ...stops: AbortSignal[]): Promise<Programs> => {
      const options = { log, signal: AbortSignal.any([signal, ...stops]), earlier: Promise.allSettled(started) };
      const building = Promise.resolve(started.at(-usableCores())).then(() => this.build(flavour, options));
      started.push(building);
      building.catch(() => undefined);
      return building;
    };
    const others = sanitized.map((flavour) => [flavour, start(flavour, over.signal)] as const);
    const isWanted = settings.values['fast-build'] !== 'never';
    const objection = isWanted ? this.objectionToFastBuild() : undefined;
    const fast =
      isWanted &&
      objection === undefined &&
      gainsFromFastBuild(this.project) &&
      start(FAST, over.signal, tooSlow.signal);
    const worthMs = settings.values['fast-build'] === 'always' ? Infinity : Math.max(CHEAP_BUILD_MS, settings.timeMs);
    let timer = abortAfter(tooSlow, worthMs);
    try {
      const built = [await first];
      clearTimeout(timer);
      for (const [flavour, building] of others) {
        this.announce(flavour);
        built.push(await building);
      }
      // The first build may have been quick only because its objects were in the cache.
      timer = abortAfter(tooSlow, 2 * worthMs);
      const searched = fast ? await this.awaitFastBuild(fast, tooSlow.signal) : objection;
      if (typeof searched === 'string') log.info(`Searching on the ${primary.name} build: ${searched}.`);
      else if (searched) built.push(searched);
      const names = [...(built[0]?.keys() ?? [])];
      const targets = new Map(names.map((name) => [name, built.flatMap((programs) => programs.get(name) ?? [])]));
      for (const builds of targets.values()) await recordCompanions(builds, []);
      return targets;
    } finally {
      clearTimeout(timer);
      over.abort();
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
    return `Building with ${this.toolchains ?? this.compiler.description}: ${name}`;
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
    return this.withoutTools(programs, built);
  }

  private withoutTools(programs: Programs, { likeImage }: Built): Programs {
    const { values, file } = this.context.settings;
    const tools = findTools(new Map([...programs].map(([name, { path }]) => [name, path])), {
      isClusterFuzzLite: likeImage,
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
    const isMemorySafe = !this.context.settings.values.sanitizers && this.project.sanitizers?.join() === 'none';
    if (this.toolchains)
      for (const [name, build] of programs)
        programs.set(name, { ...build, compiler: this.toolchains, flags: '', isMemorySafe });
    if (programs.size > 0) return result;
    if (others[0]) throw notInstrumented(others[0], USE_THE_CONTRACT);
    throw await built.explain(
      'The build left no target in $OUT.',
      'End it by writing each program there, like -o $OUT/parse.',
    );
  }

  private objectionToFastBuild(): string | undefined {
    const { values } = this.context.settings;
    return values.mode === 'regression' && values['fast-build'] !== 'always'
      ? 'nothing is mutated in regression mode'
      : undefined;
  }

  /** The programs, or the reason to go on without them. */
  private async awaitFastBuild(
    building: Promise<Programs>,
    tooSlow: AbortSignal,
  ): Promise<Programs | string | undefined> {
    const { log, signal } = this.context;
    if (!tooSlow.aborted) this.announce(FAST);
    try {
      return await building;
    } catch (error) {
      if (tooSlow.aborted && !signal.aborted) return 'a second build would take longer than the fuzzing';
      if (signal.aborted || !(error instanceof LeveretError)) throw error;
      log.warn(
        `The search will be slower, because the second build (SANITIZER=none) did not work: ${describeError(error)}`,
      );
      log.quote(error.detail);
      return undefined;
    }
  }
}
