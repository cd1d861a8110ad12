import { expect, test } from 'vitest';
import { freePlayerAt, playerOf, winnerOf } from '../../src/js/core/players';

test('a pointer plays for its owner, or else for the lane that it is in', () => {
  const places = [-0.1, 0.3, 0.6, 1.2];
  expect(places.map((x) => playerOf({ player: undefined, x }, 4))).toEqual([0, 1, 2, 3]);
  expect([playerOf({ player: 1, x: 0 }, 2), playerOf({ player: 1, x: 0 }, 1)]).toEqual([1, 0]);
});

test('a newcomer becomes the nearest free player', () => {
  expect([
    freePlayerAt(0.9, 2, []),
    freePlayerAt(0.9, 2, [1]),
    freePlayerAt(0.9, 4, [3]),
    freePlayerAt(0.9, 1, [0]),
  ]).toEqual([1, 0, 2, 0]);
});

test('only a score that nobody shares wins', () => {
  expect([winnerOf([1, 5, 2]), winnerOf([5, 1, 5]), winnerOf([2, 2, 3])]).toEqual([1, undefined, 2]);
});
