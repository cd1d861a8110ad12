import { lerp } from '../../../core/math';
import type { Body } from '../../shared/body';
import type { CutOut } from '../../shared/cut-out';
import type { Hand, Landmarks } from '../../shared/landmarks';
import type { Frame } from '../../shared/picture';
import type { Timer } from '../../shared/timer';
import type { Mask } from '../bodies/models/body-models';
import { gainFor } from '../models/sampling';
import { ownFingers } from './fingers';
import { drawCutOut } from './matte';
import { Silhouette } from './silhouette';
import { CUT_OUT_PIXELS, GAIN } from './tuning';

/** Who is to be cut out, and how finely. */
export interface CutOutOrder {
  /** A rim without a colour is left off. */
  rims: readonly { bodyId: number; colour: number | undefined }[];
  /** From 0 for the finest. */
  detail: number;
}

export type MakeBitmap = (pixels: Pick<ImageData, 'data' | 'width' | 'height'>) => Promise<ImageBitmap>;

interface CutOutState {
  silhouette: Silhouette;
  gain: number | undefined;
}

/** Keeps a frame until its mask has come, and then cuts its person out of it. */
export class CutOutMaker {
  private order: CutOutOrder = { rims: [], detail: 0 };
  private readonly states = new Map<number, CutOutState>();
  private readonly spareBytes: Uint8Array[] = [];
  /** Hear of the hands in the frame that is being analysed. */
  private readonly waiting: ((hands: Landmarks[]) => void)[] = [];

  constructor(
    private readonly deliver: (cutOut: CutOut) => void,
    private readonly timer: Timer,
    private readonly makeBitmap: MakeBitmap,
  ) {}

  setOrder(order: CutOutOrder): void {
    this.order = order;
    for (const id of this.states.keys()) if (!this.rimOf(id)) this.states.delete(id);
    if (order.rims.length === 0) this.spareBytes.length = 0;
  }

  /** Call for every frame, after any `begin` for it. */
  noteHands(hands: readonly Hand[]): void {
    for (const tell of this.waiting.splice(0)) tell(hands.map(({ points }) => points.slice()));
  }

  /** The function that is returned finishes the job. Without a body, the reading was not of that person. */
  begin(
    { id: bodyId, travel }: Pick<Body, 'id' | 'travel'>,
    { picture: live, time }: Frame,
  ): (mask?: Mask, body?: Body) => Promise<void> {
    const state = this.states.get(bodyId) ?? { silhouette: new Silhouette(), gain: undefined };
    this.states.set(bodyId, state);
    const spare = this.spareBytes.pop();
    const bytes = spare?.length === live.bytes.length ? spare : new Uint8Array(live.bytes.length);
    bytes.set(live.bytes);
    const picture = { ...live, bytes };
    const handsKnown = new Promise<Landmarks[]>((resolve) => this.waiting.push(resolve));

    return async (mask, body) => {
      const hands = await handsKnown;
      // The pointers go out first.
      await this.timer.sleep(0);
      const { silhouette } = state;
      const rim = this.rimOf(bodyId);
      const fingers = body ? ownFingers(hands, body) : [];
      if (mask && body && rim && silhouette.update(mask, picture, body, fingers)) {
        const gain = gainFor(picture, mask.crop) ** GAIN.power;
        state.gain = lerp(state.gain ?? gain, gain, GAIN.settle);
        const pixels = CUT_OUT_PIXELS[this.order.detail] / Math.sqrt(this.order.rims.length);
        const { image, region } = drawCutOut(picture, silhouette, fingers, {
          colour: rim.colour,
          gain: state.gain,
          pixels,
        });
        const { head: nose, shoulders } = body;
        this.deliver({ bodyId, time, travel, nose, shoulders, region, image: await this.makeBitmap(image) });
      }
      this.spareBytes.push(bytes);
    };
  }

  private rimOf(id: number): CutOutOrder['rims'][0] | undefined {
    return this.order.rims.find(({ bodyId }) => bodyId === id);
  }
}
