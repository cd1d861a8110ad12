/** Just enough of a FlatBuffers reader to find things. Tables and values are given as their places in the file. */
export class FlatBuffer {
  readonly root: number;
  private readonly view: DataView;

  constructor({ buffer, byteOffset, byteLength }: Uint8Array) {
    this.view = new DataView(buffer, byteOffset, byteLength);
    this.root = this.follow(0);
  }

  int(at: number): number {
    return this.view.getInt32(at, true);
  }

  /** 0 if the table leaves the field out. */
  field(table: number, field: number): number {
    const index = table - this.int(table);
    const entry = 4 + 2 * field;
    const offset = entry < this.view.getUint16(index, true) ? this.view.getUint16(index + entry, true) : 0;
    return offset && table + offset;
  }

  /** Where a vector's items begin, and how many there are. */
  vector(table: number, field: number): { start: number; length: number } {
    const at = this.field(table, field);
    return at ? { start: this.follow(at) + 4, length: this.int(this.follow(at)) } : { start: 0, length: 0 };
  }

  /** One place for each of a vector's items, four bytes apart. */
  items(table: number, field: number): number[] {
    const { start, length } = this.vector(table, field);
    return Array.from({ length }, (_, index) => start + 4 * index);
  }

  ints(table: number, field: number): number[] {
    return this.items(table, field).map((at) => this.int(at));
  }

  tables(table: number, field: number): number[] {
    return this.items(table, field).map((at) => this.follow(at));
  }

  private follow(at: number): number {
    return at + this.int(at);
  }
}
