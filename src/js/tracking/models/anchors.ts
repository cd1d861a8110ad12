/** Input pixels to a cell's side, and anchors a cell, of the palm model's two grids. */
const GRIDS = [
  [8, 2],
  [16, 6],
];

/** The centre of each of the palm model's anchors, as x, y pairs in fractions of an input of `size` pixels. */
export function palmAnchors(size: number): Float32Array {
  const centres: number[] = [];
  for (const [stride, perCell] of GRIDS) {
    const cells = size / stride;
    for (let index = 0; index < cells * cells * perCell; index++) {
      const cell = Math.floor(index / perCell);
      centres.push(((cell % cells) + 0.5) / cells, (Math.floor(cell / cells) + 0.5) / cells);
    }
  }
  return Float32Array.from(centres);
}
