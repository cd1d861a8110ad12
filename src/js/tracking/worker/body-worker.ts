// The entry point of the worker that runs the body models. Being apart, it can load and fail without a finger noticing.
import { jointsModel, outlineModel } from '../bodies/models/cuts';
import { compile, serveModels } from './model-server';

serveModels({
  detector: (file) => compile('people', file),
  reader: (file) => compile('joints', jointsModel(file)).then(() => compile('outline', outlineModel(file))),
});
