/** A list that is shown a page at a time. */
export class Pages<Item> {
  private index = 0;

  constructor(private readonly pages: () => readonly (readonly Item[])[]) {}

  get shown(): readonly Item[] {
    return this.pages()[this.index] ?? [];
  }

  get place(): { page: number; pages: number } {
    return { page: this.index + 1, pages: this.pages().length };
  }

  /** After the last page comes the first. */
  turn(): void {
    this.index = (this.index + 1) % this.pages().length;
  }

  reset(): void {
    this.index = 0;
  }
}

export function inPagesOf<Item>(size: number, items: readonly Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, page) =>
    items.slice(page * size, (page + 1) * size),
  );
}
