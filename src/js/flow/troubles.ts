import type { Complaint } from '../config';
import type { Budget } from '../engine/budget/budget';
import type { Mixer } from '../platform/sound/mixer';
import { SAVE_KEY, type Store } from '../platform/store';
import type { Webcam } from '../tracking/camera/webcam';
import type { Notices } from '../ui/notices';
import { formatList, say } from '../words/say';

/** Tells the player about what has been worked around without stopping the game. */
export function reportTroubles(store: Store, webcam: Webcam, mixer: Mixer, budget: Budget, notices: Notices): void {
  if (store.trouble) notices.show(say(`storage.${store.trouble}`));
  store.troubled.on((trouble) => notices.show(say(`storage.${trouble}`)));
  addEventListener('storage', ({ key }) => key === SAVE_KEY && store.sync());
  let hasSaid = false;
  webcam.armsChanged.on((state) => {
    if (state === 'failed' && !hasSaid) notices.show(say('trouble.arms'));
    hasSaid = state === 'failed';
  });
  mixer.jukebox?.failed.on(() => notices.show(say('trouble.music')));
  budget.exhausted.on(() => notices.show(say('trouble.tooSlow')));
  webcam.swapped.on((label) =>
    notices.show(label ? say('trouble.swapped', { camera: label }) : say('trouble.swappedUnnamed')),
  );
}

export function reportComplaints(complaints: readonly Complaint[], notices: Notices): void {
  for (const { option, choices } of complaints)
    notices.show(
      choices
        ? say('trouble.linkChoice', { option, choices: formatList(choices, 'disjunction') })
        : say('trouble.linkNumber', { option }),
    );
}
