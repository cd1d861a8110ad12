import { expect, test } from 'vitest';
import { ARMS, FAR, moveFigure, showFigures, untilArms, withFigures } from '../rig/arms';
import { playByBody, playByMouse } from '../rig/body-player';
import { action, pickGame, state, until, untilHands, untilScreen } from '../rig/browser';
import { hand, restOn, showHands } from '../rig/hands';
import { stepUntil } from '../rig/stepping';
import { alertText, letRun, saved, suite } from '../rig/suite';

const it = suite(['--autoplay-policy=no-user-gesture-required']);

test('Shapes says that it needs a camera', async () => {
  const page = await it.withMouse();
  expect(await action(page, 'play-shapes').textContent()).toContain('Needs a camera');
  await action(page, 'play-shapes').click();
  expect([await alertText(page), (await state(page)).screen]).toEqual([
    expect.stringContaining('needs a camera'),
    'title',
  ]);
});

test('the timing screen bounces its star, and saves the delay', async () => {
  const page = await it.withMouse();
  for (const name of ['timing', 'timing-earlier', 'timing-earlier', 'timing-later']) await action(page, name).click();
  await expect.poll(() => page.locator('.timing-drop .icon').getAttribute('style')).toContain('translateY');
  expect(await saved(page)).toMatchObject({ version: 4, settings: { soundDelayMs: expect.toSatisfy((ms) => ms > 0) } });
});

test.each([
  ['keeper', 'shot', 30],
  ['beat', 'note', 60],
  ['bubbles', 'bubble', 10],
])('a mouse scores in %s, by its targets of kind %s', async (game, kind, score) => {
  const page = await it.withMouse(`game=${game}`);
  await stepUntil(page, (s, wanted) => s.targets[0]?.kind === wanted, kind);
  await page.evaluate(playByMouse);
  await stepUntil(page, (s, enough) => s.scores[0] >= enough, score);
});

test("Beat's notes are due when their beats are heard, and its song stops in a pause", async () => {
  const init = () => {
    window.songs = [];
    const { start, stop } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (when, offset) {
      if (this.buffer.duration > 90) songs.push(Object.assign(this, { zero: when - offset + this.loopStart }));
      start.call(this, when, offset);
    };
    AudioBufferSourceNode.prototype.stop = function (when) {
      this.isStopped = true;
      stop.call(this, when);
    };
  };
  const page = await it.withMouse('game=beat&mode=comet', { init });
  const offBeat = () =>
    page.evaluate(() => {
      const [song, note] = [songs.at(-1), wavecade.state().targets.at(-1)];
      if (!song || song.isStopped || !note) return 1;
      const { contextTime, performanceTime } = song.context.getOutputTimestamp();
      const [heard, twoBeats] = [contextTime + (note.dueAt - performanceTime) / 1000 - song.zero, 120 / 128];
      return Math.abs(heard - twoBeats * Math.round(heard / twoBeats));
    });
  await expect.poll(offBeat).toBeLessThan(0.02);
  await page.keyboard.press('Escape');
  await until(page, () => songs.every(({ isStopped }) => isStopped));
  await action(page, 'resume').click();
  await expect.poll(offBeat).toBeLessThan(0.02);
});

test.each([
  ['keeper', 40],
  ['beat', 80],
])('from across the room, arms score in %s', async (game, score) => {
  const page = await withFigures(it, `game=${game}`, { ...FAR, arms: ARMS.right });
  await untilArms(page);
  await page.evaluate(playByBody);
  await until(page, (s, enough) => s.scores[0] >= enough, score);
});

test('in Shapes hanging arms score nothing, copied poses get through, and the results show photos', async () => {
  const page = await withFigures(it, 'game=shapes', { ...FAR, arms: ARMS.right });
  await untilArms(page);
  await moveFigure(page, 0, { arms: ARMS.down });
  await until(page, (s) => s.targets[0]?.id === 1);
  expect(await state(page)).toMatchObject({
    scores: [0],
    targets: [{ kind: 'hole', seat: 0, arms: expect.any(Array), lean: 0, crouch: 0, dueAt: expect.any(Number) }],
  });
  await page.evaluate(playByBody);
  await until(page, (s) => s.scores[0] > 1000, undefined, 180_000);
  // The walls keep coming for as long as somebody gets through.
  await page.evaluate('clearInterval(playing)');
  await moveFigure(page, 0, { arms: ARMS.down });
  await untilScreen(page, 'results', 180_000);
  expect((await saved(page)).scores['shapes/classic/v2'][0].points).toBeGreaterThan(1000);
  expect(await page.locator('.photos img').count()).toBeGreaterThan(3);
});

test('in Bubbles someone who has raised no hand is playing', async () => {
  const page = await withFigures(it, 'game=bubbles', FAR);
  await moveFigure(page, 0, { arms: [45, 45, 45, 45] }, 700, true);
  await until(page, (s) => s.scores[0] >= 3);
  await letRun(page, 3);
  expect((await state(page)).screen).toBe('playing');
});

test('in Shapes a finger at a desk is told to step back, can still leave, and gives way to a body', async () => {
  const page = await it.withHand('game=shapes');
  await until(page, (s) => s.tracking.arms === 'on');
  await showHands(page, hand(300, 150));
  await untilHands(page);
  await letRun(page, 3);
  expect([(await state(page)).screen, await page.locator('.caption').textContent()]).toEqual([
    'playing',
    expect.stringContaining('Step back'),
  ]);

  await page.keyboard.press('Escape');
  await restOn(page, 'home');
  await untilScreen(page, 'title');

  await pickGame(page, 'shapes');
  await showHands(page);
  await showFigures(page, { ...FAR, arms: ARMS.right });
  await until(page, (s) => s.pointers.some(({ by }) => by === 'arm') && s.targets[0]?.kind === 'hole');
});
