import type { Config } from '../../config';
import { clamp } from '../../core/math';
import type { CameraRig, TrackedCamera } from '../../input/camera/camera-rig';

/** Play from across the room counts up, and play by finger at a desk down. The scene comes at `enter`, and goes at 0. */
const LEAN_MS = { least: -2000, enter: 400, most: 4000 };
/** Someone who is not well back may still be at a desk. Only their arm counts, and for this share of the time. */
const CLOSE_WEIGHT = 0.5;

/** Puts those who play by arm in the scene, and leaves a finger at a desk its video, unless somebody has chosen. */
export class SceneDefault {
  private leanMs = 0;

  constructor(
    private readonly config: Config,
    private readonly camera: CameraRig<TrackedCamera>,
  ) {}

  /** A room never comes back in the middle of a round. */
  update(elapsedMs: number, isInRound: boolean): void {
    const { input, roster, settings } = this.camera;
    // A game of moves is played with the arms down.
    const isByMoves = settings.usesMoves && settings.isInPlay;
    const pointing = roster.players.filter(({ isFar, seat }) => isFar && (isByMoves || input.tipsOf(seat).length > 0));
    if (pointing.some(({ isWellBack }) => isWellBack)) this.leanMs = Math.max(this.leanMs, 0) + elapsedMs;
    else if (input.tips.some(({ by }) => by === 'finger')) this.leanMs -= elapsedMs;
    else if (pointing.length > 0) this.leanMs += CLOSE_WEIGHT * elapsedMs;
    this.leanMs = clamp(this.leanMs, LEAN_MS.least, roster.isAcrossRoom ? LEAN_MS.most : 0);
    if (this.leanMs >= LEAN_MS.enter) this.config.suggest('video', 'scene');
    else if (this.leanMs <= 0 && !isInRound) this.config.suggest('video', 'show');
  }
}
