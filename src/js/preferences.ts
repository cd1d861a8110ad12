import type { Config } from './config';
import type { Stage } from './game/stage';
import type { Framing } from './input/hand/framing';
import type { HandInput } from './input/hand/hand-input';
import type { Mixer } from './platform/mixer';
import type { Store } from './platform/store';
import type { Webcam } from './tracking/camera/webcam';
import type { HandMenu } from './ui/hand-menu/hand-menu';
import type { Screens } from './ui/screens';

interface Parts {
  config: Config;
  store: Store;
  webcam: Webcam;
  hands: HandInput;
  framing: Framing;
  handMenu: HandMenu;
  mixer: Mixer;
  stage: Stage;
  screens: Screens;
}

/** Keeps every part in line with the options, now and whenever anything that they depend on changes. */
export function applyPreferences({
  config,
  store,
  webcam,
  hands,
  framing,
  handMenu,
  mixer,
  stage,
  screens,
}: Parts): void {
  const systemCalm = matchMedia('(prefers-reduced-motion: reduce)');
  const { classList, dataset } = document.body;

  function apply(): void {
    const { options } = config;
    const isAttract = screens.current === 'attract';
    const isCalm = options.reducedMotion || systemCalm.matches;
    const players = screens.current === 'teach' ? 1 : (stage.round?.players ?? options.players);
    webcam.setDemand({ hands: players, turns: options.rotation / 90, mayIdle: isAttract || document.hidden });
    framing.isMirrored = options.mirror;
    framing.turns = options.rotation / 90;
    hands.players = players;
    hands.isReachAuto = options.reach === 'auto';
    hands.taught = store.save.taughtPress;
    if (webcam.state !== 'on') hands.clear();
    handMenu.dwellMs = options.dwellMs;
    mixer.setVolumes(options.muted ? 0 : options.effectsVolume, options.muted || isAttract ? 0 : options.musicVolume);
    stage.mayShake = !isCalm;
    classList.toggle('is-calm', isCalm);
    classList.toggle('is-sound-locked', mixer.isLocked && !options.muted);
    dataset.video = webcam.state === 'on' ? options.video : 'hide';
    screens.refresh();
  }

  for (const { changed } of [config, store, webcam, mixer]) changed.on(apply);
  screens.changed.on(apply);
  systemCalm.addEventListener('change', apply);
  document.addEventListener('visibilitychange', apply);
  apply();
}
