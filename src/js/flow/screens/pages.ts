/** A list that is shown a page at a time. */
export class Pages<Item> {
  private index = 0;

  constructor(
    private readonly items: () => readonly Item[],
    private readonly size: number,
  ) {}

  get shown(): Item[] {
    return this.pageAt(this.index);
  }

  /** After the last page comes the first. */
  get next(): Item[] {
    return this.pageAt((this.index + 1) % this.count);
  }

  get place(): { page: number; pages: number } {
    return { page: this.index + 1, pages: this.count };
  }

  private get count(): number {
    return Math.ceil(this.items().length / this.size);
  }

  turn(): void {
    this.index = (this.index + 1) % this.count;
  }

  reset(): void {
    this.index = 0;
  }

  private pageAt(index: number): Item[] {
    return this.items().slice(index * this.size, (index + 1) * this.size);
  }
}
