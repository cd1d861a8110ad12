import { expect, test, vi } from 'vitest';
import { cabinFor } from '../../src/js/game/snowball/cabin';
import { action, state, until, untilScreen } from '../rig/browser';
import { atEachSize, LAPTOP } from '../rig/layout';
import { sliceByMouse, stepFor, stepped, stepToScreen, stepUntil } from '../rig/stepping';
import { alertText, suite } from '../rig/suite';

// Pixi cannot load in Node, and placing a cabin needs none of it.
vi.mock('pixi.js', () => ({}));

const it = suite();

test('Ducks is played to its end by mouse', async () => {
  const page = await it.withMouse('game=ducks');
  await page.mouse.click(5, 300);
  await stepped(page, async () => {
    for (let now = await state(page); now.screen === 'playing'; now = await state(page)) {
      const [duck] = now.targets;
      if (duck && now.scores[0] < 1500) await page.mouse.click(duck.x, duck.y);
      else if (duck) await page.mouse.click(5, 715);
      await stepFor(page, 0.25);
    }
  });
  expect(await state(page)).toMatchObject({
    screen: 'results',
    scores: [expect.toSatisfy((score) => score >= 1500 && score <= 2000)],
  });
});

test('Pairs is played to its end by mouse, and hidden faces are nowhere in the page', async () => {
  const page = await it.withMouse('game=pairs');
  // Three perfect boards would earn a fourth, so the last has too many mismatches for that.
  for (const size of [12, 16, 24]) {
    // Some boards show a row at a time, and on some the cards then change places.
    await page.evaluate('window.faces = {}');
    await stepUntil(
      page,
      ({ targets }, count) => {
        for (const { id, face } of targets) if (face) faces[id] = face;
        return Object.keys(faces).length === count && targets.every(({ face }) => !face);
      },
      size,
    );
    await stepFor(page, 1.6);
    const seen = await page.evaluate('faces');
    const cards = (await state(page)).targets
      .map((card) => ({ ...card, face: seen[card.id] }))
      .sort((a, b) => a.face.localeCompare(b.face));
    await expect
      .poll(() => page.locator('.table').innerHTML())
      .not.toMatch(new RegExp(`<img|${cards.map(({ face }) => `\\b${face}\\b`).join('|')}`));
    expect(await page.getByRole('button', { name: /face down/ }).count()).toBe(size);
    await stepped(page, async () => {
      for (let miss = 0; size === 24 && miss < 7; miss++) {
        for (const { x, y } of cards.slice(1, 3)) await page.mouse.click(x, y).then(() => stepFor(page, 0.1));
        await stepFor(page, 1.1);
      }
      for (const { x, y } of cards) await page.mouse.click(x, y).then(() => stepFor(page, 0.1));
    });
  }
  await stepToScreen(page, 'results');
  expect((await state(page)).scores).toEqual([6625 - 7 * 25]);
});

test("every TV's Back pauses, and so does a hidden tab, in silence", async () => {
  const init = 'window.AudioContext = class extends AudioContext { constructor() { super(); window.audio = this; } }';
  const page = await it.withMouse('game=slice&mode=zen', { init });
  const backs = [10009, 461, 4].map(
    (keyCode) => `dispatchEvent(new KeyboardEvent('keydown', { keyCode: ${keyCode} }))`,
  );
  const hide =
    "Object.defineProperty(document, 'hidden', { value: true }); document.dispatchEvent(new Event('visibilitychange'))";
  await page.mouse.click(5, 300);
  for (const back of [...backs, 'history.back()', hide]) {
    await expect.poll(() => page.evaluate('audio.state')).toBe('running');
    await page.evaluate(back);
    await untilScreen(page, 'paused');
    await expect.poll(() => page.evaluate('audio.state')).toBe(back === hide ? 'suspended' : 'running');
    await action(page, 'resume').click();
    await stepToScreen(page, 'playing');
  }
});

test('a gamepad picks a game, steers and shoots; arrows and OK turn a card', async () => {
  const init =
    'window.pad = { axes: [0, 0], buttons: Array.from({ length: 16 }, () => ({})) }; navigator.getGamepads = () => [pad]';
  const page = await it.withMouse('', { init });
  async function push(index) {
    for (const pressed of [true, false]) {
      await page.evaluate(`pad.buttons[${index}].pressed = ${pressed}`);
      await stepFor(page, 0.1);
    }
  }
  await push(15);
  await push(0);
  await action(page, 'skip').waitFor();
  await push(0);
  await stepUntil(page, (s) => s.targets.some(({ kind }) => kind === 'duck'));
  await push(12);
  await stepUntil(page, ({ pointers: [sight], targets: [duck], scores }) => {
    pad.axes = duck ? [duck.x - sight.x, duck.y - sight.y].map((off) => Math.max(-1, Math.min(1, off / 60))) : [0, 0];
    pad.buttons[0].pressed = duck && Math.hypot(duck.x - sight.x, duck.y - sight.y) < duck.radius;
    return scores[0] >= 500;
  });

  const pairs = await it.withMouse('game=pairs');
  await stepUntil(pairs, (s) => s.targets.length === 12 && s.targets.every(({ face }) => !face));
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'Enter']) await pairs.keyboard.press(key);
  await until(pairs, (s) => s.targets.map(({ face }) => Number(Boolean(face))).join('') === '000001000000');
});

test('blocked storage is explained, and stops nothing', async () => {
  const page = await it.withMouse('game=slice', {
    init: "Object.defineProperty(window, 'localStorage', { get() { throw new Error('blocked') } })",
  });
  expect(await alertText(page)).toContain('Storage is blocked');
  await sliceByMouse(page, ({ scores }) => scores[0] >= 2);
});

test.each([1, 2, 3, 4])("no gauge covers a face in Snowball's cabins, with %i playing", async (players) => {
  const page = await it.withMouse(`game=snowball&players=${players}`);
  await page.locator('.hud-corner .pips').first().waitFor();
  await atEachSize(page, [LAPTOP, { width: 1280, height: 800 }, { width: 1024, height: 768 }], async (size) => {
    const gauges = await page
      .locator('.hud-bar .gauge, .hud-bar .pips')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    const covered = Array.from({ length: players }, (_, player) =>
      cabinFor(player, players, page.viewportSize()),
    ).filter(({ x, y, height }) =>
      gauges.some(
        ({ left, right, bottom }) => left < x + 0.63 * height && right > x - 0.63 * height && bottom > y - height,
      ),
    );
    expect(covered, size).toEqual([]);
  });
});
