// What the rig adds to a page, before the page's own scripts.
import { cameraPoints, measurePointer } from './measure-pointer';
import { installPuppetCamera } from './puppet-camera';
import { installTapeCamera } from './tape-camera';

Object.assign(window, { installPuppetCamera, installTapeCamera, measurePointer, cameraPoints });
