/** A detector's grid: input pixels to a cell's side, and anchors a cell. */
export type AnchorGrid = readonly [stride: number, perCell: number];

/** The centre of each of a detector's anchors, as x, y pairs in fractions of an input of `size` pixels. */
export function anchorCentres(size: number, grids: readonly AnchorGrid[]): Float32Array {
  const centres: number[] = [];
  for (const [stride, perCell] of grids) {
    const cells = size / stride;
    for (let index = 0; index < cells * cells * perCell; index++) {
      const cell = Math.floor(index / perCell);
      centres.push(((cell % cells) + 0.5) / cells, (Math.floor(cell / cells) + 0.5) / cells);
    }
  }
  return Float32Array.from(centres);
}
