import type { Config } from '../config';
import { Signal } from '../core/signal';
import type { Attraction, Game, Tutor } from '../game/game';
import type { Playfield } from '../stage/playfield';
import type { Stat } from '../game/rules/rules';
import type { Round, Ticket } from '../stage/stage';
import type { Mixer } from '../platform/mixer';
import type { Ui } from '../ui/ui';
import type { Replays } from './replays';
import type { ScreenSwitch } from './screen-switch';

export interface Outcome {
  ticket: Ticket<Attraction>;
  scores: number[];
  stats: Stat[];
  /** Each player's place among the best, from 0, or -1. */
  places: number[];
  /** The scores are a party's stars. */
  isPodium?: boolean;
}

export function boardOf({ game, mode, isGentle }: Pick<Ticket<Attraction>, 'game' | 'mode' | 'isGentle'>): string {
  return `${game.id}/${mode}${isGentle ? '/gentle' : ''}`;
}

/** Starts rounds, and sees them to their results. */
export class Rounds {
  readonly started = new Signal<Ticket>();
  /** Any round, or a whole party, is over. */
  readonly ended = new Signal<Outcome>();
  /** A party is wanted, and one of its rounds is over. */
  readonly partyPicked = new Signal<Ticket<Attraction>>();
  readonly shortEnded = new Signal<Outcome>();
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
  ticketFor<Kind extends Attraction>(game: Kind): Ticket<Kind> {
    const { mode, players, seed, gentle } = this.config.options;
    return {
      game,
      mode: mode in game.modes ? mode : Object.keys(game.modes)[0],
      players: game.players.includes(players) ? players : game.players[0],
      seed: seed ?? Math.floor(Math.random() * 2 ** 32),
      isGentle: gentle,
    };
  }

  /** Fetches a game's pictures ahead of time. A failure is reported when it is played. */
  prepare(game: Attraction): void {
    this.playfield.art.load(game.art).catch(console.debug);
  }

  play(game: Attraction): void {
    const { screens, playfield, ui } = this;
    if (playfield.art.has(game.art))
      return isGame(game) ? this.open(this.ticketFor(game)) : this.partyPicked.emit(this.ticketFor(game));
    const askedOn = screens.current;
    playfield.art.load(game.art).then(
      () => screens.current === askedOn && this.play(game),
      (error: unknown) => {
        console.warn(error);
        ui.notices.show(`The pictures for ${game.title} did not load. Check the connection, then pick it again.`);
        if (screens.current === 'loading') screens.show('title');
      },
    );
  }

  open(ticket: Ticket): void {
    const { ui, mixer, tutor } = this;
    ui.hud.open(ticket.players);
    this.playfield.stage.open(ticket, { ...this.replays.record(ui.hud, mixer), tutor });
    mixer.setMusicKey(ticket.game.musicKey);
    this.started.emit(ticket);
    this.screens.show('playing');
  }

  quit(): void {
    this.abandon();
    this.screens.show('title');
  }

  /** Leaves the round, if there is one. What was scored so far still counts among the best. */
  abandon(): void {
    const round = this.close();
    this.playfield.stage.scenery = undefined;
    if (round && !round.short && this.screens.current !== 'attract')
      this.config.store.record(boardOf(round), round.rules.scores, Date.now());
  }

  /** Call on each frame of play. */
  update(): void {
    const round = this.playfield.stage.isOver ? this.close() : undefined;
    if (!round) return;
    const { game, mode, players, seed, isGentle, short, rules } = round;
    const ticket = { game, mode: short?.id ?? mode, players, seed, isGentle, short };
    this.replays.finish();
    if (!short) return this.conclude(ticket, [...rules.scores], rules.stats());
    const outcome = { ticket, scores: [...rules.scores], stats: [], places: [] };
    this.ended.emit(outcome);
    this.shortEnded.emit(outcome);
  }

  conclude(ticket: Ticket<Attraction>, scores: number[], stats: Stat[], isPodium = false): void {
    const places = this.config.store.record(boardOf(ticket), scores, Date.now());
    this.outcome = { ticket, scores, stats, places, isPodium };
    this.screens.show('results');
    this.ended.emit(this.outcome);
  }

  private close(): Round | undefined {
    const { stage } = this.playfield;
    const { round } = stage;
    stage.close();
    this.ui.hud.close();
    this.tutor.teach(undefined);
    this.mixer.setMusicKey(0);
    return round;
  }
}

function isGame(attraction: Attraction): attraction is Game {
  return 'create' in attraction;
}
