import { action, skipTutorial, untilScreen } from './browser';
import { sliceByMouse, stepFor, stepped, stepQuickly, stepToScreen, stepUntil } from './stepping';

/** Runs in the page. */
function finishEntrances() {
  for (const animation of document.getAnimations())
    if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
}

const visitor =
  (page, look) =>
  async (name, ...actions) => {
    for (const each of actions) await action(page, each).first().click();
    await stepFor(page, 0.4);
    await page.evaluate(finishEntrances);
    await stepped(page, () => look(name));
  };

/** Visits every menu by mouse, from the title and back to it, and calls `look(name)` on each. */
export async function tourMenus(page, look) {
  const visit = visitor(page, look);
  await untilScreen(page, 'title');
  await visit('title');
  await visit('tour', 'play-tour');
  await visit('timing', 'home', 'timing');
  await visit('scores', 'home', 'scores');
  await visit('more-scores', 'more');
  await visit('blades', 'home', 'blades');
  await visit('wardrobe', 'wardrobe');
  await visit('settings', 'back', 'home', 'settings');
  await visit('teach', 'teach');
  await visit('stretch', 'back', 'stretch');
  await visit('guest', 'back', 'home', 'profiles');
  await visit('player', 'who');
  await visit('party-setup', 'who', 'home', 'party-setup');
  await visit('teams', 'teams', 'who');
  for (const name of ['no-teams', 'back', 'home']) await action(page, name).click();
}

/** The menus, and then the games and what follows them. */
export async function tour(page, look) {
  const visit = visitor(page, look);
  await tourMenus(page, look);
  await action(page, 'players').click();
  for (const game of ['pairs', 'ducks', 'snowball', 'keeper', 'beat', 'bubbles', 'dash', 'bowling', 'slice']) {
    await action(page, `play-${game}`).click();
    if (game === 'slice') await stepToScreen(page, 'playing').then(() => visit('tutorial'));
    await skipTutorial(page);
    await stepUntil(page, (s) => s.targets.some(({ y }) => y < 0.6 * innerHeight));
    await visit(game);
    await page.keyboard.press('Escape');
    if (game !== 'slice') await action(page, 'home').click();
  }
  await visit('paused');
  await action(page, 'resume').click();
  await stepToScreen(page, 'playing');
  await sliceByMouse(page, ({ scores }) => scores.some(Boolean));
  await page.mouse.move(5, 5);
  await stepToScreen(page, 'results');
  await action(page, 'again').hover();
  await visit('results');
  await visit('replay', 'replay');
  for (const name of ['back', 'home', 'play-daily']) await action(page, name).click();
  await stepToScreen(page, 'party');
  await visit('challenge');
  await stepQuickly(page, 'results');
  await action(page, 'again').hover();
  await visit('medal');
}
