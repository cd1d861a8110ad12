// Gives a test's page the arcade's own mixing, without its games.
import { PIECE } from '../../src/js/core/music';
import { SOUNDS } from '../../src/js/core/sounds';
import { SLICE_SOUNDS } from '../../src/js/game/slice/sounds';
import { Mixer } from '../../src/js/platform/sound/mixer';
import { loadPiece, Playback } from '../../src/js/platform/sound/playback';

/** Mixes so many seconds at full volume, and returns them as interleaved floats in base 64. */
async function mix(seconds, play) {
  const context = new OfflineAudioContext(2, 48_000 * seconds, 48_000);
  const mixer = new Mixer(context);
  await play(mixer, async (url, position) => new Playback(await loadPiece(context, url), mixer.music, 0, position));
  const buffer = await context.startRendering();
  const sides = [0, 1].map((side) => buffer.getChannelData(side));
  const samples = Float32Array.from({ length: 2 * buffer.length }, (_, at) => sides[at % 2][at >> 1]);
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([samples]));
  await new Promise((resolve) => (reader.onload = resolve));
  return String(reader.result).split(',')[1];
}

Object.assign(window, { sound: { mix, PIECE, SOUNDS, SLICE_SOUNDS } });
