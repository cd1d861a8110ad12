// `wavecade/bodies`, and moves in the arcade.
import { expect, test } from 'vitest';
import { ARMS, FAR, moveFigure, raised, untilArms, withFigures } from '../rig/arms';
import { hand, showHands } from '../rig/hands';
import { inject } from '../rig/injection';
import { letRun, listen, suite } from '../rig/suite';

const it = suite();
const start = (name, starter, options) =>
  `import(new URL('${name}/index.mjs', location.href)).then((library) => library.${starter}(${options}))`;

async function blankPage() {
  inject(it.site, '', '<!doctype html><title>A page</title><body><video></video>');
  it.site.requests.length = 0;
  return it.open('', { puppet: {} });
}

test('someone who only stands there has joints, a cut-out and moves, with no hand model', async () => {
  const page = await blankPage();
  await page.evaluate(`${start('bodies', 'startBodies', '{ cutOuts: true }')}.then((bodies) => {
    Object.assign(window, { bodies, made: [] });
    bodies.on('move', (move) => made.push(move));
  })`);
  await page.evaluate((figure) => puppet.figures.show(figure), { ...FAR, x: 500, arms: ARMS.right });
  await page.waitForFunction(() => bodies.people[0]?.cutOut && Object.keys(bodies.people[0].joints).length === 13);
  const gaps = () =>
    page.evaluate(() => {
      const [{ joints }, { sides }] = [bodies.people[0], puppet.figures.joints()];
      return ['right', 'left'].flatMap((side, index) =>
        ['Shoulder', 'Wrist', 'Knee', 'Ankle'].map((part) => {
          const [joint, [x, y]] = [joints[side + part], sides[index][part.toLowerCase()]];
          return Math.hypot(1280 - x - joint?.x, y - joint?.y);
        }),
      );
    });
  await expect.poll(async () => Math.max(...(await gaps()))).toBeLessThan(35);
  const opacities = await page.evaluate(() => {
    const { cutOut, joints } = bodies.people[0];
    const context = new OffscreenCanvas(1280, 720).getContext('2d');
    context.drawImage(cutOut.image, cutOut.x, cutOut.y, cutOut.width, cutOut.height);
    const { x, y } = joints.leftElbow;
    return [x, 2 * 780 - x].map((across) => context.getImageData(across, y, 1, 1).data[3]);
  });
  expect(opacities).toEqual([255, 0]);
  await moveFigure(page, 0, { x: 340 }, 1200);
  await expect.poll(() => page.evaluate('made')).toEqual([{ seat: 0, kind: 'right', at: expect.any(Number) }]);
  expect(it.site.requests.filter((path) => /hand_|palm_|model-worker|js\/app/.test(path))).toEqual([]);
  await page.evaluate('bodies.stop()');
  await expect.poll(() => page.workers().length, { message: "the puppet camera's worker alone" }).toBe(1);
});

test('both libraries run on one camera and one video, and either outlasts the other', async () => {
  const page = await blankPage();
  const options = "{ video: document.querySelector('video') }";
  await page.evaluate(`(async () => {
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    window.opened = 0;
    navigator.mediaDevices.getUserMedia = (wish) => (opened++, open(wish));
    [window.hands, window.bodies] = await Promise.all([${start('hands', 'startHands', options)}, ${start('bodies', 'startBodies', options)}]);
  })()`);
  await page.evaluate((figure) => puppet.figures.show(figure), { ...FAR, x: 300 });
  await showHands(page, hand(300, 200, { length: 200 }));
  await page.waitForFunction(() => hands.pointers.length === 1 && bodies.people.length === 1);
  expect(await page.evaluate('opened')).toBe(1);
  await page.evaluate('hands.stop()');
  await moveFigure(page, 0, { x: 420 }, 1200);
  await page.waitForFunction(
    () => bodies.people[0]?.joints.nose?.x < 880 && document.querySelector('video').srcObject?.active,
  );
  expect(await page.locator('video').evaluate(({ style }) => style.transform)).toBe('scaleX(-1)');
});

test('a body model that does not download is a problem, which mends itself', async () => {
  const page = await blankPage();
  it.site.intercept = (path, response) => path.includes('body_heatmaps') && response.writeHead(503).end();
  await page.evaluate(`${start('bodies', 'startBodies', '')}.then((bodies) => (window.bodies = bodies))`);
  expect(await page.evaluate('bodies.problem')).toEqual({
    code: 'download',
    message: expect.stringContaining('body model'),
  });
  it.site.intercept = undefined;
  await page.waitForFunction(() => bodies.problem === undefined);
});

test('a script on the arcade hears of a duck', async () => {
  const page = await withFigures(it, 'game=slice&mode=zen', raised(FAR));
  const heard = await listen(page, 'move');
  await untilArms(page);
  await letRun(page, 1);
  await moveFigure(page, 0, { crouch: 1 }, 900);
  await expect.poll(heard).toEqual([{ seat: 0, kind: 'duck', at: expect.any(Number) }]);
});
