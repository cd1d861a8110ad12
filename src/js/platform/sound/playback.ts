import { loopIn, PIECE, stingAt, type Mood } from '../../core/music';

/** For each mood: loudness, the top of what is heard, decibels of treble, the pace, and seconds to get there. */
const MOODS: Record<Mood, { gain: number; cutoff: number; treble: number; rate: number; ease: number }> = {
  steady: { gain: 1, cutoff: 18_000, treble: 0, rate: 1, ease: 0.25 },
  // A semitone up, and so a little faster.
  swelling: { gain: 1.5, cutoff: 18_000, treble: 4, rate: 2 ** (1 / 12), ease: 0.3 },
  ducked: { gain: 0.45, cutoff: 18_000, treble: 0, rate: 1, ease: 0.05 },
  muffled: { gain: 0.6, cutoff: 500, treble: 0, rate: 1, ease: 0.08 },
};
const FADE = { in: 0.08, out: 0.06 };
const STING_GAIN = 1.5;
/** Seconds before the loop's end over which it blends into what comes before its start. */
const SEAM = 0.05;

/** Fetches and decodes a piece. */
export async function loadPiece(context: BaseAudioContext, url: string): Promise<AudioBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  const piece = await context.decodeAudioData(await response.arrayBuffer());
  // The two ends hold the same music, but not the same coding noise.
  const [start, length, seam] = [PIECE.lead, loopIn(piece.duration), SEAM].map((time) =>
    Math.round(time * piece.sampleRate),
  );
  for (let channel = 0; channel < piece.numberOfChannels; channel++) {
    const samples = piece.getChannelData(channel);
    for (let at = start - seam; at < start + seam; at++)
      samples[at + length] += (samples[at] - samples[at + length]) * Math.min(1, (at - start + seam) / seam);
  }
  return piece;
}

/** One playing of a piece, round and round. Times are on the context's clock. */
export class Playback {
  mood: Mood = 'steady';
  private readonly source: AudioBufferSourceNode;
  private readonly muffler: BiquadFilterNode;
  private readonly treble: BiquadFilterNode;
  private readonly fader: GainNode;
  private readonly origin: { time: number; position: number };
  private mark: { time: number; position: number };

  constructor(
    private readonly buffer: AudioBuffer,
    private readonly outlet: AudioNode,
    time: number,
    position = 0,
  ) {
    const { context } = outlet;
    this.source = new AudioBufferSourceNode(context, {
      buffer,
      loop: true,
      loopStart: PIECE.lead,
      loopEnd: PIECE.lead + loopIn(buffer.duration),
    });
    this.muffler = new BiquadFilterNode(context, { type: 'lowpass', frequency: this.cutoffFor('steady') });
    this.treble = new BiquadFilterNode(context, { type: 'highshelf', frequency: 2500 });
    this.fader = new GainNode(context, { gain: 0 });
    this.source.connect(this.muffler).connect(this.treble).connect(this.fader).connect(outlet);
    this.fader.gain.setTargetAtTime(1, time, FADE.in);
    this.source.start(time, PIECE.lead + position);
    this.source.onended = () => this.fader.disconnect();
    this.origin = this.mark = { time, position };
  }

  /** For a song, which keeps its pace. Before it starts, this is where it would have been. */
  songPositionAt(time: number): number {
    return this.origin.position + time - this.origin.time;
  }

  positionAt(time: number): number {
    return (
      (this.mark.position + Math.max(0, time - this.mark.time) * MOODS[this.mood].rate) % loopIn(this.buffer.duration)
    );
  }

  setMood(mood: Mood, time: number): void {
    if (mood === this.mood) return;
    const from = Math.max(time, this.mark.time);
    this.mark = { time: from, position: this.positionAt(from) };
    this.mood = mood;
    const { gain, treble, rate, ease } = MOODS[mood];
    this.fader.gain.setTargetAtTime(gain, from, ease);
    this.muffler.frequency.setTargetAtTime(this.cutoffFor(mood), from, ease);
    this.treble.gain.setTargetAtTime(treble, from, ease);
    this.source.playbackRate.setTargetAtTime(rate, from, ease);
  }

  stop(time: number): void {
    this.fader.gain.cancelScheduledValues(time).setTargetAtTime(0, time, FADE.out);
    this.source.stop(time + 8 * FADE.out);
  }

  /** Stops, and plays the piece's ending, which lasts `PIECE.sting`. */
  sting(time: number): void {
    const { buffer, outlet } = this;
    this.stop(time);
    const source = new AudioBufferSourceNode(outlet.context, { buffer });
    source.connect(new GainNode(outlet.context, { gain: STING_GAIN })).connect(outlet);
    source.start(time, stingAt(loopIn(buffer.duration)) - SEAM);
  }

  /** A headset in a call runs at 16 kHz. */
  private cutoffFor(mood: Mood): number {
    return Math.min(MOODS[mood].cutoff, 0.45 * this.outlet.context.sampleRate);
  }
}
