import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/js/core/random';
import { Viewport } from '../../src/js/core/viewport';
import { Clock, STEP_MS } from '../../src/js/engine/clock';
import { gap } from '../../src/js/game-kit/rules/rules';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { SliceRules } from '../../src/js/game/slice/rules/slice';
import { KINDS, RADIUS, SLOW_BEAT } from '../../src/js/game/slice/rules/tuning';
import { Cursors } from '../../src/js/input/cursors';
import { median, range, SEEDED, STEP, table } from './helpers';

/** A round in play, with things hung in the air at these places. */
function withFlyers(cargoes, options = {}) {
  const game = table(SliceRules, options);
  game.until(() => game.of('go').length > 0);
  game.rules.flyers.length = 0;
  cargoes.forEach(({ x, ...cargo }, id) => {
    const arc = { startX: x, vx: 0, vy: -0.12, gravity: 0.012 };
    game.rules.flyers.push({
      kind: 'fruit',
      fruit: 'apple',
      id: 900 + id,
      lane: 0,
      arc,
      age: 10,
      spin: 0,
      x,
      y: 0.5,
      ...cargo,
    });
  });
  return game;
}

function swipe(game, fromX = 0.05, toX = 0.95, source = 'mouse', player = undefined) {
  const pointer = game.pointer({ x: fromX, y: 0.5 }, source, player);
  game.step();
  pointer.moveTo({ x: toX, y: 0.5 });
  game.step();
  return pointer;
}

describe('the blade', () => {
  test('cuts what it crosses, however far it jumps in one step, along its own direction', () => {
    const game = withFlyers([{ x: 0.5 }]);
    swipe(game);
    expect(game.of('cut')).toMatchObject([{ points: 1, angle: 0 }]);
    expect(game.rules.scores).toEqual([1]);
  });

  test('cuts nothing while it rests on a fruit, or trembles there', () => {
    const game = withFlyers([{ x: 0.5 }]);
    const pointer = game.pointer({ x: 0.5, y: 0.5 });
    game.wait(0.5, () => pointer.moveTo({ x: 0.5 + 0.002 * Math.sin(game.time / 30), y: 0.5 }));
    expect(game.of('cut')).toEqual([]);
  });

  test('cuts nothing across a gap between two pointers', () => {
    const game = withFlyers([{ x: 0.5 }]);
    game.pointer({ x: 0.1, y: 0.5 }).lift();
    game.pointer({ x: 0.9, y: 0.5 });
    game.wait(0.1);
    expect(game.of('cut')).toEqual([]);
  });

  test.each([
    [2, 2],
    [3, 6],
    [4, 8],
  ])('%i fruit in one stroke score %i', (count, score) => {
    const game = withFlyers(range(count).map((index) => ({ x: 0.2 + 0.2 * index })));
    swipe(game);
    game.wait(0.5);
    expect(game.rules.scores).toEqual([score]);
    expect(game.of('combo')).toHaveLength(count >= 3 ? 1 : 0);
  });

  test('a big combo slows the world for a beat, and a small one does not', () => {
    const paces = (count) => {
      const game = withFlyers(range(count).map((index) => ({ x: 0.2 + 0.2 * index })));
      swipe(game);
      return [game.rules.pace, (game.wait(0.6), game.rules.pace)];
    };
    expect([paces(3), paces(4)]).toEqual([
      [1, 1],
      [SLOW_BEAT.pace, 1],
    ]);
  });

  test('a predicted stretch cuts fruit but spares a bomb, until the hand is seen to have gone there', () => {
    const game = withFlyers([{ x: 0.3 }, { x: 0.6, kind: 'bomb' }]);
    const hand = swipe(game, 0.05, 0.95, 'camera');
    expect([game.of('cut').length, game.of('bomb').length]).toEqual([1, 0]);
    hand.prove({ x: 0.5, y: 0.5 }, { x: 0.7, y: 0.5 });
    game.step();
    expect(game.of('bomb')).toHaveLength(1);
  });
});

describe('modes', () => {
  test('classic ends on the third dropped fruit', () => {
    const game = table(SliceRules);
    game.until(() => game.rules.isOver);
    expect(game.events.map(({ type }) => type)).toEqual(['ready', 'go', 'dropped', 'dropped', 'dropped', 'end']);
  });

  test('classic ends on one bomb', () => {
    const game = withFlyers([{ x: 0.5, kind: 'bomb' }]);
    swipe(game);
    expect(game.events.slice(-2).map(({ type }) => type)).toEqual(['bomb', 'end']);
  });

  test('zen lasts 90 seconds, without bombs or lives', () => {
    const game = table(SliceRules, { mode: 'zen' });
    game.until(() => game.of('go').length > 0);
    const start = game.time;
    game.until(
      () => game.of('end').length > 0,
      () => expect(game.rules.flyers.every(({ kind }) => kind === 'fruit')).toBe(true),
    );
    expect((game.time - start) / 1000).toBeCloseTo(90, 1);
  });

  test('arcade lasts 60 seconds, offers every power-up and has a finale', () => {
    const game = table(SliceRules, { mode: 'arcade' });
    const powers = new Set();
    game.until(
      () => game.of('end').length > 0,
      () => game.rules.flyers.forEach(({ power }) => power && powers.add(power)),
    );
    expect(game.time / 1000).toBeCloseTo(61.4, 1);
    expect([...powers].sort()).toEqual(['double', 'freeze', 'frenzy']);
    expect(game.of('finale')).toHaveLength(1);
  });

  test('an arcade bomb costs 10, and play goes on', () => {
    const game = withFlyers([{ x: 0.5, kind: 'bomb' }], { mode: 'arcade' });
    game.rules.scores[0] = 25;
    swipe(game);
    expect([game.rules.scores[0], game.rules.phase]).toEqual([15, 'play']);
  });

  test('double doubles, freeze slows, and frenzy throws more', () => {
    const after = (power) => {
      const game = withFlyers([{ x: 0.1, kind: 'powerup', power }, { x: 0.8 }], { mode: 'arcade' });
      swipe(game, 0.05, 0.15);
      swipe(game, 0.75, 0.85);
      game.wait(2);
      return game.rules;
    };
    expect(after('double').scores).toEqual([2]);
    expect(Math.max(...after('freeze').flyers.map(({ age }) => age))).toBeLessThan(1);
    expect(after('frenzy').flyers.length).toBeGreaterThan(after('double').flyers.length + 3);
  });
});

describe('throws', () => {
  test('a bomb never comes near a fruit, and nothing leaves the sides or the top, on any screen', () => {
    const screens = fc.constantFrom([1280, 720], [390, 844], [2560, 1080]);
    fc.assert(
      fc.property(fc.integer(), screens, fc.constantFrom(1, 2), (seed, [width, height], players) => {
        const game = table(SliceRules, { mode: 'arcade', seed, width, height, players });
        let [closest, outmost] = [Infinity, 0];
        game.wait(55, () => {
          for (const flyer of game.rules.flyers) {
            outmost = Math.max(outmost, Math.abs(flyer.x - 0.5), 0.6 - flyer.y);
            if (flyer.kind !== 'bomb') continue;
            for (const other of game.rules.flyers)
              if (other.kind !== 'bomb') closest = Math.min(closest, gap(game.viewport.field, flyer, other));
          }
        });
        expect(closest).toBeGreaterThan(RADIUS.bomb + RADIUS.fruit + 0.07);
        expect(outmost).toBeLessThan(0.45);
      }),
      SEEDED,
    );
  });

  test('two players get mirrored throws, and each scores their own cuts', () => {
    const game = table(SliceRules, { mode: 'zen', players: 2 });
    game.wait(30, () => {
      const [left, right] = [0, 1].map((lane) => game.rules.flyers.filter((flyer) => flyer.lane === lane));
      expect(left.map(({ x }) => (1 - x).toFixed(6))).toEqual(right.map(({ x }) => x.toFixed(6)));
    });
    const duel = withFlyers([{ x: 0.7, lane: 1 }], { players: 2 });
    swipe(duel, 0.6, 0.8, 'camera', 1);
    expect(duel.rules.scores).toEqual([0, 1]);
  });

  test('one seed and one input give the same round at 30, 60 and 144 Hz', () => {
    const play = (hz) => {
      const viewport = new Viewport(1280, 720);
      const rules = new SliceRules({ mode: 'arcade', players: 1, random: new Random(5), field: viewport.field });
      const cursors = new Cursors(viewport);
      const mouse = cursors.add('mouse', { x: 640, y: 300 }, 0);
      const log = [];
      const clock = new Clock(
        (time) =>
          rules.isOver ||
          log.push(...rules.step(STEP, cursors.step(time, STEP_MS)).map((event) => JSON.stringify([time, event]))),
      );
      for (let frame = 0, eventAt = 1; !rules.isOver; frame++) {
        const now = (frame * 1000) / hz;
        for (; eventAt <= now + 1e-3; eventAt += 7)
          mouse.moveTo(640 + 500 * Math.sin(eventAt / 170), 300 + 120 * Math.cos(eventAt / 390), eventAt);
        clock.advance(now);
      }
      return log;
    };
    const at60 = play(60);
    expect(at60.length).toBeGreaterThan(50);
    expect(play(30)).toEqual(at60);
    expect(play(144)).toEqual(at60);
  });
});

test.each(['classic', 'arcade', 'zen'])(
  '%s has no dead air, and a beginner cuts a fruit within four seconds',
  (mode) => {
    for (const seed of range(5)) {
      const game = table(SliceRules, { mode, seed });
      let [emptySince, longest, firstCutAt] = [0, 0, Infinity];
      game.playAs(KINDS, SKILLS.beginner, undefined, () => {
        if (game.rules.phase !== 'play' || game.rules.targets().length > 0) emptySince = game.time;
        longest = Math.max(longest, game.time - emptySince);
        if (game.rules.scores[0] > 0) firstCutAt = Math.min(firstCutAt, game.time);
      });
      expect([longest < 800, firstCutAt < 4000], `${longest}, ${firstCutAt}`).toEqual([true, true]);
    }
  },
);

test('a beginner lasts about a minute, and skill shows in the score', () => {
  const [beginner, regular, expert] = Object.values(SKILLS).map((skill) => {
    const rounds = range(21).map((seed) => table(SliceRules, { seed }).playAs(KINDS, skill));
    return { seconds: median(rounds.map(({ seconds }) => seconds)), score: median(rounds.map(({ score }) => score)) };
  });
  expect(beginner.seconds).toBeGreaterThan(45);
  expect(beginner.seconds).toBeLessThan(80);
  expect(regular.score).toBeGreaterThan(1.3 * beginner.score);
  expect(expert.score).toBeGreaterThan(1.3 * regular.score);
});
