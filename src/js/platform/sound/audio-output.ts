import type { StagePoint } from '../../core/math';
import type { Mood } from '../../core/music';
import { Signal } from '../../core/signal';
import type { Sound, Speaker } from '../../core/tone';
import { Mixer } from './mixer';
import { heardAt } from './output-latency';
import { MusicPlayer } from './music-player';

/** How long an allowed AudioContext may take to start. */
const START_MS = 1500;
/** Sound whose clock has stood for this many checks in a row has been cut off. */
const CHECK = { ms: 400, stalls: 3 };

/** The loudspeakers. Browsers hold sound back until a click or a key, or until the page has a camera on. */
export class AudioOutput implements Speaker {
  readonly changed = new Signal();
  isLocked = false;
  /** It has played, and the system has since stopped it, as it does for a call. */
  isCutOff = false;
  /** By which the loudspeakers are later than the browser knows. */
  delayMs = 0;
  private readonly context = createContext();
  private readonly mixer = this.context && new Mixer(this.context);
  readonly music = this.mixer && new MusicPlayer(this.mixer.music);
  private hasStarted = false;
  private hasMusic = false;
  private isSilenced = false;
  private readonly clock = { time: 0, stalls: 0 };
  private lockTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const { context } = this;
    if (!context) return;
    context.onstatechange = () => this.noteStart();
    for (const type of ['pointerup', 'keydown']) addEventListener(type, () => this.applySilence(), true);
    // Otherwise an iPhone's silent switch mutes the game.
    const { audioSession } = navigator as { audioSession?: { type: string } };
    if (audioSession) audioSession.type = 'playback';
    this.noteStart();
    setInterval(() => this.checkClock(context), CHECK.ms);
  }

  private get isAudible(): boolean {
    return this.context?.state === 'running' && !this.isSilenced;
  }

  /** Call when sound may have become allowed. It counts as locked only if it then fails to start. */
  tryToStart(): void {
    if (this.hasStarted || !this.context) return;
    this.applySilence();
    this.setLocked(false);
    clearTimeout(this.lockTimer);
    this.lockTimer = setTimeout(() => this.setLocked(!this.hasStarted && !this.isSilenced), START_MS);
  }

  setVolumes(effects: number, music: number): void {
    this.hasMusic = music > 0;
    this.mixer?.setVolumes(effects, music);
  }

  setSilenced(isSilenced: boolean): void {
    if (isSilenced === this.isSilenced) return;
    this.isSilenced = isSilenced;
    this.applySilence();
    if (!isSilenced) this.tryToStart();
  }

  play(sound: Sound, pitch = 0, at?: StagePoint, isBackwards = false): void {
    if (this.isAudible) this.mixer?.play({ sound, pitch, at, isBackwards }, this.mixer.context.currentTime);
  }

  /** Call on each frame. A piece that nobody could hear is not fetched. */
  playMusic(piece: string | undefined, mood: Mood): void {
    if (this.isAudible) this.music?.want(this.hasMusic ? piece : undefined, mood);
  }

  /** Keeps a song heard at `position` at `pageTime`, and returns what is really heard then, if anything is. */
  playSong(song: string, mood: Mood, position: number, pageTime: number): number | undefined {
    if (!this.context || !this.isAudible || !this.hasMusic) return void this.playMusic(undefined, mood);
    return this.music?.keepTo(song, mood, { position, time: heardAt(this.context, pageTime - this.delayMs) });
  }

  /** So that it is heard at `pageTime`, which must be far enough ahead. */
  playAt(sound: Sound, pageTime: number): void {
    if (this.context && this.isAudible)
      this.mixer?.play({ sound, pitch: 0 }, heardAt(this.context, pageTime - this.delayMs));
  }

  /** Call on anything that may count as a gesture. */
  applySilence(): void {
    (this.isSilenced ? this.context?.suspend() : this.context?.resume())?.catch(notSwitched);
  }

  /** After an interruption Safari may call a context running whose clock stands, until it is stopped and started. */
  private checkClock(context: AudioContext): void {
    const { clock } = this;
    const isStanding = !this.isSilenced && clock.time > 0 && context.currentTime === clock.time;
    clock.stalls = isStanding ? clock.stalls + 1 : 0;
    clock.time = context.currentTime;
    if (isStanding && context.state !== 'running') this.applySilence();
    else if (clock.stalls % CHECK.stalls === CHECK.stalls - 1)
      context.suspend().then(() => this.applySilence(), notSwitched);
    const isCutOff = clock.stalls >= CHECK.stalls;
    if (isCutOff === this.isCutOff) return;
    this.isCutOff = isCutOff;
    this.changed.emit();
  }

  private noteStart(): void {
    if (this.hasStarted || this.context?.state !== 'running') return;
    this.hasStarted = true;
    this.setLocked(false);
  }

  private setLocked(isLocked: boolean): void {
    this.isLocked = isLocked;
    this.changed.emit();
  }
}

function notSwitched(error: unknown): void {
  console.debug('Sound could not be switched.', error);
}

function createContext(): AudioContext | undefined {
  try {
    return new AudioContext();
  } catch (error) {
    console.warn('This browser has no sound; the games play without it.', error);
    return undefined;
  }
}
