import { fillRate } from './fill-rate';

export type WebGlKind = 'none' | 'software' | 'hardware';

const SOFTWARE = /swiftshader|llvmpipe|software|basic render/i;
/** What a browser says whatever draws for it. */
const MASKED = /^(apple gpu|webkit webgl|mozilla|)$/i;
/** Millions of pixels a second. Software on two cores filled 70 to 180; the GPU of a cheap TV is rated at about 1,000. */
const LEAST_GPU_FILL = 450;

let known: WebGlKind = 'none';
let hasProbed = false;

/** What draws WebGL here. A working answer is remembered, because a page may hold only a few contexts. */
export function probeWebGl(): WebGlKind {
  return known === 'none' ? probe(false) : known;
}

/** Cheap enough for every frame. */
export function hasGpu(): boolean {
  return (hasProbed ? known : probeWebGl()) === 'hardware';
}

/** Measures a renderer that was trusted for its name, now that frames are late. That stalls the page for a moment. */
export function measureWebGl(): WebGlKind {
  return known === 'hardware' ? probe(true) : known;
}

function probe(isInDoubt: boolean): WebGlKind {
  hasProbed = true;
  const gl = document.createElement('canvas').getContext('webgl', { antialias: false, depth: false });
  if (!gl) return known;
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  const name = String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  const isSlow = (): boolean => fillRate(gl, LEAST_GPU_FILL) < LEAST_GPU_FILL;
  known = SOFTWARE.test(name) || ((isInDoubt || MASKED.test(name)) && isSlow()) ? 'software' : 'hardware';
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return known;
}
