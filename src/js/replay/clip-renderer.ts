import { ramp } from '../core/math';
import { shotIndexAt, type Clip, type Shot } from './clip';
import { drawWords } from './words';

/** Shots that are kept decoded: on each side of the one that shows. A decoded shot is twenty times the size. */
const DECODED = 3;
const WIDEST = 1280;

/** Draws any moment of a clip. What it draws depends on the moment alone. */
export class ClipRenderer {
  readonly canvas = document.createElement('canvas');
  private readonly decoded = new Map<Shot, ImageBitmap | undefined>();
  private decoding: Promise<unknown> = Promise.resolve();
  private shownTime = NaN;

  constructor(
    private readonly clip: Clip,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Returns whether that moment shows. Until its shots are decoded, the last one stays. */
  show(time: number): boolean {
    if (time === this.shownTime) return true;
    const { clip, canvas } = this;
    const index = shotIndexAt(clip, time);
    this.decodeAround(index);
    const [shot, next = shot] = clip.shots.slice(index, index + 2);
    const [picture, nextPicture] = [this.decoded.get(shot), this.decoded.get(next)];
    if (!picture || !nextPicture) return false;
    // Larger than the shots, for the sake of the words, and even, as video encoders need.
    const scale = Math.min(1.5, WIDEST / Math.max(picture.width, picture.height));
    if (Number.isNaN(this.shownTime))
      [canvas.width, canvas.height] = [picture.width, picture.height].map((side) => 2 * Math.round((side * scale) / 2));
    const context = canvas.getContext('2d', { alpha: false });
    if (!context) return false;
    context.drawImage(picture, 0, 0, canvas.width, canvas.height);
    // A short dissolve smooths slow motion, and leaves most moments sharp.
    context.globalAlpha = next === shot ? 0 : ramp((time - shot.time) / (next.time - shot.time), 0.55, 1);
    if (context.globalAlpha > 0) context.drawImage(nextPicture, 0, 0, canvas.width, canvas.height);
    context.globalAlpha = 1;
    drawWords(context, shot, clip.cues, time);
    this.shownTime = time;
    return true;
  }

  /** Waits for that moment's shots. */
  async showWhenReady(time: number): Promise<void> {
    if (this.show(time)) return;
    await this.decoding;
    if (!this.show(time)) throw new Error('A shot could not be drawn');
  }

  close(): void {
    for (const picture of this.decoded.values()) picture?.close();
    this.decoded.clear();
    this.canvas.width = 0;
  }

  private decodeAround(index: number): void {
    const { decoded } = this;
    const { shots } = this.clip;
    const wanted = [...shots.slice(index, index + DECODED + 1), ...shots.slice(Math.max(0, index - DECODED), index)];
    for (const [shot, picture] of decoded) if (!wanted.includes(shot) && decoded.delete(shot)) picture?.close();
    for (const shot of wanted) {
      if (decoded.has(shot)) continue;
      decoded.set(shot, undefined);
      const done = createImageBitmap(toBlob(shot)).then((picture) => {
        if (decoded.has(shot) && !decoded.get(shot)) decoded.set(shot, picture);
        else picture.close();
      }, this.onError);
      this.decoding = this.decoding.then(() => done);
    }
  }
}

export function toBlob({ jpeg }: Shot): Blob {
  const text = atob(jpeg.slice(jpeg.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Blob([bytes], { type: 'image/jpeg' });
}
