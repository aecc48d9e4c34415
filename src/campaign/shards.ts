// A shard hands its results to the merging job as one archive. docs/formats.md describes it.
import * as z from 'zod';
import type { Shard } from '../config/values.js';
import { packTar, unpackTar } from '../corpus/archive.js';
import { asClause, describeError, LeveretError } from '../host/errors.js';
import { plural } from '../host/log.js';
import { findingFiles } from '../report/out-folder.js';
import { decodeSnapshot, encodeSnapshot, manifestEntry, openManifest } from '../stores/snapshot.js';
import { FindingRecord, Signature, type Finding } from '../triage/finding.js';
import { isSameBug } from '../triage/fingerprint.js';
import type { Context } from './context.js';
import type { TargetRun } from './target-run.js';

const FORMAT = 'leveret-shard';
const VERSION = 1;

const Manifest = z.object({
  index: z.number(),
  total: z.number(),
  targets: z.array(z.object({ name: z.string(), executions: z.number(), error: z.string().optional() })),
  findings: z.array(FindingRecord.extend({ signature: Signature })),
});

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
  findings: Finding[],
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
): Promise<{ shard: Shard; findings: Finding[] }> {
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
  const findings = manifest.findings.map((record) => {
    const file = (name: string): Buffer => entries.get(`findings/${record.id}/${name}`) ?? Buffer.alloc(0);
    return { ...record, input: file('input'), minimized: file('minimized'), report: file('report.txt').toString() };
  });
  return { shard: manifest, findings };
}

/** Takes whatever shards have left. `merged` names what may be discarded once the result is safe. */
export async function collectShards(
  runs: TargetRun[],
  { exchange, budget, log }: Context,
): Promise<{ findings: Finding[]; merged: string[] }> {
  if (!exchange) throw new LeveretError('Merging needs the store that the shards used. Set store.');
  const bundles = await budget
    .excluding(() => exchange.collect())
    .catch((error: unknown) => {
      throw new LeveretError(`The shards' results could not be fetched: ${describeError(error)}`);
    });
  const [merged, findings, shards]: [string[], Finding[], Shard[]] = [[], [], []];
  for (const [name, bundle] of bundles) {
    try {
      const absorbed = await absorbBundle(bundle, runs, log);
      merged.push(name);
      findings.push(...absorbed.findings);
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
  return { findings, merged };
}

/** One finding for each bug: a repeatable one if there is one, and then the one with the shortest input. */
export function joinFindings(findings: Finding[]): Finding[] {
  const joined: Finding[] = [];
  for (const finding of [...findings].sort(
    (one, other) =>
      Number(one.status === 'flaky') - Number(other.status === 'flaky') ||
      one.minimized.length - other.minimized.length,
  )) {
    const same = joined.find((other) => other.id === finding.id || isSameBug(other.signature, finding.signature));
    if (same) same.targets = [...new Set([...same.targets, ...finding.targets])].sort();
    else joined.push(finding);
  }
  return joined;
}
