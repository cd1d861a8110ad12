import './bowling.css';
import type { GameCode } from '../../game-kit/contract';
import { ART } from './art';
import { BowlingRules } from './rules/bowling';
import { FlickingBot } from './rules/flicking-bot';
import { sceneryOf } from './scenery';
import { BowlingView } from './view';

export const code: GameCode = {
  art: Object.values(ART),
  scenery: sceneryOf(1),
  create(setup, scene) {
    const rules = new BowlingRules(setup);
    return { rules, view: new BowlingView(rules, scene) };
  },
  createBot: (skill, random, field) => new FlickingBot(skill, random, field),
};
