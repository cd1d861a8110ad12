import { comet } from './comet';
import { glitter } from './glitter';
import { sunny } from './sunny';

/** The slowest first. A name is in modes, and so in links and saved scores. */
export const SONGS = { sunny, glitter, comet };
