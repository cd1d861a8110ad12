/** A value that lasts as long as this tab, through a reload or a crash. Without storage there is none. */
export class TabNote<Value> {
  constructor(private readonly key: string) {}

  read(): Value | undefined {
    return this.withStorage((storage) => JSON.parse(storage.getItem(this.key) ?? 'null') ?? undefined);
  }

  write(value: Value | undefined): void {
    this.withStorage((storage) =>
      value ? storage.setItem(this.key, JSON.stringify(value)) : storage.removeItem(this.key),
    );
  }

  private withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(sessionStorage);
    } catch (error) {
      console.debug(`${this.key} cannot be kept.`, error);
      return undefined;
    }
  }
}
