import type { Config } from '../config';
import { clamp } from '../core/math';
import type { CameraRig } from '../input/camera/camera-rig';

/** Play by arm counts up and play by finger down, within these bounds. The scene comes at `enter`, and goes below 0. */
const LEAN_MS = { least: -3000, enter: 600, most: 4000 };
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
    const isClose = byArm.every(({ torso }) => torso > CLOSE.torso * framing.camera.height);
    const hasFinger = input.tips.some(({ by }) => by === 'finger');
    const lean = byArm.length > 0 && !(isClose && hasFinger) ? (isClose ? CLOSE.weight : 1) : -Number(hasFinger);
    this.leanMs = clamp(this.leanMs + lean * elapsedMs, LEAN_MS.least, far.length > 0 ? LEAN_MS.most : 0);
    if (this.leanMs >= LEAN_MS.enter) this.config.suggest('video', 'scene');
    else if (this.leanMs <= 0 && !isInRound) this.config.suggest('video', 'show');
  }
}
