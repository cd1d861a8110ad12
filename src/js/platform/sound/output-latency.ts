/** Seconds. No output is later than this. */
const MOST_LATENCY = 1;

/**
 * The time on the context's clock of what is heard at `pageTime`, which is on `performance.now()`'s. The output's
 * timestamp is the steadier measure, but only Chromium's includes the latency, and Safari 15 to 17 divides its time by
 * the sample rate. So it is used only where it lies behind the context's clock by about the latency or more.
 */
export function heardAt(context: AudioContext, pageTime: number): number {
  const { currentTime, outputLatency = 0, baseLatency = 0 } = context;
  const rendered = currentTime + (pageTime - performance.now()) / 1000;
  const { contextTime = 0, performanceTime = 0 } = context.getOutputTimestamp?.() ?? {};
  const stamped = contextTime + (pageTime - performanceTime) / 1000;
  const lag = rendered - stamped;
  const isSound = contextTime > currentTime / 2 && lag > outputLatency / 2 && lag < MOST_LATENCY;
  return isSound ? stamped : rendered - outputLatency - baseLatency;
}
