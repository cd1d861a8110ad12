// Play on the page's stepped clock, which takes the same course on any machine. A camera cannot be stepped with it.
import { neverHeld, state } from './browser';

/** An init script after which no frame is drawn but by `clock.step(ms)`. */
export const STOPPED_CLOCK = 'clock.stop(0)';

/** Steps until `test(state, argument)` holds. It runs in the page before each frame, so it can play too. */
export async function stepUntil(page, test, argument = undefined) {
  try {
    await page.evaluate(`clock.stepUntil(() => (${test})(wavecade.state(), ${JSON.stringify(argument)}))`);
  } catch (cause) {
    throw await neverHeld(page, test, argument, cause);
  }
}

export const stepToScreen = (page, screen) => stepUntil(page, (s, name) => s.screen === name, screen);

export async function stepFor(page, seconds) {
  await stepUntil(
    page,
    (_, end) => performance.now() >= end,
    (await page.evaluate('performance.now()')) + 1000 * seconds,
  );
}

/** Runs `play` with the clock stopped, so that no time passes but in its steps. */
export async function stepped(page, play) {
  const wasRunning = await page.evaluate('clock.stop()');
  await play();
  if (wasRunning) await page.evaluate('clock.resume()');
}

/** Swipes the mouse through each fruit until `isDone(state)`. */
export function sliceByMouse(page, isDone) {
  const fruitOf = ({ targets }) => targets.find(({ kind, y }) => kind === 'fruit' && y < 0.9 * innerHeight);
  return stepped(page, async () => {
    for (let now = await state(page); !isDone(now); now = await state(page)) {
      if (now.screen === 'results') throw await neverHeld(page, isDone);
      const fruit = await page.evaluate(`(${fruitOf})(wavecade.state())`);
      if (!fruit) await stepFor(page, 0.2);
      for (const side of fruit ? [-1, 1] : []) {
        await page.mouse.move(fruit.x + side * 70, fruit.y);
        await page.evaluate('clock.step()');
      }
    }
  });
}

/** In frames of a tenth of a second. */
export const stepQuickly = (page, screen) =>
  page.evaluate(async (name) => {
    const wasRunning = clock.stop();
    for (let frame = 1; wavecade.state().screen !== name; frame++) {
      clock.step(100);
      if (frame % 20 === 0) await new Promise((resolve) => setTimeout(resolve));
    }
    if (wasRunning) clock.resume();
  }, screen);
