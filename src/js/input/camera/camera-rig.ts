import type { Size } from '../../core/math';
import type { Webcam } from '../../tracking/page/camera/webcam';
import type { LoadTracker } from '../../tracking/page/tracker';
import { loadWorkerTracker, type WorkerTracker } from '../../tracking/page/workers/worker-tracker';
import type { TrackerParts } from '../../tracking/page/workers/workers';
import { capacityOf, EMPTY_ROSTER, withoutPicture } from '../../tracking/roster/state';
import type { TrackingResult } from '../../tracking/shared/result';
import { FIRST_SETTINGS, type RosterRequest, type TrackerSettings } from '../../tracking/shared/settings';
import type { PageTimer } from '../../tracking/shared/timer';
import type { Cursors } from '../cursors';
import { Moves } from '../moves/moves';
import { Avatars, type AvatarStyle } from './avatars';
import { CameraInput } from './camera-input';
import { Framing } from './framing';
import { PointerMapping, type ViewSettings } from './pointer-mapping';
import { STALL_MS } from './tuning';

/** A source of frames with its tracker: a webcam, or a recording in the lab. */
export type TrackedCamera = Pick<Webcam, 'state' | 'changed' | 'tracked' | 'cutOut' | 'configure'>;

/** The clock, the workers that run the models, and the frames. */
export interface RigParts<Camera> extends TrackerParts {
  openCamera(loadTracker: LoadTracker<WorkerTracker>): Camera;
}

/** What the current screen wants of the camera. */
export interface CameraSettings extends RosterRequest, ViewSettings {
  /** Degrees clockwise. */
  rotation: number;
  avatarStyle: AvatarStyle;
  hasRims: boolean;
  /** Nobody is playing, so the tracker may rest while no hand shows. */
  mayIdle: boolean;
}

export const PLAIN_CAMERA: CameraSettings = {
  ...FIRST_SETTINGS.request,
  reach: 'auto',
  isInPlay: false,
  hasLanes: false,
  isByBody: false,
  staysOnFinger: false,
  usesMoves: false,
  abilities: [],
  rotation: 0,
  avatarStyle: 'none',
  hasRims: true,
  mayIdle: false,
};

/** From a camera to cursors. The arcade, the `wavecade/hands` library and the lab each build one from their own parts. */
export class CameraRig<Camera extends TrackedCamera = Webcam> {
  readonly webcam: Camera;
  readonly timer: PageTimer;
  readonly framing: Framing;
  readonly mapping: PointerMapping;
  readonly input: CameraInput;
  readonly avatars = new Avatars();
  readonly moves = new Moves();
  /** The newest answer to who is playing. */
  roster = EMPTY_ROSTER;
  settings = PLAIN_CAMERA;
  private quality = { cutOuts: 0, allowsFullModel: true };
  /** Counted in drawn frames, so that a page that was held up is not taken for a tracker that has stalled. */
  private sinceResultMs = 0;
  private sent = '';

  constructor(
    parts: RigParts<Camera>,
    screen: Size,
    private readonly cursors: Cursors,
  ) {
    const timer = (this.timer = parts.timer);
    const webcam = (this.webcam = parts.openCamera((events, life) => loadWorkerTracker(parts, events, life)));
    this.framing = new Framing(screen);
    this.mapping = new PointerMapping(this.framing, this);
    this.input = new CameraInput(cursors, this.mapping);
    // A hidden page has no frames, so what the hands did would pile up unread.
    webcam.tracked.on((result) => (timer.isHidden() ? this.losePicture(1) : this.observe(result)));
    webcam.cutOut.on((cutOut) => this.avatars.takeCutOut(cutOut));
    webcam.changed.on(() => {
      if (webcam.state === 'off') this.roster = EMPTY_ROSTER;
      if (webcam.state !== 'on') this.losePicture(1);
    });
  }

  /** Unlike the roster's own answer, this lasts through a dropout that is being bridged. */
  get isAnyoneInView(): boolean {
    return this.cursors.has('camera') || this.roster.players.some(({ isPresent }) => isPresent);
  }

  /** By fingers and arms, and by those across the room who have played, though their arms are down. */
  get takenSeats(): number[] {
    return [
      ...this.input.tips,
      ...this.roster.players.filter(({ isFar, person }) => isFar && person?.isPlaying !== false),
    ].map(({ seat }) => seat);
  }

  /** Call on every drawn frame. */
  update(now: number, elapsedMs: number): void {
    if ((this.sinceResultMs += elapsedMs) > STALL_MS) this.losePicture(elapsedMs);
    this.mapping.update(this.input.tips, elapsedMs);
    this.input.update(now);
    this.avatars.observe(this.roster, this.settings.avatarStyle, this.mapping.showsGuests);
    this.avatars.update(this.input, this.framing.camera, elapsedMs);
  }

  configure(settings: CameraSettings): void {
    const { framing } = this;
    // A pointer must not streak across the screen to the finger's new place.
    if (settings.isMirrored !== framing.isMirrored) this.input.clear();
    framing.isMirrored = settings.isMirrored;
    framing.turns = settings.rotation / 90;
    this.settings = settings;
    this.tellTracker();
  }

  /** What the machine has room for. `cutOuts` is how coarse they are, from 0. */
  setQuality(quality: { cutOuts: number; allowsFullModel: boolean }): void {
    this.quality = quality;
    this.tellTracker();
  }

  private observe(result: TrackingResult): void {
    const { input, settings } = this;
    const { camera } = this.framing;
    const { width, height } = result;
    if (width !== camera.width || height !== camera.height) for (const part of [input, this.moves]) part.clear();
    // Landmarks are in pixels of the frames, whose size can differ from the video element's.
    Object.assign(camera, { width, height });
    [this.roster, this.sinceResultMs] = [result.roster, 0];
    if (result.cameraMove) this.mapping.zoom.follow(result.cameraMove);
    input.observe(result, capacityOf(settings) * settings.handsEach, this.timer.now());
    this.moves.observe(result, settings.isMirrored, settings.abilities);
  }

  private losePicture(elapsedMs: number): void {
    this.input.clear();
    this.roster = withoutPicture(this.roster, elapsedMs);
  }

  private tellTracker(): void {
    const { players, seating, handsEach, sense, isMirrored, avatarStyle, hasRims, mayIdle, usesMoves } = this.settings;
    const settings: TrackerSettings = {
      request: { players, seating, handsEach, sense, isMirrored },
      turns: this.framing.turns,
      mayIdle,
      usesMoves,
      hasRims,
      cutOutDetail: avatarStyle === 'cut-outs' ? this.quality.cutOuts : undefined,
      allowsFullModel: this.quality.allowsFullModel,
    };
    if (JSON.stringify(settings) !== this.sent) this.webcam.configure(settings);
    this.sent = JSON.stringify(settings);
  }
}
