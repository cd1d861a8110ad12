import { isWebKit } from '../../../core/browser';

const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const V128_ZERO = [0xfd, 0x0c, ...new Array<number>(16).fill(0)];
const I8X16_RELAXED_SWIZZLE = [0xfd, 0x80, 0x02];

/** Whether a module validates whose one function runs `code` and drops the result. */
function accepts(code: number[]): boolean {
  const body = [0, ...code, 0x1a, 0x0b];
  const typeAndFunction = [1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0];
  const module = Uint8Array.of(...HEADER, ...typeAndFunction, 10, body.length + 2, 1, body.length, ...body);
  return WebAssembly.validate(module);
}

/** WebAssembly can be missing, or there but forbidden by a policy. */
function compiles(): boolean {
  try {
    return new WebAssembly.Module(Uint8Array.from(HEADER)) instanceof WebAssembly.Module;
  } catch (error) {
    console.debug('WebAssembly does not run here.', error);
    return false;
  }
}

/**
 * The SIMD of Safari 16.4 and 16.5 gives wrong numbers, some only once the code is hot, so no quick test can tell. A
 * browser that hides its version is known by what came after 16.4: nested CSS.
 */
function miscounts(): boolean {
  return isWebKit() && (/(Version\/|OS )16[._][45](?!\d)/.test(navigator.userAgent) || !CSS.supports('selector(&)'));
}

/** The name of the LiteRT build that this browser can run. */
export function runtimeBuild(): string {
  return wasmFeatures().relaxedSimd ? 'litert_wasm_internal' : 'litert_wasm_compat_internal';
}

/** Decides which runtime to download, before the runtime's own loader can be asked. */
export function wasmFeatures(): { basic: boolean; simd: boolean; relaxedSimd: boolean } {
  const basic = compiles();
  return {
    basic,
    simd: basic && accepts(V128_ZERO) && !miscounts(),
    relaxedSimd: basic && accepts([...V128_ZERO, ...V128_ZERO, ...I8X16_RELAXED_SWIZZLE]),
  };
}
