// Fortran's intrinsic types and their kinds, which are gfortran's: a kind is a count of bytes.
import { invalid, unsupported, type Place } from '../diagnostics.js';
import type { Constant, DerivedType, Expr, Type } from './model.js';

export const INTEGER: Type = { family: 'integer', kind: 4 };
export const REAL: Type = { family: 'real', kind: 4 };
export const DOUBLE: Type = { family: 'real', kind: 8 };
export const LOGICAL: Type = { family: 'logical', kind: 4 };

export type Kinded = 'integer' | 'real' | 'complex' | 'logical';

/** Each of these types is made once, since every expression holds one. */
const KINDED: Record<Kinded, (Type | undefined)[]> = {
  integer: [],
  real: [],
  complex: [],
  logical: [],
};

export function withKind(family: Kinded, kind: number, place?: Place): Type {
  const known = KINDED[family][kind];
  if (known) return known;
  const isReal = family === 'real' || family === 'complex';
  if (kind === 16 || (isReal && kind === 10)) {
    unsupported(isReal ? 'extended or quadruple precision' : 'a kind of 16 bytes', place);
  }
  if (!(isReal ? [4, 8] : [1, 2, 4, 8]).includes(kind)) {
    invalid(`${family.toUpperCase()} has no kind ${kind}`, place);
  }
  return (KINDED[family][kind] = { family, kind });
}

export function literal(type: Type, value: Constant): Expr {
  return { is: 'literal', type, rank: 0, value };
}

export function integer(value: number): Expr {
  return literal(INTEGER, value);
}

export function character(length?: number): Type {
  return { family: 'character', kind: 1, length: length === undefined ? length : integer(length) };
}

export function isNumeric({ family }: Type): boolean {
  return family === 'integer' || family === 'real' || family === 'complex';
}

/** Whether values of the type are bigints. */
export function isLong(type: Type): boolean {
  return type.family === 'integer' && type.kind === 8;
}

/** Lengths aside. Two derived types count as one if their names and their components' agree, as SEQUENCE types do. */
export function sameType(a: Type, b: Type): boolean {
  if (a.family !== 'derived' || b.family !== 'derived') return identicalType(a, b);
  const namesIn = ({ name, components }: DerivedType): string =>
    [name, ...components.map((it) => it.name)].map(({ key }) => key).join();
  return a.definition === b.definition || namesIn(a.definition) === namesIn(b.definition);
}

/** As `sameType`, but two derived types must have the one definition. */
export function identicalType(a: Type, b: Type): boolean {
  if (a.family === 'derived' && b.family === 'derived') return a.definition === b.definition;
  return a.family === b.family && a.kind === b.kind;
}

/** The type in which two numbers are combined. */
export function widerType(a: Type, b: Type): Type {
  if (a.family === b.family) return a.kind >= b.kind ? a : b;
  if (a.family === 'integer') return b;
  if (b.family === 'integer') return a;
  return { family: 'complex', kind: Math.max(a.kind, b.kind) };
}

export function typeName(type: Type): string {
  if (type.family === 'derived') return `TYPE(${type.definition.name.text})`;
  const name = type.family.toUpperCase();
  return type.kind === 4 || type.family === 'character' ? name : `${name}(${type.kind})`;
}

/** The number model of a kind, under the names of the intrinsics that ask for it. */
export function numberModel({ family, kind }: Type): Readonly<Record<string, number | undefined>> {
  if (family === 'integer') {
    const digits = 8 * kind - 1;
    return { radix: 2, digits, bit_size: 8 * kind, range: Math.floor(digits * Math.log10(2)) };
  }
  return kind === 4
    ? { radix: 2, digits: 24, precision: 6, range: 37, minexponent: -125, maxexponent: 128 }
    : { radix: 2, digits: 53, precision: 15, range: 307, minexponent: -1021, maxexponent: 1024 };
}
