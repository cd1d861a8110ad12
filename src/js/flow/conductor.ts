import titleMusic from '../../assets/music/title.mp3';
import type { Mood, MusicMoment } from '../core/music';
import { SOUNDS } from '../core/sounds';
import type { Mixer } from '../platform/sound/mixer';
import type { Stage } from '../stage/stage';
import type { RoundHud } from '../ui/hud';
import type { Outcome } from './rounds';
import type { ScreenName } from './screen-switch';

const LAST_SECONDS = 10;

/** Chooses the music, and makes it answer the game. */
export class Conductor {
  private wanted: { piece: string | undefined; mood: Mood } = { piece: undefined, mood: 'steady' };

  constructor(
    private readonly mixer: Mixer,
    private readonly stage: Stage,
    private readonly hud: RoundHud,
  ) {}

  /** For the replay, which has music even when the loudspeakers have none. */
  get moment(): MusicMoment | undefined {
    const { piece, mood } = this.wanted;
    return piece ? { piece, mood, position: this.mixer.jukebox?.moment?.position ?? 0 } : undefined;
  }

  update(screen: ScreenName): void {
    // While the tracker loads, it has the connection to itself.
    const piece = screen === 'loading' ? undefined : (this.stage.round?.game.music ?? titleMusic);
    this.wanted = { piece, mood: this.moodOn(screen) };
    this.mixer.playMusic(piece, this.wanted.mood);
  }

  /** A round ends on its piece's sting, or without music on a jingle. */
  end({ ticket, places, isPodium }: Outcome): void {
    const isBest = places.includes(0);
    if (!this.mixer.jukebox?.sting()) this.mixer.play(isBest ? SOUNDS.fanfare : SOUNDS.finish);
    if (!ticket.short && (isBest || isPodium)) this.mixer.play(SOUNDS.crowd);
  }

  private moodOn(screen: ScreenName): Mood {
    const { round } = this.stage;
    if (screen === 'paused') return 'muffled';
    if (screen === 'replay' || this.hud.hasBanner) return 'ducked';
    return round &&
      (round.rules.isFrantic || Math.min(round.timeLeft, round.rules.timeLeft ?? Infinity) <= LAST_SECONDS)
      ? 'swelling'
      : 'steady';
  }
}
