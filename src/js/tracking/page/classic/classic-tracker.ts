import type { Hands, LandmarkList, Options, Results } from '@mediapipe/hands';
import type { Lifetime } from '../../../core/lifetime';
import { probeWebGl } from '../../../core/webgl';
import type { HandCandidate } from '../../roster/observation';
import { Roster } from '../../roster/roster';
import { DEPTH_SCALE, handLength, palmCentre, type Hand, type HandPose } from '../../shared/landmarks';
import { packedPicture } from '../../shared/picture';
import { PictureMeter } from '../../shared/picture-stats';
import { FIRST_SETTINGS, IDLE_GAP_MS } from '../../shared/settings';
import type { Fallback } from '../camera/tracker-choice';
import { download, runScript } from '../files/download';
import type { FileSource } from '../files/file-source';
import { wasmFeatures } from '../files/wasm-features';
import { pumpFrames } from '../frame-source';
import type { Tracker, TrackerEvents, TrackerOptions } from '../tracker';
import { Identities } from './identities';

/** MediaPipe's packages are scripts that set globals; importing their classes fails in a production build. */
const globals = globalThis as unknown as { Hands?: typeof Hands };
/** After each frame the game gets the thread for as long as the frame took, up to this. */
const MAX_REST_MS = 300;
const THUMBNAIL = { width: 32, height: 18 };

/** One instance serves the page's whole life, since `Hands` never returns its memory. */
let shared: Promise<Hands> | undefined;
/** `Hands` takes one `send()` at a time, even across sessions. */
let sending: Promise<void> = Promise.resolve();

/** MediaPipe's own `Hands`, on the page's thread. `Hands` needs WebGL even when it infers on the CPU. */
export function classicTracker(source: FileSource, options: TrackerOptions): Fallback {
  return { canRun: () => probeWebGl() !== 'none', load: (events, life) => load(source, options, events, life) };
}

async function load(
  source: FileSource,
  options: TrackerOptions,
  events: TrackerEvents,
  life: Lifetime,
): Promise<Tracker> {
  const build = wasmFeatures().simd ? 'hands_solution_simd_wasm_bin' : 'hands_solution_wasm_bin';
  const data = ['hands.binarypb', 'hand_landmark_lite.tflite', 'hands_solution_packed_assets.data', `${build}.wasm`];
  const scripts = ['hands.js', 'hands_solution_packed_assets_loader.js', `${build}.js`];
  const inference = options.inference !== 'auto' ? options.inference : prefersCpu() ? 'cpu' : 'gpu';
  const files = shared ? [] : await Promise.all(download(source, [...data, ...scripts], events.progress, life));
  shared ??= createHands(source, new Map(data.map((name, index) => [name, files[index]])), inference);
  const discard = (error: unknown): never => {
    shared = undefined;
    throw error;
  };
  const hands = await shared.catch(discard);
  events.backend({ inference, model: 'lite' });
  const meter = new PictureMeter();
  const upright = document.createElement('canvas');
  const identities = new Identities();
  const thumbnail = Object.assign(document.createElement('canvas'), THUMBNAIL).getContext('2d', {
    willReadFrequently: true,
  });
  const roster = new Roster();
  let settings = FIRST_SETTINGS;
  let handsAsked = 0;
  let restUntil = 0;
  life.every(MAX_REST_MS, events.heartbeat);

  async function analyse(video: HTMLVideoElement): Promise<void> {
    const capturedAt = performance.now();
    if (capturedAt < restUntil || video.videoWidth === 0 || life.ended) return;
    const { width, height } = drawTurned(video, settings.turns, upright);
    const { players } = settings.request;
    if (handsAsked !== players) hands.setOptions({ maxNumHands: (handsAsked = players) });
    let found: Hand[] = [];
    hands.onResults((results) => void (found = identities.assign(toHands(results, width, height))));
    await hands.send({ image: upright }).catch(discard);
    thumbnail?.drawImage(upright, 0, 0, THUMBNAIL.width, THUMBNAIL.height);
    const pixels = thumbnail?.getImageData(0, 0, THUMBNAIL.width, THUMBNAIL.height).data ?? new Uint8Array();
    const picture = meter.measure(packedPicture(pixels, THUMBNAIL));
    const now = performance.now();
    const work = { readings: found.length, readMs: (now - capturedAt) / Math.max(1, found.length) };
    const state = roster.update({
      time: capturedAt,
      picture: { width, height },
      hands: found.map(asCandidate),
      bodies: [],
    });
    events.result({ roster: state, width, height, capturedAt, picture, ...work });
    restUntil =
      now + Math.min(now - capturedAt, MAX_REST_MS) + (settings.mayIdle && found.length === 0 ? IDLE_GAP_MS : 0);
  }

  return {
    configure(next) {
      settings = next;
      roster.setRequest(next.request);
    },
    restore: (players) => roster.restore(players),
    watch(video) {
      const next = pumpFrames(
        video,
        life,
        () => (sending = sending.then(() => analyse(video)).then(next, events.failure)),
      );
    },
  };
}

/** MediaPipe follows only as many hands as there are players, and says nothing of their past, so each counts as active. */
function asCandidate(hand: Hand): HandCandidate {
  const { id, points } = hand;
  const where = { points, palm: palmCentre(points, { x: 0, y: 0 }), length: handLength(points), speed: 0 };
  const history = { activity: 1, isIdle: false, stillMs: 0, loweredMs: 0, hasArrived: true, hasPlayed: true };
  return { id, hand, isConfirmed: true, misses: 0, isLost: false, ...where, ...history };
}

/** Ten times faster where WebGL runs in software; and MediaPipe's own choice on iOS, where an iPad poses as a Mac. */
function prefersCpu(): boolean {
  const isIos = /^iP/.test(navigator.platform) || (navigator.userAgent.includes('Mac') && 'ontouchend' in document);
  return isIos || probeWebGl() === 'software';
}

function drawTurned(video: HTMLVideoElement, turns: number, canvas: HTMLCanvasElement): HTMLCanvasElement {
  const { videoWidth, videoHeight } = video;
  const [width, height] = turns % 2 === 0 ? [videoWidth, videoHeight] : [videoHeight, videoWidth];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  context?.setTransform(new DOMMatrix().translate(width / 2, height / 2).rotate(90 * turns));
  context?.drawImage(video, -videoWidth / 2, -videoHeight / 2, videoWidth, videoHeight);
  return canvas;
}

async function createHands(
  { files: all }: FileSource,
  files: Map<string, ArrayBuffer>,
  inference: string,
): Promise<Hands> {
  if (!globals.Hands) await runScript(all['hands.js']);
  if (!globals.Hands) throw new Error('hands.js did not define Hands');
  const urls = new Map<string, string>();
  for (const [name, bytes] of files)
    urls.set(name, URL.createObjectURL(new Blob([bytes], { type: 'application/wasm' })));
  // `Hands` asks for SIMD wherever that compiles, even where it miscounts.
  const chosen = (name: string): string => (wasmFeatures().simd ? name : name.replace('_simd', ''));
  const hands = new globals.Hands({ locateFile: (name) => urls.get(name) ?? all[chosen(name)].url });
  // useCpuInference is undocumented.
  hands.setOptions({ modelComplexity: 0, useCpuInference: inference === 'cpu' } as Options);
  await hands.initialize();
  return hands;
}

function toHands(results: Results, width: number, height: number): HandPose[] {
  const flatten = (list: LandmarkList, scaleX: number, scaleY: number, scaleZ: number): Float32Array =>
    Float32Array.from(list.flatMap(({ x, y, z }) => [x * scaleX, y * scaleY, z * scaleZ]));
  return (results.multiHandLandmarks ?? []).map((list, index) => ({
    points: flatten(list, width, height, DEPTH_SCALE * width),
    world: flatten(results.multiHandWorldLandmarks[index], 1, 1, 1),
  }));
}
