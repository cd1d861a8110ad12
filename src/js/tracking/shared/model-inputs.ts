/** The width of each model's input. */
export const INPUT_SIZES = { palms: 192, quickPalms: 96, landmarks: 224, people: 224, joints: 192, outline: 192 };
/** The others are square. `joints` goes down to the knees, and `outline` to the feet. */
export const INPUT_HEIGHTS = { ...INPUT_SIZES, joints: 224, outline: 256 };
/** The mask's last stage only sharpens it, and costs a quarter as much at half the size. */
export const MASK = { width: INPUT_SIZES.outline / 2, height: INPUT_HEIGHTS.outline / 2 };

export type ModelName = keyof typeof INPUT_SIZES;

/** By model: the places in its file, and the 32-bit values, that make it from that file. See scripts/model-patches.ts. */
export type ModelPatches = Record<'detector' | 'reader', Partial<Record<ModelName, [offset: number, value: number][]>>>;

export function inputShape(model: ModelName): number[] {
  return [1, INPUT_HEIGHTS[model], INPUT_SIZES[model], 3];
}

export function blankInput(model: ModelName): Float32Array<ArrayBuffer> {
  return new Float32Array(inputShape(model).reduce((count, side) => count * side));
}
