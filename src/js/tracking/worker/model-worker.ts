// The entry point of the worker that runs the hand models.
import { halfSizeModel } from '../hands/models/half-model';
import { compile, serveModels } from './model-server';

serveModels({
  detector: (file) => compile('glance', halfSizeModel(file)).then(() => compile('look', file)),
  reader: (file) => compile('landmarks', file),
});
