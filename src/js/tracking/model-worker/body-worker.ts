// The entry point of the worker that runs the body models. They can load and fail there without stopping a finger.
import { serveModels } from './model-server';

serveModels(BODY_PATCHES);
