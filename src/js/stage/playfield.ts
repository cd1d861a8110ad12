import { resolutionFor, type Viewport } from '../core/viewport';
import { measureWebGl, hasGpu } from '../core/webgl';
import { hasArt, loadArt, renewArt } from '../engine/art';
import { Budget } from '../engine/budget/budget';
import { Clock, STEP_MS } from '../engine/clock';
import { Display, type RendererKind } from '../engine/display';
import { canvasOf, paintLayers } from '../engine/layers';
import { SceneryLayers } from '../engine/scenery/scenery-layers';
import type { Cursor } from '../input/cursor';
import type { Input } from '../input/input';
import type { Skeleton } from '../input/skeleton';
import { Trails } from '../trail/trails';
import { AvatarLayer } from './avatars/avatar-layer';
import type { Worn } from './avatars/wardrobe';
import { GameLoader } from './game-loader';
import { Mascot } from './mascot';
import { Stage } from './stage';

/** A GPU that manages no more than this may be software under a GPU's name. */
const LINES_IN_DOUBT = 720;
/** People are drawn with at least so many, as steps show most on a face. */
const PEOPLE_LINES = 720;

/** The canvas and all that happens on it: the round in play, and every pointer's trail. */
export class Playfield {
  readonly gameLoader = new GameLoader();
  readonly display: Display;
  readonly stage: Stage;
  readonly set: SceneryLayers;
  readonly trails: Trails;
  readonly budget: Budget;
  readonly mascot: Mascot;
  /** The time that the rules have got to, on `performance.now()`'s clock. */
  steppedAt = 0;
  /** The attract screen's made-up body, in place of those in view. */
  standIn: Skeleton | undefined;
  /** They stand beside their results. */
  hasPodium = false;
  private readonly cast: AvatarLayer;
  private readonly clock: Clock;
  /** How far the frame lies past the last step of the rules. */
  private aheadMs = 0;
  private hasTimedGpu = false;

  constructor(
    readonly viewport: Viewport,
    private readonly input: Input,
    renderer: RendererKind | 'auto',
  ) {
    this.display = new Display(canvasOf('canvas'), viewport, renderer);
    this.stage = new Stage(viewport, this.gameLoader, {
      isDrawn: (seat) => input.camera.avatars.shown.some(({ player }) => player === seat),
      hasPicture: () => this.set.hasPicture,
    });
    this.set = new SceneryLayers(viewport);
    this.trails = new Trails(viewport);
    this.cast = new AvatarLayer(viewport, input.camera, this.trails.sparks);
    this.mascot = new Mascot(viewport, this.trails.sparks);
    this.budget = new Budget(!hasGpu());
    this.clock = new Clock((time) => this.step(time));
    this.display.changed.on(() => {
      this.set.repaint();
      renewArt();
    });
    this.budget.changed.on(() => this.followBudget());
    this.display.root.addChild(this.mascot.view, this.stage.view, this.trails.view);
  }

  /** Canvas pixels per CSS pixel. */
  get resolution(): number {
    return resolutionFor(this.budget.level.lines, this.viewport, devicePixelRatio);
  }

  /** The players are not where the video would show them. */
  get placesPeople(): boolean {
    const { stage } = this;
    return (this.hasPodium || (stage.isRunning && stage.round?.game.usesMoves === true)) && !this.set.hasPicture;
  }

  /** By seat. Each thing shows once its picture has come. */
  dress(worn: readonly Worn[]): void {
    [this.cast.worn, this.mascot.worn] = [worn, worn[0]];
    const pictures = worn.flatMap(({ hat, cape }) => [hat, cape].flatMap((item) => item?.picture ?? []));
    if (!pictures.every(hasArt)) loadArt(pictures).catch(console.warn);
  }

  /** Steps the rules up to `now`. */
  advance(now: number): void {
    this.aheadMs = this.clock.advance(now);
  }

  draw(now: number, elapsedMs: number): void {
    const { stage, trails, budget, display } = this;
    budget.noteFrame(elapsedMs);
    stage.particles.density = trails.sparks.density = budget.level.effects;
    this.set.show(stage.scenery);
    this.cast.draw(
      stage.scenery,
      resolutionFor(Math.max(budget.level.lines, PEOPLE_LINES), this.viewport, devicePixelRatio),
      elapsedMs,
    );
    stage.draw(elapsedMs / 1000, this.aheadMs / 1000);
    this.mascot.draw(stage.isCalm ? 0 : elapsedMs / 1000);
    trails.draw(this.shownCursors, now, elapsedMs);
    display.draw(this.resolution);
  }

  /** Copies what has just been drawn, in CSS pixels. */
  paint(context: CanvasRenderingContext2D, video: () => void): void {
    paintLayers(context, this.viewport, { video, under: () => this.stage.round?.view.paint?.(context) });
  }

  /** In a game that has places of its own for people, an arm's trail would hang in the air. */
  private get shownCursors(): readonly Cursor[] {
    const { cursors, camera } = this.input;
    return this.placesPeople && camera.roster.isAcrossRoom
      ? cursors.all.filter(({ source }) => source !== 'camera')
      : cursors.all;
  }

  private followBudget(): void {
    const { budget } = this;
    if (!budget.isOnCpu && !this.hasTimedGpu && budget.level.lines <= LINES_IN_DOUBT) {
      this.hasTimedGpu = true;
      if (measureWebGl() === 'software') {
        this.display.leaveWebGl();
        budget.restartOnCpu();
      }
    }
    document.body.classList.toggle('is-unsmoothed', budget.isOnCpu && !budget.level.isSmoothed);
  }

  private step(time: number): void {
    const { input, stage, standIn } = this;
    const skeletons = standIn ? [standIn] : stage.round ? input.skeletons.step(time) : [];
    this.steppedAt = time;
    stage.step(STEP_MS / 1000, input.cursors.step(time, STEP_MS), skeletons);
  }
}
