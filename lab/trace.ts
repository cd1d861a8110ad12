// What happened in a session, in the camera's pixels: all that the figures, the causes and the drawing go by.
import type { CameraPoint, ScreenPoint } from '../src/js/core/math';
import { PRESENCE } from '../src/js/tracking/frame-worker/hands/tuning';
import { placeLandmarks } from '../src/js/tracking/frame-worker/hands/models/hand-crop';
import type { Crop } from '../src/js/tracking/shared/crop';
import { INDEX_TIP, LANDMARK_COUNT, readPoint } from '../src/js/tracking/shared/landmarks';
import type { TrackingResult } from '../src/js/tracking/shared/result';
import type { Run } from './machine/virtual-workers';
import type { Session } from './session';

export interface DrawnPointer extends CameraPoint {
  id: number;
  by?: 'finger' | 'arm';
}

/** It stays on the screen until the next one. */
export interface Drawn {
  time: number;
  pointers: DrawnPointer[];
}

export interface TracedFrame extends Drawn {
  pointers: (DrawnPointer & { seat: number; pressed: boolean })[];
  players: (CameraPoint & { seat: number })[];
  /** Where each pointer's finger or arm was last seen, before prediction. */
  tips: (CameraPoint & { isHeld: boolean })[];
  /** The newest that the page had. */
  result: TrackingResult | undefined;
}

export interface TracedRun extends Pick<Run, 'model' | 'frameTime'> {
  endedAt: number;
  crop: Crop;
  /** Where the landmark model put the fingertip, if it saw a hand. */
  fingertip: CameraPoint | undefined;
}

export interface TracedPress extends CameraPoint {
  time: number;
  by?: 'finger' | 'arm';
}

export interface Trace {
  frames: TracedFrame[];
  runs: TracedRun[];
  presses: TracedPress[];
}

/** Returns a trace that grows as the session plays. */
export function traceSession(session: Session): Trace {
  const { rig, viewport } = session;
  const trace: Trace = { frames: [], runs: [], presses: [] };
  let result: TrackingResult | undefined;

  function inCamera({ x, y }: ScreenPoint): CameraPoint {
    const shown = rig.framing.shownPart(rig.framing.camera.height);
    return { x: shown.x + (x * shown.width) / viewport.width, y: shown.y + (y * shown.height) / viewport.height };
  }

  rig.webcam.tracked.on((newest) => (result = newest));
  session.drawn.on(() =>
    trace.frames.push({
      time: session.now,
      pointers: session.pointers.map((at) => ({
        id: at.id,
        by: at.by,
        seat: at.seat,
        pressed: at.pressed,
        ...inCamera(at),
      })),
      players: session.players.map((at) => ({ seat: at.seat, ...inCamera(at) })),
      tips: rig.input.tips.map(({ point, isHeld }) => ({ ...point, isHeld })),
      result,
    }),
  );
  session.workers.ran.on(({ model, crop, frameTime, outputs }) => {
    const fingertip = crop && model === 'landmarks' ? fingertipOf(outputs, crop) : undefined;
    if (crop) trace.runs.push({ model, frameTime, endedAt: session.now, crop: { ...crop }, fingertip });
  });
  session.cursors.pressed.on(({ cursor, aim }) =>
    trace.presses.push({ time: session.now, by: cursor.by, ...inCamera(aim) }),
  );
  return trace;
}

function fingertipOf([raw, [presence]]: Float32Array[], crop: Crop): CameraPoint | undefined {
  const points = new Float32Array(3 * LANDMARK_COUNT);
  placeLandmarks(raw, crop, points);
  return presence >= PRESENCE.least ? readPoint(points, INDEX_TIP, { x: 0, y: 0 }) : undefined;
}
