import { Signal } from '../core/signal';
import type { Sound, Speaker } from '../core/tone';
import { composeMusic, MUSIC_SECONDS } from './music';
import { render, SAMPLE_RATE } from './synth';

/** One sound plays at most this often, so that a combo is not a roar. */
const REPEAT_MS = 70;
/** Semitones either way, so that repeats differ a little. */
const WAVER = 0.25;
/** How long an allowed AudioContext may take to start. */
const START_MS = 1500;

/** Effects and music. Browsers hold sound back until a click or a key, or until the page has a camera on. */
export class Mixer implements Speaker {
  readonly changed = new Signal();
  isLocked = false;
  private readonly graph = createGraph();
  private readonly rendered = new Map<Sound, { buffer: AudioBuffer; playedAt: number }>();
  private music: AudioBufferSourceNode | undefined;
  private musicKey = 0;
  private isSilenced = false;
  private lockTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const context = this.graph?.context;
    if (!context) return;
    context.onstatechange = () => this.startMusic();
    for (const type of ['pointerup', 'keydown']) addEventListener(type, () => this.applySilence(), true);
    // Otherwise an iPhone's silent switch mutes the game.
    const { audioSession } = navigator as { audioSession?: { type: string } };
    if (audioSession) audioSession.type = 'playback';
    this.startMusic();
  }

  /** Call when sound may have become allowed. It counts as locked only if it then fails to start. */
  tryToStart(): void {
    if (this.music || !this.graph) return;
    this.applySilence();
    this.setLocked(false);
    clearTimeout(this.lockTimer);
    this.lockTimer = setTimeout(() => this.setLocked(!this.music && !this.isSilenced), START_MS);
  }

  setVolumes(effects: number, music: number): void {
    if (!this.graph) return;
    // Squared, because loudness is heard roughly so.
    this.graph.effects.gain.value = effects ** 2;
    this.graph.music.gain.value = music ** 2;
  }

  setMusicKey(semitones: number): void {
    this.musicKey = semitones;
    // A third of the shift: changing the rate changes the tempo too.
    if (this.music) this.music.playbackRate.value = 2 ** (semitones / 36);
  }

  setSilenced(isSilenced: boolean): void {
    if (isSilenced === this.isSilenced) return;
    this.isSilenced = isSilenced;
    this.applySilence();
    if (!isSilenced) this.tryToStart();
  }

  play(sound: Sound, pitch = 0, isBackwards = false): void {
    if (this.graph?.context.state !== 'running' || this.isSilenced) return;
    const { context, effects } = this.graph;
    const entry = this.rendered.get(sound) ?? { buffer: toBuffer(context, render(sound)), playedAt: -Infinity };
    this.rendered.set(sound, entry);
    if (performance.now() - entry.playedAt < REPEAT_MS) return;
    entry.playedAt = performance.now();
    const buffer = isBackwards ? toBuffer(context, entry.buffer.getChannelData(0).slice().reverse()) : entry.buffer;
    const source = Object.assign(context.createBufferSource(), { buffer });
    source.playbackRate.value = 2 ** ((pitch + WAVER * (2 * Math.random() - 1)) / 12);
    source.connect(effects);
    source.start();
  }

  /** Call on anything that may count as a gesture. */
  applySilence(): void {
    const context = this.graph?.context;
    (this.isSilenced ? context?.suspend() : context?.resume())?.catch((error: unknown) =>
      console.warn('Sound could not be switched.', error),
    );
  }

  private startMusic(): void {
    if (this.music || this.graph?.context.state !== 'running') return;
    const { context, music } = this.graph;
    const buffer = toBuffer(context, render(composeMusic(), MUSIC_SECONDS));
    this.music = Object.assign(context.createBufferSource(), { buffer, loop: true });
    this.music.connect(music);
    this.music.start();
    this.setMusicKey(this.musicKey);
    this.setLocked(false);
  }

  private setLocked(isLocked: boolean): void {
    this.isLocked = isLocked;
    this.changed.emit();
  }
}

function createGraph(): { context: AudioContext; effects: GainNode; music: GainNode } | undefined {
  try {
    const context = new AudioContext();
    const [effects, music] = [context.createGain(), context.createGain()];
    for (const bus of [effects, music]) bus.connect(context.destination);
    return { context, effects, music };
  } catch (error) {
    console.warn('This browser has no sound; the games play without it.', error);
    return undefined;
  }
}

function toBuffer(context: AudioContext, samples: Float32Array<ArrayBuffer>): AudioBuffer {
  const buffer = context.createBuffer(1, samples.length, SAMPLE_RATE);
  buffer.getChannelData(0).set(samples);
  return buffer;
}
