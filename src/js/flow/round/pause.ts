/** Why a round is paused. Some pauses wait for a button, and the others end when their cause does. */
export type PauseCause = 'player' | 'hand' | 'problem' | 'sleep' | 'resolution' | 'sound' | 'controller';

export interface Situation {
  /** The round is being played by hand, and the hand is not there. */
  isHandMissing: boolean;
  /** The camera or the canvas has failed, or the game needs a camera that it does not have. */
  isBroken: boolean;
  isPointingAtButton: boolean;
  /** The system has stopped the sound. This keeps a pause going, but the player may resume without. */
  isSoundCutOff: boolean;
}

const WAIT_FOR_BUTTON: (PauseCause | undefined)[] = ['player', 'controller'];
const HAND_GONE_MS = 1800;
const COUNTDOWN_MS = 3000;

export class Pause {
  /** Undefined while the round runs. */
  cause: PauseCause | undefined;
  private missingMs = 0;
  private countedMs = 0;

  /** 3, 2 or 1 while the round is about to resume, else 0. */
  get countdown(): number {
    return this.countedMs > 0 ? Math.ceil((COUNTDOWN_MS - this.countedMs) / 1000) : 0;
  }

  begin(cause: PauseCause): void {
    if (!WAIT_FOR_BUTTON.includes(this.cause)) this.cause = cause;
    this.countedMs = 0;
  }

  /** Resumes after the countdown, which a player needs to get from the button back to the game. */
  release(): void {
    this.cause = 'hand';
    this.countedMs ||= 1;
  }

  end(): void {
    this.cause = undefined;
    this.missingMs = this.countedMs = 0;
  }

  update(elapsedMs: number, { isHandMissing, isBroken, isPointingAtButton, isSoundCutOff }: Situation): void {
    if (isBroken) return this.begin('problem');
    if (!this.cause) {
      this.missingMs = isHandMissing ? this.missingMs + elapsedMs : 0;
      if (this.missingMs >= HAND_GONE_MS) this.begin('hand');
      return;
    }
    if (this.cause === 'problem' && isHandMissing) this.cause = 'hand';
    const isWaiting = WAIT_FOR_BUTTON.includes(this.cause) || (this.cause === 'sound' && isSoundCutOff);
    this.countedMs = isWaiting || isHandMissing || isPointingAtButton ? 0 : this.countedMs + elapsedMs;
    if (this.countedMs >= COUNTDOWN_MS) this.end();
  }
}
