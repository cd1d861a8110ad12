import type { MusicMoment } from '../../core/music';
import { Desk, type Effect } from './desk';
import { loadPiece, Performance } from './performance';

/** Opus takes no other. */
const RATE = 48_000;
/** A video is for other people, so it does not follow the player's own volumes. */
const VOLUMES = { effects: 0.9, music: 0.8 };
const FADE_OUT = 0.4;

/** Times are seconds. */
export interface Session {
  seconds: number;
  effects: (Effect & { time: number })[];
  /** In order. The first says where the piece begins. */
  music: (MusicMoment & { time: number })[];
}

/** Mixes a stretch of sound without playing it. If its piece does not load, it has the effects alone. */
export async function mixDown({ seconds, effects, music }: Session): Promise<AudioBuffer> {
  const context = new OfflineAudioContext(2, Math.round(seconds * RATE), RATE);
  const desk = new Desk(context);
  desk.setVolumes(VOLUMES.effects, VOLUMES.music);
  for (const effect of effects) desk.play(effect, effect.time);
  const missing = (error: unknown): void => console.warn('The video has no music, since that did not load.', error);
  const piece = music[0] && (await loadPiece(context, music[0].piece).catch(missing));
  if (piece) {
    const performance = new Performance(piece, desk.music, 0, music[0].position);
    for (const { mood, time } of music) performance.setMood(mood, time);
    performance.stop(Math.max(0, seconds - FADE_OUT));
  }
  return context.startRendering();
}
