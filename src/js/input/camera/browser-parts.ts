import { CameraPicker } from '../../tracking/page/camera/camera-picker';
import type { openCamera } from '../../tracking/page/camera/device';
import { TrackerChoice, type Fallback } from '../../tracking/page/camera/tracker-choice';
import { Webcam } from '../../tracking/page/camera/webcam';
import type { FileSource } from '../../tracking/page/files/file-source';
import { REAL_PAGE_TIMER } from '../../tracking/shared/timer';
import type { TrackerOptions } from '../../tracking/page/tracker';
import { browserWorkers } from '../../tracking/page/workers/browser-workers';
import type { RigParts } from './camera-rig';

interface Page {
  video: HTMLVideoElement;
  files: FileSource;
  options: TrackerOptions;
  isUnattended: boolean;
  fallback?: Fallback;
  open?: typeof openCamera;
}

/** A camera rig's parts in a browser: the real clock, real workers and a webcam. */
export function browserParts({ video, files, options, isUnattended, fallback, open }: Page): RigParts<Webcam> {
  return {
    timer: REAL_PAGE_TIMER,
    workers: browserWorkers(files),
    options,
    openCamera: (loadTracker) =>
      new Webcam(video, new TrackerChoice(loadTracker, options, fallback), isUnattended, new CameraPicker(open)),
  };
}
