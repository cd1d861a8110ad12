import { icon, type Child } from '../core/dom';
import { say } from '../words/say';
import { ICONS } from './icons';

const PICTURE = /\[(\w+)\]/g;

/** A message with its pictures in place. `[it]` is the given one, and any other names one of the icons. */
export function illustrated(text: string, it?: string): Child[] {
  const picture = (name: string): Child =>
    name === 'it'
      ? it && icon(it)
      : icon(ICONS[name as keyof typeof ICONS], name === 'hand' ? say('caption.finger') : '');
  return text.split(PICTURE).map((part, index) => (index % 2 ? picture(part) : part));
}

/** For where only text can be drawn. */
export function withoutPictures(text: string): string {
  return text.replace('[hand]', '☝').replace(PICTURE, '').replace(/ +/g, ' ').trim();
}
