// The models and runtimes that the trackers download, taken from their packages at build time.
const { createHash } = require('node:crypto');
const { readFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const { transformSync } = require('esbuild');
const { bodyModel, modelPatches } = require('tsx/cjs/api').require('./model-patches.ts', __filename);

const read = (path) => readFileSync(join(__dirname, '..', 'node_modules', path));
const copied = (path) => [basename(path), read(path)];
const lowered = (path) => [
  basename(path),
  Buffer.from(transformSync(read(path).toString(), { target: 'es2020', minifyWhitespace: true }).code),
];

/** The palm model ships inside a packed file; the pack's loader lists the byte ranges. */
function palmModel() {
  const loader = read('@mediapipe/hands/hands_solution_packed_assets_loader.js').toString();
  const { start, end } = JSON.parse(loader.match(/"files": (\[.*?\])/)[1]).find(({ filename }) =>
    filename.endsWith('palm_detection_lite.tflite'),
  );
  return read('@mediapipe/hands/hands_solution_packed_assets.data').subarray(start, end);
}

/** Each address holds a hash of its contents, so a file that a deployment leaves unchanged is never fetched again. */
function hashed(name, contents) {
  const sha256 = createHash('sha256').update(contents).digest('hex');
  return { name, contents, sha256, path: `tracker/${sha256.slice(0, 10)}/${name}` };
}

function trackerFiles() {
  return [
    ['palm_detection_lite.tflite', palmModel()],
    // This pack holds the one model, and nothing else.
    ['body_detection.tflite', read('@mediapipe/pose/pose_solution_packed_assets.data')],
    ['body_heatmaps.tflite', bodyModel(read('@mediapipe/pose/pose_landmark_lite.tflite'))],
    ...['litert_wasm_internal', 'litert_wasm_compat_internal'].flatMap((name) => [
      lowered(`@litertjs/core/wasm/${name}.js`),
      copied(`@litertjs/core/wasm/${name}.wasm`),
    ]),
    ...[
      'hands/hand_landmark_lite.tflite',
      'hands/hand_landmark_full.tflite',
      'hands/hands.js',
      'hands/hands.binarypb',
      'hands/hands_solution_packed_assets.data',
      'hands/hands_solution_packed_assets_loader.js',
      'hands/hands_solution_simd_wasm_bin.js',
      'hands/hands_solution_simd_wasm_bin.wasm',
      'hands/hands_solution_wasm_bin.js',
      'hands/hands_solution_wasm_bin.wasm',

      'drawing_utils/drawing_utils.js',
    ].map((path) => copied(`@mediapipe/${path}`)),
  ].map(([name, contents]) => hashed(name, contents));
}

/** The constants that a bundler gives the model workers. */
function patchConstants(files) {
  const { hands, bodies } = modelPatches(files);
  return { HAND_PATCHES: JSON.stringify(hands), BODY_PATCHES: JSON.stringify(bodies) };
}

module.exports = { hashed, modelPatches, patchConstants, trackerFiles };
