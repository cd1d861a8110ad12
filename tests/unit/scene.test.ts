import { describe, expect, test } from 'vitest';
import { Config } from '../../src/js/config';
import { Viewport } from '../../src/js/core/viewport';
import { SceneDefault } from '../../src/js/flow/camera/scene-default';
import { Layout } from '../../src/js/game/pairs/rules/layout';
import { spotBesideTable } from '../../src/js/game/pairs/rules/spots';
import { GRIDS } from '../../src/js/game/pairs/rules/tuning';
import { drawCutOut } from '../../src/js/tracking/frame-worker/cut-outs/matte';
import { Silhouette } from '../../src/js/tracking/frame-worker/cut-outs/silhouette';
import { MASK } from '../../src/js/tracking/shared/model-inputs';
import { packedPicture } from '../../src/js/tracking/shared/picture';
import { range } from './helpers';
import { body, RED, rosterFor } from './observations';

describe('a cut-out', () => {
  const SIZE = { width: 480, height: 640 };
  /** Its cells are 5 pixels. */
  const CROP = { x: 240, y: 240, side: 480, angle: 0 };
  const [SHIRT, WALL, RIM] = [[200, 40, 40], [90, 200, 90], 0x0000ff];
  const TRUNK = [180, 150, 300, 500];
  const UNSEEN = range(2).map(() => ({ x: 240, y: 240, confidence: 0 }));
  const LIMBS = ['shoulders', 'elbows', 'arms', 'hips', 'knees', 'ankles'].map((part) => [part, UNSEEN]);
  const BODY = { x: 240, y: 240, torso: 130, head: { x: 240, y: 180 }, ...Object.fromEntries(LIMBS) };
  const isIn = (boxes, x, y) =>
    boxes.some(([left, top, right, bottom]) => x >= left && x < right && y >= top && y < bottom);

  /** Cuts a frame in which `real` boxes are shirt, with a mask that says `masked` are. Returns what shows at a place. */
  function cut(real, masked = real, { silhouette = new Silhouette(), fingers = [] } = {}) {
    const bytes = new Uint8Array(4 * SIZE.width * SIZE.height);
    for (let at = 0; at < bytes.length / 4; at++)
      bytes.set(isIn(real, at % SIZE.width, at / SIZE.width) ? SHIRT : WALL, 4 * at);
    const logits = Float32Array.from({ length: MASK.width * MASK.height }, (_, at) =>
      isIn(masked, 5 * (at % MASK.width) + 2, 5 * Math.floor(at / MASK.width) + 2) ? 8 : -8,
    );
    const picture = packedPicture(bytes, SIZE);
    if (!silhouette.update({ logits, crop: CROP }, picture, BODY, fingers)) return undefined;
    const { image, region } = drawCutOut(picture, silhouette, fingers, { colour: RIM, gain: 1, pixels: 1e6 });
    const data = image.data.slice();
    return (x, y) => {
      if (!isIn([[region.x, region.y, region.x + image.width, region.y + image.height]], x, y)) return 'nothing';
      const at = 4 * ((y - region.y) * image.width + x - region.x);
      const [red, green, blue, alpha] = data.slice(at, at + 4);
      return alpha < 60 ? 'nothing' : ['shirt', 'wall', 'rim'][[red, green, blue].indexOf(Math.max(red, green, blue))];
    };
  }
  const across = (at, y) => [...new Set(range(120).map((x) => at(280 + x, y)))];

  test('has the person, then a rim in their colour, and no wall, even where the mask is a little too wide', () => {
    expect(across(cut([TRUNK]), 300)).toEqual(['shirt', 'rim', 'nothing']);
    expect(across(cut([[180, 150, 298, 500]], [TRUNK]), 300)).toEqual(['shirt', 'rim', 'nothing']);
  });

  test('leaves out what is not joined to the person, and is not made of a speck', () => {
    expect(cut([TRUNK], [TRUNK, [380, 100, 440, 160]])(410, 130)).toBe('nothing');
    expect(cut([TRUNK], [[220, 220, 260, 260]])).toBeUndefined();
  });

  test('keeps a finger that the mask has missed', () => {
    const fingers = [{ from: { x: 405, y: 200 }, to: { x: 405, y: 140 }, radius: 7 }];
    const at = cut([TRUNK, [400, 140, 410, 200]], [TRUNK], { fingers });
    expect([140, 170, 199].map((y) => at(405, y))).toEqual(['shirt', 'shirt', 'shirt']);
  });

  test('holds its edge where the mask shivers on a still picture, and follows at once what has moved', () => {
    const [arm, raised] = [
      [300, 250, 420, 290],
      [300, 160, 420, 200],
    ];
    const silhouette = new Silhouette();
    cut([TRUNK, arm], [TRUNK, arm], { silhouette });
    expect(cut([TRUNK, arm], [TRUNK], { silhouette })(380, 270)).toBe('shirt');
    const at = cut([TRUNK, raised], [TRUNK, raised], { silhouette });
    expect([at(380, 270), at(380, 180)]).toEqual(['nothing', 'shirt']);
  });
});

test.each([
  [1280, 720],
  [1440, 900],
  [1024, 768],
  [2560, 1080],
  [390, 844],
])('no card of Pairs lies on a face at %i × %i', (width, height) => {
  const viewport = new Viewport(width, height);
  for (const grid of GRIDS) {
    const layout = new Layout(grid, viewport.field);
    for (const [players, player] of [1, 2, 3, 4].flatMap((count) => range(count).map((each) => [count, each]))) {
      const spot = spotBesideTable(player, players, viewport);
      const corners = [-0.13, 0.13].flatMap((across) =>
        [0.55, 0.95].map((up) => viewport.toStage({ x: spot.x + across * spot.height, y: spot.y - up * spot.height })),
      );
      expect(
        corners.map((corner) => layout.indexAt(corner)),
        `${player} of ${players}`,
      ).toEqual([-1, -1, -1, -1]);
    }
  }
});

describe('the default picture', () => {
  function room({ link = {}, settings = {}, usesMoves = false } = {}) {
    const config = new Config(link, { save: { settings } });
    const input = { tips: [], tipsOf: () => input.tips };
    const rig = { input, settings: { usesMoves, isInPlay: true } };
    const rule = new SceneDefault(config, rig);
    return (seconds, by, torso, isInRound = true) => {
      rig.roster = rosterFor().see(100, ...(torso ? [body(1, 640, RED, 'up', { torso })] : []));
      input.tips = by ? [{ by }] : [];
      for (let frame = 0; frame < 50 * seconds; frame++) rule.update(20, isInRound);
      return config.options.video;
    };
  }

  test('is the scene for an arm across the room, until its player has gone and the round is over', () => {
    const play = room();
    play(5, 'finger');
    expect([play(0.5, 'arm', 150), play(20, 'finger', 150, false), play(20)]).toEqual(['scene', 'scene', 'scene']);
    expect(play(0.1, undefined, undefined, false)).toBe('show');
  });

  test('is the scene for someone whose arms hang, in a game of moves only', () => {
    expect([true, false].map((usesMoves) => room({ usesMoves })(1, undefined, 150))).toEqual(['scene', 'show']);
  });

  test('stays the video for someone near, whose finger gives way to their arm now and then', () => {
    const play = room();
    expect(range(20).map(() => (play(1, 'finger', 400), play(1, 'arm', 400)))).not.toContain('scene');
  });

  test.each([{ link: { video: 'dim' } }, { settings: { video: 'dim' } }])('gives way to %j', (choice) => {
    expect([room(choice)(5, 'arm', 150), room(choice)(5, 'finger', 0, false)]).toEqual(['dim', 'dim']);
  });
});
