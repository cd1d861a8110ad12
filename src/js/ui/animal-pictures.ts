import fox from 'emoji/1f98a.webp';
import cat from 'emoji/1f431.webp';
import dog from 'emoji/1f436.webp';
import panda from 'emoji/1f43c.webp';
import frog from 'emoji/1f438.webp';
import lion from 'emoji/1f981.webp';
import rabbit from 'emoji/1f430.webp';
import unicorn from 'emoji/1f984.webp';
import bear from 'emoji/1f43b.webp';
import tiger from 'emoji/1f42f.webp';
import monkey from 'emoji/1f435.webp';
import owl from 'emoji/1f989.webp';
import penguin from 'emoji/1f427.webp';
import koala from 'emoji/1f428.webp';
import pig from 'emoji/1f437.webp';
import octopus from 'emoji/1f419.webp';
import mouse from 'emoji/1f42d.webp';
import cow from 'emoji/1f42e.webp';
import whale from 'emoji/1f433.webp';
import bee from 'emoji/1f41d.webp';
import chick from 'emoji/1f425.webp';
import wolf from 'emoji/1f43a.webp';
import horse from 'emoji/1f434.webp';
import dragon from 'emoji/1f432.webp';
import type { Animal } from '../core/animals';

// prettier-ignore
export const ANIMAL_PICTURES: Record<Animal, string> = {
  fox, cat, dog, panda, frog, lion, rabbit, unicorn,
  bear, tiger, monkey, owl, penguin, koala, pig, octopus,
  mouse, cow, whale, bee, chick, wolf, horse, dragon,
};
