import type { CrashCandidate } from '../engine/types.js';
import type { Target } from '../toolchain/target.js';
import type { Triage } from './triage.js';

/** Leads from one site that may turn out to be nothing new before the site's other leads are dropped. */
const PATIENCE = { crash: 24, slow: 3 };

interface Site {
  target: Target;
  leads: CrashCandidate[];
  followed: number;
  fruitless: number;
}

/** Triage that runs beside the fuzzing. A bug that is hit all the time must not keep a rare one waiting. */
export class LeadQueue {
  private readonly sites = new Map<string, Site>();
  private readonly chores: (() => Promise<void>)[] = [];
  private working: Promise<void> | undefined;
  private failure: { error: unknown } | undefined;
  private interrupted: { target: Target; lead: CrashCandidate } | undefined;

  constructor(
    private readonly triage: Triage,
    private readonly signal: AbortSignal,
    /** How long minimising one finding may take now. */
    private readonly minimizeMs: (waiting: number) => number,
  ) {}

  /** Goes before every lead. */
  addChore(chore: () => Promise<void>): void {
    this.chores.push(chore);
    this.wake();
  }

  add(target: Target, leads: CrashCandidate[]): void {
    for (const lead of leads) {
      const key = [target.name, lead.build, lead.status, lead.site].join();
      const site = this.sites.get(key) ?? { target, leads: [], followed: 0, fruitless: 0 };
      this.sites.set(key, site);
      if (site.fruitless < patienceFor(lead)) site.leads.push(lead);
    }
    if (leads.length > 0) this.wake();
  }

  /** Resolves when there is nothing left to do, or no time to do it in. */
  async idle(): Promise<void> {
    while (this.working) await this.working;
    if (this.failure) throw this.failure.error;
  }

  /** One input for each site that there was no time to look at. */
  unexamined(): { target: Target; lead: CrashCandidate }[] {
    const untouched = [...this.sites.values()].filter(({ followed }) => followed === 0);
    return [
      ...(this.interrupted ? [this.interrupted] : []),
      ...untouched.flatMap(({ target, leads }) => leads.slice(0, 1).map((lead) => ({ target, lead }))),
    ];
  }

  private wake(): void {
    this.working ??= this.work()
      .catch((error: unknown) => {
        if (!this.signal.aborted) this.failure ??= { error };
      })
      .finally(() => (this.working = undefined));
  }

  /** New sites first, then minimising, then the other leads of the site that has had least attention. */
  private async work(): Promise<void> {
    while (!this.signal.aborted) {
      const chore = this.chores.shift();
      const isSlow = ({ leads }: Site): number => Number(leads[0]?.status === 'timeout');
      const [site] = [...this.sites.values()]
        .filter(({ leads }) => leads.length > 0)
        .sort((one, other) => one.followed - other.followed || isSlow(one) - isSlow(other));
      const [unminimized, ...waiting] = this.triage.cases
        .filter(({ minimized }) => !minimized)
        .sort((one, other) => Number(one.finding.type === 'timeout') - Number(other.finding.type === 'timeout'));
      const urgent = site?.followed === 0 && (!isSlow(site) || !unminimized);
      if (chore) await chore();
      else if (site && (urgent || !unminimized)) await this.followNext(site);
      else if (unminimized) await this.triage.minimize(unminimized, this.minimizeMs(waiting.length + 1));
      else return;
    }
  }

  private async followNext(site: Site): Promise<void> {
    const [lead] = site.leads.sort((one, other) => one.input.length - other.input.length).splice(0, 1);
    if (!lead) return;
    if (site.followed++ === 0) this.interrupted = { target: site.target, lead };
    const before = this.triage.cases.length;
    await this.triage.follow(site.target, lead);
    this.interrupted = undefined;
    site.fruitless = this.triage.cases.length > before ? 0 : site.fruitless + 1;
    if (site.fruitless >= patienceFor(lead)) site.leads = [];
  }
}

function patienceFor({ status }: CrashCandidate): number {
  return status === 'crash' ? PATIENCE.crash : PATIENCE.slow;
}
