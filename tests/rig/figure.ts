// A drawn person whose true joints are known. The body models follow them as they do a real one.

/**
 * Positions are camera pixels, and `height` is standing. `arms` are four angles in degrees: the upper arm and forearm on
 * the picture's left, then on its right; 0 hangs, 90 points outwards and 180 up. `crouch` runs from 0 to 1.
 */
export const STANDING = {
  x: 640,
  floor: 700,
  height: 520,
  arms: [12, 8, 12, 8],
  lean: 0,
  crouch: 0,
  shirt: '#c0392b',
  skin: '#e8b896',
  hiddenArm: -1,
};
/** In heights. */
const BONES = { upperArm: 0.17, toWrist: 0.15, toHand: 0.2 };
const DEGREE = Math.PI / 180;

/** Each pair is the picture's left, then its right. */
export function jointsOf({ x, floor, height, arms, lean, crouch }) {
  const step = ([fromX, fromY], degrees, length) => [
    fromX + Math.sin(degrees * DEGREE) * length * height,
    fromY + Math.cos(degrees * DEGREE) * length * height,
  ];
  const pelvis = [x, floor - (0.5 - 0.22 * crouch) * height];
  const neck = step(pelvis, 180 - lean, 0.31);
  const sides = [-1, 1].map((side, index) => {
    const shoulder = step(neck, side * 90 - lean, 0.105);
    const elbow = step(shoulder, side * arms[2 * index], BONES.upperArm);
    const [wrist, hand] = [BONES.toWrist, BONES.toHand].map((length) =>
      step(elbow, side * arms[2 * index + 1], length),
    );
    const knee = [x + side * (0.07 + 0.12 * crouch) * height, floor - (0.27 - 0.05 * crouch) * height];
    const ankle = [x + side * 0.08 * height, floor - 0.04 * height];
    return { shoulder, elbow, wrist, hand, hip: step(pelvis, side * 90, 0.055), knee, ankle };
  });
  return { pelvis, neck, head: step(neck, 180 - lean, 0.11), sides };
}

/** The `arms` that bring one hand as near to a point as it will go, with the elbow low. */
export function armsReaching(figure, side, [x, y]) {
  const { shoulder } = jointsOf(figure).sides[side];
  const [outwards, down] = [(x - shoulder[0]) * (side ? 1 : -1), y - shoulder[1]];
  const { upperArm, toHand } = BONES;
  const span = Math.max(0.05, Math.min(Math.hypot(outwards, down) / figure.height, 0.999 * (upperArm + toHand)));
  const towards = ((Math.atan2(outwards, down) / DEGREE + 405) % 360) - 45;
  const bend = (near, far) => Math.acos((near ** 2 + span ** 2 - far ** 2) / (2 * near * span)) / DEGREE;
  const arms = [...figure.arms];
  arms.splice(2 * side, 2, towards - bend(upperArm, toHand), towards + bend(toHand, upperArm));
  return arms;
}

/** The figure at an epoch time: easing from `from` over `ms`, and back again for ever if it `swings`. */
export function figureAt({ from, ms, since, swings, ...to }, time) {
  if (!from) return to;
  const part = Math.max(0, time - since) / ms;
  const eased = (1 - Math.cos(Math.PI * (swings ? part : Math.min(1, part)))) / 2;
  const mix = (a, b) =>
    Array.isArray(b) ? b.map((item, at) => mix(a[at], item)) : typeof b === 'number' ? a + (b - a) * eased : b;
  return Object.fromEntries(Object.keys(to).map((key) => [key, mix(from[key], to[key])]));
}

export function paintFigure(context, figure, headPicture) {
  const { height, skin, shirt, floor } = figure;
  const { pelvis, neck, head, sides } = jointsOf(figure);
  const trace = (points) => (context.beginPath(), points.forEach((point) => context.lineTo(...point)));
  const limb = (colour, width, ...points) => {
    trace(points);
    for (const [strokeStyle, share] of [
      ['#0006', 1.12],
      [colour, 1],
      ['#ffffff18', 0.45],
    ])
      Object.assign(context, { strokeStyle, lineWidth: width * share * height }).stroke();
  };
  context.lineCap = context.lineJoin = 'round';
  sides.forEach(({ hip, knee, ankle }, side) => {
    limb('#2c3e5c', 0.075, hip, knee, ankle);
    limb('#222', 0.04, [ankle[0], floor - 0.015 * height], [ankle[0] + (side - 0.5) * 0.08 * height, floor]);
  });
  limb(skin, 0.05, neck, head);
  trace([sides[0].shoulder, sides[1].shoulder, sides[1].hip, sides[0].hip, sides[0].shoulder]);
  Object.assign(context, { fillStyle: shirt, strokeStyle: shirt, lineWidth: 0.06 * height }).fill();
  context.stroke();
  context.translate(...head);
  context.rotate(Math.atan2(neck[0] - pelvis[0], pelvis[1] - neck[1]));
  context.drawImage(headPicture, ...[-0.085, -0.09, 0.17, 0.17].map((share) => share * height));
  context.resetTransform();
  sides.forEach(({ shoulder, elbow, wrist, hand }, side) => {
    if (side === figure.hiddenArm) return;
    limb(skin, 0.04, elbow, wrist);
    limb(
      skin,
      0.05,
      wrist.map((value, axis) => (value + hand[axis]) / 2),
      hand,
    );
    limb(shirt, 0.055, shoulder, elbow);
  });
}
