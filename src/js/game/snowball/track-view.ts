import type { Container } from 'pixi.js';
import { distance, type StagePoint, type WorldPoint } from '../../core/math';
import { emptyJoints, JOINTS } from '../../engine/ribbon/joints';
import { RibbonView, type Band } from '../../engine/ribbon/ribbon-view';
import type { ViewContext } from '../../game-kit/contract';
import type { Lane } from './rules/snowball';

const GROOVE: Band[] = [
  { width: 1.05, colour: 0xffffff, alpha: 0.75 },
  { width: 0.75, colour: 0x86aae8, alpha: 0.7 },
];
const FIRE: Band[] = [
  { width: 1.6, colour: 0xff5a1e, alpha: 0.25 },
  { width: 1.05, colour: 0xff6a1e, alpha: 1 },
  { width: 0.6, colour: 0xffe066, alpha: 1 },
];
/** Its length, in heights of the screen. */
const REACH = 0.55;

/** The groove that a ball leaves behind it. */
export class TrackView {
  private readonly joints = emptyJoints();
  private readonly view = new RibbonView(this.joints);
  /** The newest first. */
  private readonly marks = Array.from({ length: JOINTS }, (): WorldPoint => ({ x: 0, y: 0 }));
  private readonly place: StagePoint = { x: 0, y: 0 };

  constructor(
    private readonly lane: Lane,
    private readonly scene: ViewContext,
    layer: Container,
  ) {
    layer.addChild(this.view);
  }

  draw(): void {
    const { marks, joints } = this;
    const { run, camera } = this.lane;
    const { viewport } = this.scene;
    const spacing = (REACH * viewport.field.height) / camera.scale / JOINTS;
    if (distance(run, marks[1]) > spacing) marks.unshift(marks.pop() as WorldPoint);
    marks[0].x = run.x;
    marks[0].y = run.y;
    for (let index = 0; index < JOINTS; index++) {
      viewport.toScreen(camera.toStage(marks[index], this.place), joints[index]);
      joints[index].radius = 0.85 * run.radius * camera.scale * viewport.unit * (1 - (index / (JOINTS - 1)) ** 2);
    }
    this.view.visible = run.y > spacing;
    this.view.bands = run.isAlight ? FIRE : GROOVE;
  }
}
