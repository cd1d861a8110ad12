// `npm run music [names]`: renders the scores to src/assets/music. See docs/sound.md.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SoundBankLoader } from 'spessasynth_core';
import { PIECE, stingAt } from '../../src/js/core/music';
import { ffmpeg, loudnessOf } from './loudness';
import { perform, RATE, type Stereo } from './perform';
import { SCORES } from './scores';

const FONT = process.env.SOUND_FONT ?? '/usr/share/sounds/sf3/FluidR3Mono_GM.sf3';
const LUFS = -17;
const RAW = ['-f', 'f32le', '-ar', String(RATE), '-ac', '2', '-i', '-'];
/** The encoder adds peaks of its own, so the limit is well under the -1 dB that a file must keep to. */
const LIMITER = 'alimiter=limit=0.66:level=false:latency=true';
/** MP3 is the one format that every browser's `decodeAudioData` takes. */
const MP3 = '-c:a libmp3lame -abr 1 -compression_level 0 -map_metadata -1'.split(' ');
/** Each keeps its kind under 600 KB. */
const RATES = { piece: ['-ar', '32000', '-b:a', '68k'], song: ['-ar', '24000', '-b:a', '47k'] };
const FADE_SECONDS = { trail: 0.1, sting: 0.8 };

/** Interleaved, in the order that `PIECE` gives. */
function layOut({ loop, sting }: { loop: Stereo; sting: Stereo }): Uint8Array {
  const { lead, trail } = PIECE;
  const length = loop[0].length / RATE;
  const samples = new Float32Array(2 * Math.round((stingAt(length) + PIECE.sting) * RATE));
  const put = (sound: Stereo, at: number, from: number, seconds: number, fade: number): void => {
    const [start, offset, count] = [at, from, seconds].map((time) => Math.round(time * RATE));
    for (let index = 0; index < count; index++) {
      const gain = Math.min(1, (count - index) / (fade * RATE));
      for (const side of [0, 1])
        samples[2 * (start + index) + side] = gain * sound[side][(offset + index) % sound[side].length];
    }
  };
  put(loop, 0, length - lead, lead + length + trail, FADE_SECONDS.trail);
  put(sting, stingAt(length), 0, PIECE.sting, FADE_SECONDS.sting);
  return new Uint8Array(samples.buffer);
}

async function main(names: string[]): Promise<void> {
  if (!existsSync(FONT))
    throw new Error(`There is no ${FONT}. Install Debian's fluidr3mono-gm-soundfont, or set SOUND_FONT.`);
  const bank = SoundBankLoader.fromArrayBuffer(Uint8Array.from(readFileSync(FONT)).buffer);
  for (const name of names) {
    const raw = layOut(await perform(bank, SCORES[name]));
    const file = join(import.meta.dirname, `../../src/assets/music/${name}.mp3`);
    const rates = RATES[SCORES[name].seconds ? 'song' : 'piece'];
    let [gain, made] = [0, loudnessOf(RAW, raw)];
    // The limiter and the encoder each take a little loudness, which a second pass makes up.
    for (let pass = 0; pass < 2; pass++) {
      gain += LUFS - made.lufs;
      ffmpeg([...RAW, '-af', `highpass=35,volume=${gain}dB,${LIMITER}`, ...MP3, ...rates, file], raw);
      made = loudnessOf(['-i', file]);
    }
    console.log(`${name}: ${made.lufs} LUFS, true peak ${made.peak} dB, ${Math.round(statSync(file).size / 1000)} KB`);
  }
}

await main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCORES));
