import type { Lifetime } from '../core/lifetime';
import type { Cursor } from '../input/cursor';

const RING_MASK = 'radial-gradient(closest-side, transparent 70%, #000 73%)';
/** Inline, so that they need no style sheet, and pass a strict Content-Security-Policy. */
const STYLES = {
  layer: 'all: initial; position: fixed; top: 0; left: 0; z-index: 2147483647; pointer-events: none',
  hiddenVideo: 'position: absolute; width: 1px; height: 1px; opacity: 0',
  cursor: `position: absolute; top: -26px; left: -26px; width: 52px; height: 52px; border-radius: 50%; will-change: transform;
    background: radial-gradient(closest-side, #fff 20%, var(--wavecade-hand, #19b9ff) 24% 36%, transparent 40% 68%, #150d3ab0 71%);
    box-shadow: 0 0 0 2px #fff, 0 2px 12px #0006`,
  ring: `height: 100%; border-radius: 50%; background: conic-gradient(var(--wavecade-dwell, #ffd53d) var(--turn), transparent 0);
    -webkit-mask-image: ${RING_MASK}; mask-image: ${RING_MASK}`,
};

/** All that the library adds to the page: the cursors, and a video element if it was given none. */
export class Overlay {
  readonly video: HTMLVideoElement;
  private readonly layer = styled('div', STYLES.layer);
  private readonly root = this.layer.attachShadow({ mode: 'open' });
  private readonly marks: { mark: HTMLElement; ring: HTMLElement }[] = [];
  private topmost: Element | undefined;

  constructor(given: HTMLVideoElement | undefined, life: Lifetime) {
    const { layer } = this;
    const video = (this.video = given ?? this.root.appendChild(styled('video', STYLES.hiddenVideo)));
    const { muted, playsInline, style } = video;
    const { transform } = style;
    Object.assign(video, { muted: true, playsInline: true });
    if (/^(none)?$/.test(getComputedStyle(video).transform)) style.transform = 'scaleX(-1)';
    layer.setAttribute('aria-hidden', 'true');
    layer.dataset.wavecadeHands = '';
    document.body.append(layer);
    life.onEnd(() => {
      layer.remove();
      Object.assign(video, { muted, playsInline }).style.transform = transform;
    });
  }

  draw(cursors: readonly Cursor[], progressOf: (cursor: Cursor) => number): void {
    const { marks } = this;
    while (marks.length < cursors.length) {
      const mark = this.root.appendChild(styled('div', STYLES.cursor));
      marks.push({ mark, ring: mark.appendChild(styled('div', STYLES.ring)) });
    }
    marks.forEach(({ mark, ring }, index) => {
      const cursor: Cursor | undefined = cursors[index];
      mark.hidden = !cursor;
      if (!cursor) return;
      mark.style.transform = `translate(${cursor.x}px, ${cursor.y}px) scale(${cursor.pressed ? 0.72 : 1})`;
      ring.style.setProperty('--turn', `${progressOf(cursor).toFixed(3)}turn`);
    });
    if (cursors.length > 0) this.stayOnTop();
  }

  /** No z-index beats a modal dialog, a popover or a full-screen element. Only a later popover does. */
  private stayOnTop(): void {
    const { layer } = this;
    if (!layer.showPopover || !layer.isConnected) return;
    const topmost = [...document.querySelectorAll(':modal, :popover-open')].filter((each) => each !== layer).pop();
    if (topmost === this.topmost) return;
    this.topmost = topmost;
    layer.popover = null;
    layer.popover = 'manual';
    layer.showPopover();
  }
}

function styled<Tag extends 'div' | 'video'>(tag: Tag, style: string): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.style.cssText = style;
  return element;
}
