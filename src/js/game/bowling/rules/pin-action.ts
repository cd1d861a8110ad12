// What a ball does to the pins, by Planck's rigid bodies as seen from above. A pin that topples becomes long, and sweeps.
import { Circle, Edge, World, type Body } from 'planck';
import { clamp, norm } from '../../../core/math';
import { BALL, LANE, PIN } from './tuning';

/** Metres: `x` from the lane's middle, and `z` from the foul line. */
export interface Place {
  x: number;
  z: number;
}

export interface Pin extends Place {
  /** From 0 for the head pin, row by row. */
  id: number;
  /** From 0 upright to 1 on its side, and the way that its head then points, in radians from the x axis. */
  tilt: number;
  heading: number;
  /** Metres off the deck. */
  lift: number;
}

export interface Moment {
  ball: Place;
  pins: Pin[];
}

export const RACK: readonly Pin[] = [0, 1, 2, 3]
  .flatMap((row) =>
    Array.from({ length: row + 1 }, (_, place) => ({
      x: (place - row / 2) * LANE.pinsApart,
      z: LANE.headPin + row * LANE.pinsApart * Math.sqrt(0.75),
    })),
  )
  .map((place, id) => ({ ...place, id, tilt: 0, heading: 0, lift: 0 }));

/** Moments a second, and how many there are. */
export const RATE = 120;
const MOMENTS = 1.9 * RATE;
/** Planck's tolerances suit things of about a metre, so its unit is a tenth of one. */
const SCALE = 10;
/** Metres a second: a pin topples above the first, and falls in `fallTime` at the second. */
const TOPPLE = { speed: 0.42, brisk: 3, fallTime: 0.12, slowFallTime: 0.4 };
/** The tilt at which each part of a pin comes low enough to strike another, with its distance from the belly and its radius. */
const PARTS = [
  { tilt: 0.35, along: 0.11, radius: 0.042 },
  { tilt: 0.7, along: 0.21, radius: 0.034 },
];
const DRAG = { standing: 7, fallen: 1.1, spin: 1.6 };

/** It is worked out ahead, while the ball is on its way, so that a strike can be shown slowly from its start. */
export class PinAction {
  readonly moments: Moment[] = [];
  private readonly world = new World();
  private readonly ball: Body;
  private readonly pins: { pin: Pin; body: Body; fallTime: number; hop: number; age: number; parts: number }[];

  constructor(standing: readonly Pin[], ball: Place, velocity: Place) {
    const walls = this.world.createBody();
    for (const x of [-1, 1].map((side) => side * (LANE.half + LANE.gutter)))
      walls.createFixture(new Edge(scaled({ x, z: LANE.headPin - 0.5 }), scaled({ x, z: LANE.pit })), {
        restitution: 0.7,
      });
    this.ball = this.add(ball, BALL.radius, BALL.kilos);
    this.ball.setBullet(true);
    this.ball.setLinearVelocity(scaled(velocity));
    this.pins = standing.map((pin) => ({
      pin: { ...pin },
      body: this.add(pin, PIN.radius, PIN.kilos),
      fallTime: Infinity,
      hop: 0,
      age: 0,
      parts: 0,
    }));
    for (const { body } of this.pins) body.setLinearDamping(DRAG.standing);
  }

  get isKnown(): boolean {
    return this.moments.length === MOMENTS;
  }

  /** Those that are left in the end. */
  get standing(): Pin[] {
    this.work(MOMENTS);
    return this.moments[MOMENTS - 1].pins.filter(({ tilt }) => tilt === 0);
  }

  work(count: number): void {
    for (let left = count; left > 0 && !this.isKnown; left--) {
      this.world.step(1 / RATE);
      for (const each of this.pins) this.follow(each);
      this.moments.push({ ball: placeOf(this.ball), pins: this.pins.map(({ pin }) => ({ ...pin })) });
    }
  }

  private add(place: Place, radius: number, kilos: number): Body {
    const body = this.world.createDynamicBody({ position: scaled(place), angularDamping: DRAG.spin });
    const density = kilos / (Math.PI * (radius * SCALE) ** 2);
    body.createFixture(new Circle(radius * SCALE), { density, restitution: PIN.bounce, friction: 0.15 });
    return body;
  }

  private follow(each: PinAction['pins'][0]): void {
    const { pin, body } = each;
    const { x, y } = body.getLinearVelocity();
    const speed = norm(x, y) / SCALE;
    Object.assign(pin, placeOf(body));
    const isOffDeck = Math.abs(pin.x) > LANE.half || pin.z > LANE.pit;
    if (each.fallTime === Infinity && (speed > TOPPLE.speed || isOffDeck)) {
      each.fallTime = clamp((TOPPLE.fallTime * TOPPLE.brisk) / speed, TOPPLE.fallTime, TOPPLE.slowFallTime);
      each.hop = 0.035 * speed;
      body.setAngle(Math.atan2(y, x));
      body.setLinearDamping(DRAG.fallen);
    }
    if (each.fallTime === Infinity) return;
    each.age += 1 / RATE;
    pin.tilt = Math.min(1, each.age / each.fallTime);
    pin.heading = body.getAngle();
    pin.lift = each.hop * Math.max(0, 1 - (each.age / 0.22 - 1) ** 2);
    const part = PARTS[each.parts];
    if (!part || pin.tilt < part.tilt) return;
    each.parts++;
    body.createFixture(new Circle({ x: part.along * SCALE, y: 0 }, part.radius * SCALE), {
      density: 0.4,
      restitution: PIN.bounce,
    });
  }
}

function scaled({ x, z }: Place): { x: number; y: number } {
  return { x: x * SCALE, y: z * SCALE };
}

function placeOf(body: Body): Place {
  const { x, y } = body.getPosition();
  return { x: x / SCALE, z: y / SCALE };
}
