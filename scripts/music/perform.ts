// Plays a score on a sound font's instruments.
import { SpessaSynthProcessor, type BasicSoundBank } from 'spessasynth_core';
import { PIECE } from '../../src/js/core/music';
import { Random } from '../../src/js/core/random';
import { barSeconds, barsOf, type Note, type Part, type Score } from '../../src/js/core/score';
import { notesOf } from './arrange';

export const RATE = 44_100;
export type Stereo = [Float32Array, Float32Array];

const DRUM_CHANNEL = 9;
const CONTROL = { pan: 10, reverb: 91 };
const BLOCK = 64;
const RING_SECONDS = 3;
/** A note ends a little early, so that the next on the same key is struck anew. */
const HELD = 0.93;
/** Where the sting's last chord falls, in bars, with a cymbal and a drum. */
const LAST_HIT = { part: { program: 0, level: -8, drums: {} }, keys: [49, 36], at: 0.5 };

const silence = (seconds: number): Stereo => [0, 1].map(() => new Float32Array(Math.round(seconds * RATE))) as Stereo;

async function play(bank: BasicSoundBank, part: Part, notes: Note[], bar: number, seconds: number): Promise<Stereo> {
  const synth = new SpessaSynthProcessor(RATE, { eventsEnabled: false });
  synth.soundBankManager.addSoundBank(bank, 'main');
  await synth.processorInitialized;
  const channel = part.drums ? DRUM_CHANNEL : 0;
  synth.programChange(channel, part.program);
  synth.controllerChange(channel, CONTROL.pan, Math.round(64 + 63 * (part.pan ?? 0)));
  synth.controllerChange(channel, CONTROL.reverb, part.pattern && part.from < 40 ? 10 : 55);
  // No player strikes twice alike.
  const random = new Random(part.program);
  const events = notes
    .flatMap(({ at, length, key, velocity }) => [
      { time: at * bar, act: () => synth.noteOn(channel, key, Math.round(velocity + random.between(-6, 6))) },
      { time: (at + HELD * length) * bar, act: () => part.drums ?? synth.noteOff(channel, key) },
    ])
    .sort((a, b) => b.time - a.time);
  const out = silence(seconds);
  for (let at = 0; at < out[0].length; at += BLOCK) {
    while (events.at(-1)?.time * RATE <= at) events.pop().act();
    synth.process(out[0], out[1], at, Math.min(BLOCK, out[0].length - at));
  }
  return out;
}

/** RMS over the half seconds in which it sounds. */
function strengthOf([left, right]: Stereo): number {
  const powers = Array.from({ length: Math.floor((2 * left.length) / RATE) }, (_, half) => {
    let sum = 0;
    for (let at = (half * RATE) / 2; at < ((half + 1) * RATE) / 2; at++) sum += left[at] ** 2 + right[at] ** 2;
    return sum / RATE;
  });
  const loudest = Math.max(...powers);
  if (!(loudest > 0)) throw new Error('A part is silent: its notes may be out of its range');
  const sounding = powers.filter((power) => power > loudest / 20);
  return Math.sqrt(sounding.reduce((sum, power) => sum + power) / sounding.length);
}

/** What rings on past the end wraps round to the start. */
function mix(into: Stereo, sound: Stereo, gain: number): void {
  for (const side of [0, 1]) sound[side].forEach((value, at) => (into[side][at % into[side].length] += gain * value));
}

/** Each part is played alone and brought to its `level`, since the font's instruments differ by 20 dB. */
export async function perform(bank: BasicSoundBank, score: Score): Promise<{ loop: Stereo; sting: Stereo }> {
  const { parts, form, sections, sting: ending, seconds = PIECE.loop } = score;
  const bar = barSeconds(score);
  const [loop, sting] = [silence(seconds), silence(PIECE.sting)];
  const gainFor = ({ level }: Part, sound: Stereo): number => (0.05 * 10 ** (level / 20)) / strengthOf(sound);
  for (const [name, part] of Object.entries(parts)) {
    let start = 0;
    const notes = form.flatMap(([section, playing]) => {
      const own = playing.split(' ').includes(name) ? notesOf(part, sections[section]) : [];
      const placed = own.map((note) => ({ ...note, at: note.at + start }));
      start += barsOf(sections[section]);
      return placed;
    });
    const sound = await play(bank, part, notes, bar, seconds + RING_SECONDS);
    mix(loop, sound, gainFor(part, sound));
    if (!ending.parts.split(' ').includes(name)) continue;
    // The band stops its patterns, and holds each of the two chords.
    const held = part.pattern ? { ...part, pattern: part.from < 40 ? '1 1' : 'x x' } : part;
    mix(sting, await play(bank, part, notesOf(held, ending), bar, PIECE.sting), gainFor(part, sound));
  }
  const hits = LAST_HIT.keys.map((key) => ({ at: LAST_HIT.at, length: 0.25, key, velocity: 104 }));
  const crash = await play(bank, LAST_HIT.part, hits, bar, PIECE.sting);
  mix(sting, crash, gainFor(LAST_HIT.part, crash));
  return { loop, sting };
}
