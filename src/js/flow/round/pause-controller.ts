import { clamp } from '../../core/math';
import { onWake } from '../../platform/system';
import { isInTurns } from '../../stage/stage';
import { playerAt } from '../../tracking/roster/state';
import type { Parts } from '../parts';
import { AttendanceTracker } from './attendance-tracker';
import { PauseSign } from './pause-sign';
import { Pause, type PauseCause, type Situation } from './pause';

/** How long a round takes to ease to a stop when nobody is in sight, and to get going again. */
const EASE_MS = { stop: 450, start: 250 };
/**
 * Someone who has tapped or pressed a key this shortly before a round is there to play it. Someone who has clicked may
 * be on their way across the room, so the round goes on for only this long without a sign of them.
 */
const PICKED_MS = 3000;

/** Stops a round whenever it could not be played fairly, and starts it again. */
export class PauseController {
  readonly pause = new Pause();
  readonly sign = new PauseSign();
  readonly attendance = new AttendanceTracker();
  /** Until somebody shows up: how much longer the round may run without them. */
  private waitsInMs: number | undefined;
  private isByHand = false;
  /** The round has had a working camera. Someone who plays on by mouse is not stopped by a camera they never had. */
  private needsCamera = false;
  private picture = '';
  private readonly situation: Situation = {
    isHandMissing: false,
    isBroken: false,
    isPointingAtButton: false,
    isSoundCutOff: false,
  };

  constructor(private readonly parts: Parts) {
    const { input } = parts;
    onWake(() => this.interrupt('sleep'));
    input.cursors.used.on((source) => ([this.isByHand, this.waitsInMs] = [source === 'camera', undefined]));
    input.remote.disconnected.on((controller) => {
      if (input.steering.has(controller)) this.interrupt('controller');
      input.steering.dismiss(controller);
      input.deviceSeats.release(controller);
    });
    input.camera.webcam.tracked.on(({ width, height }) => {
      const picture = `${width}x${height}`;
      if (this.picture && picture !== this.picture) this.interrupt('resolution');
      this.picture = picture;
    });
    document.addEventListener('visibilitychange', () => document.hidden && this.interrupt('player'));
  }

  /** The round stands still, since the camera is on and nobody has shown up. */
  get isWaiting(): boolean {
    return this.waitsInMs !== undefined && this.waitsInMs <= 0;
  }

  startRound(players: number): void {
    this.pause.end();
    this.sign.hide();
    const { input, presence } = this.parts;
    this.attendance.open(players);
    this.isByHand &&= input.camera.isAnyoneInView;
    const { state } = input.camera.webcam;
    // A camera may fail between a party's rounds.
    this.needsCamera = state !== 'off' && presence.device === 'camera';
    if (state !== 'on' && !this.needsCamera) this.waitsInMs = undefined;
    else if (presence.unclickedMs > PICKED_MS) this.waitsInMs = 0;
    else this.waitsInMs = presence.device === 'mouse' ? PICKED_MS : undefined;
  }

  interrupt(cause: PauseCause): void {
    if (this.parts.screens.group !== 'round') return;
    this.pause.begin(cause);
    this.showPause();
  }

  noteSound(isCutOff: boolean): void {
    if (isCutOff && !this.situation.isSoundCutOff) this.interrupt('sound');
    this.situation.isSoundCutOff = isCutOff;
  }

  resume(): void {
    if (!this.parts.ui.handMenu.isPicking) this.isByHand = this.needsCamera = false;
    this.pause.release();
    this.update(0);
  }

  update(elapsedMs: number): void {
    const { input, ui, playfield, screens, camera } = this.parts;
    if (screens.group !== 'round') return;
    const { situation, attendance, pause } = this;
    const { display, stage } = playfield;
    const { webcam, roster, settings, framing, isAnyoneInView } = input.camera;
    if (webcam.state === 'on') this.needsCamera = true;
    if (webcam.state === 'off') [this.needsCamera, this.isByHand, this.waitsInMs] = [false, false, undefined];
    if (this.waitsInMs !== undefined && isAnyoneInView) [this.isByHand, this.waitsInMs] = [true, undefined];
    else if (this.waitsInMs !== undefined) this.waitsInMs -= elapsedMs;

    const isUnsuited = stage.round !== undefined && !camera.suits(stage.round.game);
    // Between two turns nobody need be in view.
    const isByCamera = this.isByHand && !(stage.round && isInTurns(stage.round));
    situation.isHandMissing = isByCamera && !isAnyoneInView;
    situation.isBroken = display.state !== 'on' || isUnsuited || (this.needsCamera && webcam.state !== 'on');
    situation.isPointingAtButton = ui.handMenu.hovered.some(isWayOut) && this.isByHand;

    const isPresent = (seat: number): boolean =>
      settings.seating === 'open' ? isAnyoneInView : playerAt(roster, seat)?.isPresent === true;
    const isFar = (seat: number): boolean => playerAt(roster, seat)?.isFar === true;
    attendance.update({ isByCamera, isPresent, isFar, lanes: roster.lanes }, elapsedMs, stage.isRunning);
    const stopMs = stage.round?.game.coastMs ?? EASE_MS.stop;
    stage.pace = clamp(stage.pace + elapsedMs / (attendance.isEmpty ? -stopMs : EASE_MS.start), 0, 1);

    if (pause.cause) this.sign.hide();
    else if (
      this.sign.update(
        roster.people,
        framing.camera.width / 2,
        !stage.round?.rules.wantsHandsUp,
        elapsedMs,
        this.parts.lineup.abilities,
      )
    )
      pause.begin('player');
    pause.update(elapsedMs, situation);
    this.showPause();
    stage.isRunning = !pause.cause && !this.isWaiting;
  }

  private showPause(): void {
    const { screens } = this.parts;
    if (Boolean(this.pause.cause) !== (screens.current === 'paused')) screens.send(this.pause.cause ? 'pause' : 'play');
  }
}

function isWayOut(button: HTMLElement | undefined): boolean {
  return button !== undefined && button.dataset.action !== 'resume';
}
