/** An init script after which frames are drawn by `step(ms)`, on a clock of the test's own. */
export const STEPPED_CLOCK = `let now = 0, waiting = [];
  performance.now = () => now;
  Object.defineProperty(Event.prototype, 'timeStamp', { get: () => now });
  window.requestAnimationFrame = (run) => waiting.push(run);
  window.step = (ms = 1000 / 60) => { now += ms; for (const run of waiting.splice(0)) run(now); };`;
