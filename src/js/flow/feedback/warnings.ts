import type { BadOption } from '../../config';
import { CameraFaults } from '../../input/camera/camera-faults';
import { firstTap, needsTaps, persist } from '../../platform/persistence';
import { SAVE_KEY } from '../../platform/store';
import { formatList, say } from '../../words/say';
import type { Parts } from '../parts';

/** Tells the player about what has been worked around without stopping the game. */
export function showWarnings(
  { config, input, playfield, ui: { notices }, audio }: Parts,
  badOptions: readonly BadOption[],
): void {
  const [{ store }, { webcam }] = [config, input.camera];
  for (const { option, choices } of badOptions)
    notices.show(
      choices
        ? say('trouble.linkChoice', { option, choices: formatList(choices, 'disjunction') })
        : say('trouble.linkNumber', { option }),
    );
  if (store.trouble) notices.show(say(`storage.${store.trouble}`));
  store.troubled.on((trouble) => notices.show(say(`storage.${trouble}`)));
  addEventListener('storage', ({ key }) => key === SAVE_KEY && store.sync());
  let hasSaid = false;
  webcam.armsChanged.on((state) => {
    if (state === 'failed' && !hasSaid) notices.show(say('trouble.arms'));
    hasSaid = state === 'failed';
  });
  const faults = new CameraFaults();
  webcam.tracked.on((result) => {
    const fault = faults.observe(result, performance.now());
    if (fault) notices.show(say(`trouble.${fault}`));
  });
  audio.music?.failed.on(() => notices.show(say('trouble.music')));
  playfield.budget.exhausted.on(() => notices.show(say('trouble.tooSlow')));
  webcam.swapped.on((label) =>
    notices.show(label ? say('trouble.swapped', { camera: label }) : say('trouble.swappedUnnamed')),
  );
}

/** Does what can be done against a browser erasing the scores of someone who only ever waves. */
export function protectStorage({ config, ui }: Parts): void {
  void persist();
  if (!needsTaps()) return;
  const { classList } = document.body;
  classList.toggle('needs-tap', config.options.shouldUseCamera);
  void firstTap().then(async () => {
    const wasAsked = classList.contains('needs-tap');
    classList.remove('needs-tap');
    if (!(await persist()) && wasAsked) ui.notices.show(say('storage.homeScreen'));
  });
}
