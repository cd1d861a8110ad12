// The entry point of the worker that runs the hand models.
import { serveModels } from './model-server';

serveModels(HAND_PATCHES);
