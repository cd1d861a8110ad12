// What the arcade asks of the camera, and what it can spare for it. The lab plays by the same rules.
import type { Options } from '../../config';
import type { Abilities } from '../../core/abilities';
import type { Budget } from '../../engine/budget/budget';
import type { Game } from '../../game-kit/contract';
import type { CameraRig, CameraSettings, TrackedCamera } from '../../input/camera/camera-rig';
import { SCREENS, type ScreenName } from '../screen-table';

const AVATAR_STYLES = { show: 'none', dim: 'none', hide: 'figures', scene: 'cut-outs' } as const;

/** Where the arcade has got to. */
export interface Situation {
  screen: ScreenName;
  players: number;
  game:
    | Pick<
        Game,
        'needs' | 'hasSecondBlade' | 'hasFlyingTargets' | 'hasLanes' | 'isByBody' | 'isOpenToAll' | 'usesMoves'
      >
    | undefined;
  /** A party's stars belong to those who joined it, so its rounds are open to nobody else. */
  isParty: boolean;
  isHidden: boolean;
  /** A script on the page may be a game of its own. */
  hasMoveListener?: boolean;
  abilities?: readonly Abilities[];
}

export function cameraSettings(
  { sense, reach, mirror, rotation, video }: Options,
  { screen, players, game, isParty, isHidden, hasMoveListener = false, abilities = [] }: Situation,
): CameraSettings {
  const isInPlay = screen === 'playing';
  return {
    players,
    abilities,
    reach,
    isMirrored: mirror,
    rotation,
    isInPlay,
    handsEach: game?.hasSecondBlade ? 2 : 1,
    hasLanes: isInPlay && game?.hasLanes === true,
    isByBody: isInPlay && game?.isByBody === true,
    usesMoves: hasMoveListener || (SCREENS[screen].group === 'round' && game?.usesMoves === true),
    staysOnFinger: isInPlay && game?.hasFlyingTargets === true,
    sense: game?.needs === 'camera' && sense !== 'arm' ? 'body' : sense,
    seating:
      game?.isOpenToAll && !isParty
        ? 'open'
        : SCREENS[screen].group === 'round'
          ? 'round'
          : screen === 'join'
            ? 'joining'
            : 'menu',
    avatarStyle: AVATAR_STYLES[video],
    hasRims: true,
    mayIdle: screen === 'attract' || isHidden,
  };
}

/** The budget hears how the tracker is doing, and the tracker keeps to the budget's level. */
export function shareBudget(camera: CameraRig<TrackedCamera>, budget: Budget): void {
  const { webcam, timer } = camera;
  webcam.tracked.on(({ roster, capturedAt, readMs }) => {
    if (roster.hands.length > 0 || camera.isAnyoneInView) budget.noteResult(timer.now() - capturedAt, readMs);
  });
  webcam.changed.on(() => budget.noteTracking(webcam.state !== 'off'));
  budget.changed.on(() => camera.setQuality(budget.level));
  camera.setQuality(budget.level);
}
