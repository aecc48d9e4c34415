// The inputs that failed in the engine and wait for a replay. A bug that is hit all the time must not keep a rare
// one waiting, so they are kept in classes, and a class that nobody has looked at goes first.
import type { CrashCandidate } from '../engine/types.js';
import type { Target } from '../toolchain/target.js';

/** Hangs and memory blow-ups wait apart from crashes, since one replay of them takes as long as hundreds. */
export type Lane = 'crashes' | 'slow';

/** What the base's fork server did with a candidate: `passes`, or a key for where it failed. */
export type Screening = string;

export interface CandidateClass {
  readonly target: Target;
  readonly lane: Lane;
  /** Undefined until the base has sorted the candidates. */
  readonly screening: Screening | undefined;
  candidates: CrashCandidate[];
  /** Its first candidate passed a replay, so the rest of the examination will be long. */
  isElusive: boolean;
  examined: number;
  /** Replays in a row that showed nothing new. */
  fruitless: number;
}

/** How many fruitless replays a class gets before its other candidates are dropped. */
const PATIENCE = { promising: 24, other: 3 };
const MOST_WAITING = 512;

const laneOf = ({ status }: CrashCandidate): Lane => (status === 'crash' ? 'crashes' : 'slow');

function patienceOf({ lane, screening = 'passes' }: CandidateClass): number {
  return lane === 'crashes' && screening === 'passes' ? PATIENCE.promising : PATIENCE.other;
}

export class CandidateQueue {
  private readonly classes = new Map<string, CandidateClass>();

  /** `isScreened` says whether the base sorts a target's candidates. If so, none is dropped before it has. */
  constructor(private readonly isScreened: (target: Target) => boolean) {}

  add(target: Target, candidate: CrashCandidate, screening?: Screening): void {
    const key = [target.name, candidate.build, candidate.status, candidate.site, screening].join();
    const own = this.classes.get(key) ?? {
      target,
      lane: laneOf(candidate),
      screening,
      candidates: [],
      isElusive: false,
      examined: 0,
      fruitless: 0,
    };
    this.classes.set(key, own);
    if (own.candidates.length < MOST_WAITING && (this.awaitsBase(own) || own.fruitless < patienceOf(own)))
      own.candidates.push(candidate);
  }

  /** A class that nobody has looked at: first one that the base passes. */
  untouched(lane: Lane, which: 'plain' | 'elusive'): CandidateClass | undefined {
    const fresh = this.waiting(lane).filter((own) => own.examined === 0 && own.isElusive === (which === 'elusive'));
    return fresh.find(({ screening }) => screening === 'passes') ?? fresh.find((own) => !this.awaitsBase(own));
  }

  /** The class that has had least attention, of those that may still hold something new. */
  promising(lane: Lane): CandidateClass | undefined {
    return this.waiting(lane)
      .filter((own) => !this.awaitsBase(own) && own.fruitless < patienceOf(own))
      .sort((one, other) => one.examined - other.examined)[0];
  }

  /** A class whose candidates the base has yet to sort. The smallest is the rarest crash. */
  unscreened(lane: Lane): CandidateClass | undefined {
    return this.waiting(lane)
      .filter((own) => this.awaitsBase(own))
      .sort((one, other) => one.candidates.length - other.candidates.length)[0];
  }

  /** Classes that there was no time to look at. */
  unexamined(): CandidateClass[] {
    const wasLookedAt = ({ target, candidates: [first] }: CandidateClass): boolean =>
      [...this.classes].some(
        ([key, { examined }]) =>
          examined > 0 && key.startsWith([target.name, first?.build, first?.status, first?.site, ''].join()),
      );
    return [...this.waiting('crashes'), ...this.waiting('slow')].filter((own) =>
      own.screening === 'passes' ? own.examined === 0 : !wasLookedAt(own),
    );
  }

  /** For a target that can no longer be run. */
  abandon(target: Target): void {
    for (const [key, own] of this.classes) if (own.target === target) this.classes.delete(key);
  }

  private awaitsBase({ target, screening }: CandidateClass): boolean {
    return screening === undefined && this.isScreened(target);
  }

  private waiting(lane: Lane): CandidateClass[] {
    return [...this.classes.values()].filter((own) => own.lane === lane && own.candidates.length > 0);
  }
}
