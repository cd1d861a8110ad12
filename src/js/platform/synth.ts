import { TAU } from '../core/math';
import type { Sound, Tone } from '../core/tone';

export const SAMPLE_RATE = 22_050;

const WAVES: Record<Exclude<Tone['wave'], 'noise'>, (phase: number) => number> = {
  sine: (phase) => Math.sin(TAU * phase),
  triangle: (phase) => 4 * Math.abs(phase - 0.5) - 1,
  square: (phase) => Math.tanh(4 * Math.sin(TAU * phase)),
  saw: (phase) => 2 * phase - 1,
};

/** Renders a sound to samples. With `loopSeconds`, what rings past the end wraps to the start, for a seamless loop. */
export function render(sound: Sound, loopSeconds?: number): Float32Array<ArrayBuffer> {
  const seconds = loopSeconds ?? Math.max(...sound.map(({ delay = 0, length }) => delay + length));
  const samples = new Float32Array(Math.ceil(seconds * SAMPLE_RATE));
  for (const { wave, hz, length, gain, delay = 0, attack = 0.004 } of sound) {
    const start = Math.floor(delay * SAMPLE_RATE);
    const count = Math.floor(length * SAMPLE_RATE);
    const glide = (hz[1] / hz[0]) ** (1 / count);
    let cycles = hz[0] / SAMPLE_RATE;
    let phase = 0;
    let noise = 0;
    for (let index = 0; index < count; index++, cycles *= glide) {
      phase = (phase + cycles) % 1;
      if (wave === 'noise') noise += (Math.random() * 2 - 1 - noise) * Math.min(1, 3 * cycles);
      const envelope = Math.min(1, index / (attack * SAMPLE_RATE)) * (1 - index / count) ** 2;
      samples[(start + index) % samples.length] += gain * envelope * (wave === 'noise' ? noise : WAVES[wave](phase));
    }
  }
  return samples;
}
