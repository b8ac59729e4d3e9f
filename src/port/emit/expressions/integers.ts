// INTEGER arithmetic. A sum or product is done in doubles while those are exact, and wrapped once.
import { evaluate, integerValue } from '../../analysis/constants.js';
import type { Expr, Type } from '../../analysis/model.js';
import { isLong } from '../../analysis/types.js';
import { extended } from '../../extended.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import type { Context } from '../context.js';

export type Operation = Expr & { is: 'operation' };

/** A whole number before its wrap, whose size is at most 2^bits. Doubles hold it exactly to 2^53. */
interface Unwrapped {
  readonly js: Js;
  readonly bits: number;
}

const EXACT_BITS = 53;

export function wrapped(context: Context, value: Js, type: Type): Js {
  if (isLong(type)) return js.call(context.runtime('i64'), value);
  const shift = String(32 - 8 * type.kind);
  const cut =
    type.kind === 4
      ? js.infix(value, '|', '0')
      : js.infix(js.infix(value, '<<', shift), '>>', shift);
  return extended(cut, { bare: value });
}

function leaf(context: Context, e: Expr): Unwrapped {
  const known = integerValue(e);
  return { js: context.value(e), bits: known === undefined ? 31 : Math.log2(Math.abs(known) + 1) };
}

function unwrapped(context: Context, e: Expr, mayOverflow: boolean): Unwrapped {
  if (e.is !== 'operation') return leaf(context, e);
  const { operator } = e;
  if (operator === '()') return unwrapped(context, e.operands[0], mayOverflow);
  if (
    operator === 'convert' &&
    !mayOverflow &&
    isLong(e.operands[0].type) &&
    integerValue(e) === undefined
  ) {
    return { js: js.call('Number', context.value(e.operands[0])), bits: 63 };
  }
  if (!['+', '-', '*', 'negate'].includes(operator)) return leaf(context, e);
  const a = unwrapped(context, e.operands[0], mayOverflow);
  if (operator === 'negate') return { js: js.prefix('-', a.js), bits: a.bits };
  const b = unwrapped(context, e.operands[1], mayOverflow);
  const bits =
    operator === '*'
      ? a.bits + b.bits
      : Math.max(a.bits, b.bits) + Math.log2(1 + 2 ** -Math.abs(a.bits - b.bits));
  if (bits < EXACT_BITS || !mayOverflow || isLong(e.type))
    return { js: js.infix(a.js, operator, b.js), bits };
  if (operator === '*') return { js: js.call('Math.imul', a.js, b.js), bits: 31 };
  return { js: js.infix(js.infix(a.js, '|', '0'), operator, js.infix(b.js, '|', '0')), bits: 32 };
}

/** An INTEGER with no wrap, for where an overflow would be a fault anyway. */
export function plainInteger(context: Context, e: Expr): Js {
  return e.is === 'operation' && e.type.kind === 4
    ? unwrapped(context, e, false).js
    : context.value(e);
}

export function wholeResult(context: Context, e: Operation): Js {
  const { operator, type } = e;
  const [a, b] = e.operands;
  if (operator === '**') {
    const power = js.call(
      context.runtime(isLong(type) ? 'ipow64' : 'ipow'),
      context.value(a),
      context.value(b),
    );
    return type.kind < 4 ? wrapped(context, power, type) : power;
  }
  if (operator === '/') {
    const [x, y] = [context.value(a), context.value(b)];
    if (isLong(type)) return js.infix(x, '/', y);
    return integerValue(b)
      ? wrapped(context, js.infix(x, '/', y), type)
      : js.call(context.runtime('idiv'), x, y);
  }
  if (e.fits) return plainInteger(context, e);
  const { js: result } = unwrapped(context, e, true);
  // A constant that fits needs no wrap, unless it is a zero, which might be -0.
  const isWhole = type.kind === 4 && result.is === 'call' && js.isWord(result.callee, 'Math.imul');
  return isWhole || evaluate(e) ? result : wrapped(context, result, type);
}
