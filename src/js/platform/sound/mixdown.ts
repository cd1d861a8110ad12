import type { MusicMoment } from '../../core/music';
import { Mixer, type Effect } from './mixer';
import { loadPiece, Playback } from './playback';

/** Opus takes no other. */
const RATE = 48_000;
/** A video is for other people, so it does not follow the player's own volumes. */
const VOLUMES = { effects: 0.9, music: 0.8 };
const FADE_OUT = 0.4;

/** Times are seconds. */
export interface SoundTrack {
  seconds: number;
  effects: (Effect & { time: number })[];
  /** In order. The first says where the piece begins. */
  music: (MusicMoment & { time: number })[];
}

/** Mixes a stretch of sound without playing it. If its piece does not load, it has the effects alone. */
export async function mixDown({ seconds, effects, music }: SoundTrack): Promise<AudioBuffer> {
  const context = new OfflineAudioContext(2, Math.round(seconds * RATE), RATE);
  const mixer = new Mixer(context);
  mixer.setVolumes(VOLUMES.effects, VOLUMES.music);
  for (const effect of effects) mixer.play(effect, effect.time);
  const missing = (error: unknown): void => console.warn('The video has no music, since that did not load.', error);
  const piece = music[0] && (await loadPiece(context, music[0].piece).catch(missing));
  if (piece) {
    const playback = new Playback(piece, mixer.music, 0, music[0].position);
    for (const { mood, time } of music) playback.setMood(mood, time);
    playback.stop(Math.max(0, seconds - FADE_OUT));
  }
  return context.startRendering();
}
