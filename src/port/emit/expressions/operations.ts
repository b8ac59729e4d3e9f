// Fortran's operators and conversions on scalars, with the roundings that give the same bits.
import { complexValue } from '../../analysis/complex-constants.js';
import { evaluate, integerValue, inType, lengthOf } from '../../analysis/constants.js';
import type { Expr, Type } from '../../analysis/model.js';
import { isLong } from '../../analysis/types.js';
import { hasEffects, rootOf } from '../../analysis/walk.js';
import { extended } from '../../extended.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import type { Context } from '../context.js';
import { comparison, COMPARISONS, connective } from './conditions.js';
import { measure, MEASURES, placeIn, textLength } from './designators.js';
import { wholeResult, wrapped, type Operation } from './integers.js';
import { complexMaker, constant, paddedText, rounded } from './literals.js';

export function scalarOperation(context: Context, e: Operation): Js {
  const { operator, type, operands } = e;
  const a = operands[0];
  const b = operands[1];
  if (operator === '()') return type.family === 'derived' ? copied(context, a) : context.value(a);
  if (operator === 'convert') return conversion(context, a, type);
  if (operator in MEASURES) return measure(context, operator, a, b);
  if (operator === 'inBounds' || operator === 'rangeInBounds')
    return js.applied(
      context.runtime(operator),
      operands.map((it) => context.index(it)),
    );
  if (operator === 'place' && a.is === 'subscript') return placeIn(context, a);
  if (COMPARISONS[operator]) return comparison(context, operator, a, b);
  if (type.family === 'integer') return wholeResult(context, e);
  const x = context.value(a);
  const y = b && context.value(b);
  if (operator === '//') return js.infix(x, '+', y);
  if (operator === '.not.') return js.not(x);
  if (type.family === 'logical') return connective(operator, x, y, hasEffects(b));
  if (operator === 'complex') return js.call(complexMaker(context, type), x.bare ?? x, y.bare ?? y);
  if (type.family === 'complex') return complexResult(context, e, x, y);
  if (operator === 'negate') {
    return x.bare && a.is === 'literal'
      ? rounded(context, js.prefix('-', x.bare))
      : js.prefix('-', x);
  }
  return operator === '**'
    ? realPower(context, e, x, y)
    : inKind(context, js.infix(x, operator, y), type);
}

/** The result of a real operation that was done in DOUBLE PRECISION. */
export function inKind(context: Context, result: Js, type: Type): Js {
  return type.family === 'real' && type.kind === 4 ? rounded(context, result) : result;
}

/** A value of a derived type that shares nothing with the original. */
export function copied(context: Context, e: Expr): Js {
  if (e.type.family !== 'derived' || e.is === 'call' || e.is === 'structure')
    return context.value(e);
  const { definition } = e.type;
  return js.call(
    context.helper(definition, 'set'),
    js.call(context.helper(definition, 'new')),
    context.value(e),
  );
}

/** Text cut or padded to the length of what it is stored in. */
export function fitted(context: Context, value: Expr, target: Expr): Js {
  const [length, known] = [lengthOf(target.type), value.is === 'literal' ? value.value : undefined];
  if (length !== undefined && typeof known === 'string') return paddedText(context, known, length);
  if (length !== undefined && length === lengthOf(value.type)) return context.value(value);
  return js.call(context.runtime('fit'), context.value(value), textLength(context, target));
}

function realPower(context: Context, e: Operation, x: Js, y: Js): Js {
  const { type } = e;
  const [base, exponent] = e.operands;
  // A compiler rounds a constant power once, where a program rounds after each product.
  const known = evaluate(e);
  if (known !== undefined)
    return evaluate(base) === 2 && exponent.type.family === 'integer'
      ? js.infix('2', '**', y)
      : constant(context, known, type);
  // Every engine squares by one multiplication. JavaScript takes no sign before `**`.
  const isSigned =
    x.is === 'prefix' || (x.is === 'infix' && x.operator === '**') || evaluate(base) !== undefined;
  if (integerValue(exponent) === 2 && exponent.is === 'literal' && !isSigned)
    return inKind(context, js.infix(x, '**', y), type);
  if (exponent.type.family === 'integer')
    return js.call(context.runtime(type.kind === 4 ? 'powif' : 'powi'), x, y);
  return inKind(context, js.call(context.runtime('pow'), x, y), type);
}

function complexResult(context: Context, e: Operation, x: Js, y: Js): Js {
  const { operator, operands, type } = e;
  const known = ['*', '/', '**'].includes(operator) ? complexValue(e, evaluate) : undefined;
  if (known) {
    const parts = known.map((part) => constant(context, part, { family: 'real', kind: type.kind }));
    return js.call(complexMaker(context, type), ...parts.map((part) => part.bare ?? part));
  }
  if (operator === 'negate') return js.call(context.runtime('cneg'), x);
  if (operator !== '**') {
    return js.call(
      context.runtime({ '+': 'cadd', '-': 'csub', '*': 'cmul' }[operator] ?? 'cdiv'),
      x,
      y,
    );
  }
  const power = integerValue(operands[1]);
  if (power === -1)
    return js.call(context.runtime('cdiv'), js.call(complexMaker(context, type), '1'), x);
  if (power === 1) return x;
  if (power === 2) {
    if (rootOf(operands[0]) && !hasEffects(operands[0]))
      return js.call(context.runtime('cmul'), x, x);
    const z = context.fresh('z');
    return js.call(js.arrow([z], js.call(context.runtime('cmul'), z, z)), x);
  }
  return js.call(context.runtime(operands[1].type.family === 'integer' ? 'cpowi' : 'cpow'), x, y);
}

function conversion(context: Context, e: Expr, to: Type): Js {
  const from = e.type;
  if (to.family === 'character') return fitted(context, e, { ...e, type: to });
  const known =
    e.is === 'literal' ||
    (e.is === 'operation' && e.operands[0].is === 'literal' && e.operands.length === 1);
  const folded =
    known && (to.family === 'integer' || from.family === 'integer' || to.kind === 4)
      ? inType(evaluate(e), to)
      : undefined;
  if (folded !== undefined) return constant(context, folded, to);

  let value = context.value(e);
  if (from.family === 'logical')
    return to.family === 'logical' ? value : js.call(isLong(to) ? 'BigInt' : 'Number', value);
  if (to.family === 'logical') return js.call('Boolean', value);
  if (from.family === 'complex' && to.family !== 'complex') value = js.member(value, 're');
  if (to.family === 'integer') {
    if (isLong(to))
      return js.call(from.family === 'integer' ? 'BigInt' : context.runtime('INT8'), value);
    const whole =
      from.family === 'integer' && !isLong(from) ? value : js.call(context.runtime('INT'), value);
    return to.kind < 4 && (to.kind < from.kind || from.family !== 'integer')
      ? wrapped(context, whole, to)
      : extended(whole, { bare: undefined });
  }
  if (isLong(from))
    value = js.call(to.kind === 4 ? context.runtime('realOfInt8') : 'Number', value);
  if (to.family === 'complex') return js.call(complexMaker(context, to), value);
  const isExact =
    to.kind === 8 ||
    (from.family === 'integer'
      ? from.kind !== 4 || Math.abs(integerValue(e) ?? Infinity) <= 2 ** 24
      : from.kind === 4);
  return isExact ? extended(value, { bare: undefined }) : rounded(context, value);
}
