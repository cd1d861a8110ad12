import { Container } from 'pixi.js';
import type { Abilities } from '../core/abilities';
import { playerOf } from '../core/players';
import { Random } from '../core/random';
import { Signal } from '../core/signal';
import type { Viewport } from '../core/viewport';
import { artTexture } from '../engine/art';
import { Particles } from '../engine/particles/particles';
import type { Scenery } from '../engine/scenery/brush';
import type { Game, MenuEntry, View, ViewContext } from '../game-kit/contract';
import type { Attendance } from '../game-kit/rules/attendance';
import { easeOf, Handicap } from '../game-kit/rules/ease';
import type { ShortRound } from '../game-kit/rules/party';
import type { Rules } from '../game-kit/rules/rules';
import type { Pointer } from '../input/pointer';
import type { Skeleton } from '../input/skeleton';
import type { GameLoader } from './game-loader';
import { createTutorial, sceneryForTutorial } from './tutorial';

export interface RoundSpec<Kind extends MenuEntry = Game> {
  game: Kind;
  short?: ShortRound;
  isGentle?: boolean;
  isFirst?: boolean;
  /** The game's move is shown first, and waited for this many seconds at most. */
  tutorial?: number;
  mode: string;
  players: number;
  seed: number;
  abilities?: readonly Abilities[];
}

export interface Round extends RoundSpec {
  rules: Rules;
  view: View;
  /** Those of the rules, with any help. */
  scores: readonly number[];
  /** Seconds. Endless, unless it is a party's short round. */
  timeLeft: number;
}

/** In a party's short round everyone plays at once, in any game. */
export function isInTurns({ game, short }: RoundSpec): boolean {
  return Boolean(game.takesTurns && !short);
}

export function atOnce(spec: RoundSpec): number {
  return isInTurns(spec) ? 1 : spec.players;
}

const MAX_SHAKE = 0.03;
const SHAKE_DECAY_PER_SECOND = 9;

/** Holds the round in play: steps its rules, and hands what happens to its view. */
export class Stage {
  readonly view = new Container();
  /** Each event of the rules. */
  readonly happened = new Signal<unknown>();
  readonly particles: Particles;
  round: Round | undefined;
  /** The one switch that pauses rules, tweens and particles alike. */
  isRunning = false;
  /** How fast the round's time runs, from 0 to 1, so that it can ease to a stop. */
  pace = 1;
  /** Of the last round, which stays up behind its results. */
  scenery: Scenery | undefined;
  isCalm = false;
  private readonly layer = new Container();
  private pointers: readonly Pointer[] = [];
  private attendance: Attendance | undefined;
  private handicap: Handicap | undefined;
  private shake = 0;

  constructor(
    private readonly viewport: Viewport,
    private readonly gameLoader: GameLoader,
    private readonly shown: Pick<ViewContext, 'isDrawn' | 'hasPicture'>,
  ) {
    this.particles = new Particles(viewport);
    this.view.addChild(this.layer, this.particles.view);
  }

  get isOver(): boolean {
    return this.round !== undefined && (this.round.rules.isOver || this.round.timeLeft <= 0);
  }

  open(
    spec: RoundSpec,
    outlets: Pick<ViewContext, 'hud' | 'lessons' | 'speaker' | 'takePhoto'>,
    attendance?: Attendance,
  ): void {
    this.close();
    this.pace = 1;
    this.attendance = attendance;
    const { viewport, particles, layer } = this;
    const setup = {
      mode: spec.mode,
      twist: spec.short?.id,
      isGentle: spec.isGentle,
      isFirst: spec.isFirst,
      players: spec.players,
      attendance,
      abilities: spec.abilities,
      random: new Random(spec.seed),
      field: viewport.field,
    };
    const shake = (strength: number): void => void (this.shake = Math.min(MAX_SHAKE, Math.max(this.shake, strength)));
    const changeScenery = (scenery: Scenery): void => void (this.scenery = scenery);
    const scene = {
      ...outlets,
      ...this.shown,
      layer,
      viewport,
      particles,
      shake,
      texture: artTexture,
      isCalm: () => this.isCalm,
      changeScenery,
    };
    const code = this.gameLoader.codeOf(spec.game);
    this.scenery = spec.tutorial ? sceneryForTutorial(spec.game, code.scenery) : code.scenery;
    const { rules, view } = spec.tutorial
      ? createTutorial(spec.game, spec.tutorial, { ...setup, players: atOnce(spec) }, scene)
      : code.create(setup, scene);
    // A score sheet must add up, so a game of turns gives its help in other ways.
    this.handicap = isInTurns(spec) ? undefined : new Handicap(spec, rules.scores);
    this.round = {
      ...spec,
      rules,
      view,
      scores: (this.handicap ?? rules).scores,
      timeLeft: spec.short && !spec.tutorial ? spec.short.seconds : Infinity,
    };
  }

  close(): void {
    this.round = undefined;
    this.particles.pace = 1;
    for (const child of this.layer.removeChildren()) child.destroy({ children: true });
  }

  step(elapsed: number, pointers: readonly Pointer[], skeletons: readonly Skeleton[]): void {
    const seconds = elapsed * this.pace;
    this.pointers = pointers;
    if (!this.round || !this.isRunning || this.isOver || seconds === 0) return;
    if (!this.attendance?.isEmpty) this.round.timeLeft -= seconds;
    for (const pointer of pointers) pointer.slack += easeOf(this.round, playerOf(pointer, this.round.players)).slack;
    const events = this.round.rules.step(seconds, pointers, skeletons);
    this.handicap?.update(this.round.rules.scores);
    for (const event of events) {
      this.round.view.show(event);
      this.happened.emit(event);
    }
  }

  draw(elapsed: number, ahead: number): void {
    // A paused round is still laid out on each frame, in case the window changes.
    const pace = !this.round ? 1 : this.isRunning ? this.pace : 0;
    const seconds = elapsed * pace;
    this.round?.view.draw(seconds, this.pointers, ahead * pace);
    this.particles.update(seconds);
    this.shake *= Math.exp(-SHAKE_DECAY_PER_SECOND * elapsed);
    const swing = !this.isCalm && this.shake > 0.0005 ? this.shake * this.viewport.unit : 0;
    this.view.position.set(swing * (Math.random() * 2 - 1), swing * (Math.random() * 2 - 1));
  }
}
