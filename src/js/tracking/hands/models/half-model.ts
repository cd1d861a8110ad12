// The palm model is all convolutions, so the same weights serve a smaller input. Only the shapes in its file say otherwise.
import { FlatBuffer } from '../../models/flat-buffer';

/** Field numbers in TensorFlow Lite's FlatBuffers schema. */
const MODEL = { subgraphs: 2, buffers: 4 };
const SUBGRAPH = { tensors: 0, inputs: 1, operators: 3 };
const OPERATOR = { inputs: 1, outputs: 2 };
const TENSOR = { shape: 0, type: 1, buffer: 2 };
const BUFFER = { data: 0 };
const INT32 = 2;

/** A copy of the palm model's file for an input of half the side, which runs in a quarter of the time. */
export function halfSizeModel(file: Uint8Array): Uint8Array {
  const copy = Uint8Array.from(file);
  const source = new FlatBuffer(file);
  const target = new DataView(copy.buffer);
  const divide = (at: number, by: number): void => target.setInt32(at, source.int(at) / by, true);

  const [graph] = source.tables(source.root, MODEL.subgraphs);
  const tensors = source.tables(graph, SUBGRAPH.tensors);
  const buffers = source.tables(source.root, MODEL.buffers);
  // What is computed from the picture, as opposed to the weights.
  const layers = new Set(source.ints(graph, SUBGRAPH.inputs));
  for (const operator of source.tables(graph, SUBGRAPH.operators)) {
    const inputs = source.ints(operator, OPERATOR.inputs);
    if (!inputs.some((input) => layers.has(input))) continue;
    for (const output of source.ints(operator, OPERATOR.outputs)) layers.add(output);
  }

  tensors.forEach((tensor, index) => {
    const shape = source.items(tensor, TENSOR.shape);
    if (layers.has(index)) {
      // Pictures are [1, rows, columns, channels], and the outputs [1, anchors, values].
      if (shape.length === 4) for (const side of shape.slice(1, 3)) divide(side, 2);
      else divide(shape[1], 4);
    } else if (file[source.field(tensor, TENSOR.type)] === INT32 && source.ints(tensor, TENSOR.shape).join() === '2') {
      // A pair of whole numbers is the rows and columns to which a layer is enlarged.
      const [rows] = source.items(buffers[source.int(source.field(tensor, TENSOR.buffer))], BUFFER.data);
      for (const side of [rows, rows + 4]) divide(side, 2);
    }
  });
  return copy;
}
