const V128_ZERO = [0xfd, 0x0c, ...new Array<number>(16).fill(0)];
const I8X16_RELAXED_SWIZZLE = [0xfd, 0x80, 0x02];

/** Whether a module validates whose one function runs `code` and drops the result. */
function accepts(code: number[]): boolean {
  const body = [0, ...code, 0x1a, 0x0b];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const typeAndFunction = [1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0];
  const module = Uint8Array.of(...header, ...typeAndFunction, 10, body.length + 2, 1, body.length, ...body);
  return typeof WebAssembly === 'object' && WebAssembly.validate(module);
}

/** Decides which runtime to download, before the runtime's own loader can be asked. */
export function wasmFeatures(): { simd: boolean; relaxedSimd: boolean } {
  return { simd: accepts(V128_ZERO), relaxedSimd: accepts([...V128_ZERO, ...V128_ZERO, ...I8X16_RELAXED_SWIZZLE]) };
}
