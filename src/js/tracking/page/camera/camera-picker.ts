import { isCovered } from '../../shared/picture-stats';
import type { TrackingResult } from '../../shared/result';
import { listCameras, openCamera, type CameraChoice } from './device';
import { CameraError, OF_ONE_DEVICE } from './problem';

/** What a camera has shown, from worst to best: nothing, a blank or a placeholder, a live picture. */
const VIEWS = ['none', 'dead', 'live'] as const;
type View = (typeof VIEWS)[number];
/** How long a camera that has never been live is watched before the next is tried. */
const PATIENCE_MS = 2000;
/** A picture is live once this many frames have differed from the one before, in this share of it. */
const LIFE = { frames: 3, changed: 0.02 };
/** Tried last. */
const UNLIKELY = /virtual|\bobs\b|broadcast|manycam|snap camera|droidcam|iriun|\bndi\b|infrared|\bir\b/i;
/** For browsers that do not tell which way a camera faces. */
const NAMED_REAR = /\b(back|rear)\b/i;

/** Finds a camera that works. One that the player chose, or that has shown a live picture, is kept until it fails. */
export class CameraPicker {
  /** Empty for no choice. */
  chosenId = '';
  active = { id: '', label: '' };
  /** The camera in use is not the one that was asked for first. */
  isStandIn = false;
  private readonly views = new Map<string, View>();
  /** Which way each camera faces, as it was listed or as its track said. */
  private readonly facings = new Map<string, string>();
  /** The camera that was settled on, or is to be tried next. */
  private preferredId = '';
  private isSettled = false;
  private openedAt: number | undefined;
  private changedFrames = 0;

  constructor(private readonly openDevice = openCamera) {}

  /** Gives the cameras that showed nothing another chance. One that was live has only had its shutter closed. */
  reset(): void {
    for (const [id, view] of this.views) if (view !== 'live') this.views.delete(id);
    this.preferredId = '';
    this.isSettled = false;
  }

  /** A device has come or gone. Returns whether to open a camera anew, because the chosen one may be back. */
  reconsider(): boolean {
    const isChosenMissing = this.chosenId !== '' && this.active.id !== this.chosenId;
    if (isChosenMissing) this.reset();
    this.isSettled = false;
    return isChosenMissing;
  }

  async open(): Promise<MediaStream> {
    // Asked for a mode alone, a browser takes whichever camera fits that best, and not the default.
    const firstId =
      this.preferredId || this.chosenId || (await this.listed()).find(({ id }) => !this.facesAway(id))?.id;
    try {
      return this.adopt(await this.openDevice(firstId ?? ''), this.preferredId !== '');
    } catch (error) {
      if (!isOfOneDevice(error)) throw error;
      const others = (await this.ranked()).filter((id) => id !== firstId);
      for (const id of firstId && others.length === 0 ? [''] : others) {
        try {
          return this.adopt(await this.openDevice(id), true);
        } catch (next) {
          if (!isOfOneDevice(next)) throw next;
          this.views.set(id, 'none');
        }
      }
      throw error;
    }
  }

  /** The camera in use sends nothing. If it did before, it is tried once more; otherwise another is, if there is one. */
  async noteSilence(): Promise<void> {
    const { id: silentId } = this.active;
    const hadWorked = this.hasWorked;
    this.views.set(silentId, 'none');
    const other = (await this.ranked()).find((id) => this.views.get(id) !== 'none');
    this.preferredId = hadWorked ? silentId : (other ?? '');
    if (!this.preferredId) this.reset();
  }

  /** The camera in use is muted. Returns whether to try another, since this one has never shown anything. */
  async leaveIfUnproven(): Promise<boolean> {
    if (this.hasWorked || this.active.id === this.chosenId) return false;
    this.views.set(this.active.id, 'none');
    const other = (await this.ranked()).find((id) => !this.views.has(id) && !this.facesAway(id));
    this.preferredId = other ?? this.preferredId;
    return other !== undefined;
  }

  /** Returns true, once, when it is time to try another camera. */
  observe({ roster, picture, capturedAt }: TrackingResult): boolean {
    const { id } = this.active;
    const shownMs = capturedAt - (this.openedAt ??= capturedAt);
    if (!isCovered(picture) && picture.changed > LIFE.changed) this.changedFrames++;
    const isLive =
      this.views.get(id) === 'live' ||
      this.changedFrames >= LIFE.frames ||
      roster.hands.length + roster.people.length > 0;
    this.views.set(id, isLive ? 'live' : 'dead');
    const patienceMs = this.facesAway(id) ? 0 : isLive ? Infinity : PATIENCE_MS;
    if (this.isSettled || (id !== '' && id === this.chosenId) || shownMs < patienceMs) return false;
    return (this.isSettled = true);
  }

  /** Moves on to a camera that is untried, or back to the best of them all. Returns whether that is another. */
  async moveOn(): Promise<boolean> {
    const ids = await this.ranked();
    const untried = ids.find((id) => !this.views.has(id) && !this.facesAway(id));
    const next = untried ?? ids[0];
    if (ids.length < 2 || !ids.includes(this.active.id) || next === this.active.id) return false;
    this.isSettled = untried === undefined;
    this.preferredId = next;
    return true;
  }

  private get hasWorked(): boolean {
    return (this.views.get(this.active.id) ?? 'none') !== 'none';
  }

  /** Whatever such a camera sees, it is not someone who can see the screen. */
  private facesAway(id: string): boolean {
    return this.facings.get(id) === 'environment';
  }

  private noteFacing({ id, label, facing }: CameraChoice): void {
    if (facing) this.facings.set(id, facing);
    else if (!this.facings.has(id) && NAMED_REAR.test(label)) this.facings.set(id, 'environment');
  }

  private adopt(stream: MediaStream, isStandIn: boolean): MediaStream {
    const [track] = stream.getVideoTracks();
    const { deviceId = '', facingMode } = track.getSettings();
    this.active = { id: deviceId, label: track.label };
    this.noteFacing({ ...this.active, facing: facingMode });
    this.isStandIn = isStandIn;
    this.openedAt = undefined;
    this.changedFrames = 0;
    return stream;
  }

  private async listed(): Promise<CameraChoice[]> {
    const cameras = await listCameras();
    for (const camera of cameras) this.noteFacing(camera);
    return cameras;
  }

  /** The most promising first. One that is untried might show anything; one that faces away beats only none at all. */
  private async ranked(): Promise<string[]> {
    const cameras = await this.listed();
    const promise = ({ id, label }: CameraChoice): number => {
      const view = VIEWS.indexOf(this.views.get(id) ?? 'live');
      return this.facesAway(id) ? Math.min(view, 0.25) : view - (UNLIKELY.test(label) ? 0.5 : 0);
    };
    return cameras.sort((a, b) => promise(b) - promise(a)).map(({ id }) => id);
  }
}

function isOfOneDevice(error: unknown): boolean {
  return error instanceof CameraError && OF_ONE_DEVICE.includes(error.problem);
}
