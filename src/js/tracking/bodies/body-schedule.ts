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
/** The detector costs two readings. It searches the room, and looks again at each person who is known. */
const SEARCH_MS = {
  seatFree: { desk: 4000, finger: 1000, arm: 350 },
  seatsTaken: { desk: 8000, finger: 3000, arm: 3000 },
};
const CHECK_MS = { desk: 4000, finger: 1500, arm: 1500 };
/** Someone whose arms have been down for this long gives way to another who asks to play. */
const YIELD_MS = 1500;

/** Shares out the body models' time: in each frame one reading, and now and then the detector. */
export class BodySchedule {
  /** Those with a seat. */
  players: Person[] = [];
  private isSeatFree = true;
  private searchedAt = -Infinity;

  seat(people: readonly Person[], seats: number, time: number): void {
    const isActive = ({ activeAt }: Person): boolean => time - activeAt < YIELD_MS;
    const claim = (person: Person): number => 2 * Number(isActive(person)) + Number(this.players.includes(person));
    const engaged = people.filter(({ engagedAt }) => engagedAt !== undefined);
    this.players = engaged.sort((a, b) => claim(b) - claim(a)).slice(0, seats);
    this.isSeatFree = this.players.filter(isActive).length < seats;
  }

  /** Whoever is the most overdue. */
  dueReading(people: readonly Person[], urgency: Urgency, time: number): Person | undefined {
    const overdueMs = (person: Person): number => {
      const role = this.players.includes(person) ? 'player' : this.isSeatFree ? 'candidate' : 'bystander';
      return time - person.triedAt - (person.isInDoubt && urgency !== 'desk' ? 0 : READ_MS[role][urgency]);
    };
    return people.filter((person) => overdueMs(person) >= 0).sort((a, b) => overdueMs(b) - overdueMs(a))[0];
  }

  dueDetection(people: readonly Person[], urgency: Urgency, time: number): Person | 'search' | undefined {
    if (Math.abs(time - this.searchedAt) < SEARCH_MS[this.isSeatFree ? 'seatFree' : 'seatsTaken'][urgency])
      return people.find(
        (person) => time - person.checkedAt >= CHECK_MS[urgency] * (this.players.includes(person) ? 1 : 2),
      );
    this.searchedAt = time;
    return 'search';
  }
}
