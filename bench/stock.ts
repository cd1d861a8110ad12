// The baseline: tracking as tutorials wire it. Main thread, whole frame, only the package's own filter, under a bare Pixi rope.
// It gets CPU inference, its best case without a GPU. With ?bodies it follows one body, and otherwise hands.
const query = new URLSearchParams(location.search);
const listeners = new Set<() => void>();
const state = { camera: 'starting', frames: 0, pointers: [], tracking: { readings: 0 } };
window.wavecade = {
  state: () => state,
  on: (event, listener) => (event === 'hands' && listeners.add(listener), () => listeners.delete(listener)),
};

async function start() {
  const tracker = query.has('bodies') ? bodyTracker() : handTracker();
  const app = new PIXI.Application();
  await app.init({ canvas: document.querySelector('canvas'), resizeTo: window, backgroundAlpha: 0 });
  const points = Array.from({ length: 20 }, () => new PIXI.Point());
  const texture = app.renderer.generateTexture(new PIXI.Graphics().rect(0, 0, 12, 12).fill(0xffffff));
  app.stage.addChild(new PIXI.MeshRope({ texture, points }));
  app.ticker.add(() => {
    state.frames++;
    for (let i = points.length - 1; i > 0; i--) points[i].copyFrom(points[i - 1]);
    if (state.pointers[0]) points[0].copyFrom(state.pointers[0]);
  });

  const video = document.querySelector('video');
  await new Camera(video, {
    onFrame: async () => (await tracker).send({ image: video }),
    width: 1280,
    height: 720,
  }).start();
}

/** The two packages share globals, so only one is loaded. */
async function load(name) {
  const folder = `../node_modules/@mediapipe/${name}`;
  const script = Object.assign(document.createElement('script'), { src: `${folder}/${name}.js` });
  await new Promise((resolve) => (document.head.appendChild(script).onload = resolve));
  return { locateFile: (file) => `${folder}/${file}` };
}

function show(points) {
  state.camera = 'on';
  state.pointers = points.map(({ x, y }) => ({ source: 'camera', x: (1 - x) * innerWidth, y: y * innerHeight }));
  for (const listener of listeners) listener();
}

async function handTracker() {
  const files = await load('hands');
  const hands = new Hands(files);
  hands.setOptions({ modelComplexity: 0, maxNumHands: Number(query.get('players') ?? 1), useCpuInference: true });
  hands.onResults(({ multiHandLandmarks = [] }) => {
    state.tracking.readings += multiHandLandmarks.length;
    show(multiHandLandmarks.map((hand) => hand[8]));
  });
  return hands;
}

async function bodyTracker() {
  const files = await load('pose');
  const pose = new Pose(files);
  pose.setOptions({ modelComplexity: 0, useCpuInference: true });
  pose.onResults(({ poseLandmarks }) => show(poseLandmarks ? [poseLandmarks[19], poseLandmarks[20]] : []));
  return pose;
}

start();
