import { byId } from '../core/dom';
import type { Viewport } from '../core/viewport';
import { TrackerChoice } from '../tracking/camera/tracker-choice';
import { CLASSIC } from '../tracking/hands/classic/classic-tracker';
import { siteFiles } from '../tracking/files/site-files';
import type { Wishes } from '../tracking/tracker';
import { Cursors } from './cursors';
import { CameraRig } from './camera/camera-rig';
import { Skeletons } from './camera/skeletons';
import { VideoView } from './camera/video-view';
import { MouseInput } from './mouse';
import { Remote } from './remote';
import { Steering } from './steering';

/** Every device that the arcade is played with. They all write to `cursors`. */
export class Input {
  readonly cursors: Cursors;
  readonly camera: CameraRig;
  readonly skeletons: Skeletons;
  readonly remote = new Remote();
  readonly steering: Steering;
  readonly videoView: VideoView;
  private readonly mouse: MouseInput;

  constructor(viewport: Viewport, wishes: Wishes, isUnattended: boolean) {
    const video = Object.assign(byId('video') as HTMLVideoElement, {
      muted: true,
      playsInline: true,
      disablePictureInPicture: true,
    });
    const trackers = new TrackerChoice(siteFiles(), wishes, CLASSIC);
    this.cursors = new Cursors(viewport);
    this.camera = new CameraRig(video, viewport, this.cursors, trackers, isUnattended);
    this.skeletons = new Skeletons(this.camera, viewport);
    this.videoView = new VideoView(video, this.camera.framing);
    this.steering = new Steering(this.remote, this.cursors, viewport);
    this.mouse = new MouseInput(this.cursors);
  }

  /** With a hand up, or seated across the room, where lowered arms do not mean that they have gone. */
  get isAnyoneInView(): boolean {
    return this.cursors.has('camera') || this.camera.input.seats.far.some(({ isPresent }) => isPresent);
  }

  update(now: number, elapsedMs: number): void {
    this.camera.input.update(now, elapsedMs);
    this.camera.actors.update(elapsedMs);
    this.videoView.update();
    this.remote.poll(now);
    this.mouse.update(now);
  }
}
