import type { Config } from '../config';
import type { Occasion } from '../input/camera/seats';
import type { Playfield } from '../stage/playfield';
import type { CameraRig } from '../input/camera/camera-rig';
import type { Mixer } from '../platform/sound/mixer';
import type { HandMenu } from '../ui/hand-menu/hand-menu';
import type { Progress } from './progress';
import type { Rounds } from './rounds';
import type { ScreenName, ScreenSwitch } from './screen-switch';

const OCCASIONS: Partial<Record<ScreenName, Occasion>> = {
  join: 'joining',
  playing: 'round',
  paused: 'round',
  party: 'round',
};

const PORTRAYALS = { show: 'none', dim: 'none', hide: 'figures', scene: 'cut-outs' } as const;

/** Keeps every part in line with the options, now and whenever anything that they depend on changes. */
export function applyPreferences(
  config: Config,
  camera: CameraRig,
  { stage, trails, budget, set }: Playfield,
  handMenu: HandMenu,
  mixer: Mixer,
  screens: ScreenSwitch,
  rounds: Rounds,
  progress: Progress,
): void {
  const { options, store } = config;
  const { webcam } = camera;
  const systemCalm = matchMedia('(prefers-reduced-motion: reduce)');
  const { classList, dataset } = document.body;

  function apply(): void {
    const isAttract = screens.current === 'attract';
    const isCalm = options.reducedMotion || systemCalm.matches;
    const players = screens.current === 'teach' ? 1 : (rounds.players ?? options.players);
    const game = isAttract ? undefined : stage.round?.game;
    const isPlaying = screens.current === 'playing';
    // A party's stars belong to those who joined it.
    const isOpen = game?.isOpenToAll && !stage.round?.short;
    camera.configure({
      ...options,
      players,
      hasSecondBlade: game?.hasSecondBlade === true,
      hasLanes: isPlaying && game?.hasLanes === true,
      isByBody: isPlaying && game?.isByBody === true,
      sense: game?.needs === 'camera' && options.sense !== 'arm' ? 'body' : options.sense,
      occasion: isOpen ? 'open' : (OCCASIONS[screens.current] ?? 'menu'),
      portrayal: PORTRAYALS[options.video],
      mayIdle: isAttract || document.hidden,
    });
    camera.input.placing.isInPlay = isPlaying;
    camera.input.taught = store.save.taughtPress;
    trails.chosen = progress.blade;
    trails.players = players;
    budget.noteTracking(webcam.state !== 'off');
    handMenu.dwellMs = options.dwellMs;
    mixer.setVolumes(options.muted ? 0 : options.effectsVolume, options.muted || isAttract ? 0 : options.musicVolume);
    mixer.delayMs = options.soundDelayMs;
    stage.isCalm = isCalm;
    classList.toggle('is-calm', isCalm);
    classList.toggle('is-sound-locked', (mixer.isLocked || mixer.isCutOff) && !options.muted);
    dataset.video = webcam.state === 'on' ? options.video : 'hide';
    set.hasPicture = dataset.video === 'show' || dataset.video === 'dim';
    classList.toggle('has-picture', set.hasPicture);
    screens.refresh();
  }

  for (const { changed } of [config, store, webcam, mixer]) changed.on(apply);
  screens.changed.on(apply);
  budget.changed.on(() => (camera.allowance = budget.level));
  camera.allowance = budget.level;
  systemCalm.addEventListener('change', apply);
  document.addEventListener('visibilitychange', apply);
  // A page that has a camera on may play sound without a click.
  webcam.changed.on(() => webcam.state !== 'starting' && mixer.tryToStart());
  if (!options.shouldUseCamera) mixer.tryToStart();
  apply();
}
