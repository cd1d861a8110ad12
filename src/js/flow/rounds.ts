import type { Config } from '../config';
import { Signal } from '../core/signal';
import type { Game, Tutor } from '../game/game';
import type { Playfield } from '../game/playfield';
import type { Stat } from '../game/rules/rules';
import type { Ticket } from '../game/stage';
import type { Mixer } from '../platform/mixer';
import type { Ui } from '../ui/ui';
import type { Replays } from './replays';
import type { ScreenSwitch } from './screen-switch';

export interface Outcome {
  ticket: Ticket;
  scores: number[];
  stats: Stat[];
  /** Each player's place among the best, from 0, or -1. */
  places: number[];
}

export function boardOf({ game, mode }: Pick<Ticket, 'game' | 'mode'>): string {
  return `${game.id}/${mode}`;
}

/** Starts rounds, and sees them to their results. */
export class Rounds {
  readonly started = new Signal<Ticket>();
  readonly ended = new Signal<Outcome>();
  outcome: Outcome | undefined;

  constructor(
    private readonly config: Config,
    private readonly playfield: Playfield,
    private readonly ui: Ui,
    private readonly mixer: Mixer,
    private readonly screens: ScreenSwitch,
    private readonly tutor: Tutor,
    readonly replays: Replays,
  ) {}

  /** The chosen mode and number of players, as far as the game has them. */
  ticketFor(game: Game): Ticket {
    const { mode, players, seed } = this.config.options;
    return {
      game,
      mode: mode in game.modes ? mode : Object.keys(game.modes)[0],
      players: game.players.includes(players) ? players : game.players[0],
      seed: seed ?? Math.floor(Math.random() * 2 ** 32),
    };
  }

  /** Fetches a game's pictures ahead of time. A failure is reported when it is played. */
  prepare(game: Game): void {
    this.playfield.art.load(game.art).catch(console.debug);
  }

  play(game: Game): void {
    const { mixer, screens, tutor } = this;
    const { art, stage } = this.playfield;
    const { hud, notices } = this.ui;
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
    stage.open(ticket, { ...this.replays.record(hud, mixer), tutor });
    mixer.setMusicKey(game.musicKey);
    this.started.emit(ticket);
    screens.show('playing');
  }

  /** Leaves the round, if there is one. What was scored so far still counts among the best. */
  quit(): void {
    this.close();
    this.playfield.stage.scenery = undefined;
    this.screens.show('title');
  }

  /** Call on each frame of play. */
  update(): void {
    if (!this.playfield.stage.round?.rules.isOver) return;
    this.replays.finish();
    this.outcome = this.close();
    this.screens.show('results');
    if (this.outcome) this.ended.emit(this.outcome);
  }

  close(): Outcome | undefined {
    const { ui, tutor, mixer, config, screens } = this;
    const { stage } = this.playfield;
    const { round } = stage;
    stage.close();
    ui.hud.close();
    tutor.teach(undefined);
    mixer.setMusicKey(0);
    if (!round || screens.current === 'attract') return undefined;
    const { game, mode, players, seed, rules } = round;
    const scores = [...rules.scores];
    const places = config.store.record(boardOf(round), scores, Date.now());
    return { ticket: { game, mode, players, seed }, scores, stats: rules.stats(), places };
  }
}
