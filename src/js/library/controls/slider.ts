import { clamp, lerp, type ScreenPoint } from '../../core/math';
import type { Drag } from '../page/drag';
import { report } from './choice';

/** Pixels. The middle of a slider's thumb stops short of each end. */
const HALF_THUMB = 8;

/** Works an `<input type="range">`, which ignores events from a script. */
export class Sliding implements Drag {
  private reported: string;
  /** Firefox reports a change by itself, when the mouse comes up. */
  private readonly noteChange = (): void => void (this.reported = this.slider.value);

  constructor(private readonly slider: HTMLInputElement) {
    this.reported = slider.value;
    slider.addEventListener('change', this.noteChange);
  }

  move({ x, y }: ScreenPoint): void {
    const { slider } = this;
    const { left, top, width, height } = slider.getBoundingClientRect();
    const { direction, writingMode } = getComputedStyle(slider);
    const isUpright = height > width;
    const [along, length] = isUpright ? [y - top, height] : [x - left, width];
    const share = clamp((along - HALF_THUMB) / (length - 2 * HALF_THUMB), 0, 1);
    // Stood up in any older way, it grows upwards.
    const isReversed = direction === 'rtl' || (isUpright && !writingMode.startsWith('vertical'));
    const { value } = slider;
    // Through the browser's own setter, since React takes a write to the element for its own, and reports no change.
    const wanted = lerp(Number(slider.min || 0), Number(slider.max || 100), isReversed ? 1 - share : share);
    Reflect.set(HTMLInputElement.prototype, 'value', String(wanted), slider);
    if (slider.value !== value) report(slider, 'input');
  }

  end(): void {
    this.slider.removeEventListener('change', this.noteChange);
    if (this.slider.value !== this.reported) report(this.slider, 'change');
  }
}
