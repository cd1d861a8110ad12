import bee from 'emoji/1f41d.webp';
import octopus from 'emoji/1f419.webp';
import turtle from 'emoji/1f422.webp';
import penguin from 'emoji/1f427.webp';
import whale from 'emoji/1f433.webp';
import frog from 'emoji/1f438.webp';
import panda from 'emoji/1f43c.webp';
import bulb from 'emoji/1f4a1.webp';
import lion from 'emoji/1f981.webp';
import unicorn from 'emoji/1f984.webp';
import owl from 'emoji/1f989.webp';
import fox from 'emoji/1f98a.webp';
import butterfly from 'emoji/1f98b.webp';
import wand from 'emoji/1fa84.webp';
import type { Face } from './rules/board';
import type { Help } from './rules/pairs';

export const FACE_ART: Record<Face, string> = {
  fox,
  panda,
  frog,
  lion,
  octopus,
  unicorn,
  penguin,
  bee,
  turtle,
  whale,
  owl,
  butterfly,
};
export const HELP_ART: Record<Help, string> = { hint: bulb, solve: wand };
