// A shard hands its results to the merging job as one archive. docs/formats.md describes it.
import * as z from 'zod';
import type { Shard } from '../config/values.js';
import { packTar, unpackTar } from '../corpus/archive.js';
import { asClause, describeError, LeveretError } from '../host/errors.js';
import { plural } from '../host/log.js';
import { findingFiles } from '../report/out-folder.js';
import { decodeSnapshot, encodeSnapshot, manifestEntry, openManifest } from '../stores/snapshot.js';
import { Failure, type Attribution } from '../triage/failure.js';
import { FindingRecord, Signature } from '../triage/finding.js';
import { idOf } from '../triage/fingerprint.js';
import { isAtSameSite } from '../triage/site.js';
import type { Context } from './context.js';
import type { JudgedFinding } from './judge.js';
import type { TargetRun } from './target-run.js';

const FORMAT = 'leveret-shard';
const VERSION = 1;

const Manifest = z.object({
  index: z.number(),
  total: z.number(),
  targets: z.array(z.object({ name: z.string(), executions: z.number(), error: z.string().optional() })),
  findings: z.array(FindingRecord.extend({ signature: Signature })),
  /** The evidence for the findings. The first release handed over none. */
  failures: z.array(Failure).optional(),
});

type Handed = z.infer<typeof Manifest>['findings'][number];

/** A finding of the first release's, as the failure that it was made of. */
function failuresBehind(finding: Handed, file: (name: string) => Buffer): Failure[] {
  const { type, message, signature, location, frames, allocated, freed, build, status, notes } = finding;
  const [, access, size] = /^(\w+)(?: of size (\d+))?/.exec(finding.access ?? '') ?? [];
  const site = { id: idOf(signature), kind: [type, access ?? []].flat().join(' ') };
  const crash = { build, type, message, access, signature, site, location, frames, allocated, freed };
  const attribution: Attribution | undefined =
    status === 'preexisting' ? { age: 'old', why: notes.join(' ') } : undefined;
  return finding.targets.map((target) => ({
    target,
    input: file('input'),
    minimized: file('minimized'),
    minimizing: 'stopped',
    crash: { ...crash, size: size ? Number(size) : undefined, releasedId: finding.id },
    report: file('report.txt').toString(),
    replays: finding.replays,
    inputs: 1,
    unsanitized: false,
    withoutInstrumentation: finding.withoutInstrumentation,
    attribution,
  }));
}

/** The best failure at each site, once for each target that has the bug. The merging job has no base to ask again. */
function evidenceFor({ bug, targets }: JudgedFinding): Failure[] {
  const leaders = bug.leaders.map(({ failure, attribution }) => ({
    ...failure,
    attribution,
    // Any input that crashes there may be the one that joins the site to the others.
    badCalls: bug.failures.flatMap(({ crash, badCalls = [] }) => (isAtSameSite(crash, failure.crash) ? badCalls : [])),
  }));
  const others = targets
    .filter((name) => !leaders.some(({ target }) => target === name))
    .flatMap((name) => bug.failures.find(({ target }) => target === name) ?? []);
  return [...leaders, ...others.map((failure) => ({ ...failure, attribution: bug.leaders[0].attribution }))];
}

/** With more shards than targets, several fuzz one target, each from its own seed of randomness. */
export function shareOfShard<T>(targets: T[], shard: Shard | undefined): T[] {
  if (!shard) return targets;
  const groups = Math.min(targets.length, shard.total);
  return targets.filter((_, index) => index % groups === (shard.index - 1) % groups);
}

/** False if the results could not be handed over. */
export async function offerShard(
  shard: Shard,
  runs: TargetRun[],
  findings: JudgedFinding[],
  { exchange, store, budget, log }: Context,
): Promise<boolean> {
  const targets = runs.map((run) => ({
    name: run.target.name,
    executions: run.statistics().executions,
    error: run.error,
  }));
  const entries = [
    manifestEntry(FORMAT, VERSION, {
      ...shard,
      targets,
      findings: findings.map((finding) => FindingRecord.parse(finding)),
      failures: findings.flatMap(evidenceFor).map((failure) => Failure.encode(failure)),
    }),
    ...findings.flatMap(findingFiles),
  ];
  // A shared store has the corpus already.
  for (const { target, corpus, restored } of store?.shared ? [] : runs) {
    const inputs = new Map([...corpus.inputs].filter(([name]) => !restored.inputs.has(name)));
    entries.push([
      `corpora/${target.name}`,
      await encodeSnapshot(target.name, { ...corpus, inputs, history: [], bugs: [] }),
    ]);
  }
  try {
    await budget.excluding(async () =>
      exchange?.offer(`${String(shard.index)}-of-${String(shard.total)}`, await packTar(entries)),
    );
    return true;
  } catch (error) {
    log.warn(`This shard's results could not be handed to the merging job: ${describeError(error)}`);
    return false;
  }
}

async function absorbBundle(
  bundle: Buffer,
  runs: TargetRun[],
  log: Context['log'],
): Promise<{ shard: Shard; failures: Failure[] }> {
  const entries = await unpackTar(bundle);
  const manifest = Manifest.safeParse(openManifest(entries, FORMAT, VERSION)).data;
  if (!manifest) throw new Error('its manifest is damaged');
  for (const { name, executions, error } of manifest.targets) {
    const run = runs.find(({ target }) => target.name === name);
    const corpus = entries.get(`corpora/${name}`);
    if (!run) throw new Error(`it has results for ${name}, which is not one of this job's targets`);
    if (corpus) run.absorb(await decodeSnapshot(name, corpus));
    run.executionsElsewhere += executions;
    if (error) log.warn(`In shard ${String(manifest.index)}: ${error}`);
  }
  const failures =
    manifest.failures ??
    manifest.findings.flatMap((finding) =>
      failuresBehind(finding, (name) => entries.get(`findings/${finding.id}/${name}`) ?? Buffer.alloc(0)),
    );
  return { shard: manifest, failures };
}

/** Takes whatever shards have left. `merged` names what may be discarded once the result is safe. */
export async function collectShards(
  runs: TargetRun[],
  { exchange, budget, log }: Context,
): Promise<{ failures: Failure[]; merged: string[] }> {
  if (!exchange) throw new LeveretError('Merging needs the store that the shards used. Set store.');
  const bundles = await budget
    .excluding(() => exchange.collect())
    .catch((error: unknown) => {
      throw new LeveretError(`The shards' results could not be fetched: ${describeError(error)}`);
    });
  const [merged, failures, shards]: [string[], Failure[], Shard[]] = [[], [], []];
  for (const [name, bundle] of bundles) {
    try {
      const absorbed = await absorbBundle(bundle, runs, log);
      merged.push(name);
      failures.push(...absorbed.failures);
      shards.push(absorbed.shard);
    } catch (error) {
      log.warn(`The shard result ${name} is refused and left as it is: ${asClause(error)}.`);
    }
  }
  const missing = Array.from({ length: Math.min(1024, shards.at(-1)?.total ?? 0) }, (_, index) => index + 1).filter(
    (index) => !shards.some((shard) => shard.index === index),
  );
  if (missing.length > 0) log.warn(`No result came from shard ${missing.join(', ')}. The others are merged.`);
  log.info(`Merging the results of ${plural(merged.length, 'shard')}`);
  return { failures, merged };
}
