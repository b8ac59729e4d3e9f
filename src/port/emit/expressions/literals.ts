// Constants, and the values that variables start with.
import { lengthOf } from '../../analysis/constants.js';
import type { Constant, Expr, Type } from '../../analysis/model.js';
import { isLong } from '../../analysis/types.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import type { Context } from '../context.js';
import { storeKind } from '../types.js';

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function isAscii(bytes: string): boolean {
  return !/[\x80-\xff]/.test(bytes);
}

/** Bytes as the characters that they spell in UTF-8, or undefined if they spell none. */
function decoded(bytes: string): string | undefined {
  try {
    return UTF8.decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    return undefined;
  }
}

/** Bytes as `compat` keeps them in a string: those from 128 are U+DC80 to U+DCFF. */
function bytewise(bytes: string): string {
  return bytes.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(0xdc00 + byte.charCodeAt(0)));
}

/** Text, with one character for each of its bytes. */
export function text(context: Context, bytes: string): Js {
  if (isAscii(bytes)) return js.quoted(bytes);
  const readable = decoded(bytes);
  if (readable === undefined) return js.quoted(bytewise(bytes));
  return js.call(context.runtime('characters'), js.quoted(readable));
}

/** Text that goes straight out, where the count of its characters is of no account. */
export function printedText(bytes: string): Js {
  return js.quoted(isAscii(bytes) ? bytes : (decoded(bytes) ?? bytewise(bytes)));
}

export function constant(context: Context, value: Constant, type: Type): Js {
  if (typeof value === 'string') return paddedText(context, value, value.length);
  if (typeof value === 'boolean') return js.node(String(value));
  if (type.family === 'integer' && typeof value === 'number') return js.node(value);
  if (typeof value === 'bigint' || type.kind === 8 || !value) return js.numeral(value);
  // A REAL is written with the fewest digits that round to it.
  for (let digits = 1; ; digits++) {
    const short: number = Number(value.toPrecision(digits));
    if (short === value) return js.numeral(value);
    if (Math.fround(short) === value) return rounded(context, js.numeral(short));
  }
}

export function rounded(context: Context, bare: Js): Js {
  return { is: 'call', callee: js.node(context.runtime('f32')), args: [bare], bare };
}

/** The most blanks that are written out after a constant's text. */
const MOST_BLANKS = 8;

/** Constant text, cut or padded to a length. */
export function paddedText(context: Context, bytes: string, length: number): Js {
  const trimmed = bytes.slice(0, length).replace(/(?<! ) +$/, '');
  if (length - trimmed.length <= MOST_BLANKS) return text(context, trimmed.padEnd(length));
  return js.call(context.runtime('fit'), text(context, trimmed), js.numeral(length));
}

export function literal(context: Context, e: Expr & { is: 'literal' }): Js {
  if (typeof e.value === 'string') return text(context, e.value);
  if (e.text === 'boz' && Number(e.value) >= 0)
    return js.node(`0x${e.value.toString(16)}${isLong(e.type) ? 'n' : ''}`);
  return constant(context, e.value, e.type);
}

export function hollerith(context: Context, { type, text: bytes }: Expr & { is: 'hollerith' }): Js {
  const numbers = (kind: string, part: string): Js =>
    js.indexed(js.call(context.runtime('hollerith'), kind, text(context, part)), '0');
  if (type.family !== 'complex') return numbers(storeKind(type), bytes);
  const parts = [bytes, bytes.slice(type.kind)].map((part) =>
    numbers(`Float${8 * type.kind}Array`, part),
  );
  return js.call(complexMaker(context, type), ...parts);
}

export function complexMaker(context: Context, { kind }: Type): string {
  return context.runtime(kind === 4 ? 'CMPLX' : 'DCMPLX');
}

/** The value of a scalar before anything is stored in it. */
export function blank(context: Context, type: Type): Js {
  if (type.family === 'derived') return js.call(context.helper(type.definition, 'new'));
  if (type.family === 'complex') return js.call(complexMaker(context, type), '0');
  if (type.family !== 'character') {
    return js.node(type.family === 'logical' ? 'false' : isLong(type) ? '0n' : 0);
  }
  const length = lengthOf(type);
  if (length !== undefined)
    return length <= 1
      ? paddedText(context, '', length)
      : js.call(context.runtime('fit'), js.quoted(''), js.numeral(length));
  return type.length
    ? js.call(context.runtime('fit'), js.quoted(''), context.index(type.length))
    : js.quoted('');
}
