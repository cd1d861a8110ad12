import { css } from '../../core/colour';
import { TAU } from '../../core/math';
import { once, paint } from '../paint';

/** A colour inside a dark line, to show over any room. */
export const hoop = once((colour: number) =>
  paint(160, 160, (context) => {
    context.arc(80, 80, 72, 0, TAU);
    Object.assign(context, { strokeStyle: 'rgba(16, 10, 44, 0.6)', lineWidth: 15 }).stroke();
    Object.assign(context, { strokeStyle: css(colour), lineWidth: 9 }).stroke();
  }),
);

/** A bar with round ends. */
export const capsule = once((colour: number) =>
  paint(144, 48, (context) => {
    const line = new Path2D('M24 24h96');
    context.lineCap = 'round';
    Object.assign(context, { strokeStyle: 'rgba(16, 10, 44, 0.55)', lineWidth: 46 }).stroke(line);
    Object.assign(context, { strokeStyle: css(colour), lineWidth: 36 }).stroke(line);
    Object.assign(context, { strokeStyle: css(0xffffff, 0.55), lineWidth: 10 }).stroke(line);
  }),
);

/** It points to the right. */
export const chevron = once((colour: number) =>
  paint(96, 96, (context) => {
    const line = new Path2D('M32 18 66 48 32 78');
    Object.assign(context, { lineCap: 'round', lineJoin: 'round' });
    Object.assign(context, { strokeStyle: 'rgba(16, 10, 44, 0.6)', lineWidth: 28 }).stroke(line);
    Object.assign(context, { strokeStyle: css(colour), lineWidth: 18 }).stroke(line);
  }),
);
