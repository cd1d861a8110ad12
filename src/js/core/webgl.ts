export type WebGlKind = 'none' | 'software' | 'hardware';

let known: WebGlKind = 'none';

/** What draws WebGL here. A working answer is remembered, because a page may hold only a few contexts. */
export function probeWebGl(): WebGlKind {
  if (known !== 'none') return known;
  const gl = document.createElement('canvas').getContext('webgl');
  if (!gl) return 'none';
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  const renderer = String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  known = /swiftshader|llvmpipe|software|basic render/i.test(renderer) ? 'software' : 'hardware';
  return known;
}
