// Motions of the jointed hand that no clip has. Places are the wrist's, in pixels of a 640 by 480 picture.
const SKIN = { light: 0xe0a888, dark: 0x5c3a28 };
const POINTING = { x: 320, y: 360, length: 190, skin: SKIN.light, curl: [0, 1, 1, 1], thumb: 0.7, roll: 0, lean: 0 };

const ease = (time, from, to) => (1 - Math.cos(Math.PI * Math.min(1, Math.max(0, (time - from) / (to - from))))) / 2;
const swing = (time, hz) => Math.sin(2 * Math.PI * hz * time);
const stroll = (time) => ({
  x: 320 + 170 * swing(time, 0.5),
  y: 360 + 40 * swing(time, 1),
  roll: 0.3 * swing(time, 0.5),
});

/** Each gives the hands at a time, in seconds. `roll` turns a hand in the picture, and `lean` towards the lens. */
export const MOTIONS = {
  flicks: {
    seconds: 2,
    hands: (time) => [{ ...POINTING, roll: 1.5 * (ease(time, 0.3, 0.5) - ease(time, 1.1, 1.35)) - 0.75 }],
  },
  lens: {
    seconds: 2,
    hands: (time) => [{ ...POINTING, x: 250 + 60 * time, lean: 1.25 * ease(time, 0.3, 1.2), curl: [0.1, 1, 1, 1] }],
  },
  'dark-skin': { seconds: 2.5, hands: (time) => [{ ...POINTING, ...stroll(time), skin: SKIN.dark }] },
  two: {
    seconds: 2.5,
    hands: (time) =>
      [-1, 1].map((side) => ({
        ...POINTING,
        length: 150,
        isMirrored: side > 0,
        x: 320 + side * 160 + 70 * swing(time, 0.6 + 0.1 * side),
        y: 340 + 40 * swing(time, 0.4),
        roll: 0.35 * swing(time, 0.6 + 0.1 * side),
      })),
  },
  /** The hand arrives, and closes at once. `closedAt` is when its fingers come to rest. */
  fist: {
    seconds: 2,
    closedAt: 1.45,
    hands: (time) => [{ ...POINTING, x: 200 + 220 * ease(time, 0.7, 1.2), curl: [ease(time, 1.25, 1.45), 1, 1, 1] }],
  },
  pinch: {
    seconds: 2,
    closedAt: 1.45,
    hands(time) {
      const closed = ease(time, 1.25, 1.45);
      const curl = [0.55 * closed, 0.05, 0.05, 0.05];
      return [{ ...POINTING, x: 420 - 200 * ease(time, 0.7, 1.2), curl, thumb: 0, pinch: closed }];
    },
  },
};
