// What can be wrong with a screen's looks, found by measuring it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './pictures';

export const PHONE = { width: 390, height: 844 };
export const PHONE_ON_ITS_SIDE = { width: 844, height: 390 };
export const LAPTOP = { width: 1280, height: 720 };
export const TV_4K = { width: 3840, height: 2160 };
const AXE = readFileSync(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8');

/** Calls `look` at each size, and then gives the page its own back. */
export async function atEachSize(page, sizes, look) {
  const own = page.viewportSize();
  async function resize(size) {
    await page.setViewportSize(size);
    await page.waitForFunction(
      (px) => document.documentElement.style.getPropertyValue('--height') === px,
      `${size.height}px`,
      { polling: 20 },
    );
    for (let frame = 0; frame < 2; frame++) await page.evaluate('clock.nextFrame()');
  }
  for (const size of sizes) {
    await resize(size);
    await look(`${size.width}x${size.height}`);
  }
  await resize(own);
}

/** Boxes that overlap, leave the screen or are too small, and words that leave their box or are too small. */
export function misfits(page, { mayScroll = false } = {}) {
  return page.evaluate((isScrolling) => {
    const menus = document.querySelector('#menus');
    const whole = isScrolling
      ? new DOMRect(0, -menus.scrollTop, innerWidth, menus.scrollHeight)
      : menus.getBoundingClientRect();
    const isShown = (element) => {
      const { visibility, opacity } = getComputedStyle(element);
      return (
        element.getClientRects().length > 0 &&
        visibility === 'visible' &&
        opacity !== '0' &&
        !element.closest('.unseen')
      );
    };
    const BOXES = '#menus button, #menus h1, .notice, #menus .panel, #menus .goal, .hud-bar .gauge, .help, .card';
    const boxes = [...document.querySelectorAll(BOXES)]
      .filter(isShown)
      .map((element) => ({ element, box: element.getBoundingClientRect() }));
    const overlap = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
    const isOutside = (box, frame) =>
      box.left < frame.left || box.top < frame.top || box.right > frame.right || box.bottom > frame.bottom;
    const misplaced = boxes.filter(
      ({ element, box }) =>
        isOutside(box, whole) ||
        (element.matches('button:not(.card)') && Math.min(element.offsetWidth, element.offsetHeight) < 44) ||
        boxes.some(
          (other) => !other.element.contains(element) && !element.contains(other.element) && overlap(box, other.box),
        ),
    );

    const cutOff = [];
    const texts = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
    for (let text = texts.nextNode(); text; text = texts.nextNode()) {
      const size = parseFloat(getComputedStyle(text.parentElement).fontSize);
      if (text.textContent.trim() && isShown(text.parentElement) && size > 0 && size < 14)
        cutOff.push(`too small: ${text.textContent}`);
      const holder = text.parentElement.closest('button, .panel, .gauge, .caption, .goal, .join-seat');
      if (!holder || !isShown(text.parentElement) || text.parentElement.matches('[data-action=which-camera] small'))
        continue;
      const range = new Range();
      range.selectNode(text);
      const { x, y, width, height } = range.getBoundingClientRect();
      // A line's box is taller than its letters.
      const letters = new DOMRect(x, y + 0.15 * height, width, 0.7 * height);
      if (width > 0 && isOutside(letters, holder.getBoundingClientRect())) cutOff.push(`cut off: ${text.textContent}`);
      const lines = new Set([...range.getClientRects()].map(({ top }) => top)).size;
      if (lines > 1 && getComputedStyle(text.parentElement.parentElement).whiteSpace === 'nowrap')
        cutOff.push(`wrapped in a box for one line: ${text.textContent}`);
    }
    return [...misplaced.map(({ element }) => `misplaced: ${element.outerHTML.slice(0, 80)}`), ...cutOff];
  }, mayScroll);
}

/** Misfits, and what axe-core finds serious. */
export async function faults(page) {
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(AXE);
  const serious = await page.evaluate(async () =>
    (await axe.run()).violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
  );
  return [...serious, ...(await misfits(page))];
}
