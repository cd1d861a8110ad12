/** Cells a side, and anchors a cell, of the palm model's two grids. */
const GRIDS = [
  [24, 2],
  [12, 6],
];

/** The centre of each of the palm model's 2016 anchors, as x, y pairs in fractions of its input. */
export function palmAnchors(): Float32Array {
  const centres: number[] = [];
  for (const [cells, perCell] of GRIDS) {
    for (let index = 0; index < cells * cells * perCell; index++) {
      const cell = Math.floor(index / perCell);
      centres.push(((cell % cells) + 0.5) / cells, (Math.floor(cell / cells) + 0.5) / cells);
    }
  }
  return Float32Array.from(centres);
}
