// The baseline: hand tracking as tutorials wire it. Main thread, whole frame, no filter, under a bare Pixi rope.
// It gets CPU inference, its best case without a GPU.
const listeners = new Set<() => void>();
const state = { camera: 'starting', frames: 0, pointers: [], tracking: { readings: 0 } };
window.wavecade = {
  state: () => state,
  on: (event, listener) => (event === 'hands' && listeners.add(listener), () => listeners.delete(listener)),
};

async function start() {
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
  const hands = new Hands({ locateFile: (file) => `../node_modules/@mediapipe/hands/${file}` });
  const maxNumHands = Number(new URLSearchParams(location.search).get('players') ?? 1);
  hands.setOptions({ modelComplexity: 0, maxNumHands, useCpuInference: true });
  hands.onResults(({ multiHandLandmarks = [] }) => {
    state.camera = 'on';
    state.tracking.readings += multiHandLandmarks.length;
    state.pointers = multiHandLandmarks.map((hand) => ({
      source: 'camera',
      x: (1 - hand[8].x) * innerWidth,
      y: hand[8].y * innerHeight,
    }));
    for (const listener of listeners) listener();
  });
  await new Camera(video, { onFrame: () => hands.send({ image: video }), width: 1280, height: 720 }).start();
}

start();
