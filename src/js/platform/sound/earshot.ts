/**
 * The time on the context's clock of what is heard at `pageTime`, which is on `performance.now()`'s. The output's
 * timestamp includes its latency, so that is added only where there is no timestamp.
 */
export function heardAt(context: AudioContext, pageTime: number): number {
  const { contextTime, performanceTime } = context.getOutputTimestamp?.() ?? {};
  if (contextTime && performanceTime) return contextTime + (pageTime - performanceTime) / 1000;
  const latency = context.outputLatency || context.baseLatency || 0;
  return context.currentTime - latency + (pageTime - performance.now()) / 1000;
}
