import { playerAt, sleep } from '../tests/rig/browser';

const SETTLE_MS = 2500;
const MEASURE_MS = 5000;
const GIVE_UP_MS = 5000;
const near = playerAt(0.8);

const show = (page, ...hands) => page.evaluate((all) => puppet.show(...all), hands);

/** Shows the hands still, then moving, and measures each. With two, the worse one counts. */
async function follow(page, still, moving, grain = false) {
  await page.evaluate((on) => puppet.update({ grain: on }), grain);
  await show(page, ...still);
  await sleep(SETTLE_MS);
  // Our round pauses if the hand took long to find; the figures must come from a running one.
  await page.waitForFunction(() => wavecade.state().screen !== 'paused', null, { timeout: 8000 });
  await show(page, ...moving);
  const each = await page.evaluate(
    ([hands, ms]) => Promise.all(hands.map(({ length }, hand) => measurePointer({ ms, handLength: length, hand }))),
    [moving, MEASURE_MS],
  );
  return each.sort((a, b) => a.held - b.held)[0];
}

/** Seconds from a hand's appearing in an empty picture until a pointer is on it. */
async function raise(page, hand) {
  await show(page);
  await sleep(1100 + 300 * Math.random());
  return page.evaluate(
    async ([raised, limit]) => {
      const start = performance.now();
      puppet.show(raised);
      const isOn = ([x, y]) => Math.hypot(x - raised.x, y - raised.y) < 0.2 * raised.length;
      while (!cameraPoints().some(isOn)) {
        if (performance.now() - start > limit) return { seconds: Infinity };
        await new Promise(requestAnimationFrame);
      }
      return { seconds: (performance.now() - start) / 1000 };
    },
    [hand, GIVE_UP_MS],
  );
}

const wave = (metres, hz) => (page) => follow(page, [playerAt(metres).still], [playerAt(metres, hz).waving]);
const route =
  (legs, isAbrupt = false) =>
  (page) =>
    follow(page, [near.still], [{ ...near.still, route: legs, isAbrupt, loops: true }]);
const { x, y } = near.still;
const pair = [330, 950].map((centre, index) => ({
  x: centre,
  y: 200,
  length: 190,
  flipped: index === 1,
  wave: { dx: 150, dy: 45, hz: 1 - 0.2 * index },
}));

export const CASES = {
  wave: wave(0.8, 1),
  fast: wave(0.8, 2),
  sofa: wave(2.5, 1),
  far: wave(3.5, 1),
  still: (page) => follow(page, [near.still], [near.still], true),
  zigzag: route([
    [450, 380, 240],
    [600, 130, 240],
    [790, 400, 260],
    [960, 150, 240],
    [640, 330, 330],
    [x, y, 370],
  ]),
  stops: route(
    [
      [700, 260, 260],
      [700, 260, 450],
      [980, 150, 170],
      [980, 150, 400],
      [x, y, 420],
      [x, y, 400],
    ],
    true,
  ),
  raiseNear: (page) => raise(page, { ...near.still, x: 950 }),
  raiseFar: (page) => raise(page, { ...playerAt(3.5).still, x: 1080 }),
  two: (page) =>
    follow(
      page,
      pair.map((hand) => ({ ...hand, x: hand.x - hand.wave.dx, wave: undefined })),
      pair,
    ),
};
