/** Why a round is paused. Only the player's own pause waits for a button; the others end when their cause does. */
export type PauseCause = 'player' | 'hand' | 'problem' | 'sleep' | 'resolution' | 'sound';

export interface Situation {
  /** The round is being played by hand, and the hand is not there. */
  isHandMissing: boolean;
  /** The camera or the canvas has failed. */
  isBroken: boolean;
  isPointingAtButton: boolean;
  /** The system has stopped the sound. This keeps a pause going, but the player may resume without. */
  isSoundCutOff: boolean;
}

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
    if (this.cause !== 'player') this.cause = cause;
    this.countedMs = 0;
  }

  /** Resumes after the countdown, which a hand needs to get from the button back to the game. */
  release(): void {
    this.cause = 'hand';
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
    const isWaiting = this.cause === 'player' || (this.cause === 'sound' && isSoundCutOff);
    this.countedMs = isWaiting || isHandMissing || isPointingAtButton ? 0 : this.countedMs + elapsedMs;
    if (this.countedMs >= COUNTDOWN_MS) this.end();
  }
}
