import { isWebKit } from '../../../core/browser';
import type { Lifetime } from '../../../core/lifetime';
import { TICK_MS } from './watchdog';

/** Chromium also calls a track muted when it has sent nothing for 25 frames. That camera has frozen, and is not paused. */
const STALLED_MS = 700;
/** Playback that starts again within this time is not worth a word. */
const PAUSED_MS = 600;

/** Notices that the system has paused an open camera or its playback, as it does for a call, and restarts playback. */
export class Interruptions {
  current: 'muted' | 'paused' | undefined;
  /** For how long, while the page showed. */
  lastedMs = 0;
  private mute: 'none' | 'system' | 'stall' = 'none';
  private pausedMs = 0;

  constructor(
    private readonly track: MediaStreamTrack,
    private readonly video: HTMLVideoElement,
    life: Lifetime,
  ) {
    // Some systems give playback back only during a gesture.
    for (const type of ['pointerup', 'keydown']) life.listen(window, type, () => video.paused && play(video));
  }

  /** `silentMs` is the time since the tracker last had a frame. */
  tick(silentMs: number): void {
    const { track, video } = this;
    if (!track.muted) this.mute = 'none';
    else if (this.mute === 'none') this.mute = silentMs > STALLED_MS && !isWebKit() ? 'stall' : 'system';
    this.pausedMs = video.paused ? this.pausedMs + TICK_MS : 0;
    if (video.paused) play(video);
    const next = this.mute === 'system' ? 'muted' : this.pausedMs > PAUSED_MS ? 'paused' : undefined;
    this.lastedMs = next === this.current ? this.lastedMs + TICK_MS : 0;
    this.current = next;
  }
}

export function play(video: HTMLVideoElement): void {
  video.play().catch((error: unknown) => console.debug('The video did not start.', error));
}
