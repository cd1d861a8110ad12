import { AXES, clamp, copyPoint, lerp, norm, ramp, settle, type CameraPoint } from '../../core/math';
import { moved, type CameraMove } from '../../tracking/shared/camera-move';
import { Swing } from './swing';
import { ARM, FINGER } from './tuning';

/** Turns late, noisy fingertip positions into a smooth one for the moment of drawing. */
export class Predictor {
  /** Hand lengths a second. */
  speed = 0;
  private readonly raw: CameraPoint;
  private readonly smooth: CameraPoint;
  /** Pixels and milliseconds. `step` is the velocity between the last two measurements, `drift` its recent mean. */
  private readonly step = { x: 0, y: 0 };
  private readonly drift = { x: 0, y: 0 };
  private readonly acceleration = { x: 0, y: 0 };
  private readonly correction = { x: 0, y: 0 };
  private readonly before: CameraPoint = { x: 0, y: 0 };
  private readonly after: CameraPoint = { x: 0, y: 0 };
  private tuning = FINGER;

  private swing: Swing | undefined;
  private stepMs = 33;
  private usualStepMs = 33;
  private handLength = 1;
  /** How old results are when they arrive. */
  private latency = 20;
  private gain = 0;
  /** Recent acceleration, in hand lengths a millisecond squared. */
  private agitation = 0;
  /** Recent means of a step's square and of its sideways part, in hand lengths. Their ratio is the path's radius, which limits the `lead`. */
  private readonly curve = { square: 0, sideways: 0, lead: Infinity };
  private drawnAt: number;

  constructor(
    { x, y }: CameraPoint,
    private seenAt: number,
    /** For as long as the point has no pivot. */
    private readonly usual = FINGER,
  ) {
    this.raw = { x, y };
    this.smooth = { x, y };
    this.drawnAt = seenAt;
  }

  /** The end of an arm has a `pivot`, and a fingertip has none. */
  observe(point: CameraPoint, time: number, handLength: number, pivot?: CameraPoint): void {
    // A frame stamped late makes the next gap look short, and the hand twice as fast.
    const elapsed = Math.max(time - this.seenAt, 0.8 * this.usualStepMs);
    this.usualStepMs = lerp(this.usualStepMs, clamp(time - this.seenAt, 8, 50), 0.1);
    this.handLength = handLength;
    this.extrapolate(this.drawnAt, this.before);
    this.tuning = pivot ? ARM : this.usual;
    this.swing = pivot && (this.swing ?? new Swing());
    if (pivot) this.swing?.observe(point, pivot, time, elapsed, handLength);
    this.noteCurve((point.x - this.raw.x) / handLength, (point.y - this.raw.y) / handLength, elapsed);
    for (const axis of AXES) {
      const step = (point[axis] - this.raw[axis]) / elapsed;
      const acceleration = (step - this.step[axis]) / Math.max((elapsed + this.stepMs) / 2, 25);
      this.acceleration[axis] = lerp(this.acceleration[axis], acceleration, this.tuning.accelerationTrust);
      this.step[axis] = step;
      this.drift[axis] = lerp(this.drift[axis], step, settle(elapsed, 70));
    }
    this.agitation = lerp(
      this.agitation,
      norm(this.acceleration.x, this.acceleration.y) / handLength,
      settle(elapsed, 200),
    );
    this.speed = (norm(this.step.x, this.step.y) * 1000) / handLength;
    const driftSpeed = (norm(this.drift.x, this.drift.y) * 1000) / handLength;
    // Noise moves a still fingertip back and forth, which cancels in the drift; real movement adds up.
    const sureSpeed = Math.max(0, Math.max(driftSpeed, this.speed - this.tuning.fullSpeed) - this.tuning.noiseSpeed);
    const cutOffHz = this.tuning.restHz + this.tuning.hzPerSpeed * sureSpeed ** 2;
    for (const axis of AXES)
      this.smooth[axis] = lerp(this.smooth[axis], point[axis], settle(elapsed, 1000 / (2 * Math.PI * cutOffHz)));
    this.gain = ramp(sureSpeed, this.tuning.fromSpeed, this.tuning.fullSpeed);
    this.latency = lerp(this.latency, clamp(this.drawnAt - time, 0, this.tuning.maxAheadMs), 0.2);
    copyPoint(this.raw, point);
    this.seenAt = time;
    this.stepMs = elapsed;
    this.extrapolate(this.drawnAt, this.after);
    for (const axis of AXES) this.correction[axis] += this.before[axis] - this.after[axis];
  }

  /** Takes `point` as where the fingertip already was, so that a jump to it is not mistaken for speed. */
  restart(point: CameraPoint): void {
    this.extrapolate(this.drawnAt, this.before);
    for (const axis of AXES) {
      this.correction[axis] += this.before[axis] - point[axis];
      this.raw[axis] = this.smooth[axis] = point[axis];
      this.step[axis] = this.drift[axis] = this.acceleration[axis] = 0;
    }
  }

  /** The camera's own movement is not the hand's, so it is neither smoothed nor carried on. */
  follow(move: CameraMove): void {
    for (const point of [this.raw, this.smooth]) copyPoint(point, moved(point, move));
    this.swing?.follow(move);
  }

  /** Where to draw the fingertip at `now`. */
  at(now: number, out: CameraPoint): CameraPoint {
    const kept = 1 - settle(Math.max(0, now - this.drawnAt), this.tuning.blendMs);
    this.drawnAt = now;
    this.extrapolate(now, out);
    for (const axis of AXES) out[axis] += this.correction[axis] *= kept;
    return out;
  }

  private noteCurve(dx: number, dy: number, elapsed: number): void {
    const { step, curve } = this;
    const sideways = Math.abs(dx * step.y - dy * step.x) / (norm(step.x, step.y) || Infinity);
    curve.square = lerp(curve.square, dx * dx + dy * dy, settle(elapsed, 200));
    curve.sideways = lerp(curve.sideways, sideways, settle(elapsed, 200));
    const radius = curve.square / curve.sideways || Infinity;
    curve.lead = Math.max(this.tuning.leastLead, Math.sqrt(2 * this.tuning.maxStray * radius));
  }

  /** Carries the motion on, but stops where braking would stop it: it never guesses the way back. */
  private extrapolate(now: number, out: CameraPoint): void {
    copyPoint(out, this.smooth);
    if (this.swing) return this.swing.carryOn(out, now - this.seenAt, this.gain);
    const pace = norm(this.step.x, this.step.y);
    if (pace === 0) return;
    const alongX = this.step.x / pace;
    const alongY = this.step.y / pace;
    const push = this.acceleration.x * alongX + this.acceleration.y * alongY;
    const swerve = this.acceleration.y * alongX - this.acceleration.x * alongY;
    const thrust = push * (push < 0 ? this.tuning.braking : this.tuning.speeding);
    const speed = Math.max(0, pace + (thrust * this.stepMs) / 2);
    const since = now - this.seenAt;
    const safeMs = Math.sqrt((2 * this.tuning.maxBend) / this.agitation);
    // Holding back by a constant, instead of stopping at a limit, keeps the pointer moving between results.
    const heldBack = Math.max(0, this.latency + this.stepMs / 2 - safeMs);
    const horizon = clamp(since - heldBack, -this.stepMs, this.tuning.maxAheadMs);
    const ahead = thrust < 0 ? Math.min(horizon, speed / -thrust) : horizon;
    const most = this.curve.lead * this.handLength;
    const forward = this.limit(clamp((speed + (thrust * ahead) / 2) * ahead, -most, most), this.tuning.maxLead);
    const sideways = this.limit((swerve * ahead * (ahead + this.stepMs)) / 2, this.tuning.maxSwerve);
    out.x += alongX * forward - alongY * sideways;
    out.y += alongY * forward + alongX * sideways;
  }

  /** Eases `pixels` towards a ceiling in hand lengths. */
  private limit(pixels: number, ceiling: number): number {
    return this.gain * ceiling * this.handLength * Math.tanh(pixels / (ceiling * this.handLength));
  }
}
