const SIDE = 512;
const LAYERS = 12;
/** The best counts, so that a GPU is not misjudged for being busy or asleep. */
const TRIES = 4;

const SHADERS = {
  VERTEX_SHADER: 'attribute vec2 at; varying vec2 uv; void main() { uv = at; gl_Position = vec4(at, 0., 1.); }',
  FRAGMENT_SHADER: `precision mediump float; varying vec2 uv; uniform sampler2D picture;
    void main() { gl_FragColor = texture2D(picture, uv * uv) * .5; }`,
};

/** How fast a context blends textured layers, as a game's sprites are, in millions of pixels a second. Stops at `enough`. */
export function fillRate(gl: WebGLRenderingContext, enough: number): number {
  prepare(gl);
  const pixel = new Uint8Array(4);
  const time = (layers: number): number => {
    const start = performance.now();
    for (let layer = 0; layer < layers; layer++) gl.drawArrays(gl.TRIANGLES, 0, 3);
    // Only reading makes the page wait for the drawing.
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return performance.now() - start;
  };
  time(1);
  const waitMs = Math.min(time(0), time(0), time(0));
  let rate = 0;
  for (let tries = 0; tries < TRIES && rate < enough; tries++)
    rate = Math.max(rate, (SIDE * SIDE * LAYERS) / 1000 / Math.max(time(LAYERS) - waitMs, 1));
  return rate;
}

function prepare(gl: WebGLRenderingContext): void {
  Object.assign(gl.canvas, { width: SIDE, height: SIDE });
  gl.viewport(0, 0, SIDE, SIDE);
  const program = gl.createProgram();
  for (const [kind, source] of Object.entries(SHADERS)) {
    const shader = gl.createShader(gl[kind as keyof typeof SHADERS]);
    if (!shader) return;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(-1, -1, 3, -1, -1, 3), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 64, 64, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(64 * 64 * 4).fill(128));
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
}
