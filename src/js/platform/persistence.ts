import { isFirefox, isWebKit, surroundings } from '../core/browser';

/** Safari erases what a site has stored after a week of use without a tap on it. It spares apps on the Home Screen. */
export function needsTaps(): boolean {
  return isWebKit() && surroundings() !== 'installed';
}

/** Asks the browser never to erase the site's storage by itself, and tells whether it agrees. */
export async function persist(): Promise<boolean> {
  // Firefox would ask the player, with a prompt that no hand can answer.
  if (isFirefox()) return false;
  try {
    return (await navigator.storage?.persist?.()) === true;
  } catch (error) {
    console.debug('Storage cannot be made persistent here.', error);
    return false;
  }
}

/** Resolves at the first real tap, click or key. A hand's picks are none of those. */
export function firstTap(): Promise<void> {
  return new Promise((resolve) => {
    for (const type of ['pointerup', 'keydown'])
      addEventListener(type, ({ isTrusted }) => isTrusted && resolve(), true);
  });
}
