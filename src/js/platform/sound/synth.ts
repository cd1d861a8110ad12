import { TAU } from '../../core/math';
import { Random } from '../../core/random';
import type { Sound, Tone } from '../../core/tone';

export const SAMPLE_RATE = 44_100;
/** How far one take of a sound may differ from another, as shares: in each voice's pitch, length and loudness. */
const VARIETY = { pitch: 0.07, length: 0.15, gain: 0.15 };

/** `step` is the phase that a sample takes. */
const WAVES: Record<Exclude<Tone['wave'], 'noise'>, (phase: number, step: number) => number> = {
  sine: (phase) => Math.sin(TAU * phase),
  triangle: (phase) => 4 * Math.abs(phase - 0.5) - 1,
  square: (phase) => Math.tanh(4 * Math.sin(TAU * phase)),
  // Its drop is rounded off, or its highest overtones would fold back as whistles.
  saw: (phase, step) =>
    2 * phase - 1 + (phase < step ? (1 - phase / step) ** 2 : phase > 1 - step ? -((1 - (1 - phase) / step) ** 2) : 0),
};

/** Renders one take of a sound to samples. */
export function render(sound: Sound, take = 0): Float32Array<ArrayBuffer> {
  const random = new Random(take);
  const seconds = Math.max(...sound.map(({ delay = 0, length }) => delay + length * (1 + VARIETY.length)));
  const samples = new Float32Array(Math.ceil(seconds * SAMPLE_RATE));
  for (const tone of sound) addTone(samples, tone, random);
  return samples;
}

function addTone(samples: Float32Array, tone: Tone, random: Random): void {
  const { wave, hz, delay = 0, attack = 0.004, formant, flutter } = tone;
  const vary = (share: number): number => (tone.isInTune ? 1 : 1 + random.between(-share, share));
  const [pitch, gain] = [vary(VARIETY.pitch), tone.gain * vary(VARIETY.gain)];
  const start = Math.floor(delay * SAMPLE_RATE);
  const count = Math.floor(tone.length * vary(VARIETY.length) * SAMPLE_RATE);
  const glide = (hz[1] / hz[0]) ** (1 / count);
  const resonate = formant && resonator(formant, pitch, count);
  let step = (pitch * hz[0]) / SAMPLE_RATE;
  let [phase, noise] = [0, 0];
  for (let index = 0; index < count; index++, step *= glide) {
    phase = (phase + step) % 1;
    if (wave === 'noise') noise += (random.next() * 2 - 1 - noise) * Math.min(1, 5 * step);
    const value = wave === 'noise' ? noise : WAVES[wave](phase, step);
    const tremble = flutter ? 1 - flutter[1] * Math.sin((Math.PI * flutter[0] * pitch * index) / SAMPLE_RATE) ** 2 : 1;
    const envelope = Math.min(1, index / (attack * SAMPLE_RATE)) * (1 - index / count) ** 2;
    samples[start + index] += gain * envelope * tremble * (resonate ? resonate(value) : value);
  }
}

/** A band-pass filter that glides over `count` samples. A narrow one passes less, which is partly made up. */
function resonator(
  [from, to, q]: NonNullable<Tone['formant']>,
  pitch: number,
  count: number,
): (value: number) => number {
  const glide = (to / from) ** (1 / count);
  let tuning = 2 * Math.sin((Math.PI * pitch * from) / SAMPLE_RATE);
  let [low, band] = [0, 0];
  return (value) => {
    tuning *= glide;
    low += tuning * band;
    band += tuning * (value - low - band / q);
    return band / Math.sqrt(q);
  };
}
