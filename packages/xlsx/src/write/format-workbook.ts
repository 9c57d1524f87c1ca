import { checkOptions, withProgress } from "@ringmat/basics";
import type { FormatOptions } from "@ringmat/formats";
import { type Result, resultOf } from "@ringmat/formats/internal";
import type { ProgressOptions } from "@ringmat/matrix";
import { RingmatError } from "@ringmat/ring";
import { Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { partsOf } from "./parts.ts";
import { sheetsOf } from "./sheets.ts";

/** Bounds the memory in which the zip file is put together. */
const MAX_XML_LENGTH = 2 ** 28;

export async function writeWorkbook(
  result: Result,
  { digits, factor, onProgress }: FormatOptions & ProgressOptions,
): Promise<Uint8Array> {
  const parts = withProgress(onProgress, () => partsOf(sheetsOf(result, { digits, factor })));
  const zip = new ZipWriter(new Uint8ArrayWriter(), {
    useWebWorkers: false,
    // The plainest kind of zip file, which every spreadsheet opens. A fixed date gives one answer the same bytes each time.
    zip64: false,
    dataDescriptor: false,
    extendedTimestamp: false,
    lastModDate: new Date(1980, 0, 1),
  });
  const encoder = new TextEncoder();
  let length = 0;
  function encoded(chunk: string): Uint8Array {
    length += chunk.length;
    if (length <= MAX_XML_LENGTH) return encoder.encode(chunk);
    const problem = `The workbook passes the limit of ${MAX_XML_LENGTH} bytes, unpacked`;
    throw new RingmatError("too-large", `${problem}. Write CSV, JSON or Matrix Market.`);
  }
  for (const [path, chunks] of parts) {
    const iterator = chunks[Symbol.iterator]();
    const pull = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
      const { done, value } = withProgress(onProgress, () => iterator.next());
      if (done) controller.close();
      else controller.enqueue(encoded(value));
    };
    await zip.add(path, new ReadableStream({ pull }));
  }
  return zip.close();
}

/**
 * Writes a matrix, or whatever else a function of the library gives, as the bytes of an Excel workbook, with a sheet for each part.
 * Fractions, symbols, and numbers of more than 15 digits are text cells, which a spreadsheet leaves as they are.
 * @example await parseWorkbook(await formatWorkbook(inverse(matrix([[1, 2], [3, 4]])))) // [-2 1; 3/2 -1/2]
 */
export async function formatWorkbook(
  result: unknown,
  options: Pick<FormatOptions, "digits" | "factor"> = {},
): Promise<Uint8Array> {
  checkOptions(options);
  return writeWorkbook(resultOf(result), options);
}
