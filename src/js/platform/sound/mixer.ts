import { clamp, type StagePoint } from '../../core/math';
import type { Sound } from '../../core/tone';
import { render, SAMPLE_RATE } from './synth';

/** One sound plays at most this often, in seconds, so that a combo is not a roar. */
const REPEAT = 0.07;
/** A sound has this many takes, which play in turn. */
const TAKES = 4;
/** How far to one side the edge of the screen is heard. All the way would leave a sofa's other end without it. */
const WIDTH = 0.75;
/** Decibels. Web Audio's compressor adds 0.6 of what it would take from a full-scale signal, which is taken off again. */
const LIMITER = { threshold: -6, knee: 0, ratio: 20, attack: 0.002, release: 0.15 };
const MAKE_UP_DB = -0.6 * LIMITER.threshold * (1 - 1 / LIMITER.ratio);
/** What the limiter is too slow for is rounded off from `from`, and never passes `to`. */
const CEILING = { from: 0.6, to: 0.82 };

export interface Effect {
  sound: Sound;
  /** Semitones. */
  pitch: number;
  at?: StagePoint;
  isBackwards?: boolean;
}

/** The mix, for the loudspeakers or for a file: effects and music, each on its fader, into a limiter. */
export class Mixer {
  readonly music: GainNode;
  private readonly effects: GainNode;
  private readonly takes = new Map<Sound, { buffers: AudioBuffer[]; plays: number; playedAt: number }>();

  constructor(readonly context: BaseAudioContext) {
    [this.effects, this.music] = [context.createGain(), context.createGain()];
    const limiter = new DynamicsCompressorNode(context, LIMITER);
    for (const bus of [this.effects, this.music]) bus.connect(limiter);
    limiter
      .connect(new GainNode(context, { gain: 10 ** (-MAKE_UP_DB / 20) }))
      .connect(new WaveShaperNode(context, { curve: ceilingCurve() }))
      .connect(context.destination);
  }

  setVolumes(effects: number, music: number): void {
    // Squared, because loudness is heard roughly so.
    this.effects.gain.value = effects ** 2;
    this.music.gain.value = music ** 2;
  }

  /** `time` is on the context's clock. */
  play({ sound, pitch, at, isBackwards }: Effect, time: number): void {
    const { context } = this;
    const entry = this.takes.get(sound) ?? { buffers: [], plays: 0, playedAt: -Infinity };
    this.takes.set(sound, entry);
    if (time - entry.playedAt < REPEAT) return;
    entry.playedAt = time;
    const take = entry.plays++ % TAKES;
    const forwards = (entry.buffers[take] ??= this.toBuffer(render(sound, take)));
    const buffer = isBackwards ? this.toBuffer(forwards.getChannelData(0).slice().reverse()) : forwards;
    const source = new AudioBufferSourceNode(context, { buffer, playbackRate: 2 ** (pitch / 12) });
    const pan = at ? WIDTH * clamp(2 * at.x - 1, -1, 1) : 0;
    source.connect(new StereoPannerNode(context, { pan })).connect(this.effects);
    source.start(time);
  }

  private toBuffer(samples: Float32Array<ArrayBuffer>): AudioBuffer {
    const buffer = this.context.createBuffer(1, samples.length, SAMPLE_RATE);
    buffer.getChannelData(0).set(samples);
    return buffer;
  }
}

function ceilingCurve(): Float32Array<ArrayBuffer> {
  const { from, to } = CEILING;
  return Float32Array.from({ length: 1025 }, (_, index) => {
    const value = index / 512 - 1;
    const over = Math.abs(value) - from;
    return over <= 0 ? value : Math.sign(value) * (from + (to - from) * Math.tanh(over / (to - from)));
  });
}
