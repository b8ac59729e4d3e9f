// The values of constant expressions: kinds, bounds, lengths, and the subscripts in DATA.
import { invalid, type Place } from '../diagnostics.js';
import { LONGEST_TEXT } from '../intrinsics/record.js';
import { complexValue } from './complex-constants.js';
import { applyIntrinsic, operate } from './folding.js';
import type { Constant, Dimension, Expr, Item, Type, Variable } from './model.js';
import { fractionValue } from './rounding.js';
import { integer, isLong, numberModel } from './types.js';
import { isDefinable, namedBy, wholeOf } from './walk.js';

/** The values of the indices of implied DO loops. */
export type Indices = ReadonlyMap<Variable, number>;

/** The most elements of an array that are worked out here. */
const LONGEST_ARRAY = 10_000;

const known = new WeakMap<Expr, Constant | undefined>();

/** Undefined if the expression is no constant, or none that is worked out here. */
export function evaluate(e: Expr | undefined, indices?: Indices): Constant | undefined {
  if (!e || e.rank > 0 || e.type.family === 'complex') return undefined;
  if (e.is === 'literal') return e.value;
  if (indices) return compute(e, indices);
  // Most expressions show at a glance that they vary, and to remember each would slow the collector.
  if (e.is === 'operation' ? e.operands.some(isDefinable) : isDefinable(e)) return undefined;
  if (!known.has(e)) known.set(e, compute(e));
  return known.get(e);
}

export function integerValue(e: Expr | undefined, indices?: Indices): number | undefined {
  const value = e?.type.family === 'integer' ? evaluate(e, indices) : undefined;
  return value === undefined ? undefined : Number(value);
}

export function requireInteger(e: Expr, what: string, place?: Place, indices?: Indices): number {
  return integerValue(e, indices) ?? invalid(`${what} must be an INTEGER constant`, place);
}

export function lengthOf(type: Type): number | undefined {
  const length = type.family === 'character' ? integerValue(type.length) : undefined;
  return length === undefined ? undefined : Math.max(0, length);
}

export function extentOf({ lower, upper }: Dimension): number | undefined {
  const first = integerValue(lower);
  const last = integerValue(upper);
  return first === undefined || last === undefined ? undefined : Math.max(0, last - first + 1);
}

/** The number of elements, which is 1 for a scalar. */
export function sizeOf({ dimensions }: Variable): number | undefined {
  const size = dimensions.reduce((product, d) => product * (extentOf(d) ?? NaN), 1);
  return Number.isNaN(size) ? undefined : size;
}

/** How many elements come before the one that constant subscripts name. */
export function elementIndex(e: Expr & { is: 'subscript' }, indices?: Indices): number | undefined {
  const { dimensions } = namedBy(e.base);
  const index = e.subscripts.reduceRight((sum: number, subscript, d) => {
    const value = subscript.is === 'range' ? undefined : integerValue(subscript, indices);
    const steps = (value ?? NaN) - (integerValue(dimensions[d].lower) ?? NaN);
    return sum * (extentOf(dimensions[d]) ?? NaN) + steps;
  }, 0);
  return Number.isNaN(index) ? undefined : index;
}

function compute(e: Expr, indices?: Indices): Constant | undefined {
  const value = (part: Expr | undefined): Constant | undefined => evaluate(part, indices);
  switch (e.is) {
    case 'variable':
    case 'subscript':
    case 'component': {
      const index = e.is === 'variable' ? indices?.get(e.variable) : undefined;
      const named = index ?? evaluate(definitionOf(e, indices));
      // A constant's text is cut or padded to its own length.
      return typeof named === 'string' ? inType(named, e.type) : named;
    }
    case 'substring': {
      const text = value(e.base);
      if (typeof text !== 'string') return undefined;
      const first = e.first ? integerValue(e.first, indices) : 1;
      const last = e.last ? integerValue(e.last, indices) : text.length;
      if (first === undefined || last === undefined) return undefined;
      return last < first ? '' : text.slice(first - 1, last);
    }
    case 'operation': {
      const isRealPart = e.operator === 'convert' && e.operands[0].type.family === 'complex';
      const operands = isRealPart
        ? [complexValue(e.operands[0], value)?.[0]]
        : e.operands.map(value);
      if (operands.includes(undefined)) return undefined;
      return inType(operate(e, operands as Constant[]), e.type);
    }
    case 'intrinsic':
      if (e.name === 'merge') {
        const mask = value(e.args.mask);
        return mask === undefined ? undefined : value(mask ? e.args.tsource : e.args.fsource);
      }
      if (e.name === 'aimag') return e.args.z && complexValue(e.args.z, value)?.[1];
      return inType(
        inquire(e) ?? reduce(e) ?? applyIntrinsic(e, Object.values(e.args).map(value)),
        e.type,
      );
    default:
      return undefined;
  }
}

/** The expression that gives a named constant, or an element or a component of one, its value. */
function definitionOf(e: Expr, indices?: Indices): Expr | undefined {
  if (e.is === 'variable')
    return e.variable.attributes.has('parameter') ? e.variable.initial : undefined;
  if (e.is === 'subscript') return elementsOf(e.base)?.[elementIndex(e, indices) ?? -1];
  if (e.is !== 'component' || e.base.rank > 0) return undefined;
  let whole = definitionOf(e.base, indices);
  while (whole && whole.is !== 'structure') whole = definitionOf(whole);
  if (whole?.type.family !== 'derived') return undefined;
  return whole.values[whole.type.definition.components.indexOf(e.variable)] ?? e.variable.initial;
}

const knownElements = new WeakMap<Item, readonly Expr[] | undefined>();

/** A constant array's elements in order, where they are worked out here. */
function elementsOf(e: Item): readonly Expr[] | undefined {
  // Each reference to a constant is an expression of its own, so this keeps their common definition's.
  if (!knownElements.has(e)) knownElements.set(e, listElements(e));
  return knownElements.get(e);
}

/** The values as an array of the type holds them: text is cut or padded. */
function heldAs(type: Type, values: readonly Expr[] | undefined): readonly Expr[] | undefined {
  if (type.family !== 'character') return values;
  return values?.map((it) => ({ is: 'operation', operator: '()', type, rank: 0, operands: [it] }));
}

function listElements(e: Item): readonly Expr[] | undefined {
  if (e.is === 'implied-do') return undefined;
  if (e.rank === 0) return [e];
  if (e.is === 'variable' || e.is === 'component') {
    const [value, size = Infinity] = [definitionOf(e), sizeOf(e.variable)];
    if (!value || size > LONGEST_ARRAY) return undefined;
    return heldAs(e.type, value.rank > 0 ? elementsOf(value) : new Array<Expr>(size).fill(value));
  }
  if (e.is === 'intrinsic' && e.name === 'reshape' && Object.keys(e.args).length === 2) {
    return elementsOf(e.args.source as Expr)?.slice(0, countOf(e) ?? 0);
  }
  if (e.is !== 'constructor' && e.is !== 'operation') return undefined;
  const parts = (e.is === 'constructor' ? e.items : e.operands).map(elementsOf);
  if (!parts.every((part) => part !== undefined)) return undefined;
  if (e.is === 'constructor') return heldAs(e.type, parts.flat());
  return parts[e.operands.findIndex(({ rank }) => rank > 0)].map((_, i) => ({
    ...e,
    rank: 0,
    operands: e.operands.map((operand, k) => (operand.rank > 0 ? parts[k][i] : operand)),
  }));
}

/** How many values an expression has, where that can be told from the text. */
export function countOf(e: Item): number | undefined {
  const count = countOrNaN(e);
  return Number.isNaN(count) ? undefined : count;
}

function countOrNaN(e: Item): number {
  const total = (items: readonly Item[]): number =>
    items.reduce((sum, item) => sum + countOrNaN(item), 0);
  const trips = (...ends: (Expr | undefined)[]): number => {
    const [first = NaN, last = NaN, step = NaN] = ends.map((end) => integerValue(end));
    return step === 0 ? NaN : Math.max(0, Math.floor((last - first) / step) + 1);
  };
  if (e.is === 'implied-do') {
    const { first, last, step = integer(1) } = e.control;
    return trips(first, last, step) * total(e.items);
  }
  if (e.rank === 0) return 1;
  if (e.is === 'constructor') return total(e.items);
  if (e.is === 'operation') return countOrNaN(e.operands.find(({ rank }) => rank > 0) as Expr);
  if (e.is === 'intrinsic') {
    const [subject, shape] = Object.values(e.args) as Expr[];
    if (/^(shape|[lu]bound)$/.test(e.name)) return subject.rank;
    const extents = e.name === 'reshape' ? elementsOf(shape) : undefined;
    return extents?.reduce((product, it) => product * (integerValue(it) ?? NaN), 1) ?? NaN;
  }
  const whole = wholeOf(e.is === 'subscript' ? e.base : e);
  if (!whole) return NaN;
  if (e.is !== 'subscript') return sizeOf(whole) ?? NaN;
  return e.subscripts.reduce((product, it, d) => {
    if (it.is !== 'range') return product * countOrNaN(it);
    const { lower, upper } = whole.dimensions[d];
    const start = whole.shape === 'deferred' ? undefined : lower;
    return product * trips(it.first ?? start, it.last ?? upper, it.step ?? integer(1));
  }, 1);
}

/** A value as a variable of the type holds it; undefined if it does not fit. */
export function inType(value: Constant | undefined, type: Type): Constant | undefined {
  if (typeof value === 'string') {
    const length = lengthOf(type) ?? value.length;
    return length > LONGEST_TEXT ? undefined : value.slice(0, length).padEnd(length);
  }
  if (value === undefined || typeof value === 'boolean') {
    return type.family === 'logical' ? value : undefined;
  }
  if (type.family === 'real') {
    if (typeof value === 'bigint') return fractionValue(value, 1n, type.kind);
    const rounded = type.kind === 4 ? Math.fround(value) : value;
    return Number.isFinite(rounded) ? rounded : undefined;
  }
  if (type.family !== 'integer' || !Number.isFinite(Number(value))) return undefined;
  const whole = typeof value === 'bigint' ? value : BigInt(Math.trunc(value));
  if (BigInt.asIntN(8 * type.kind, whole) !== whole) return undefined;
  return isLong(type) ? whole : Number(whole);
}

/** The intrinsics that look at their argument's declaration, and not at its value. */
function inquire({ name, args }: Expr & { is: 'intrinsic' }): Constant | undefined {
  const [subject] = Object.values(args);
  if (!subject) return undefined;
  const { digits = 0, minexponent = 0, maxexponent = 0 } = numberModel(subject.type);
  if (name === 'epsilon') return 2 ** (1 - digits);
  if (name === 'tiny') return 2 ** (minexponent - 1);
  if (name === 'huge' && subject.type.family === 'integer') return (1n << BigInt(digits)) - 1n;
  if (name === 'huge') return (2 - 2 ** (1 - digits)) * 2 ** (maxexponent - 1);
  if (name === 'len')
    return lengthOf(subject.type) ?? (evaluate(subject) as string | undefined)?.length;
  if (name === 'size' && !args.dim) return countOf(subject);
  if (subject.is !== 'variable' && (subject.is !== 'component' || subject.base.rank > 0)) {
    return undefined;
  }
  if (subject.variable.shape === 'deferred') return undefined;
  const dimension = subject.variable.dimensions[(integerValue(args.dim) ?? 0) - 1] as
    Dimension | undefined;
  if (!dimension) return undefined;
  if (name === 'size') return extentOf(dimension);
  if (!extentOf(dimension)) return undefined;
  if (name === 'lbound') return integerValue(dimension.lower);
  return name === 'ubound' ? integerValue(dimension.upper) : undefined;
}

const REDUCTIONS = new Map<string, (a: bigint, b: bigint) => bigint>([
  ['sum', (a, b) => a + b],
  ['product', (a, b) => a * b],
  ['maxval', (a, b) => (a > b ? a : b)],
  ['minval', (a, b) => (a < b ? a : b)],
]);

/** SUM and its kin, of a whole INTEGER array. */
function reduce({ name, args, type }: Expr & { is: 'intrinsic' }): Constant | undefined {
  const combine = REDUCTIONS.get(name);
  if (!combine || type.family !== 'integer' || args.mask) return undefined;
  const values = elementsOf(args.array as Expr)?.map((it) => evaluate(it));
  if (!values?.length || !values.every((it) => it !== undefined)) return undefined;
  return values.map(BigInt).reduce(combine);
}
