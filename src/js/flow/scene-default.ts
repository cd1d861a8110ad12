import type { Config } from '../config';
import { clamp } from '../core/math';
import type { CameraRig } from '../input/camera/camera-rig';
import type { Stance } from '../tracking/bodies/body';

/** Play by arm counts up and play by finger at a desk down, within these bounds. The scene comes at `enter`, and goes below 0. */
const LEAN_MS = { least: -3000, enter: 400, most: 4000 };
/** Someone whose torso takes more of the picture's height than this may be at a desk, so their arm counts for less. */
const CLOSE = { torso: 0.45, weight: 0.25 };

/** Puts those who play by arm in the scene, and leaves a finger at a desk its video, unless somebody has chosen. */
export class SceneDefault {
  private leanMs = 0;

  constructor(
    private readonly config: Config,
    private readonly camera: CameraRig,
  ) {}

  /** A room never comes back in the middle of a round. */
  update(elapsedMs: number, isInRound: boolean): void {
    const { input, framing } = this.camera;
    const { far } = input.seats;
    const byArm = far.filter(({ player }) => input.tipsOf(player).some(({ by }) => by === 'arm'));
    const standsBack = ({ torso }: Stance): boolean => torso < CLOSE.torso * framing.camera.height;
    if (byArm.some(standsBack)) this.leanMs = Math.max(this.leanMs, 0) + elapsedMs;
    else if (input.tips.some(({ by }) => by === 'finger')) this.leanMs -= far.some(standsBack) ? 0 : elapsedMs;
    else if (byArm.length > 0) this.leanMs += CLOSE.weight * elapsedMs;
    this.leanMs = clamp(this.leanMs, LEAN_MS.least, far.length > 0 ? LEAN_MS.most : 0);
    if (this.leanMs >= LEAN_MS.enter) this.config.suggest('video', 'scene');
    else if (this.leanMs <= 0 && !isInRound) this.config.suggest('video', 'show');
  }
}
