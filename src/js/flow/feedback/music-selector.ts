import titleMusic from '../../../assets/music/title.mp3';
import type { Mood, MusicMoment } from '../../core/music';
import { SOUNDS } from '../../core/sounds';
import type { Parts } from '../parts';
import type { Outcome } from '../round/outcome';
import type { ScreenName } from '../screen-table';

const LAST_SECONDS = 10;

/** Chooses the music, and makes it answer the game. */
export class MusicSelector {
  private wanted: { piece: string | undefined; mood: Mood } = { piece: undefined, mood: 'steady' };

  constructor(private readonly parts: Parts) {}

  /** For the replay, which has music even when the loudspeakers have none. */
  get moment(): MusicMoment | undefined {
    const { piece, mood } = this.wanted;
    return piece ? { piece, mood, position: this.parts.audio.music?.moment?.position ?? 0 } : undefined;
  }

  update(): void {
    const { playfield, audio, screens } = this.parts;
    const [{ round }, screen] = [playfield.stage, screens.current];
    // While the tracker loads, it has the connection to itself. The timing screen's ticks must be heard alone.
    const piece =
      screen === 'loading' || screen === 'timing'
        ? undefined
        : round?.tutorial
          ? titleMusic
          : (round?.game.songs?.[round.mode] ?? round?.game.music ?? titleMusic);
    const mood = this.moodOn(screen);
    const song = round?.rules.song;
    this.wanted = { piece: song?.isSilent ? undefined : piece, mood };
    if (!song) return audio.playMusic(piece, mood);
    // A song stops with its round, and is taken up where that goes on.
    if (!piece || song.isSilent || screen !== 'playing' || !playfield.stage.isRunning)
      return audio.playMusic(undefined, mood);
    const heard = audio.playSong(piece, mood, song.position, playfield.steppedAt);
    if (heard !== undefined) song.follow(heard);
  }

  /** A round ends on its piece's sting, or without music on a jingle. */
  end({ spec, places, isPodium }: Outcome): void {
    const { audio } = this.parts;
    const isBest = places.includes(0);
    if (!audio.music?.sting()) audio.play(isBest ? SOUNDS.fanfare : SOUNDS.finish);
    if (!spec.short && (isBest || isPodium)) audio.play(SOUNDS.crowd);
  }

  private moodOn(screen: ScreenName): Mood {
    const { round } = this.parts.playfield.stage;
    if (screen === 'paused') return 'muffled';
    if (screen === 'replay' || this.parts.ui.hud.hasBanner) return 'ducked';
    // A swell would change a song's pace.
    return round &&
      !round.rules.song &&
      (round.rules.isFrantic || Math.min(round.timeLeft, round.rules.timeLeft ?? Infinity) <= LAST_SECONDS)
      ? 'swelling'
      : 'steady';
  }
}
