import { loadArt } from '../../engine/art';
import { MASCOT } from '../../game-kit/doll/mascot';
import { WARDROBE } from '../../stage/avatars/wardrobe';
import { wardrobeView } from '../../ui/screens/wardrobe';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

/** Whoever is pointing dresses themselves. Picking what they have on takes it off. */
export function wardrobeScreen({ lineup, input, playfield, screens, rewards }: ScreenContext): Screen {
  let seat = 0;
  return {
    enter() {
      seat = 0;
      loadArt([MASCOT.head]).catch(console.warn);
    },
    render: () =>
      wardrobeView(
        WARDROBE.map((item) => ({
          ...item,
          name: `wardrobe.${item.id}`,
          medalsLeft: Math.max(0, item.price - rewards.medals),
          isWorn: rewards.wornAt(seat)[item.slot] === item,
        })),
      ),
    actions: {
      wear(picked) {
        for (const { id, slot } of WARDROBE)
          if (id === picked) lineup.keep(seat, { [slot]: lineup.settingsAt(seat)[slot] === id ? '' : id });
      },
    },
    update() {
      playfield.mascot.role = input.camera.avatars.shown.length > 0 ? undefined : 'model';
      const pointing = input.cursors.all.find(({ source }) => source === 'camera')?.player ?? seat;
      if (seat !== (seat = pointing)) screens.refresh();
    },
    leave: () => void (playfield.mascot.role = undefined),
  };
}
