// Dash, Bowling and Dance on the built site. Their rules have unit tests, and the lab judges moves on real people.
import { expect, test } from 'vitest';
import { ARMS, FAR, moveFigure, withFigures } from '../rig/arms';
import { playByBody } from '../rig/body-player';
import { action, pickGame, state, until } from '../rig/browser';
import { stepFor, stepped, stepToScreen, stepUntil } from '../rig/stepping';
import { alertText, saved, suite } from '../rig/suite';

const it = suite(['--autoplay-policy=no-user-gesture-required']);
const SMALL = { width: 640, height: 360 };
const KEYS = { jump: 'ArrowUp', duck: 'ArrowDown', left: 'ArrowLeft', right: 'ArrowRight' };

test('each is fetched only when it is chosen, and Dance says that it needs a camera', async () => {
  it.site.requests.length = 0;
  const page = await it.withMouse();
  const fetched = () => ['dash', 'bowling', 'dance'].filter((game) => it.site.requests.join().includes(`js/${game}`));
  await action(page, 'play-dance').click();
  expect([await alertText(page), fetched()]).toEqual([expect.stringContaining('needs a camera'), []]);
  await pickGame(page, 'bowling');
  await until(page, (s) => s.targets.length === 10);
  expect(fetched()).toEqual(['bowling']);
});

test('in Dash a remote passes each hurdle by the move that its target names', async () => {
  const page = await it.withMouse('game=dash', { viewport: SMALL });
  await stepped(page, async () => {
    for (let passed = 0; passed < 4; passed++) {
      await stepUntil(page, ({ targets: [next] }) => next?.kind === 'hurdle' && next.dueAt - performance.now() < 100);
      const { scores, targets } = await state(page);
      expect(targets[0].seat).toBe(0);
      await page.keyboard.press(KEYS[targets[0].face]);
      await stepFor(page, 0.8);
      expect((await state(page)).scores[0]).toBeGreaterThanOrEqual(scores[0] + 10);
    }
  });
});

test('in Bowling a flick fells pins, and five frames by remote end in a saved score', async () => {
  const page = await it.withMouse('game=bowling&mode=five', { viewport: SMALL });
  await stepped(page, async () => {
    await page.mouse.move(326, 330);
    await stepFor(page, 4);
    for (let y = 330; y > 150; y -= 30) {
      await page.mouse.move(326, y);
      await page.evaluate('clock.step()');
    }
    await stepUntil(page, (s) => s.targets.length < 7);
    while ((await state(page)).screen === 'playing') {
      await page.keyboard.press('ArrowUp');
      await page.evaluate('for (let step = 0; step < 10; step++) clock.step(100)');
    }
  });
  await stepToScreen(page, 'results');
  expect((await saved(page)).scores['bowling/five'][0].points).toBeGreaterThan(30);
});

test('from across the room, an arm that rises bowls', async () => {
  const page = await withFigures(it, 'game=bowling', { ...FAR, arms: ARMS.right });
  await until(page, (s) => s.players.length === 1 && s.targets.length === 10);
  await moveFigure(page, 0, { arms: [12, 8, 12, 8] }, 1);
  await page.evaluate(() => {
    const { shoulder } = puppet.figures.joints(0).sides[1];
    const swing = (down, ms) => puppet.figures.reach(0, 1, [shoulder[0] + 30, shoulder[1] + down], ms);
    setInterval(() => (swing(-140, 600), setTimeout(swing, 1400, 150, 500)), 3200);
  });
  await until(page, (s) => s.scores[0] > 0);
});

test('in Dance someone who copies the steps scores', async () => {
  const page = await withFigures(it, 'game=dance', { ...FAR, arms: ARMS.right });
  await until(page, (s) => s.targets.length > 0);
  expect((await state(page)).targets[0]).toMatchObject({
    kind: 'step',
    seat: 0,
    dueAt: expect.any(Number),
    arms: Array(4).fill(expect.any(Number)),
    lean: expect.any(Number),
    crouch: expect.any(Number),
  });
  await page.evaluate(playByBody);
  await until(page, (s) => s.scores[0] >= 40);
});
