import { expect, test } from 'vitest';
import { Budget } from '../../src/js/engine/budget/budget';
import { LEVELS } from '../../src/js/engine/budget/levels';
import { ReadingTime, slownessOf } from '../../src/js/tracking/frame-worker/models/reading-time';

/** `pace` gives each frame's length, in frames of a 60 Hz screen, and `readMs` a reading's time at a level. */
function run(budget, seconds, { pace = () => 1, age = 30, readMs = () => 15 } = {}) {
  for (let frame = 0, ms = 0; ms < 1000 * seconds; frame++) {
    const elapsed = Math.max((1000 / 60) * pace(frame), budget.frameGapMs);
    budget.noteResult(age, readMs(budget.level));
    budget.noteFrame(elapsed);
    ms += elapsed;
  }
  return budget.level.lines;
}

function tracking(isOnCpu = true) {
  const budget = new Budget(isOnCpu);
  budget.noteTracking(true);
  return budget;
}

function count(signal) {
  const calls = [];
  signal.on(() => calls.push(0));
  return calls;
}

test('it keeps 720 lines where the tracker shares the CPU with the canvas, even through a few late frames', () => {
  expect([run(tracking(), 20), run(tracking(), 20, { pace: (frame) => (frame % 5 ? 1 : 2) })]).toEqual([720, 720]);
});

test('it drops when results come late, though the game runs smoothly, and rises again with room', () => {
  const budget = tracking(false);
  const [start, strained] = [budget.level.lines, run(budget, 7, { age: 150 })];
  expect(strained).toBeLessThan(start);
  expect(run(budget, 30)).toBeGreaterThan(strained);
});

test.each([true, false])('with the camera off, the picture is at once as it began (on the CPU: %s)', (isOnCpu) => {
  const budget = tracking(isOnCpu);
  const { level, replay } = budget;
  run(budget, 20, { readMs: () => 200 });
  expect(budget.level.isHalfRate).toBe(true);
  budget.noteTracking(false);
  expect([budget.level, budget.replay, budget.frameGapMs]).toEqual([level, replay, 0]);
});

test('many late frames thin the effects and coarsen the picture, but leave a replay', () => {
  const budget = tracking(false);
  expect(run(budget, 20, { pace: (frame) => 1 + (frame % 3) })).toBe(360);
  expect([budget.level.effects < 1, budget.replay.lines]).toEqual([true, 180]);
});

test.each([24, 30, 50, 144])('a screen of %i Hz is no load', (hz) => {
  const budget = tracking();
  expect([run(budget, 20, { pace: () => 60 / hz }), budget.level.effects]).toEqual([720, 1]);
});

test('a machine that draws six frames a second from the start is not taken for a slow screen', () => {
  expect(run(new Budget(false), 10, { pace: () => 10 })).toBe(360);
});

test('the picture comes back when the screen slows to 30 Hz in mid-play', () => {
  const budget = tracking();
  run(budget, 3);
  expect([run(budget, 20, { pace: () => 2 }), budget.level.effects]).toEqual([720, 1]);
});

test('the replay is as rich as there is room for: it falls while the game is late, and comes back within the round', () => {
  const [budget, withGpu, byMouse] = [tracking(), tracking(false), new Budget(true)];
  run(budget, 30, { pace: (frame) => (frame % 10 ? 1 : 2) });
  expect([budget.replay.lines, budget.level.effects]).toEqual([180, 1]);
  for (const each of [budget, withGpu, byMouse]) run(each, 30);
  expect([budget, withGpu, byMouse].map(({ replay }) => replay.lines)).toEqual([360, 540, 360]);
});

test('for readings it gives up effects and detail, then lines, then frames', () => {
  const budget = tracking();
  const losses = new Set();
  budget.changed.on(() => {
    const { effects, cutOuts, lines, isHalfRate } = budget.level;
    const lost = { effects: effects < 1, detail: cutOuts > 1, lines: lines < 720, frames: isHalfRate };
    for (const [name, isLost] of Object.entries(lost)) if (isLost) losses.add(name);
  });
  run(budget, 15, { readMs: () => 75 });
  expect([...losses]).toEqual(['effects', 'detail', 'lines', 'frames']);
});

test('it stops as soon as there are enough, falls at once in great need, and climbs back with room', () => {
  const [tight, starved] = [tracking(), tracking()];
  expect([run(tight, 60, { readMs: ({ effects }) => (effects < 1 ? 60 : 75) }), tight.level.effects]).toEqual([
    720, 0.6,
  ]);
  run(starved, 2.1, { readMs: () => 200 });
  expect(starved.level).toBe(LEVELS.at(-1));
  expect([run(starved, 40), starved.replay.lines, starved.frameGapMs]).toEqual([720, 360, 0]);
});

test('however slow the readings are, a small replay is kept', () => {
  const budget = tracking();
  run(budget, 60, { readMs: () => 200 });
  expect([budget.level, budget.replay]).toEqual([LEVELS.at(-1), { lines: 180, fps: 3 }]);
});

test('rises that failed in one round do not keep the next at half rate', () => {
  const budget = tracking();
  run(budget, 400, { readMs: ({ isHalfRate }) => (isHalfRate ? 20 : 90) });
  run(budget, 6, { readMs: () => 20 });
  expect(budget.level.isHalfRate).toBe(true);
  budget.noteRound();
  run(budget, 6, { readMs: () => 20 });
  expect(budget.level.isHalfRate).toBe(false);
});

test('at five frames a second it acts within three seconds, as it does at thirty', () => {
  expect(run(tracking(), 3, { pace: (frame) => (frame % 2 ? 9 : 15), readMs: () => 200 })).toBe(360);
});

test('one bad second costs nothing', () => {
  const budget = tracking();
  run(budget, 10.1);
  const changes = count(budget.changed);
  run(budget, 1, { readMs: () => 300 });
  run(budget, 10);
  expect(changes).toEqual([]);
});

test('it does not hunt: where one level is easy and the next too much, it soon tries only every few minutes', () => {
  const budget = tracking();
  const machine = { readMs: ({ isHalfRate }) => (isHalfRate ? 25 : 90) };
  run(budget, 300, machine);
  const changes = count(budget.changed);
  run(budget, 600, machine);
  expect(changes.length).toBeLessThanOrEqual(2);
});

test('a machine that is too slow even so is told once, and one that copes never', () => {
  const told = (readMs) => {
    const budget = tracking();
    const calls = count(budget.exhausted);
    run(budget, 120, { readMs: () => readMs });
    return calls.length;
  };
  expect([told(200), told(100)]).toEqual([1, 0]);
});

test('time-outs follow the pace of readings within a second, and not one stall', () => {
  const after = (...times) => {
    const pace = new ReadingTime();
    for (const ms of times) pace.note(ms);
    return slownessOf(pace.readMs);
  };
  expect([after(15, 900, 15), after(...Array(10).fill(100))]).toEqual([1, 4]);
});
