import { Random } from '../../src/js/core/random';
import { Viewport } from '../../src/js/core/viewport';
import { STEP_MS } from '../../src/js/engine/clock';
import { AimingBot } from '../../src/js/game-kit/rules/aiming-bot';
import { LaggingBot } from './lagging-bot';
import { Cursors } from '../../src/js/input/cursors';

export const STEP = STEP_MS / 1000;
export const SEEDED = { seed: 2026, numRuns: 40 };
export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];
export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** A game's rules, stepped by hand, with real cursors. */
export function table(
  Rules,
  { mode = 'classic', players = 1, seed = 1, width = 1280, height = 720, seconds = Infinity, ...more } = {},
) {
  const viewport = new Viewport(width, height);
  const rules = new Rules({ mode, players, random: new Random(seed), field: viewport.field, ...more });
  const cursors = new Cursors(viewport);
  const toScreen = ({ x, y }) => ({ x: x * viewport.width, y: y * viewport.height });
  const game = {
    rules,
    viewport,
    time: 0,
    events: [],
    skeletons: [],
    of: (type) => game.events.filter((event) => event.type === type),
    step() {
      game.time += STEP_MS;
      game.events.push(...rules.step(STEP, cursors.step(game.time, STEP_MS), game.skeletons));
    },
    wait(seconds, each = () => {}) {
      for (let left = Math.round(seconds / STEP); left > 0; left--) {
        each();
        game.step();
      }
    },
    until(isDone, each = () => {}) {
      for (let steps = 0; !isDone(); steps++) {
        if (steps > 900 / STEP) throw new Error(`Never: ${isDone}`);
        each();
        game.step();
      }
    },
    /** A cursor that takes stage positions. */
    pointer(at = { x: 0, y: 0 }, source = 'mouse', player = undefined) {
      const cursor = Object.assign(cursors.add(source, toScreen(at), game.time), { player });
      return {
        cursor,
        moveTo: (to) => cursor.moveTo(toScreen(to).x, toScreen(to).y, game.time),
        press: (aim, ago = 0) => cursor.press({ ...toScreen(aim), time: game.time - ago * 1000 }, game.time),
        prove: (from, to) =>
          cursor.prove({ ...toScreen(from), time: game.time - 33 }, { ...toScreen(to), time: game.time }),
        lift: () => cursor.end(),
      };
    },
    /** Plays the round out with a simulated player, through a real hand's lag and error. */
    playAs(kinds, skill, createBot = (random, field) => new AimingBot(kinds, skill, random, field), each = () => {}) {
      const player = new LaggingBot(
        createBot(new Random(seed + 999), viewport.field),
        new Random(seed),
        viewport.field,
      );
      const pointer = game.pointer(player, 'demo');
      game.until(
        () => rules.isOver || game.time > 1000 * seconds,
        () => {
          const presses = player.update(STEP, rules.targets());
          pointer.moveTo(player);
          if (presses) pointer.press(player);
          each();
        },
      );
      return { seconds: game.time / 1000, score: rules.scores[0] };
    },
  };
  return game;
}

/** A schematic hand, wrist to fingertip `length`. `curl` is by finger, 0 straight to 1 curled; `lean` is radians towards the lens. */
export function handPose({
  x = 600,
  y = 400,
  length = 200,
  tilt = 0,
  lean = 0,
  mirrored = false,
  curl = [0, 1, 1, 1],
  thumb = 'tucked',
} = {}) {
  const finger = (baseX, baseY, bend) => {
    const joints = [[baseX, baseY, 0]];
    [0.2, 0.14, 0.12].forEach((bone, index) => {
      const [px, py, pz] = joints[index];
      const angle = bend * [1.3, 2.9, 3.6][index];
      joints.push([px, py - bone * Math.cos(angle), pz - bone * Math.sin(angle)]);
    });
    return joints;
  };
  const fingers = [
    [-0.13, -0.51],
    [-0.02, -0.53],
    [0.08, -0.5],
    [0.17, -0.44],
  ].flatMap(([fx, fy], index) => finger(fx, fy, curl[index]));
  const tip = { tucked: [0, -0.5, -0.16], out: [-0.5, -0.42, 0], pinch: fingers[3].map((value) => value + 0.02) }[
    thumb
  ];
  const shape = [
    [0, 0, 0],
    ...[0.3, 0.55, 0.8].map((share) => [tip[0] * share - 0.08, tip[1] * share, tip[2] * share]),
    tip,
    ...fingers,
  ].map(([px, py, pz]) => [px, py * Math.cos(lean) - pz * Math.sin(lean), py * Math.sin(lean) + pz * Math.cos(lean)]);
  const points = shape.flatMap(([px, py, pz]) => {
    const across = mirrored ? -px : px;
    return [
      x + length * (across * Math.cos(tilt) - py * Math.sin(tilt)),
      y + length * (across * Math.sin(tilt) + py * Math.cos(tilt)),
      length * pz,
    ];
  });
  return { points: Float32Array.from(points), world: Float32Array.from(shape.flat(), (value) => value * 0.19) };
}

export const POSES = {
  point: {},
  open: { curl: [0, 0, 0, 0], thumb: 'out' },
  fist: { curl: [1, 1, 1, 1] },
  pinch: { curl: [0.4, 0, 0, 0], thumb: 'pinch' },
  victory: { curl: [0, 0, 1, 1] },
  thumbsUp: { curl: [1, 1, 1, 1], thumb: 'out' },
};
