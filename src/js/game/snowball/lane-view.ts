import { Container, Sprite } from 'pixi.js';
import { lerp, type ScreenPoint, type StagePoint, type WorldPoint } from '../../core/math';
import type { Spray } from '../../engine/particles/particles';
import type { ViewContext } from '../../game-kit/contract';
import { Pool } from '../../engine/kit/pool';
import {
  BALL_FRAMES,
  ballTexture,
  driftTexture,
  finishTexture,
  haloTexture,
  PINE,
  pineTexture,
  pinTexture,
  SEASONS,
} from './art';
import { KEPT } from './rules/slope';
import type { Lane } from './rules/snowball';
import { stageRules } from './rules/tuning';
import { TrackView } from './track-view';

export const SNOW: Spray = {
  shape: 'drop',
  size: [0.008, 0.026],
  speed: [0.2, 0.65],
  life: [0.3, 0.65],
  gravity: -0.3,
  drag: 2,
  spread: 0.5,
};
const FLAMES: Spray = { ...SNOW, shape: 'spark', size: [0.03, 0.07] };
/** Units. */
const LEAST_BALL = 0.062;
const HALO = 0.026;
const PIN = 0.045;
/** In the world's lengths. */
const PINE_HEIGHT = [0.2, 0.25];
const DRIFT = { every: 0.16, width: 0.15 };

/** One player's slope. Only what the camera shows has a sprite. */
export class LaneView {
  private readonly drifts: Pool<Sprite>;
  private readonly track: TrackView;
  private readonly behind: Pool<Sprite>;
  private readonly ball = new Sprite({ anchor: 0.5 });
  /** The ball itself is small and white, so its player's colour is round it, and on a pin above it. */
  private readonly halo: Sprite;
  private readonly pin: Sprite;
  private readonly before: Pool<Sprite>;
  private readonly finish = new Sprite({ texture: finishTexture(), anchor: { x: 0.5, y: 1 } });
  private readonly spot: WorldPoint = { x: 0, y: 0 };
  private readonly place: StagePoint = { x: 0, y: 0 };
  private rolled = 0;

  constructor(
    private readonly lane: Lane,
    colour: number,
    private readonly scene: ViewContext,
  ) {
    const { layer } = scene;
    const pines = (): Pool<Sprite> =>
      new Pool(layer.addChild(new Container()), () => new Sprite({ anchor: { x: 0.5, y: PINE.foot } }));
    this.drifts = new Pool(layer.addChild(new Container()), () => new Sprite({ texture: driftTexture(), anchor: 0.5 }));
    this.track = new TrackView(lane, scene, layer);
    this.behind = pines();
    this.halo = layer.addChild(new Sprite({ texture: haloTexture(colour), anchor: 0.5 }));
    layer.addChild(this.ball);
    this.before = pines();
    layer.addChild(this.finish);
    this.pin = layer.addChild(new Sprite({ texture: pinTexture(colour), anchor: { x: 0.5, y: 1 } }));
  }

  onScreen(point: WorldPoint, out?: ScreenPoint): ScreenPoint {
    return this.scene.viewport.toScreen(this.lane.camera.toStage(point, this.place), out);
  }

  draw(seconds: number): void {
    const pixels = this.lane.camera.scale * this.scene.viewport.unit;
    this.drawGround(pixels);
    this.track.draw();
    this.drawBall(seconds, pixels);
    this.drawTrees(pixels);
  }

  private drawGround(pixels: number): void {
    const { spot, finish } = this;
    const { run, camera } = this.lane;
    this.drifts.freeAll();
    for (
      let index = Math.floor((run.y - KEPT.behind) / DRIFT.every);
      index * DRIFT.every < run.y + KEPT.ahead;
      index++
    ) {
      // The golden ratio scatters them evenly, and the same way each time.
      spot.x = ((((index + 100) * 0.618) % 1) - 0.5) * (run.ride.width - DRIFT.width);
      spot.y = index * DRIFT.every;
      if (!camera.shows(spot, 0.05)) continue;
      const drift = this.drifts.take();
      this.onScreen(spot, drift.position);
      drift.scale.set((DRIFT.width * pixels) / drift.texture.width);
    }
    const lastY = run.finishY - stageRules(run.stage).length;
    spot.x = 0;
    spot.y = run.stage > 0 && run.y - lastY < run.finishY - run.y ? lastY : run.finishY;
    finish.visible = camera.shows(spot, 0.25);
    this.onScreen(spot, finish.position);
    finish.scale.set((run.ride.width * pixels) / finish.texture.width);
  }

  private drawBall(seconds: number, pixels: number): void {
    const { ball, halo, pin } = this;
    const { run } = this.lane;
    const { particles } = this.scene;
    ball.visible = halo.visible = pin.visible = run.lives > 0;
    if (!ball.visible) return;
    this.rolled += (0.45 * run.speed * seconds) / (Math.PI * run.radius);
    ball.texture = ballTexture(Math.floor(this.rolled * BALL_FRAMES) % BALL_FRAMES);
    ball.alpha = run.safeLeft > 0 ? 0.6 : 1;
    this.onScreen(run, ball.position);
    ball.setSize(Math.max(2.15 * run.radius * pixels, LEAST_BALL * this.scene.viewport.unit));
    halo.position.copyFrom(ball.position);
    halo.setSize(ball.width + HALO * this.scene.viewport.unit);
    pin.position.set(ball.x, ball.y - 0.54 * halo.height);
    pin.setSize(PIN * this.scene.viewport.unit);
    const backwards = Math.atan2(-run.speed, -1.5 * run.drift);
    particles.emit(SNOW, ball, (30 * run.speed + 90 * Math.abs(run.drift)) * seconds, 0xffffff, backwards);
    if (run.isAlight) particles.emit(FLAMES, ball, 45 * seconds, Math.random() < 0.5 ? 0xffe066 : 0xff7a1a, backwards);
  }

  private drawTrees(pixels: number): void {
    const { run, camera } = this.lane;
    this.behind.freeAll();
    this.before.freeAll();
    for (const tree of run.slope.trees) {
      if (!camera.shows(tree, PINE_HEIGHT[1])) continue;
      const pine = (tree.y < run.y ? this.behind : this.before).take();
      pine.texture = pineTexture(tree.stage % SEASONS.length);
      this.onScreen(tree, pine.position);
      pine.scale.set((lerp(PINE_HEIGHT[0], PINE_HEIGHT[1], tree.look) * pixels) / PINE.height);
      pine.rotation = tree.state === 'felled' ? (tree.look < 0.5 ? -1.25 : 1.25) : 0;
    }
  }
}
