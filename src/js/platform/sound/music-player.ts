import { PIECE, type Mood, type MusicMoment } from '../../core/music';
import { Signal } from '../../core/signal';
import { loadPiece, Playback } from './playback';

/** Seconds before a piece that did not load is asked for again. */
const RETRY = 20;
/** Decoded, a piece takes 25 MB. These are the title's and a game's. */
const KEPT = 2;
/** Seconds: a song is scheduled this far ahead, and begun again if it is this far from where it should be. */
const SONG = { notice: 0.08, astray: 0.25 };

/** Where a song should be at a time on the context's clock. */
export interface SongCue {
  time: number;
  position: number;
}

/** Plays whichever piece is wanted, once it has come. Nothing waits for it. */
export class MusicPlayer {
  /** A piece did not load, for the first time since one did. */
  readonly failed = new Signal();
  private readonly pieces = new Map<string, AudioBuffer | 'loading' | { retryAt: number }>();
  private playing: { piece: string; playback: Playback } | undefined;
  /** No piece starts before this, while a sting plays. */
  private freeAt = 0;
  private hasFailed = false;

  constructor(private readonly outlet: AudioNode) {}

  get moment(): MusicMoment | undefined {
    if (!this.playing) return undefined;
    const { piece, playback } = this.playing;
    return { piece, position: playback.positionAt(this.now), mood: playback.mood };
  }

  private get now(): number {
    return this.outlet.context.currentTime;
  }

  /** Call on each frame. */
  want(piece: string | undefined, mood: Mood): void {
    if (this.playing && this.playing.piece !== piece) {
      this.playing.playback.stop(this.now);
      this.playing = undefined;
    }
    const buffer = piece && !this.playing && this.bufferOf(piece);
    if (piece && buffer && this.now >= this.freeAt)
      this.playing = { piece, playback: new Playback(buffer, this.outlet, this.now) };
    this.playing?.playback.setMood(mood, this.now);
  }

  /** Call on each frame in place of `want`. Returns where the song really is at the cue's time, once it plays. */
  keepTo(song: string, mood: Mood, { time, position }: SongCue): number | undefined {
    const { playing } = this;
    const actual = playing?.piece === song ? playing.playback.songPositionAt(time) : undefined;
    if (actual !== undefined && Math.abs(actual - position) < SONG.astray) {
      this.want(song, mood);
      return actual;
    }
    this.want(undefined, mood);
    const buffer = this.bufferOf(song);
    const start = Math.max(this.now + SONG.notice, time - position);
    if (buffer)
      this.playing = { piece: song, playback: new Playback(buffer, this.outlet, start, position + start - time) };
    return undefined;
  }

  /** Ends the piece that is playing. Returns whether there was one. */
  sting(): boolean {
    if (!this.playing) return false;
    this.playing.playback.sting(this.now);
    this.playing = undefined;
    this.freeAt = this.now + PIECE.sting;
    return true;
  }

  private bufferOf(piece: string): AudioBuffer | undefined {
    const { pieces } = this;
    const known = pieces.get(piece);
    if (known instanceof AudioBuffer) {
      // The one used longest ago comes first.
      pieces.delete(piece);
      pieces.set(piece, known);
      return known;
    }
    if (known === 'loading' || (known && this.now < known.retryAt)) return undefined;
    pieces.set(piece, 'loading');
    loadPiece(this.outlet.context, piece).then(
      (buffer) => {
        this.hasFailed = false;
        pieces.set(piece, buffer);
        const decoded = [...pieces].filter(([, each]) => each instanceof AudioBuffer);
        for (const [old] of decoded.slice(0, -KEPT)) pieces.delete(old);
      },
      (error: unknown) => {
        console.warn('The music did not load.', error);
        pieces.set(piece, { retryAt: this.now + RETRY });
        if (!this.hasFailed) this.failed.emit();
        this.hasFailed = true;
      },
    );
    return undefined;
  }
}
