// Keeps the inputs that show a bug out of a corpus that others can read. The search's own build sees neither leaks
// nor most overflows, and seeds that there was no time for have not run at all.
import type { Inputs } from '../corpus/inputs.js';
import { useTools } from '../engine/addon.js';
import { toProgram } from '../toolchain/launch.js';
import type { Target } from '../toolchain/target.js';

export class CorpusScreen {
  /** By name: whether the input has passed on every build. */
  private readonly results = new Map<string, boolean>();

  constructor(private readonly target: Target) {}

  /** Those of the inputs that pass. One that there is no time for is held back. */
  async harmless(inputs: Inputs, limitMs: number): Promise<Inputs> {
    const { target, results } = this;
    let passing = [...inputs].filter(([name]) => !results.has(name));
    for (const build of passing.length > 0 ? target.builds : []) {
      const checkLeaks = target.detectLeaks && build.traits.detectsLeaks;
      const program = toProgram(target, build, checkLeaks ? 'leak-check' : 'fuzz');
      const tried = passing.map(([, data]) => data);
      const { statuses } = await useTools(program, limitMs, undefined, (tools) =>
        tools.survey(tried, { checkLeaks }),
      ).catch(() => ({ statuses: [] }));
      for (const [index, [name]] of passing.slice(0, statuses.length).entries())
        if (statuses[index] !== 'ok') results.set(name, false);
      passing = passing.filter((_, index) => statuses[index] === 'ok');
    }
    for (const [name] of passing) results.set(name, true);
    return new Map([...inputs].filter(([name]) => results.get(name)));
  }
}
