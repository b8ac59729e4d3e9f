// Types Fortran's operators, and makes the conversions of mixed-mode arithmetic explicit.
import { invalid, unsupported, type Place } from '../diagnostics.js';
import { complexValue } from './complex-constants.js';
import { evaluate, lengthOf } from './constants.js';
import { noteShapeUse } from './entities.js';
import type { Expr, Type } from './model.js';
import {
  character,
  INTEGER,
  isLong,
  isNumeric,
  literal,
  LOGICAL,
  sameType,
  typeName,
  widerType,
} from './types.js';

const ARITHMETIC = ['+', '-', '*', '/', '**'];
const ORDERINGS = ['<', '<=', '>', '>='];
const EQUALITIES = ['==', '/='];
const CONNECTIVES = ['.and.', '.or.', '.eqv.', '.neqv.'];

/** The rank of an elemental operation on these. */
export function commonRank(operands: readonly Expr[], place?: Place): number {
  if (operands.every(({ rank }) => rank === 0)) return 0;
  const ranks = [...new Set(operands.map(({ rank }) => rank))].filter(Boolean);
  if (ranks.length > 1) invalid(`arrays of ranks ${ranks.join(' and ')} do not conform`, place);
  return ranks[0];
}

export function operation(operator: string, type: Type, ...operands: Expr[]): Expr {
  operands.forEach(noteShapeUse);
  return { is: 'operation', operator, type, rank: commonRank(operands), operands };
}

/** A number or a LOGICAL in another type or kind. */
export function convert(e: Expr, type: Type): Expr {
  if (e.is === 'hollerith') return { ...e, type };
  if (e.is === 'literal' && e.text === 'boz' && type.family === 'real')
    return realWithBits(BigInt.asUintN(8 * e.type.kind, BigInt(e.value)), type);
  // Its bits are not extended by the sign that they would have in 4 bytes.
  if (e.is === 'literal' && e.text === 'boz' && isLong(type) && !isLong(e.type))
    return literal(type, BigInt.asUintN(32, BigInt(e.value)));
  return sameType(e.type, type) ? e : operation('convert', type, e);
}

/** `Z'3F800000'` as a real gives it its bits, and not its value. */
function realWithBits(bits: bigint, type: Type): Expr {
  const bytes = new DataView(new ArrayBuffer(8));
  bytes.setBigUint64(0, bits, true);
  return literal(type, type.kind === 4 ? bytes.getFloat32(0, true) : bytes.getFloat64(0, true));
}

/** A value as assignment gives it to a variable of the type. Text is fitted where it is stored. */
export function assignable(e: Expr, type: Type, place?: Place): Expr {
  if (e.is === 'hollerith' && type.family === 'character') return asText(e);
  if (e.is === 'hollerith' && type.family === 'logical') {
    unsupported('Hollerith text in a LOGICAL', place);
  }
  if (sameType(e.type, type)) return e;
  const families = [e.type.family, type.family];
  if (isNumeric(type) ? isNumeric(e.type) : families.every((family) => family === 'logical')) {
    return convert(e, type);
  }
  if (families.includes('logical') && families.includes('integer')) return convert(e, type);
  return invalid(`${typeName(e.type)} cannot be assigned to ${typeName(type)}`, place);
}

/** A Hollerith constant as CHARACTER. Anything else is returned as it is. */
export function asText(e: Expr): Expr {
  if (e.is !== 'hollerith') return e;
  return { is: 'literal', type: character(e.text.length), rank: 0, value: e.text };
}

/** A subscript, a bound, a count or a unit, as a default INTEGER. Old programs give reals. */
export function asIndex(e: Expr, place?: Place): Expr {
  if (e.type.family === 'integer' && e.type.kind <= 4) return e;
  const [widened] = e.is === 'operation' && e.operator === 'convert' ? e.operands : [];
  if (e.type.family === 'integer' && widened && sameType(widened.type, INTEGER)) return widened;
  if (e.type.family === 'integer' || e.type.family === 'real') return convert(e, INTEGER);
  return invalid(`an INTEGER is needed here, not ${typeName(e.type)}`, place);
}

export function scalar(e: Expr, place?: Place): Expr {
  return e.rank === 0 ? e : invalid('a scalar is needed here, not an array', place);
}

export function logical(e: Expr, place?: Place): Expr {
  if (e.type.family === 'logical') return e;
  return invalid(`a LOGICAL is needed here, not ${typeName(e.type)}`, place);
}

/** Undefined if Fortran has no such operator for the operand. */
export function unary(operator: string, operand: Expr): Expr | undefined {
  const { type } = operand;
  if (operator === '.not.' && type.family === 'logical') return operation(operator, type, operand);
  if (!isNumeric(type)) return undefined;
  if (operator === '+') return operation('()', type, operand);
  return operator === '-' ? operation('negate', type, operand) : undefined;
}

/** Undefined if Fortran has no such operator for the operands. */
export function binary(operator: string, a: Expr, b: Expr): Expr | undefined {
  const isComparison = ORDERINGS.includes(operator) || EQUALITIES.includes(operator);
  if (isNumeric(a.type) && isNumeric(b.type)) {
    const type = a.is === 'hollerith' ? b.type : widerType(a.type, b.type);
    if (operator === '**' && b.type.family === 'integer' && a.type.family !== 'integer') {
      return operation(operator, a.type, a, asIndex(b));
    }
    const operands = [convert(a, type), convert(b, type)];
    if (operator === '/' && type.family === 'complex') {
      // gfortran makes no division by a constant 1 or -1, which would change the sign of a zero part.
      const [re = 0, im] = complexValue(b, evaluate) ?? [];
      if (Math.abs(re) === 1 && im === 0 && !complexValue(a, evaluate)) {
        return operation(re > 0 ? '()' : 'negate', type, operands[0]);
      }
    }
    if (ARITHMETIC.includes(operator)) return operation(operator, type, ...operands);
    if (!isComparison || (type.family === 'complex' && ORDERINGS.includes(operator))) {
      return undefined;
    }
    return operation(operator, LOGICAL, ...operands);
  }
  if (a.type.family !== b.type.family) return undefined;
  if (a.type.family === 'logical' && CONNECTIVES.includes(operator)) {
    return operation(operator, widerType(a.type, b.type), a, b);
  }
  if (a.type.family !== 'character') return undefined;
  if (isComparison) return operation(operator, LOGICAL, a, b);
  if (operator !== '//') return undefined;
  const length = (lengthOf(a.type) ?? NaN) + (lengthOf(b.type) ?? NaN);
  return operation(operator, character(Number.isNaN(length) ? undefined : length), a, b);
}
