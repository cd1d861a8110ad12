// The product's own models and runtime, in Node.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { compileFunction } from 'node:vm';
import { loadLiteRt } from '@litertjs/core';
import { ModelSet } from '../../src/js/tracking/model-worker/model-set';
import { runtimeBuild, wasmFeatures } from '../../src/js/tracking/page/files/wasm-features';
import type { ModelPatches } from '../../src/js/tracking/shared/model-inputs';
import { modelFiles, type ModelFamily } from '../../src/js/tracking/shared/protocol';
import type { Backend } from '../../src/js/tracking/shared/settings';
import { ROOT } from '../paths';

interface Runtime {
  files: Record<string, Buffer>;
  patches: Record<ModelFamily, ModelPatches>;
}

let runtime: Promise<Runtime> | undefined;
const sets: Record<string, Promise<ModelSet>> = {};

/** They keep nothing from one run to the next, so every virtual worker in the process shares them. */
export function loadModels(family: ModelFamily, backend: Backend): Promise<ModelSet> {
  return (sets[`${family} ${backend.model}`] ??= compile(family, backend));
}

async function compile(family: ModelFamily, backend: Backend): Promise<ModelSet> {
  const { files, patches } = await (runtime ??= loadRuntime());
  const [detector, reader] = modelFiles(family, backend).map((name) => Uint8Array.from(files[name]));

  const models = new ModelSet('wasm');
  await models.add(patches[family].detector, detector);
  await models.add(patches[family].reader, reader);
  return models;
}

/** LiteRT expects a classic worker, so it is given the globals of one. */
async function loadRuntime(): Promise<Runtime> {
  const require = createRequire(join(ROOT, 'package.json'));
  const { trackerFiles, modelPatches } = require('./scripts/tracker-files');
  const listed: { name: string; contents: Buffer }[] = trackerFiles();
  const files = Object.fromEntries(listed.map(({ name, contents }) => [name, contents]));
  const navigator = {
    userAgent: '',
    gpu: { requestAdapter: () => ({ features: new Set(), limits: {}, requestDevice: () => null }) },
  };
  Object.defineProperty(globalThis, 'navigator', { value: navigator, configurable: true });
  // Chromium has these instructions, and they round differently. Node 20 keeps them behind a flag.
  if (!wasmFeatures().relaxedSimd) setFlagsFromString('--experimental-wasm-relaxed-simd');
  const build = runtimeBuild();
  const loader = compileFunction(`${files[`${build}.js`]};return ModuleFactory`, ['require', '__dirname']);
  Object.assign(globalThis, {
    self: globalThis,
    importScripts: () => Object.assign(globalThis, { ModuleFactory: loader(require, ROOT) }),
    // It reports every model that it compiles. A real failure is thrown as well.
    Module: { wasmBinary: files[`${build}.wasm`], printErr: () => undefined },
  });
  await loadLiteRt(`${build}.js`);
  return { files, patches: modelPatches(listed) };
}
