import { Container, RenderContainer, RendererType, type CanvasRenderer, type Renderer } from 'pixi.js';

export type Pen = CanvasRenderer['canvasContext']['activeContext'];

/** Something that is drawn in two ways: by display objects under WebGL, and by filling paths on the 2D canvas. */
export abstract class DualView extends Container {
  protected readonly forWebGl = this.addChild(new Container());
  private readonly forCanvas = this.addChild(
    new RenderContainer((renderer) => {
      const { canvasContext } = renderer as CanvasRenderer;
      canvasContext.setContextTransform(this.worldTransform);
      this.fill(canvasContext.activeContext);
    }),
  );

  constructor() {
    super();
    this.onRender = ({ type }: Renderer) => {
      this.forCanvas.visible = type === RendererType.CANVAS;
      this.forWebGl.visible = !this.forCanvas.visible;
      if (this.visible && this.forWebGl.visible) this.arrange?.();
    };
  }

  /** Brings `forWebGl` up to date. */
  protected arrange?(): void;

  protected abstract fill(context: Pen): void;
}
