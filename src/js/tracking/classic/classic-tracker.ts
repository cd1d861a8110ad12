import type { Hands, LandmarkList, Options, Results } from '@mediapipe/hands';
import type { Lifetime } from '../../core/lifetime';
import { probeWebGl } from '../../core/webgl';
import { download, fileUrl, runScript } from '../files/download';
import { meanBrightness, packedPicture } from '../frames/picture';
import type { Hand, Pose } from '../hand';
import { runCameraLoop } from './camera-loop';
import { Identities } from './identities';
import { IDLE_GAP_MS, type Demand, type Tracker, type TrackerEvents } from '../tracker';
import { wasmFeatures } from '../files/wasm-features';

/** MediaPipe's packages are scripts that set globals; importing their classes fails in a production build. */
const globals = globalThis as unknown as { Hands?: typeof Hands };
/** After each frame the game gets the thread for as long as the frame took, up to this. */
const MAX_REST_MS = 300;
const THUMBNAIL = { width: 32, height: 18 };

/** One instance serves the page's whole life, since `Hands` never returns its memory. */
let shared: Promise<Hands> | undefined;
/** `Hands` takes one `send()` at a time, even across sessions. */
let sending: Promise<void> = Promise.resolve();

/** MediaPipe's own `Hands` and `Camera`, on the page's thread. */
export async function loadClassicTracker(events: TrackerEvents, life: Lifetime): Promise<Tracker> {
  const build = wasmFeatures().simd ? 'hands_solution_simd_wasm_bin' : 'hands_solution_wasm_bin';
  const data = ['hands.binarypb', 'hand_landmark_lite.tflite', 'hands_solution_packed_assets.data', `${build}.wasm`];
  const scripts = ['hands.js', 'camera_utils.js', 'hands_solution_packed_assets_loader.js', `${build}.js`];
  const files = shared ? [] : await download([...data, ...scripts], events.progress, life);
  shared ??= createHands(new Map(data.map((name, index) => [name, files[index]])));
  const discard = (error: unknown): never => {
    shared = undefined;
    throw error;
  };
  const hands = await shared.catch(discard);
  const identities = new Identities();
  const thumbnail = Object.assign(document.createElement('canvas'), THUMBNAIL).getContext('2d', {
    willReadFrequently: true,
  });
  let demand: Demand = { hands: 1, mayIdle: false };
  let handsAsked = 0;
  let restUntil = 0;
  life.every(MAX_REST_MS, events.heartbeat);

  async function analyse(video: HTMLVideoElement): Promise<void> {
    const capturedAt = performance.now();
    const { videoWidth: width, videoHeight: height } = video;
    if (capturedAt < restUntil || width === 0 || life.ended) return;
    if (handsAsked !== demand.hands) hands.setOptions({ maxNumHands: (handsAsked = demand.hands) });
    let found: Hand[] = [];
    hands.onResults((results) => void (found = identities.assign(toHands(results, width, height))));
    await hands.send({ image: video }).catch(discard);
    thumbnail?.drawImage(video, 0, 0, THUMBNAIL.width, THUMBNAIL.height);
    const pixels = thumbnail?.getImageData(0, 0, THUMBNAIL.width, THUMBNAIL.height).data;
    const brightness = pixels ? meanBrightness(packedPicture(pixels, THUMBNAIL)) : 0.5;
    events.sighting({ hands: found, width, height, capturedAt, brightness, readings: found.length });
    const now = performance.now();
    restUntil =
      now + Math.min(now - capturedAt, MAX_REST_MS) + (demand.mayIdle && found.length === 0 ? IDLE_GAP_MS : 0);
  }

  return {
    setDemand: (next) => void (demand = next),
    watch: (video, stream) =>
      runCameraLoop(video, stream, life, () => (sending = sending.then(() => analyse(video)).catch(events.failure))),
  };
}

async function createHands(files: Map<string, ArrayBuffer>): Promise<Hands> {
  const webGl = probeWebGl();
  if (webGl === 'none') throw new Error('Hands needs WebGL');
  if (!globals.Hands) await Promise.all([runScript('hands.js'), runScript('camera_utils.js')]);
  if (!globals.Hands) throw new Error('hands.js did not define Hands');
  const urls = new Map<string, string>();
  for (const [name, bytes] of files)
    urls.set(name, URL.createObjectURL(new Blob([bytes], { type: 'application/wasm' })));
  const hands = new globals.Hands({ locateFile: (name) => urls.get(name) ?? fileUrl(name) });
  // useCpuInference is undocumented, and ten times faster where WebGL runs in software.
  hands.setOptions({ modelComplexity: 0, useCpuInference: webGl === 'software' } as Options);
  await hands.initialize();
  return hands;
}

function toHands(results: Results, width: number, height: number): Pose[] {
  const flatten = (list: LandmarkList, scaleX: number, scaleY: number): Float32Array =>
    Float32Array.from(list.flatMap(({ x, y, z }) => [x * scaleX, y * scaleY, z * scaleX]));
  return (results.multiHandLandmarks ?? []).map((list, index) => ({
    points: flatten(list, width, height),
    world: flatten(results.multiHandWorldLandmarks[index], 1, 1),
  }));
}
