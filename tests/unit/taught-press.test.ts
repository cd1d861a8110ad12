import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PressLesson } from '../../src/js/input/press/press-lesson';
import { learnPress, shapeOf, taughtClosure } from '../../src/js/input/press/taught-press';
import { handPose, POSES, range, SEEDED } from './helpers';

const samples = (pose, count = 30) => range(count).map(() => shapeOf(handPose(pose)));

test('a taught press holds at any position, size, tilt and side, and no other pose presses', () => {
  const taught = learnPress(samples(POSES.point), samples(POSES.victory));
  const mapping = fc.record({
    x: fc.nat(1280),
    length: fc.integer({ min: 40, max: 500 }),
    tilt: fc.integer({ min: -3, max: 3 }),
    mirrored: fc.boolean(),
  });
  fc.assert(
    fc.property(mapping, (placed) => {
      const pressing = Object.keys(POSES).filter(
        (name) => taughtClosure(taught, handPose({ ...POSES[name], ...placed })) >= 1,
      );
      expect(pressing).toEqual(['victory']);
    }),
    SEEDED,
  );
});

test('frames in which the hand was still changing pose do not count', () => {
  expect(learnPress(samples(POSES.open), [...samples(POSES.open, 8), ...samples(POSES.fist)])).toEqual(
    learnPress(samples(POSES.open), samples(POSES.fist)),
  );
});

test('poses that are alike, unsteady or barely seen are refused with the reason', () => {
  expect(learnPress(samples(POSES.point), samples({ curl: [0.1, 1, 1, 0.9] }))).toBe('alike');
  expect(
    learnPress(
      samples(POSES.point),
      Object.values(POSES).flatMap((pose) => samples(pose, 5)),
    ),
  ).toBe('unsteady');
  expect(learnPress(samples(POSES.point), samples(POSES.fist, 4))).toBe('few');
});

test('a recording takes five seconds, and ignores what is shown during its countdown', () => {
  const lesson = new PressLesson();
  for (const [role, pose] of [
    ['rest', POSES.open],
    ['press', POSES.thumbsUp],
  ]) {
    lesson.record(role);
    let ms = 0;
    do lesson.observe(handPose((ms += 100) <= 2000 ? POSES.victory : pose));
    while (!lesson.update(100));
    expect(ms).toBe(5000);
  }
  expect(lesson.learned).toEqual({ rest: shapeOf(handPose(POSES.open)), press: shapeOf(handPose(POSES.thumbsUp)) });
});
