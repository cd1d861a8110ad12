import { everyone, MOST_PLAYERS } from '../core/players';
import { cameraSettings } from './camera/camera-settings';
import type { ScreenContext } from './screens/context';

/** Keeps every part in line with the options. Returns a function that does so anew, for a change of screen. */
export function followSettings({
  config,
  lineup,
  input,
  playfield,
  ui,
  audio,
  screens,
  rounds,
  progress,
  rewards,
}: ScreenContext): () => void {
  const { options, store } = config;
  const { stage, trails, set } = playfield;
  const { camera } = input;
  const { webcam } = camera;
  const systemCalm = matchMedia('(prefers-reduced-motion: reduce)');
  const { classList, dataset } = document.body;

  function apply(): void {
    const isAttract = screens.current === 'attract';
    const isCalm = options.reducedMotion || systemCalm.matches;
    const players = screens.current === 'teach' ? 1 : (rounds.players ?? Math.min(options.players, MOST_PLAYERS));
    const game = isAttract ? undefined : stage.round?.game;
    const isParty = Boolean(stage.round?.short);
    // People are cut out for a podium and to dress, which shows less of them than the video does.
    const isOnShow = playfield.hasPodium || screens.current === 'wardrobe';
    const video = isOnShow && options.video !== 'hide' ? 'scene' : options.video;
    camera.configure(
      cameraSettings(
        { ...options, video },
        {
          screen: screens.current,
          players,
          game,
          isParty,
          isHidden: document.hidden,
          abilities: lineup.abilities,
          hasMoveListener: camera.moves.made.isHeard,
        },
      ),
    );
    camera.input.taught = store.save.taughtPress;
    trails.chosen = everyone(MOST_PLAYERS).map((seat) => progress.bladeOf(seat));
    trails.players = players;
    playfield.dress(everyone(MOST_PLAYERS).map((seat) => rewards.wornAt(seat)));
    ui.handMenu.dwellMs = options.dwellMs;
    audio.setVolumes(options.muted ? 0 : options.effectsVolume, options.muted || isAttract ? 0 : options.musicVolume);
    audio.delayMs = options.soundDelayMs;
    stage.isCalm = isCalm;
    classList.toggle('is-calm', isCalm);
    classList.toggle('is-sound-locked', (audio.isLocked || audio.isCutOff) && !options.muted);
    dataset.video = webcam.state === 'on' ? video : 'hide';
    set.hasPicture = dataset.video === 'show' || dataset.video === 'dim';
    classList.toggle('has-picture', set.hasPicture);
    screens.refresh();
  }

  for (const { changed } of [config, store, lineup, webcam, audio]) changed.on(apply);
  systemCalm.addEventListener('change', apply);
  document.addEventListener('visibilitychange', apply);
  apply();
  return apply;
}
