import type { Source } from '../input/cursor';
import type { Input } from '../input/input';

/** Whether anybody is at the arcade, by any device. */
export class Presence {
  /** What was used last. */
  device: Source | undefined;
  private usedAt = -Infinity;
  private otherDeviceAt = -Infinity;
  private clickedAt = -Infinity;

  constructor(private readonly input: Input) {
    const { cursors, remote } = input;
    cursors.used.on((source) => {
      [this.device, this.usedAt] = [source, performance.now()];
      if (source !== 'camera') this.otherDeviceAt = this.usedAt;
    });
    cursors.pressed.on(({ cursor }) => cursor.source !== 'camera' && (this.clickedAt = performance.now()));
    remote.touched.on(() => (this.clickedAt = performance.now()));
  }

  /** Since anything but a hand was moved or pressed. */
  get sinceOtherDeviceMs(): number {
    return performance.now() - this.otherDeviceAt;
  }

  /** Since a click, a tap or a key. A mouse can also be moved by someone who is walking away. */
  get unclickedMs(): number {
    return performance.now() - this.clickedAt;
  }

  /** The camera sees a player, though they may be at a desk with their hand down. */
  get isPlayerSeen(): boolean {
    const { camera } = this.input;
    return camera.isAnyoneInView || camera.roster.people.some(({ seat }) => seat !== undefined);
  }

  wasHereWithin(ms: number): boolean {
    return this.isPlayerSeen || performance.now() - this.usedAt < ms;
  }
}
