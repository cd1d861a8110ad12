import { MASCOT } from '../../game-kit/doll/mascot';
import { ANIMAL_PICTURES } from '../../ui/animal-pictures';
import { ICONS } from '../../ui/icons';
import { tourView } from '../../ui/screens/tour';
import { say } from '../../words/say';
import { REGIONS, tourProgress } from '../challenges/tour';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

/** The map, a region at a time. It opens where the players have got to. */
export function tourScreen(context: ScreenContext): Screen {
  const { lineup, ui, screens, camera, rounds, rewards } = context;
  let shown = 0;

  function pickStop(index: string): void {
    const stop = REGIONS[shown].stops[Number(index)];
    if (camera.suits(stop)) rounds.pick(stop);
    else ui.notices.show(camera.whyUnsuited(stop.plan[0].game));
  }

  return {
    enter() {
      const { current } = tourProgress(context);
      shown = REGIONS.findIndex(({ stops }) => stops.includes(current));
    },
    render() {
      const tour = tourProgress(context);
      const animal = lineup.animalAt(0);
      return tourView({
        regions: REGIONS.map((region) => ({
          ...region,
          medals: region.stops.reduce((sum, stop) => sum + tour.medalAt(stop), 0),
          isOpen: tour.isOpen(region.stops[0]),
        })),
        shown,
        stops: REGIONS[shown].stops.map((stop) => {
          const [{ game, short }, isFinale] = [stop.plan[0], stop.plan.length > 1];
          return {
            name: say(isFinale ? 'tour.finale' : game.title),
            picture: isFinale ? ICONS.trophy : short.picture,
            medal: tour.medalAt(stop),
            isOpen: tour.isOpen(stop),
            isCurrent: stop === tour.current,
          };
        }),
        token: animal ? ANIMAL_PICTURES[animal] : MASCOT.head,
        medals: rewards.medals,
      });
    },
    actions: {
      stop: pickStop,
      region(id) {
        shown = REGIONS.findIndex((region) => region.id === id);
        screens.refresh();
      },
    },
  };
}
