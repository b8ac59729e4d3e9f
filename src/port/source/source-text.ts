// A source file's bytes, cut into lines. Literals keep their bytes, as a compiler keeps them; only
// comments and the lines shown in messages are decoded.
import { bytesIn, byteString, encode } from '../../../compat/fortran/bytes.js';
import { decode, decodeAs, NotText, type Decoded, type Encoding } from '../../text/decode.js';
import { invalid, type Place } from '../diagnostics.js';
import { LIMITS } from './limits.js';

const NOT_ASCII = /[^\0-\x7f]/;

/** Where a line of preprocessed text came from: `count` lines of a file, from `line` (from 0) on. */
export interface Origin {
  readonly source: SourceText;
  readonly line: number;
  readonly count: number;
}

/** @throws Refusal for a file that is too large, or is not text. */
export function sourceTextOf(file: string, bytes: Uint8Array): SourceText {
  const { text, encoding } = decodedSource(file, bytes);
  if (encoding.startsWith('UTF')) return new SourceText(file, encode(text), 'UTF-8');
  // A character is one byte here, so this drops the closing Control-Z that decoding dropped.
  return new SourceText(file, byteString(bytes.subarray(0, text.length)), encoding);
}

function decodedSource(file: string, bytes: Uint8Array): Decoded {
  const top = { file, line: 1, column: 1, text: '' };
  if (bytes.length > LIMITS.fileBytes) {
    invalid(`the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`, top);
  }
  try {
    return decode(bytes);
  } catch (error) {
    if (!(error instanceof NotText)) throw error;
    return invalid(`the file ${error.message}`, top);
  }
}

export class SourceText {
  /** Where each line starts in `text`, and where it ends, short of its line end. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  private readonly shown: (string | undefined)[];
  /** The line that was last asked for, which is mostly the next one to be. */
  private lastLine = 0;

  /** `text` has one character for each byte. Preprocessed text has `origins`, one for each line. */
  constructor(
    readonly file: string,
    readonly text: string,
    readonly encoding: Encoding,
    private readonly origins?: readonly Origin[],
  ) {
    const lineEnd = text.includes('\n') ? '\n' : '\r';
    for (let start = 0; start < text.length;) {
      let next = text.indexOf(lineEnd, start);
      if (next < 0) next = text.length;
      let end = next;
      while (end > start && text[end - 1] === '\r') end--;
      this.starts.push(start);
      this.ends.push(end);
      start = next + 1;
    }
    this.shown = new Array<string | undefined>(this.starts.length);
  }

  /** A line, counted from 0, without its line end. */
  line(line: number): string {
    return this.text.slice(this.starts[line], this.ends[line]);
  }

  /** A stretch of the file as its author saw it. */
  decoded(from: number, to: number): string {
    return this.decodedText(this.text.slice(from, to));
  }

  decodedText(raw: string): string {
    return NOT_ASCII.test(raw) ? decodeAs(bytesIn(raw), this.encoding) : raw;
  }

  /** The line, counted from 0, that holds an offset in `text`. */
  lineOf(offset: number): number {
    const { starts, lastLine } = this;
    if (starts[lastLine] <= offset && offset <= this.ends[lastLine]) return lastLine;
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return (this.lastLine = low);
  }

  originOf(line: number): Origin {
    return this.origins?.[line] ?? { source: this, line, count: 1 };
  }

  /** The place of an offset in `text`. A preprocessed line is shown with its macros replaced. */
  placeOf(offset: number): Place {
    const line = this.lineOf(offset);
    const start = this.starts[line];
    const end = this.ends[line];
    const text = (this.shown[line] ??= this.decoded(start, end));
    // To count the characters of a huge line again for each of its names would take too long.
    const inBytes = text.length === end - start || end - start > 1000;
    const before = inBytes ? offset - start : this.decoded(start, offset).length;
    const origin = this.originOf(line);
    return { file: origin.source.file, line: origin.line + 1, column: before + 1, text };
  }
}
