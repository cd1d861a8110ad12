import { describe, expect, test } from 'vitest';
import { barSeconds } from '../../src/js/core/score';
import { BeatRules } from '../../src/js/game/beat/rules/beat';
import { chartOf } from '../../src/js/game/beat/rules/chart';
import { SONGS } from '../../src/js/game/beat/rules/songs';
import { EVERYONE_HERE } from '../../src/js/game-kit/rules/attendance';
import { heardAt } from '../../src/js/platform/sound/output-latency';
import { table } from './helpers';
import { EXACT, filming, person } from './people';

describe.each(Object.entries(SONGS))('the charts of %s', (_, score) => {
  const beat = barSeconds(score) / score.beats;

  test('are on the beat, have every move, and are busier when hard', () => {
    const [easy, hard] = [false, true].map((isHard) => chartOf(score, isHard, 2));
    for (const chart of [easy, hard]) {
      expect(new Set(chart.map(({ move }) => move))).toEqual(new Set(['tap', 'hold', 'sweep', 'both']));
      for (const { at } of chart) expect(at / beat).toBeCloseTo(Math.round(at / beat));
      expect(chart.at(-1).at).toSatisfy((at) => at > 85 && at < 89.6);
    }
    expect(hard.length).toBeGreaterThan(1.25 * easy.length);
  });

  test('for one hand never ask for two things at once', () => {
    const chart = chartOf(score, true, 1);
    expect(
      Math.min(...chart.slice(1).map(({ at }, index) => at - chart[index].at - chart[index].length)),
    ).toBeGreaterThan(0.99 * beat);
  });
});

/** What becomes of the first note of a move, for a hand that lands on it `late` and stays for `stay`. */
function strike({ late = 0, lag = 0.1, stay = 0.15, move = 'tap' }) {
  const game = table(BeatRules, { mode: 'sunny' });
  let note;
  const truth = () => {
    note ??= game.rules.notes.find((each) => each.move === move);
    const since = note ? game.rules.song.position - note.at - late : -1;
    return [person(game, { hands: [since >= 0 && since < stay ? note : { x: 0.5, y: 0.95 }] })];
  };
  game.until(() => note && !game.rules.notes.includes(note), filming(game, truth, { ...EXACT, every: 0.02, lag }));
  return game.events
    .filter((event) => event.note === note)
    .map(({ type, isPerfect }) => (isPerfect ? 'perfect' : type))
    .join();
}

test.each([0.03, 0.25])(
  'within 120 ms is perfect and within 250 ms a hit, as the camera saw it, with a lag of %f s',
  (lag) => {
    expect([-0.45, -0.22, -0.1, 0.08, 0.2, 0.3].map((late) => strike({ late, lag }))).toEqual([
      'miss',
      'hit',
      'perfect',
      'perfect',
      'hit',
      'miss',
    ]);
  },
);

test('a hand parked on the spot scores nothing, and nor does a still mouse all song', () => {
  expect(strike({ late: -0.8, stay: 2 })).toBe('miss');
  const game = table(BeatRules, { mode: 'comet-hard' });
  game.until(() => game.rules.notes.length > 0);
  game.pointer(game.rules.notes[0]);
  game.until(() => game.rules.isOver);
  expect([game.rules.scores, Math.round(game.time / 1000)]).toEqual([[0], 92]);
});

test('a hold pays again if it is held to its end', () => {
  expect([strike({ move: 'hold', stay: 3 }), strike({ move: 'hold', stay: 0.3 })]).toEqual(['perfect,held', 'perfect']);
});

test('a pointer gets the one-handed chart, and a press strikes', () => {
  const game = table(BeatRules, { mode: 'glitter-hard' });
  const pointer = game.pointer({ x: 0.5, y: 0.99 });
  const pressed = new Set();
  game.until(
    () => game.rules.isOver,
    () => {
      const note = game.rules.targets().find(({ id, dueIn }) => dueIn <= 0 && !pressed.has(id));
      if (note && pressed.add(note.id)) pointer.press(note);
    },
  );
  expect([game.of('hit').filter(({ isPerfect }) => isPerfect).length, game.of('miss')]).toEqual([
    chartOf(SONGS.glitter, true, 1).length,
    [],
  ]);
});

test('the song goes back to where its player left, and no note is lost', () => {
  const attendance = { ...EVERYONE_HERE, isExcused: () => attendance.isEmpty };
  const game = table(BeatRules, { mode: 'sunny', attendance });
  game.wait(20);
  const [leftAt, coming] = [game.rules.song.position, game.rules.notes.at(-1).at];
  attendance.isEmpty = true;
  game.wait(2);
  attendance.isEmpty = false;
  game.step();
  expect(game.rules.song.position).toBeLessThan(leftAt - 1);
  game.until(() => game.rules.notes.some(({ at }) => at === coming));
});

test('the song follows the audio clock, whose latency counts once', () => {
  const { song } = table(BeatRules, { mode: 'sunny' }).rules;
  for (let frame = 0; frame < 60; frame++) song.follow(5);
  expect(song.position).toBeCloseTo(5);
  const context = { currentTime: 10, outputLatency: 0.2 };
  const now = performance.now();
  const stamped = { ...context, getOutputTimestamp: () => ({ contextTime: 9.8, performanceTime: now }) };
  expect([heardAt(stamped, now + 500), heardAt(context, performance.now() + 500)]).toEqual([
    expect.closeTo(10.3),
    expect.closeTo(10.3, 1),
  ]);
});

test.each([
  ['Chromium', (now) => ({ contextTime: 9.79, performanceTime: now - 10 })],
  ['Firefox, which moves both times back', (now) => ({ contextTime: 9.8, performanceTime: now - 200 })],
  ['Safari 18, which leaves the latency out', (now) => ({ contextTime: 9.995, performanceTime: now })],
  ['Safari 15 to 17, which divides by the sample rate', (now) => ({ contextTime: 10 / 48_000, performanceTime: now })],
])('what is heard is the same with the timestamp of %s', (_, stamp) => {
  const context = { currentTime: 10, outputLatency: 0.2, getOutputTimestamp: () => stamp(performance.now()) };
  expect(heardAt(context, performance.now())).toBeCloseTo(9.8, 1);
});
