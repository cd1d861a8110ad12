import { button, el, icon } from '../../core/dom';
import { lerp } from '../../core/math';
import type { Phrase } from '../../words/message';
import { say } from '../../words/say';
import { disabledIf, homeTile, page, row, tile, withValue } from '../elements';
import { ICONS } from '../icons';
import { medalIcon } from '../medals';

interface ShownStop {
  name: string;
  picture: string;
  medal: number;
  isOpen: boolean;
  isCurrent: boolean;
}

interface TourMap {
  regions: { id: string; name: Phrase; picture: string; medals: number; isOpen: boolean }[];
  /** Which of them shows. */
  shown: number;
  stops: ShownStop[];
  /** Who stands at the current stop. */
  token: string;
  medals: number;
}

/** Percentages of the map, across and down. An upright screen swaps the two. */
// prettier-ignore
const PATH = [[9, 62], [25, 33], [41, 64], [57, 33], [73, 64], [89.5, 41]];

// prettier-ignore
const LANDMARKS = [[21, 80], [29, 86], [54, 85], [61, 78], [90, 84]];

export function tourView({ regions, shown, stops, token, medals }: TourMap): HTMLElement {
  const tabs = regions.map(({ id, name, picture, medals: won, isOpen }, index) => {
    const tab = withValue(
      id,
      tile('region', picture, say(name), isOpen ? say('medals.count', { count: won }) : undefined),
    );
    tab.setAttribute('aria-pressed', String(index === shown));
    tab.classList.toggle('is-out', !isOpen);
    return tab;
  });
  const { id, picture } = regions[shown];
  return page(
    'tour',
    el('h1.unseen', {}, say('tour.title')),
    el('div.regions', {}, ...tabs),
    el(
      `div.map.map-${id}`,
      {},
      ...LANDMARKS.map((place) => placed(place, el('span.landmark', {}, icon(picture)))),
      ...PATH.slice(1).flatMap(([x, y], index) =>
        [0.36, 0.5, 0.64].map((share) =>
          placed(
            [lerp(PATH[index][0], x, share), lerp(PATH[index][1], y, share)],
            el(stops[index + 1].isOpen ? 'span.track.is-open' : 'span.track'),
          ),
        ),
      ),
      ...stops.map((stop, index) => placed(PATH[index], stopButton(stop, index, token))),
    ),
    row(homeTile(), tile('wardrobe', ICONS.hat, say('wardrobe.heading'), say('medals.count', { count: medals }))),
  );
}

function stopButton({ name, picture, medal, isOpen, isCurrent }: ShownStop, index: number, token: string): HTMLElement {
  const element = button(
    'stop',
    `.stop${index === PATH.length - 1 ? '.is-finale' : ''}${isCurrent ? '.is-current' : ''}`,
    icon(picture),
    el('b', {}, name),
    el('span.stop-medal', {}, isOpen ? medalIcon(medal) : icon(ICONS.lock)),
    isCurrent && el('span.token', {}, icon(token)),
  );
  element.toggleAttribute('data-first', isCurrent);
  return withValue(String(index), disabledIf(!isOpen, element));
}

function placed([across, down]: number[], element: HTMLElement): HTMLElement {
  element.style.setProperty('--across', `${across}%`);
  element.style.setProperty('--down', `${down}%`);
  return element;
}
