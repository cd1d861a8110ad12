import type { Config } from '../config';
import { Signal } from '../core/signal';
import type { Art } from '../game/art';
import type { Game } from '../game/game';
import type { Stat } from '../game/rules/rules';
import type { Stage, Ticket } from '../game/stage';
import type { Mixer } from '../platform/mixer';
import type { Store } from '../platform/store';
import type { Captions } from './captions';
import type { RoundHud } from './hud';
import type { Notices } from './notices';
import type { Screens } from './screens';

export interface Outcome {
  ticket: Ticket;
  scores: number[];
  stats: Stat[];
  /** Each player's place among the best, from 0, or -1. */
  places: number[];
}

interface Parts {
  config: Config;
  store: Store;
  art: Art;
  stage: Stage;
  hud: RoundHud;
  captions: Captions;
  mixer: Mixer;
  screens: Screens;
  notices: Notices;
}

export function boardOf({ game, mode }: Pick<Ticket, 'game' | 'mode'>): string {
  return `${game.id}/${mode}`;
}

/** Starts rounds, and sees them to their results. */
export class Rounds {
  readonly started = new Signal<Ticket>();
  readonly ended = new Signal<Outcome>();
  outcome: Outcome | undefined;

  constructor(private readonly parts: Parts) {}

  /** The chosen mode and number of players, as far as the game has them. */
  ticketFor(game: Game): Ticket {
    const { mode, players, seed } = this.parts.config.options;
    return {
      game,
      mode: game.modes.includes(mode) ? mode : game.modes[0],
      players: Math.min(players, game.maxPlayers),
      seed: seed ?? Math.floor(Math.random() * 2 ** 32),
    };
  }

  play(game: Game): void {
    const { art, stage, hud, captions, mixer, screens, notices } = this.parts;
    if (!art.has(game.art)) {
      const askedOn = screens.current;
      art.load(game.art).then(
        () => screens.current === askedOn && this.play(game),
        (error: unknown) => {
          console.warn(error);
          notices.show(`The pictures for ${game.title} did not load. Check the connection, then pick it again.`);
          if (screens.current === 'loading') screens.show('title');
        },
      );
      return;
    }
    const ticket = this.ticketFor(game);
    hud.open(ticket.players);
    stage.open(ticket, { hud, tutor: captions, speaker: mixer });
    mixer.setMusicKey(game.musicKey);
    this.started.emit(ticket);
    screens.show('playing');
  }

  /** Leaves the round, if there is one. What was scored so far still counts among the best. */
  quit(): void {
    this.close();
    this.parts.screens.show('title');
  }

  /** Call on each frame of play. */
  update(): void {
    if (!this.parts.stage.round?.rules.isOver) return;
    this.outcome = this.close();
    this.parts.screens.show('results');
    if (this.outcome) this.ended.emit(this.outcome);
  }

  close(): Outcome | undefined {
    const { stage, hud, captions, mixer, store, screens } = this.parts;
    const { round } = stage;
    stage.close();
    hud.close();
    captions.teach(undefined);
    mixer.setMusicKey(0);
    if (!round || screens.current === 'attract') return undefined;
    const { game, mode, players, seed, rules } = round;
    const scores = [...rules.scores];
    const places = store.record(boardOf(round), scores, Date.now());
    return { ticket: { game, mode, players, seed }, scores, stats: rules.stats(), places };
  }
}
