// Who comes to a soak: a family across the room, and then one hand at the desk. The real tracker sees them all.
import { ARMS, moveFigure, showFigures } from '../tests/rig/arms';
import { playByBody } from '../tests/rig/body-player';
import { sleep, state, until, untilHands, untilScreen } from '../tests/rig/browser';
import { playByPuppet } from '../tests/rig/puppet-player';

const GAMES = {
  room: ['keeper', 'shapes', 'beat', 'bubbles', 'dash', 'bowling', 'dance', 'slice'],
  desk: ['slice', 'ducks', 'pairs', 'snowball'],
};
const ROUND_MS = 15_000;
const WALK_MS = 1500;
const FAMILY = [
  { x: 190, height: 440, shirt: '#1e8449' },
  { x: 490, height: 350, shirt: '#d4ac0d' },
  { x: 790, height: 470, shirt: '#c0392b' },
  { x: 1090, height: 430, shirt: '#7d3c98' },
];

const click = (page, name) => page.evaluate((each) => document.querySelector(`[data-action=${each}]`)?.click(), name);
const doorFor = (who) => (who < 2 ? -300 : 1580);
const walkIn = (page, who) => moveFigure(page, who, { x: FAMILY[who].x, arms: ARMS.right }, WALK_MS);
const walkOut = (page, who) => moveFigure(page, who, { x: doorFor(who), arms: ARMS.down }, WALK_MS);

/** Runs in the page. Any other move would stop a figure where it is. */
function letWalksFinish() {
  const { move } = puppet.figures;
  const walksUntil = [];
  puppet.figures.move = (who, change, ms) => {
    if ('x' in change) walksUntil[who] = performance.now() + ms;
    if ('x' in change || !(performance.now() < walksUntil[who])) move(who, change, ms);
  };
}

/** Everyone waits outside the picture. */
export async function arrive(page) {
  await showFigures(page, ...FAMILY.map((figure, who) => ({ ...figure, x: doorFor(who) })));
  await page.evaluate(letWalksFinish);
  for (const player of [playByPuppet, playByBody]) await page.evaluate(player);
}

/** A hand or an arm may have strayed into another screen. */
async function goHome(page) {
  while ((await state(page)).screen !== 'title') {
    await page.keyboard.press('Escape');
    await click(page, 'home');
  }
}

async function pick(page, game) {
  await goHome(page);

  await click(page, `play-${game}`);
}

async function choosePlayers(page, count) {
  await goHome(page);
  while ((await state(page)).scores.length !== count) await click(page, 'players');
}

/** Plays for a while, with `meanwhile` going on. */
async function playRound(page, meanwhile = undefined) {
  await untilScreen(page, 'playing');
  await click(page, 'skip');
  const [before, start] = [await state(page), Date.now()];
  await Promise.all([sleep(ROUND_MS), meanwhile?.()]);
  const { frames, scores } = await state(page);
  return { fps: (1000 * (frames - before.frames)) / (Date.now() - start), scores };
}

/** Three join each round. One of them walks out and comes back, while a fourth looks in. */
export async function playInRoom(page) {
  const rounds = [];
  await page.evaluate(() => ((window.isAway = true), puppet.show()));
  for (const game of GAMES.room) {
    for (const who of [0, 1, 2]) await walkIn(page, who);
    await until(page, (s) => s.tracking.arms === 'on');
    await choosePlayers(page, 3);
    await pick(page, game);
    const comeAndGo = async () => {
      for (const [walk, who] of [
        [walkOut, 0],
        [walkIn, 3],
        [walkIn, 0],
        [walkOut, 3],
      ] as const) {
        await sleep(ROUND_MS / 5);
        await walk(page, who);
      }
    };
    rounds.push(await playRound(page, comeAndGo));
  }
  for (const who of [0, 1, 2]) await walkOut(page, who);
  await sleep(WALK_MS);
  return rounds;
}

export async function playAtDesk(page) {
  const rounds = [];
  await choosePlayers(page, 1);
  await page.evaluate(() => (puppet.show({ x: 900, y: 260, length: 210 }), (window.isAway = false)));
  await untilHands(page);
  for (const game of GAMES.desk) {
    await pick(page, game);
    rounds.push(await playRound(page));
  }
  return rounds;
}

/** Lets a round run out, and watches its replay. Returns the megabytes that it held. */
export async function watchReplay(page) {
  await goHome(page);
  for (const name of ['mode', 'mode', 'play-slice']) await click(page, name);
  await page.evaluate(() => (window.isResting = true));
  await untilScreen(page, 'results');
  await page.evaluate(() => (window.isResting = false));
  await click(page, 'replay');
  await sleep(3000);
  const { bytes } = (await state(page)).replay;
  await goHome(page);
  await click(page, 'mode');
  return bytes / 1e6;
}
