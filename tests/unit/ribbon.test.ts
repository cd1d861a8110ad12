import { expect, test } from 'vitest';
import { Path } from '../../src/js/input/path';
import { Ribbon } from '../../src/js/trail/ribbon';
import { writeSections } from '../../src/js/engine/ribbon/outline';
import { range } from './helpers';

test('a blade that turns straight back is round at the turn, not cut square', () => {
  const [path, ribbon, vertices] = [new Path(), new Ribbon(), new Float32Array(96 * 4)];
  for (const frame of range(19)) path.add(16 * frame, 500 - 40 * Math.abs(frame - 12), 300);
  ribbon.lay(path, { x: 260, y: 300 }, 288, 280);
  ribbon.taper(20);
  writeSections(ribbon.joints, 1, vertices);
  const turn = ribbon.joints.reduce((a, b) => (a.x > b.x ? a : b));
  const beyond = range(192)
    .map((at) => [vertices[2 * at] - turn.x, vertices[2 * at + 1] - turn.y])
    .filter(([x]) => x > 1);
  expect(beyond.length).toBeGreaterThan(5);
  for (const offset of beyond) expect(Math.hypot(...offset)).toBeCloseTo(turn.radius, 1);
  expect(ribbon.joints.at(-1).radius).toBe(0);
});
