// NumPy's file of one array: a header, and then the entries as they lie in memory.

import { excerpt } from "@ringmat/basics";
import { validateDenseSize } from "@ringmat/entries/internal";
import { RingmatError } from "@ringmat/ring";
import { complexEntry, type Grid } from "../grid/grid.ts";
import { cutShort, readHeader } from "./header.ts";
import { HALF, SINGLE, shortestDecimal } from "./narrow-floats.ts";

type EntryReader = (view: DataView, at: number, isLittleEndian: boolean) => string | number | bigint;

const readSingle: EntryReader = (view, at, little) => shortestDecimal(view.getUint32(at, little), SINGLE);
const readDouble: EntryReader = (view, at, little) => view.getFloat64(at, little);

function complexReader(readPart: EntryReader, partSize: number): EntryReader {
  return (view, at, little) => {
    const [re, im] = [readPart(view, at, little), String(readPart(view, at + partSize, little))];
    return im === "0" ? re : complexEntry(String(re), im);
  };
}

/** The readers by NumPy's type code: a letter for the kind of entry, and its size in bytes. */
const ENTRY_READERS: Readonly<Record<string, EntryReader>> = {
  b1: (view, at) => Math.min(view.getUint8(at), 1),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => view.getBigInt64(at, little),
  u8: (view, at, little) => view.getBigUint64(at, little),
  f2: (view, at, little) => shortestDecimal(view.getUint16(at, little), HALF),
  f4: readSingle,
  f8: readDouble,
  c8: /* @__PURE__ */ complexReader(readSingle, 4),
  c16: /* @__PURE__ */ complexReader(readDouble, 8),
};

const OTHER_KINDS: Readonly<Record<string, string>> = {
  O: "pickled Python objects",
  U: "text",
  S: "text",
  M: "dates",
  m: "spans of time",
  f: "long doubles, whose bits differ between machines",
  c: "long doubles, whose bits differ between machines",
};

function entryTypeOf(type: string): { read: EntryReader; size: number; isLittleEndian: boolean } {
  const [, order, kind, digits] = /^([<>|=]?)([A-Za-z])(\d*)/.exec(type) ?? [];
  const [read, size] = [ENTRY_READERS[kind + digits], Number(digits)];
  if (!read || type !== order + kind + digits) {
    const problem = `The .npy file holds ${OTHER_KINDS[kind] ?? "entries of an unknown type"} ("${excerpt(type)}")`;
    throw new RingmatError("unsupported", `${problem}. Save it as int64, float64 or complex128, or as text.`);
  }
  if (size > 1 && order !== "<" && order !== ">")
    throw new RingmatError("ambiguous-input", `The .npy file does not tell the byte order of its type "${type}".`);
  return { read, size, isLittleEndian: order === "<" };
}

/** Reads a `.npy` file. A vector is one row, as NumPy prints it. */
export function readNpy(bytes: Uint8Array): Grid {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const { type, isColumnOrder, shape, end } = readHeader(view);
  const { read, size, isLittleEndian } = entryTypeOf(type);
  if (shape.length > 2) {
    const problem = `The .npy file holds a ${excerpt(shape.join("x"))} array, but a matrix has two axes`;
    throw new RingmatError("shape-mismatch", `${problem}. Save one slice of it.`);
  }
  const [rows, cols] = [1, 1, ...shape].slice(-2);
  validateDenseSize(rows, cols);
  const [count, present] = [rows * cols, bytes.length - end];
  if (present < count * size) throw cutShort(`it has ${Math.floor(present / size)} of ${count} entries`);
  if (present > count * size) {
    const problem = `The .npy file has ${present - count * size} more bytes than its ${rows}x${cols} array takes`;
    throw new RingmatError("syntax", `${problem}. Save each array to a file of its own.`);
  }
  const values = Array.from({ length: count }, (_, index) => {
    const [i, j] = [Math.floor(index / cols), index % cols];
    const value = String(read(view, end + size * (isColumnOrder ? j * rows + i : index), isLittleEndian));
    const gap = /NaN|Infinity/.exec(value);
    if (gap) throw new RingmatError("syntax", `Row ${i + 1}, column ${j + 1}: ${gap[0]} is no exact value.`);
    return value;
  });
  return { rows, cols, values, isInOwnSpelling: true };
}
