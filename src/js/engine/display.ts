import 'pixi.js/mesh';
import 'pixi.js/particle-container';
// Despite its name, this is Pixi's build that needs no eval.
import 'pixi.js/unsafe-eval';
import { CanvasRenderer, Container, WebGLRenderer } from 'pixi.js';
import { Lifetime } from '../core/lifetime';
import { Signal } from '../core/signal';
import type { Viewport } from '../core/viewport';
import { hasGpu } from '../core/webgl';
import { repaintTextures } from './paint';

export type RendererKind = 'webgl' | 'canvas';

/** How long the browser gets to restore a lost context before a new canvas is made. */
const REBUILD_MS = 5000;
/** WebGL that is lost this often is given up for the visit. */
const LOSSES = { count: 3, withinMs: 120_000 };

/** The transparent canvas: WebGL on a GPU, and 2D without one, which costs less than WebGL in software. */
export class Display {
  readonly root = new Container();
  readonly changed = new Signal();
  state: 'starting' | 'on' | 'lost' = 'starting';
  kind: RendererKind;
  frames = 0;
  private renderer: WebGLRenderer | CanvasRenderer | undefined;
  private life = new Lifetime();
  private lostAt: number[] = [];
  private readonly size = { width: 0, height: 0, resolution: 0 };

  constructor(
    public canvas: HTMLCanvasElement,
    private readonly viewport: Viewport,
    private readonly requested: RendererKind | 'auto',
  ) {
    this.kind = requested !== 'auto' ? requested : hasGpu() ? 'webgl' : 'canvas';
  }

  /** Makes a new canvas and renderer, and goes on trying until there is one. */
  async start(): Promise<void> {
    const life = new Lifetime();
    const last = this.life;
    [this.life, this.renderer] = [life, undefined];
    try {
      last.end();
      await this.build(life);
    } catch (error) {
      console.warn(`The ${this.kind} renderer cannot draw here.`, error);
      if (this.kind === 'canvas') return this.awaitRestoring(life);
      this.kind = 'canvas';
      await this.start();
    }
  }

  /** WebGL has turned out to run in software. */
  leaveWebGl(): void {
    if (this.requested !== 'auto' || this.kind === 'canvas') return;
    this.kind = 'canvas';
    void this.start();
  }

  /** `resolution` is canvas pixels per CSS pixel. */
  draw(resolution: number): void {
    const { renderer, size } = this;
    if (!renderer || this.state !== 'on') return;
    const { width, height } = this.viewport;
    if (size.width !== width || size.height !== height || size.resolution !== resolution) {
      Object.assign(size, { width, height, resolution });
      renderer.resize(width, height, resolution);
    }
    renderer.render(this.root);
    this.frames++;
  }

  private async build(life: Lifetime): Promise<void> {
    // A canvas keeps its first context for good, even a dead one.
    const canvas = this.canvas.cloneNode() as HTMLCanvasElement;
    this.canvas.replaceWith(canvas);
    this.canvas = canvas;
    const renderer = this.kind === 'webgl' ? new WebGLRenderer() : new CanvasRenderer();
    await renderer.init({ canvas, backgroundAlpha: 0, antialias: false, depth: false, skipExtensionImports: true });
    life.onEnd(() => renderer.destroy());
    if (life.ended) return;
    const prefix = this.kind === 'webgl' ? 'webgl' : '';
    // After a reset of the GPU a restored canvas shows, but Chromium can no longer copy it into the replay.
    life.listen(canvas, `${prefix}contextrestored`, () => void this.start());
    life.listen(canvas, `${prefix}contextlost`, () => this.noteLoss(life));
    this.renderer = renderer;
    this.size.width = 0;
    // Pixi keeps its drawing instructions until the scene changes, and these name the last renderer's buffers.
    if (this.root.renderGroup) this.root.renderGroup.structureDidChange = true;
    this.report('on');
  }

  private noteLoss(life: Lifetime): void {
    const now = performance.now();
    this.lostAt = [...this.lostAt.filter((time) => now - time < LOSSES.withinMs), now];
    this.awaitRestoring(life);
    if (this.kind === 'canvas' || this.lostAt.length < LOSSES.count) return;
    console.warn('WebGL keeps being lost, so the 2D canvas draws instead.');
    this.kind = 'canvas';
    void this.start();
  }

  private awaitRestoring(life: Lifetime): void {
    this.report('lost');
    life.after(REBUILD_MS, () => this.state === 'lost' && void this.start());
  }

  private report(state: Display['state']): void {
    if (state === this.state) return;
    if (this.state === 'lost') repaintTextures();
    this.state = state;
    this.changed.emit();
  }
}
