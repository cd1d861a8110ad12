import { lerp, ramp } from '../../core/math';
import type { Person } from './person';

/** How much the bodies matter just now: hardly, beside a finger at a desk; a little, beside one further off; or wholly. */
export type Urgency = 'desk' | 'finger' | 'arm';

/** The least time between readings of one person. A camera's frames come a little unevenly, so 0 is every frame. */
const READ_MS = {
  player: { desk: 700, finger: 120, arm: 0 },
  /** While a seat is free, and once all are taken. */
  candidate: { desk: 1400, finger: 300, arm: 120 },
  bystander: { desk: 2800, finger: 600, arm: 600 },
};
/** Someone who swings an arm or walks, in torsos a second, is read up to `most` times as often as someone who is still. */
const MOVING = { from: 0.5, to: 4, most: 2.5, walking: 2 };
/** The detector costs two readings. It searches the room, and looks again at each person who is known. */
const SEARCH_MS = {
  seatFree: { desk: 4000, finger: 1000, arm: 350 },
  seatsTaken: { desk: 8000, finger: 3000, arm: 3000 },
};
const CHECK_MS = { desk: 4000, finger: 1500, arm: 1500 };

/** Shares out the body models' time: in each frame a reading for each worker, and now and then the detector. */
export class BodySchedule {
  /** A newcomer could be seated. */
  isSeatFree = true;
  /** Beside a finger on a slow machine, every pause is this many times as long. */
  stretch = 1;
  private searchedAt = -Infinity;

  /** Those who are due a reading, the most pressing first. The rest are carried forward. */
  dueReadings(people: readonly Person[], urgency: Urgency, time: number, toCutOut: readonly Person[] = []): Person[] {
    const overdueMs = (person: Person): number => {
      const role = person.hasSeat ? 'player' : this.isSeatFree ? 'candidate' : 'bystander';
      const isPressing = toCutOut.includes(person) || (person.isInDoubt && urgency !== 'desk');
      return time - person.triedAt - (isPressing ? 0 : READ_MS[role][urgency] * this.stretch);
    };
    const claim = (person: Person): number => {
      const pace = Math.max(MOVING.walking * Math.abs(person.velocity), ...person.arms.map((arm) => arm.pace));
      return Math.min(overdueMs(person), 1000) * lerp(1, MOVING.most, ramp(pace, MOVING.from, MOVING.to));
    };
    return people.filter((person) => overdueMs(person) >= 0).sort((a, b) => claim(b) - claim(a));
  }

  dueDetection(people: readonly Person[], urgency: Urgency, time: number): Person | 'search' | undefined {
    // The more people there are, the less often each is checked, so that the detector's share stays the same.
    const checkMs = CHECK_MS[urgency] * this.stretch * Math.max(1, people.length / 2);
    if (
      Math.abs(time - this.searchedAt) <
      SEARCH_MS[this.isSeatFree ? 'seatFree' : 'seatsTaken'][urgency] * this.stretch
    )
      return people.find((person) => time - person.checkedAt >= checkMs);
    this.searchedAt = time;
    return 'search';
  }
}
