/** The width of each model's input. All are square but `outline`, which continues the square of `joints` down to the feet. */
export const INPUT_SIZES = { palms: 192, quickPalms: 96, landmarks: 224, people: 224, joints: 192, outline: 192 };
export const OUTLINE_HEIGHT = 256;
/** The mask's last stage only sharpens it, and costs a quarter as much at half the size. */
export const MASK = { width: INPUT_SIZES.outline / 2, height: OUTLINE_HEIGHT / 2 };

export type ModelName = keyof typeof INPUT_SIZES;

/** By model: the places in its file, and the 32-bit values, that make it from that file. See scripts/model-patches.ts. */
export type ModelPatches = Record<'detector' | 'reader', Partial<Record<ModelName, [offset: number, value: number][]>>>;

export function inputShape(model: ModelName): number[] {
  return [1, model === 'outline' ? OUTLINE_HEIGHT : INPUT_SIZES[model], INPUT_SIZES[model], 3];
}

export function blankInput(model: ModelName): Float32Array<ArrayBuffer> {
  return new Float32Array(inputShape(model).reduce((count, side) => count * side));
}
