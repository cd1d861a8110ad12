import bronze from 'emoji/1f949.webp';
import silver from 'emoji/1f948.webp';
import gold from 'emoji/1f947.webp';
import map from 'emoji/1f5fa-fe0f.webp';
import sunrise from 'emoji/1f305.webp';
import lock from 'emoji/1f512.webp';
import hat from 'emoji/1f3a9.webp';
import party from 'emoji/1f389.webp';
import turtle from 'emoji/1f422.webp';
import star from 'emoji/2b50.webp';
import trophy from 'emoji/1f3c6.webp';
import swap from 'emoji/1f504.webp';
import fist from 'emoji/270a-1f3fc.webp';
import pause from 'emoji/23f8-fe0f.webp';
import film from 'emoji/1f3ac.webp';
import disk from 'emoji/1f4be.webp';
import letter from 'emoji/1f48c.webp';
import gamepad from 'emoji/1f3ae.webp';
import target from 'emoji/1f3af.webp';
import music from 'emoji/1f3b8.webp';
import home from 'emoji/1f3e0.webp';
import wave from 'emoji/1f44b-1f3fc.webp';
import pinch from 'emoji/1f44c-1f3fc.webp';
import crown from 'emoji/1f451.webp';
import dizzy from 'emoji/1f4ab.webp';
import arm from 'emoji/1f4aa-1f3fc.webp';
import camera from 'emoji/1f4f7.webp';
import television from 'emoji/1f4fa.webp';
import mute from 'emoji/1f507.webp';
import bell from 'emoji/1f514.webp';
import mouse from 'emoji/1f5b1-fe0f.webp';
import picture from 'emoji/1f5bc-fe0f.webp';
import open from 'emoji/1f590-1f3fc.webp';
import mirror from 'emoji/1fa9e.webp';
import rotate from 'emoji/1f643.webp';
import broom from 'emoji/1f9f9.webp';
import stopwatch from 'emoji/23f1-fe0f.webp';
import hand from 'emoji/261d-1f3fc.webp';
import gear from 'emoji/2699-fe0f.webp';
import speaker from 'emoji/1f50a.webp';
import earlier from 'emoji/23ea.webp';
import later from 'emoji/23e9.webp';
import globe from 'emoji/1f30d.webp';
import people from 'emoji/1f465.webp';
import quieter from 'emoji/1f509.webp';
import outbox from 'emoji/1f4e4.webp';
import inbox from 'emoji/1f4e5.webp';
import feather from 'emoji/1fab6.webp';
import chair from 'emoji/1fa91.webp';
import ruler from 'emoji/1f4cf.webp';
import flag from 'emoji/1f6a9.webp';

/** The menus' pictures. */
export const ICONS = {
  arm,
  bell,
  chair,
  feather,
  flag,
  ruler,
  broom,
  camera,
  crown,
  disk,
  letter,
  dizzy,
  film,
  fist,
  pause,
  swap,
  gamepad,
  gear,
  globe,
  hand,
  home,
  mirror,
  mouse,
  music,
  mute,
  open,
  party,
  people,
  quieter,
  outbox,
  inbox,
  picture,
  pinch,
  rotate,
  speaker,
  earlier,
  later,
  star,
  stopwatch,
  target,
  television,
  trophy,
  turtle,
  wave,
  map,
  sunrise,
  lock,
  hat,
  bronze,
  silver,
  gold,
};
