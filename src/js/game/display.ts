import 'pixi.js/mesh';
import 'pixi.js/particle-container';
import { Bounds, Container, WebGLRenderer } from 'pixi.js';
import { Lifetime } from '../core/lifetime';
import { Signal } from '../core/signal';
import type { Viewport } from '../core/viewport';
import { probeWebGl } from '../core/webgl';
import type { Quality } from './quality';

/** How long the browser gets to restore a lost context before a new canvas is made; it doubles with each failure. */
const REBUILD_MS = { first: 5000, longest: 60_000 };

/** CSS pixels. Coarse, so that the clip changes seldom. */
const CLIP_GRID = 32;

/** The transparent canvas. It outlives lost WebGL contexts. */
export class Display {
  readonly root = new Container();
  readonly changed = new Signal();
  state: 'starting' | 'on' | 'lost' | 'unsupported' = 'starting';
  frames = 0;
  private renderer: WebGLRenderer | undefined;
  private life = new Lifetime();
  private readonly bounds = new Bounds();
  private rebuildMs = REBUILD_MS.first;
  private readonly size = { width: 0, height: 0, resolution: 0 };

  constructor(
    private canvas: HTMLCanvasElement,
    private readonly viewport: Viewport,
  ) {}

  async start(): Promise<void> {
    this.life.end();
    const life = (this.life = new Lifetime());
    try {
      if (probeWebGl() === 'none') throw new Error('The browser offers no WebGL');
      await this.build(life);
    } catch (error) {
      console.warn('The game cannot draw.', error);
      this.fail(this.state === 'lost' ? 'lost' : 'unsupported', life);
    }
  }

  draw(quality: Quality): void {
    const { renderer, size } = this;
    if (!renderer || this.state !== 'on') return;
    const { width, height } = this.viewport;
    const resolution = quality.resolution(this.viewport, devicePixelRatio);
    this.canvas.classList.toggle('is-unsmoothed', !quality.isSmooth);
    if (size.width !== width || size.height !== height || size.resolution !== resolution) {
      Object.assign(size, { width, height, resolution });
      renderer.resize(width, height, resolution);
    }
    renderer.render(this.root);
    if (probeWebGl() === 'software') this.clipToContent();
    this.frames++;
  }

  /**
   * Without a GPU the browser blends the canvas over the video pixel by pixel, which costs more than drawing the game.
   * It skips what is clipped away.
   */
  private clipToContent(): void {
    const { minX, minY, maxX, maxY } = this.root.getBounds(false, this.bounds);
    const down = (edge: number): number => Math.floor(edge / CLIP_GRID) * CLIP_GRID;
    const clip = `rect(${down(minY)}px, ${down(maxX) + CLIP_GRID}px, ${down(maxY) + CLIP_GRID}px, ${down(minX)}px)`;
    if (clip !== this.canvas.style.clip) this.canvas.style.clip = clip;
  }

  private async build(life: Lifetime): Promise<void> {
    // A canvas keeps its first context for good, even a dead one.
    const canvas = this.canvas.cloneNode() as HTMLCanvasElement;
    this.canvas.replaceWith(canvas);
    this.canvas = canvas;
    const renderer = new WebGLRenderer();
    await renderer.init({ canvas, backgroundAlpha: 0, antialias: false, depth: false, skipExtensionImports: true });
    life.onEnd(() => renderer.destroy());
    // In software a shader pays for every texture that it might read, on every pixel; more draw calls are cheaper.
    if (probeWebGl() === 'software') renderer.limits.maxBatchableTextures = 1;
    life.listen(canvas, 'webglcontextlost', () => this.fail('lost', life));
    life.listen(canvas, 'webglcontextrestored', () => this.report('on'));
    this.renderer = renderer;
    this.size.width = 0;
    this.rebuildMs = REBUILD_MS.first;
    this.report('on');
  }

  private fail(state: Display['state'], life: Lifetime): void {
    this.report(state);
    life.after(this.rebuildMs, () => {
      if (this.state === 'on') return;
      this.rebuildMs = Math.min(this.rebuildMs * 2, REBUILD_MS.longest);
      void this.start();
    });
  }

  private report(state: Display['state']): void {
    this.state = state;
    this.changed.emit();
  }
}
