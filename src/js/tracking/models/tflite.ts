import { FlatBuffer } from './flat-buffer';

/** Field numbers in TensorFlow Lite's FlatBuffers schema. */
const MODEL = { subgraphs: 2, buffers: 4 };
export const SUBGRAPH = { tensors: 0, inputs: 1, outputs: 2, operators: 3 };
export const OPERATOR = { inputs: 1, outputs: 2 };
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

  write(at: number, value: number): void {
    new DataView(this.copy.buffer).setInt32(at, value, true);
  }

  /** Where a tensor's constant bytes lie. */
  dataOf(tensor: number): { start: number; end: number } {
    const buffer = this.field(this.tensors[tensor], TENSOR.buffer);
    const { start, length } = this.vector(this.buffers[buffer && this.int(buffer)], BUFFER.data);
    return { start, end: start + length };
  }

  /** A model that is all convolutions serves any size of input with the same weights. Only its shapes say otherwise. */
  scaleInput(by: number): void {
    const scale = (at: number, times = by): void => this.write(at, this.int(at) * times);
    // What is computed from the picture, as opposed to the weights.
    const layers = new Set(this.ints(this.graph, SUBGRAPH.inputs));
    for (const operator of this.operators) {
      if (!this.ints(operator, OPERATOR.inputs).some((input) => layers.has(input))) continue;
      for (const output of this.ints(operator, OPERATOR.outputs)) layers.add(output);
    }
    this.tensors.forEach((tensor, index) => {
      const shape = this.items(tensor, TENSOR.shape);
      const isPair =
        this.file[this.field(tensor, TENSOR.type)] === INT32 && this.ints(tensor, TENSOR.shape).join() === '2';
      // Pictures are [1, rows, columns, channels], and a detector's outputs [1, anchors, values].
      if (layers.has(index) && shape.length === 4) for (const side of shape.slice(1, 3)) scale(side);
      else if (layers.has(index) && shape.length === 3) scale(shape[1], by * by);
      // A pair of whole numbers is the rows and columns to which a layer is enlarged.
      else if (isPair) for (const side of [0, 4]) scale(this.dataOf(index).start + side);
    });
  }
}
