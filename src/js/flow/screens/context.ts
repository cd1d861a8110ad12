import type { LanguageLoader } from '../language-loader';
import type { Parts } from '../parts';
import type { PauseController } from '../round/pause-controller';
import type { Progress } from '../round/progress';
import type { Replays } from '../round/replays';
import type { Rewards } from '../round/rewards';
import type { Rounds } from '../round/rounds';

/** What a screen may use. */
export interface ScreenContext extends Parts {
  rounds: Rounds;
  pauses: PauseController;
  progress: Progress;
  rewards: Rewards;
  replays: Replays;
  languages: LanguageLoader;
}
