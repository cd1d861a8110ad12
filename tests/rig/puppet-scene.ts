// What stands before a puppet camera, and how a test moves it: in a page, or in the lab.
import { armsReaching, figureAt, jointsOf, STANDING } from './figure';
import { tipAt, type PuppetHand } from './puppet-path';

export const emptyScene = () => ({ hands: [] as PuppetHand[], figures: [], frozen: false, grain: false, dark: 0 });

export function directScene(now: () => number, changed: (scene) => void) {
  const scene = emptyScene();
  const update = (change) => changed(Object.assign(scene, change));
  const figure = (index) => figureAt(scene.figures[index], now());
  /** Drawn people, who stand behind the hands. The last is in front. */
  const figures = {
    show: (...list) => update({ figures: list.map((each) => ({ ...STANDING, ...each })) }),
    move(index, change, ms, swings = false) {
      const from = figure(index);
      scene.figures[index] = { ...from, ...change, from, ms, swings, since: now() };
      update({});
    },
    reach: (index, side, point, ms) => figures.move(index, { arms: armsReaching(figure(index), side, point) }, ms),
    joints: (index = 0) => jointsOf(figure(index)),
  };
  return {
    scene,
    figures,
    /** Sets `frozen`, `grain`, `dark`, or the `view` to which the camera pans and zooms. */
    update,
    show: (...hands: PuppetHand[]) => update({ hands: hands.map((hand) => ({ ...hand, since: now() })) }),
    add: (hand: PuppetHand) => update({ hands: [...scene.hands, { ...hand, since: now() }] }),
    moveTo(toX, toY, ms, index = 0) {
      const hand = scene.hands[index];
      const [x, y] = tipAt(hand, now());
      scene.hands[index] = { ...hand, x, y, wave: undefined, loops: false, route: [[toX, toY, ms]], since: now() };
      update({});
    },
    pose(pose, index = 0) {
      scene.hands[index].pose = pose;
      update({});
    },
  };
}
