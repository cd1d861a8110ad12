import type { Animal } from '../../core/animals';

const MOST_PEOPLE = 12;

/** A party's two teams. Each is in the order of its turns. */
export class Teams {
  members: Animal[][] = [[], []];

  get areSet(): boolean {
    return this.members.every(({ length }) => length > 0);
  }

  get isFull(): boolean {
    return this.members.flat().length >= MOST_PEOPLE;
  }

  /** One from each team. A team that everyone has left is played by a guest. */
  get upNext(): (Animal | undefined)[] {
    return this.members.map(([first]) => first);
  }

  /** -1 for someone who is in neither. */
  teamOf(animal: Animal): number {
    return this.members.findIndex((team) => team.includes(animal));
  }

  /** Someone new joins the smaller team. Each further pick takes them from the first team to the second, and from that out. */
  pick(animal: Animal): void {
    const [from, [first, second]] = [this.teamOf(animal), this.members];
    if (from < 0 && this.isFull) return;
    this.remove(animal);
    this.members[from < 0 ? Number(second.length < first.length) : from + 1]?.push(animal);
  }

  remove(animal: Animal): void {
    this.members = this.members.map((team) => team.filter((other) => other !== animal));
  }

  /** Those who have played go to the back. */
  rotate(): void {
    this.members = this.members.map((team) => [...team.slice(1), ...team.slice(0, 1)]);
  }
}
