/** Each is one player's own, and their id in a save. So there can be as many players as animals. */
// prettier-ignore
export const ANIMALS = [
  'fox', 'cat', 'dog', 'panda', 'frog', 'lion', 'rabbit', 'unicorn',
  'bear', 'tiger', 'monkey', 'owl', 'penguin', 'koala', 'pig', 'octopus',
  'mouse', 'cow', 'whale', 'bee', 'chick', 'wolf', 'horse', 'dragon',
] as const;

export type Animal = (typeof ANIMALS)[number];

export function isAnimal(value: unknown): value is Animal {
  return ANIMALS.includes(value as Animal);
}
