import { FlatBuffer } from './flat-buffer';

/** Field numbers in TensorFlow Lite's FlatBuffers schema. */
const MODEL = { subgraphs: 2, buffers: 4 };
const SUBGRAPH = { tensors: 0, inputs: 1, outputs: 2, operators: 3 };
const OPERATOR = { inputs: 1, outputs: 2 };
const TENSOR = { shape: 0, type: 1, buffer: 2 };
const BUFFER = { data: 0 };
const INT32 = 2;

/** A model's file, and a copy of it in which numbers can be rewritten. Tensors are known by their index. */
export class ModelFile extends FlatBuffer {
  readonly copy: Uint8Array<ArrayBuffer>;
  readonly graph = this.tables(this.root, MODEL.subgraphs)[0];
  readonly tensors = this.tables(this.graph, SUBGRAPH.tensors);
  readonly operators = this.tables(this.graph, SUBGRAPH.operators);
  private readonly buffers = this.tables(this.root, MODEL.buffers);

  constructor(private readonly file: Uint8Array) {
    super(file);
    this.copy = Uint8Array.from(file);
  }

  private write(at: number, value: number): void {
    new DataView(this.copy.buffer).setInt32(at, value, true);
  }

  /** Where a tensor's constant bytes lie. */
  dataOf(tensor: number): { start: number; end: number } {
    const buffer = this.field(this.tensors[tensor], TENSOR.buffer);
    const { start, length } = this.vector(this.buffers[buffer && this.int(buffer)], BUFFER.data);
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
    // A table is named by its distance from the slot that names it.
    this.shorten(SUBGRAPH.operators, (slots) => kept.map((operator, index) => operator - slots[index]));
    this.shorten(SUBGRAPH.outputs, () => outputs);
    return needed;
  }

  /**
   * A model that is all convolutions serves any size of input with the same weights. Only its shapes say otherwise.
   * No layer after the input gets more than `most` rows or columns, before they are scaled.
   */
  scaleInput(across: number, down = across, most = Infinity): void {
    const [input] = this.ints(this.graph, SUBGRAPH.inputs);
    const scale = (places: number[], limit: number): void =>
      places.forEach((at, axis) => this.write(at, Math.min(this.int(at), limit) * [down, across][axis]));
    // What is computed from the picture, as opposed to the weights.
    const layers = new Set([input]);
    for (const operator of this.operators) {
      if (!this.ints(operator, OPERATOR.inputs).some((tensor) => layers.has(tensor))) continue;
      for (const output of this.ints(operator, OPERATOR.outputs)) layers.add(output);
    }
    this.tensors.forEach((tensor, index) => {
      const shape = this.items(tensor, TENSOR.shape);
      const isPair =
        this.file[this.field(tensor, TENSOR.type)] === INT32 && this.ints(tensor, TENSOR.shape).join() === '2';
      // Pictures are [1, rows, columns, channels], and a detector's outputs [1, anchors, values].
      if (layers.has(index) && shape.length === 4) scale(shape.slice(1, 3), index === input ? Infinity : most);
      else if (layers.has(index) && shape.length === 3) this.write(shape[1], this.int(shape[1]) * across * down);
      // A pair of whole numbers is the rows and columns to which a layer is enlarged.
      else if (isPair) scale([this.dataOf(index).start, this.dataOf(index).start + 4], most);
    });
  }

  private shorten(field: number, values: (slots: number[]) => number[]): void {
    const slots = this.items(this.graph, field);
    const items = values(slots);
    this.write(slots[0] - 4, items.length);
    items.forEach((item, index) => this.write(slots[index], item));
  }
}
