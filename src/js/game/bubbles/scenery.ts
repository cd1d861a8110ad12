import { css } from '../../core/colour';
import type { Brush, Scenery } from '../../engine/scenery/brush';
import { reed } from '../../engine/scenery/plants';
import { ART, RAINBOW } from './art';

/** A garden under a rainbow. The sky is deep enough for snow and bubbles to show against it. */
export const BUBBLES_SCENERY: Scenery = {
  shade: 0x24307a,

  backdrop(brush) {
    brush.wash(0, 0.85, ['#3a5fd0', '#5a9cec', '#a8d0f8', '#ffd9e8']);
    rainbow(brush);
    for (const x of [0.08, 0.2, 0.8, 0.93]) brush.light(x, 0.72, 0.26, 0xffffff, 0.85);
    brush.land((x) => 0.79 + 0.04 * Math.sin(6 * x + 0.6), 0.74, ['#a4e48a', '#58b86a']);
    brush.land((x) => 0.88 + 0.035 * Math.sin(5 * x + 3.6), 0.84, ['#72d060', '#2f9a50']);
  },

  edges(brush) {
    const { random, span } = brush;
    brush.bothSides((side) => {
      for (let x = 0; x < 0.5; x += 0.012 / span) {
        const length = (0.045 + 0.16 * Math.max(0, 1 - x / 0.22) ** 2) * random.between(0.6, 1);
        brush.at(x, 1.01, () => reed(brush, length, random.between(-0.2, 0.3), ['#2a9a48', '#b4f06a']), -Math.PI / 2);
      }
      brush.picture(ART.sunflower, 0.06 / span, brush.up(0.12), 0.25, 0.1);
      brush.picture(side ? ART.toadstool : ART.blossom, 0.2 / span, brush.up(0.05), 0.12);
      brush.picture(side ? ART.blossom : ART.toadstool, 0.31 / span, brush.up(0.03), 0.075);
      brush.picture(ART.butterfly, 0.08 / span, brush.up(0.34 + 0.1 * side), 0.08, 0.4);
    });
  },
};

function rainbow(brush: Brush): void {
  brush.at(0.5, 0.92, (context) =>
    RAINBOW.forEach((colour, band) => {
      context.beginPath();
      context.arc(0, 0, 0.74 - 0.034 * band, Math.PI, 0);
      Object.assign(context, { strokeStyle: css(colour, 0.6), lineWidth: 0.034 }).stroke();
    }),
  );
}
