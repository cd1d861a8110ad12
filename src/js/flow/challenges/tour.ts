import beach from 'emoji/1f3dd-fe0f.webp';
import forest from 'emoji/1f333.webp';
import peaks from 'emoji/1f3d4-fe0f.webp';
import fair from 'emoji/1f3a1.webp';
import stars from 'emoji/1f680.webp';
import { findRound } from '../../game/games';
import type { Phrase } from '../../words/message';
import { TOUR } from '../menu-entries';
import type { Parts } from '../parts';
import type { Challenge } from './challenge';

export interface TourRegion {
  id: string;
  name: Phrase;
  picture: string;
  /** The last is its finale. */
  stops: Challenge[];
}

/** Each region's short rounds, as `game/round`. Only one in each needs a camera. */
const ROUTE = [
  ['beach', beach, 'bubbles/foam slice/melon ducks/golden shapes/rush keeper/barrage'],
  ['forest', forest, 'dash/hurdles pairs/glimpse slice/red dance/mirror ducks/ducklings'],
  ['peaks', peaks, 'snowball/slalom bowling/strikes beat/verse dance/statues keeper/penalties'],
  ['fair', fair, 'bubbles/balloons bowling/spares pairs/shuffle shapes/wobble ducks/acrobats'],
  ['stars', stars, 'beat/chorus snowball/forest keeper/tricks shapes/switch dash/chase'],
] as const;
const FINALE_ROUNDS = 3;

export const REGIONS: readonly TourRegion[] = ROUTE.map(([id, picture, names]) => {
  const name = `tour.${id}` as const;
  const rounds = names.split(' ').flatMap((each) => findRound(...(each.split('/') as [string, string])));
  const finale = rounds.filter(({ game }) => game.needs === 'pointer').slice(-FINALE_ROUNDS);
  const stops = [...rounds.map((round) => [round]), finale].map((plan, index) => {
    const mode = `${id}-${index + 1}`;
    return { ...TOUR, modes: { [mode]: name }, plan, needs: plan[0].game.needs, key: `tour/${mode}` };
  });
  return { id, name, picture, stops };
});

export const STOPS = REGIONS.flatMap(({ stops }) => stops);

/** Where a household has got to on the tour. */
export class TourProgress {
  constructor(
    private readonly medals: Readonly<Record<string, number>>,
    /** A stop that cannot be played here, for want of a camera, holds nobody up. */
    readonly isPlayable: (stop: Challenge) => boolean,
  ) {}

  /** The first that can be played beyond the furthest medal. After the last finale, that one. */
  get current(): Challenge {
    const furthest = STOPS.map((stop) => this.medalAt(stop) > 0).lastIndexOf(true);
    return this.after(STOPS[furthest]) ?? STOPS[STOPS.length - 1];
  }

  medalAt({ key }: Challenge): number {
    return this.medals[key] ?? 0;
  }

  isOpen(stop: Challenge): boolean {
    return STOPS.indexOf(stop) <= STOPS.indexOf(this.current);
  }

  after(stop: Challenge | undefined): Challenge | undefined {
    return STOPS.slice(stop ? STOPS.indexOf(stop) + 1 : 0).find(this.isPlayable);
  }
}

export function tourProgress({ config, camera }: Parts): TourProgress {
  return new TourProgress(config.store.save.medals, (stop) => camera.suits(stop));
}
