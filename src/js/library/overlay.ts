import type { Lifetime } from '../core/lifetime';
import type { ScreenPoint } from '../core/math';
import { styled, TopLayer } from './top-layer';

/** A page can open a dialog inside a shadow root, where nothing announces it. So the cursor is raised this often. */
const RAISE_MS = 100;
const RING_MASK = 'radial-gradient(closest-side, transparent 70%, #000 73%)';
const STYLES = {
  hiddenVideo: 'position: fixed; top: 0; left: 0; width: 1px; height: 1px; opacity: 0; pointer-events: none',
  cursor: `position: absolute; top: -26px; left: -26px; width: 52px; height: 52px; border-radius: 50%; will-change: transform;
    background: radial-gradient(closest-side, #fff 20%, var(--wavecade-hand, #19b9ff) 24% 36%, transparent 40% 68%, #150d3ab0 71%);
    box-shadow: 0 0 0 2px #fff, 0 2px 12px #0006; forced-color-adjust: none`,
  ring: `height: 100%; border-radius: 50%; background: conic-gradient(var(--wavecade-dwell, #ffd53d) var(--turn), transparent 0);
    -webkit-mask-image: ${RING_MASK}; mask-image: ${RING_MASK}`,
  load: `position: absolute; top: 56px; left: 36px; max-width: 280px; padding: 12px 20px; overflow: hidden; border-radius: 12px;
    font: 24px system-ui; white-space: nowrap; text-overflow: ellipsis; color: #fff; background: #150d3ad0`,
};

/** How one hand is shown. */
export interface Mark {
  at: ScreenPoint;
  isPressed: boolean;
  /** Of a rest, from 0 to 1. */
  progress: number;
  /** The words of what it carries in a drag and drop. */
  load?: string;
}

/** The cursors. */
export class Overlay {
  readonly layer = new TopLayer();
  private readonly cursors: Record<'cursor' | 'ring' | 'load', HTMLElement>[] = [];
  private raisedAt = 0;

  constructor(life: Lifetime) {
    const { layer } = this;
    layer.host.setAttribute('aria-hidden', 'true');
    layer.host.dataset.wavecadeHands = '';
    life.onEnd(() => layer.remove());
  }

  /** For a page that does not show the picture. */
  addHiddenVideo(): HTMLVideoElement {
    return this.layer.root.appendChild(styled('video', STYLES.hiddenVideo));
  }

  draw(marks: readonly Mark[], now: number): void {
    const { cursors, layer } = this;
    if (!layer.host.isConnected || (marks.length > 0 && now - this.raisedAt > RAISE_MS)) {
      this.raisedAt = now;
      layer.raise();
    }
    while (cursors.length < marks.length) {
      const cursor = layer.sheet.appendChild(styled('div', STYLES.cursor));
      const [ring, load] = [STYLES.ring, STYLES.load].map((style) => cursor.appendChild(styled('div', style)));
      cursors.push({ cursor, ring, load });
    }
    cursors.forEach(({ cursor, ring, load }, index) => {
      const mark: Mark | undefined = marks[index];
      cursor.hidden = !mark;
      if (!mark) return;
      const { x, y } = mark.at;
      cursor.style.transform = `translate(${x}px, ${y}px) scale(${mark.isPressed ? 0.72 : 1})`;
      ring.style.setProperty('--turn', `${mark.progress.toFixed(3)}turn`);
      load.hidden = !mark.load;
      if (mark.load && mark.load !== load.textContent) load.textContent = mark.load;
    });
  }
}
