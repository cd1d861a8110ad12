import { byId } from '../core/dom';
import type { Viewport } from '../core/viewport';
import { classicTracker } from '../tracking/page/classic/classic-tracker';
import { siteFiles } from '../tracking/page/files/site-files';
import type { TrackerOptions } from '../tracking/page/tracker';
import { Cursors } from './cursors';
import { browserParts } from './camera/browser-parts';
import { CameraRig } from './camera/camera-rig';
import { Skeletons } from './camera/skeletons';
import { VideoView } from './camera/video-view';
import { DeviceSeats } from './device-seats';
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
  readonly mouse: MouseInput;
  readonly deviceSeats = new DeviceSeats(() => this.camera.takenSeats);

  constructor(viewport: Viewport, options: TrackerOptions, isUnattended: boolean) {
    const video = Object.assign(byId('video') as HTMLVideoElement, {
      muted: true,
      playsInline: true,
      disablePictureInPicture: true,
    });
    const files = siteFiles();
    const parts = browserParts({ video, files, options, isUnattended, fallback: classicTracker(files, options) });
    this.cursors = new Cursors(viewport);
    this.camera = new CameraRig(parts, viewport, this.cursors);
    this.skeletons = new Skeletons(this.camera, viewport);
    this.videoView = new VideoView(video, this.camera.framing);
    this.steering = new Steering(this.cursors, this.deviceSeats, viewport);
    this.mouse = new MouseInput(this.cursors, this.deviceSeats, viewport);
  }

  update(now: number, elapsedMs: number): void {
    for (const cursor of this.cursors.all)
      cursor.isSteadied =
        cursor.source === 'camera' && this.camera.settings.abilities[cursor.player ?? 0]?.steady === true;
    this.camera.update(now, elapsedMs);
    this.videoView.update();
    this.remote.poll(now);
    this.mouse.update(now);
  }
}
