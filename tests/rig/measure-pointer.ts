// Compares the page's camera pointers with the puppet's true fingertip, once per drawn frame.
// Needs `reach=full` and a viewport of the camera's shape. docs/benchmark.md defines the figures.
const ON_PATH = 0.2;
const SAMPLE_MS = 10;
const CAMERA_WIDTH = 1280;
const LAGS = Array.from({ length: 71 }, (_, i) => i * 5 - 50);

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const quantile = (values, q) => [...values].sort((a, b) => a - b)[Math.floor((values.length - 1) * q)];

/** The camera pointers, in camera pixels. */
export function cameraPoints() {
  const toCamera = CAMERA_WIDTH / innerWidth;
  return wavecade
    .state()
    .pointers.filter(({ source }) => source === 'camera')
    .map(({ x, y }) => [CAMERA_WIDTH - x * toCamera, y * toCamera]);
}

export async function measurePointer({ ms, handLength, hand = 0 }) {
  const frames = [];
  let results = 0;
  const unsubscribe = wavecade.on('hands', () => results++);
  const start = performance.now();
  const [firstFrame, firstReading] = [wavecade.state().frames, wavecade.state().tracking.readings];
  while (performance.now() - start < ms) {
    await new Promise(requestAnimationFrame);
    frames.push({ time: performance.now(), points: cameraPoints() });
  }
  unsubscribe();
  const seconds = (performance.now() - start) / 1000;
  const fps = (wavecade.state().frames - firstFrame) / seconds;
  const readings = (wavecade.state().tracking.readings - firstReading) / seconds;
  // Lets a measurement of the other hand finish before this one's sums block the page.
  await new Promise((resolve) => setTimeout(resolve, 100));

  const miss = (frame, lag) => {
    const [x, y] = puppet.tipAt(frame.time - lag, hand);
    return Math.min(...frame.points.map((point) => Math.hypot(point[0] - x, point[1] - y))) / handLength;
  };
  const seen = frames.filter((frame) => frame.points.length > 0);
  const missByLag = LAGS.map((lag) => mean(seen.map((frame) => miss(frame, lag))));

  // What the player sees: each drawn frame stays on the screen until the next one.
  const shown = [];
  for (let time = frames[0].time, i = 0; time < frames.at(-1).time; time += SAMPLE_MS) {
    while (frames[i + 1].time <= time) i++;
    shown.push({ time, points: frames[i].points });
  }
  const centre = [0, 1].map((axis) => mean(seen.map((frame) => frame.points[0][axis])));
  return {
    fps,
    frameP95: quantile(
      frames.slice(1).map((frame, i) => frame.time - frames[i].time),
      0.95,
    ),
    readings,
    lost: mean(shown.map(({ points }) => Number(points.length === 0))),
    trackerHz: results / seconds,
    held: mean(shown.map((frame) => Number(LAGS.some((lag) => miss(frame, lag) < ON_PATH)))),
    lag: seen.length ? LAGS[missByLag.indexOf(Math.min(...missByLag))] : Infinity,
    error: quantile(
      shown.map((frame) => Math.min(miss(frame, 0), 99)),
      0.5,
    ),
    jitter:
      Math.sqrt(mean(seen.map(({ points: [p] }) => (p[0] - centre[0]) ** 2 + (p[1] - centre[1]) ** 2))) / handLength,
  };
}
