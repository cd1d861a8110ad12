/** Where a reward can be worn. Each player has a setting of each name, which holds an item's id or is empty. */
export const SLOTS = ['hat', 'cape', 'trail'] as const;
export type Slot = (typeof SLOTS)[number];
