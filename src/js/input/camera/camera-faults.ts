import { clamp } from '../../core/math';
import type { TrackingResult } from '../../tracking/shared/result';

export type CameraFault = 'cameraMoves' | 'cameraSlow';

/** A fault must have gone on for this long, less a tenth of the time without it. */
const PATIENCE_MS = { cameraMoves: 2500, cameraSlow: 6000 };
/** Frames this far apart are too few to play well. */
const SLOW_FRAME_MS = 80;
const LONGEST_STEP_MS = 200;

/** Notices when the camera itself spoils play, once for each way in which it can. */
export class CameraFaults {
  private readonly faultyMs = { cameraMoves: 0, cameraSlow: 0 };
  private readonly said = new Set<CameraFault>();
  private capturedAt = 0;

  observe({ roster, capturedAt, cameraMove }: TrackingResult, now: number): CameraFault | undefined {
    const gapMs = capturedAt - this.capturedAt;
    // A frame may have several results.
    if (Math.abs(gapMs) < 1) return undefined;
    this.capturedAt = capturedAt;
    if (roster.limbs.length === 0) return undefined;
    // A tracker that cannot keep up skips frames too, but then its results are as old as the gaps are long.
    const isFaulty = {
      cameraMoves: cameraMove !== undefined,
      cameraSlow: gapMs > SLOW_FRAME_MS && now - capturedAt < 0.7 * gapMs,
    };
    for (const fault of ['cameraMoves', 'cameraSlow'] as const) {
      const stepMs = clamp(gapMs, 0, LONGEST_STEP_MS);
      this.faultyMs[fault] = Math.max(0, this.faultyMs[fault] + (isFaulty[fault] ? stepMs : -stepMs / 10));
      if (this.faultyMs[fault] < PATIENCE_MS[fault] || this.said.has(fault)) continue;
      this.said.add(fault);
      return fault;
    }
    return undefined;
  }
}
