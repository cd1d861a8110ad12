import { el } from '../../core/dom';
import { SLOTS, type Slot } from '../../core/slots';
import type { Phrase } from '../../words/message';
import { say } from '../../words/say';
import { disabledIf, page, tile, withValue } from '../elements';
import { ICONS } from '../icons';

interface Item {
  id: string;
  slot: Slot;
  name: Phrase;
  picture: string;
  medalsLeft: number;
  isWorn: boolean;
}

/** It leaves the middle to whoever is dressing. */
export function wardrobeView(items: Item[]): HTMLElement {
  const rack = (slot: Slot): HTMLElement =>
    el(`div.rack.rack-${slot}`, {}, ...items.filter((item) => item.slot === slot).map(itemTile));
  return page(
    'wardrobe',
    el('h1.unseen', {}, say('wardrobe.heading')),
    el('div.racks', {}, ...SLOTS.map(rack)),
    tile('back', ICONS.earlier, say('common.back')),
  );
}

function itemTile({ id, name, picture, medalsLeft, isWorn }: Item): HTMLElement {
  const status =
    medalsLeft > 0 ? say('wardrobe.medalsLeft', { count: medalsLeft }) : say(isWorn ? 'wardrobe.worn' : 'blades.yours');
  const element = withValue(id, tile('wear', picture, say(name), status));
  element.setAttribute('aria-pressed', String(isWorn));
  return disabledIf(medalsLeft > 0, element);
}
