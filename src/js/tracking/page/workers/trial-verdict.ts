// Whether another backend is worth switching to.
import type { TrialResult } from '../../shared/protocol';

/** The full model takes half as long again as the lite one, and two hands must still fit in a frame. */
export const LITE_MS_FOR_FULL = 9;
const FULL_MS = 14;
/** A backend's share of the time that it must stay under to be clearly faster, and of the page's frames that it must keep. */
const CLEAR_WIN = 0.7;
const FPS_KEPT = 0.93;
/** The most that two backends may differ by: a GPU by rounding, another landmark model by opinion. */
const AGREEMENT = {
  gpu: { gap: 0.01, presenceGap: 0.03, othersGap: 0.05 },
  full: { gap: 0.05, presenceGap: 0.15, othersGap: 0.05 },
};

export function isWorthTaking(step: 'gpu' | 'full', result: TrialResult, fpsKept: number): boolean {
  const agrees = (['gap', 'presenceGap', 'othersGap'] as const).every((part) => result[part] < AGREEMENT[step][part]);
  return agrees && fpsKept >= FPS_KEPT && result.offeredMs < (step === 'gpu' ? CLEAR_WIN * result.ownMs : FULL_MS);
}
