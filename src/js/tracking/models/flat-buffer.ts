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

  /** One place for each of a vector's items, four bytes apart. */
  items(table: number, field: number): number[] {
    const at = this.field(table, field);
    const vector = at && this.follow(at);
    return Array.from({ length: vector && this.int(vector) }, (_, index) => vector + 4 + 4 * index);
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
