import type { Budget } from '../engine/budget/budget';
import type { Mixer } from '../platform/sound/mixer';
import { SAVE_KEY, type Store } from '../platform/store';
import type { Webcam } from '../tracking/camera/webcam';
import { ARMS_FAILED, NO_MUSIC, STORAGE_TROUBLES, TOO_SLOW } from '../ui/messages';
import type { Notices } from '../ui/notices';

/** Tells the player about what has been worked around without stopping the game. */
export function reportTroubles(store: Store, webcam: Webcam, mixer: Mixer, budget: Budget, notices: Notices): void {
  if (store.trouble) notices.show(STORAGE_TROUBLES[store.trouble]);
  store.troubled.on((trouble) => notices.show(STORAGE_TROUBLES[trouble]));
  addEventListener('storage', ({ key }) => key === SAVE_KEY && store.sync());
  let hasSaid = false;
  webcam.armsChanged.on((state) => {
    if (state === 'failed' && !hasSaid) notices.show(ARMS_FAILED);
    hasSaid = state === 'failed';
  });
  mixer.jukebox?.failed.on(() => notices.show(NO_MUSIC));
  budget.exhausted.on(() => notices.show(TOO_SLOW));
  webcam.swapped.on((label) =>
    notices.show(`Using ${label || 'another camera'}. Settings can choose a different one.`),
  );
}
