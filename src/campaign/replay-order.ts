// Which starting inputs run first. It matters when there is no time for them all.

export interface Standing {
  /** How many seeds the project gives, if this is one of them. */
  givenAmong: number | undefined;
  /** What the store knows of it, if it is there. */
  stored: 'favoured' | 'replayed' | 'unreplayed' | undefined;
}

/** Up to this many given seeds are taken for regression tests. More are a corpus. */
const FEW_SEEDS = 2000;

/** The urgent are those that a change adds. */
export const RANKS = { urgent: 0, regressionTest: 1, favoured: 2, usual: 3, backlog: 4 };

/**
 * A change meets all that the corpus reaches as early as can be. Any other run has the short inputs first, which make
 * the better parents. What no run has had time for comes last, so that it does not crowd out what earlier runs found.
 */
export function rankOf({ givenAmong, stored }: Standing, judgesChange: boolean): number {
  const isRegressionTest = givenAmong !== undefined && givenAmong <= FEW_SEEDS;
  if (isRegressionTest) return judgesChange ? RANKS.regressionTest : RANKS.usual;
  if (stored === 'favoured' && judgesChange) return RANKS.favoured;
  const isUntried = stored ? stored === 'unreplayed' : givenAmong !== undefined;
  return isUntried ? RANKS.backlog : RANKS.usual;
}
