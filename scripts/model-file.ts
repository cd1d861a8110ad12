import { ByteBuffer } from 'flatbuffers';

/** Field numbers in TensorFlow Lite's FlatBuffers schema. */
const MODEL = { subgraphs: 2, buffers: 4 };
const SUBGRAPH = { tensors: 0, inputs: 1, outputs: 2, operators: 3 };
const OPERATOR = { inputs: 1, outputs: 2 };
const TENSOR = { shape: 0, type: 1, buffer: 2 };
const BUFFER = { data: 0 };
const INT32 = 2;

/** Reads a model's file, and collects changes to its numbers. A table is known by its offset, and a tensor by its index. */
export class ModelFile {
  readonly patch = new Map<number, number>();
  readonly tensors: number[];
  private readonly bytes: ByteBuffer;
  private readonly graph: number;
  private readonly operators: number[];
  private readonly buffers: number[];

  constructor(file: Uint8Array) {
    this.bytes = new ByteBuffer(file);
    const root = this.bytes.__indirect(0);
    [this.graph] = this.tables(root, MODEL.subgraphs);
    this.tensors = this.tables(this.graph, SUBGRAPH.tensors);
    this.operators = this.tables(this.graph, SUBGRAPH.operators);
    this.buffers = this.tables(root, MODEL.buffers);
  }

  /** Where a tensor's constant bytes lie. */
  dataOf(tensor: number): { start: number; end: number } {
    const buffer = this.field(this.tensors[tensor], TENSOR.buffer);
    const { start, length } = this.vector(this.buffers[buffer && this.bytes.readInt32(buffer)], BUFFER.data);
    return { start, end: start + length };
  }

  /** Drops the other outputs, and the operators that only they need. Returns the tensors that are still used. */
  keepOutputs(indices: readonly number[]): Set<number> {
    const outputs = indices.map((index) => this.ints(this.graph, SUBGRAPH.outputs)[index]);
    const needed = new Set(outputs);
    const kept: number[] = [];
    for (const operator of [...this.operators].reverse()) {
      if (!this.ints(operator, OPERATOR.outputs).some((tensor) => needed.has(tensor))) continue;
      kept.unshift(operator);
      for (const tensor of this.ints(operator, OPERATOR.inputs)) needed.add(tensor);
    }
    // A vector holds a table as its distance from the slot.
    const slots = this.slots(this.graph, SUBGRAPH.operators);
    this.shorten(
      SUBGRAPH.operators,
      kept.map((operator, index) => operator - slots[index]),
    );
    this.shorten(SUBGRAPH.outputs, outputs);
    return needed;
  }

  /**
   * A model that is all convolutions takes any size of input with the same weights, once its shapes are changed.
   * No layer after the input gets more than `most` rows or columns, before they are scaled.
   */
  scaleInput(across: number, down = across, most = Infinity): void {
    const { bytes, patch } = this;
    const [input] = this.ints(this.graph, SUBGRAPH.inputs);
    const scale = (slots: number[], limit: number): void =>
      slots.forEach((at, axis) => patch.set(at, Math.min(bytes.readInt32(at), limit) * [down, across][axis]));
    // The tensors that are computed from the picture, as opposed to the weights.
    const layers = new Set([input]);
    for (const operator of this.operators) {
      if (!this.ints(operator, OPERATOR.inputs).some((tensor) => layers.has(tensor))) continue;
      for (const output of this.ints(operator, OPERATOR.outputs)) layers.add(output);
    }
    this.tensors.forEach((tensor, index) => {
      const shape = this.slots(tensor, TENSOR.shape);
      const isPair =
        bytes.readInt8(this.field(tensor, TENSOR.type)) === INT32 && this.ints(tensor, TENSOR.shape).join() === '2';
      // Pictures are [1, rows, columns, channels], and a detector's outputs [1, anchors, values].
      if (layers.has(index) && shape.length === 4) scale(shape.slice(1, 3), index === input ? Infinity : most);
      else if (layers.has(index) && shape.length === 3) patch.set(shape[1], bytes.readInt32(shape[1]) * across * down);
      // A pair of whole numbers is the rows and columns to which a layer is enlarged.
      else if (isPair) scale([this.dataOf(index).start, this.dataOf(index).start + 4], most);
    });
  }

  private shorten(field: number, items: number[]): void {
    const slots = this.slots(this.graph, field);
    this.patch.set(slots[0] - 4, items.length);
    items.forEach((item, index) => this.patch.set(slots[index], item));
  }

  /** 0 if the table leaves the field out. */
  private field(table: number, field: number): number {
    const offset = this.bytes.__offset(table, 4 + 2 * field);
    return offset && table + offset;
  }

  private vector(table: number, field: number): { start: number; length: number } {
    const at = this.field(table, field);
    return at ? { start: this.bytes.__vector(at), length: this.bytes.__vector_len(at) } : { start: 0, length: 0 };
  }

  private slots(table: number, field: number): number[] {
    const { start, length } = this.vector(table, field);
    return Array.from({ length }, (_, index) => start + 4 * index);
  }

  private ints(table: number, field: number): number[] {
    return this.slots(table, field).map((at) => this.bytes.readInt32(at));
  }

  private tables(table: number, field: number): number[] {
    return this.slots(table, field).map((at) => this.bytes.__indirect(at));
  }
}
