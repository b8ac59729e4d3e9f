// Bounds and subscripts as arithmetic, with the constants gathered: `A(I + 1)` is `A[I]`.
import { integerValue } from '../../analysis/constants.js';
import type { Expr, Range, Variable } from '../../analysis/model.js';
import { contains, mentions, namedBy } from '../../analysis/walk.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import type { Context } from '../context.js';

type Element = Expr & { is: 'subscript' };

export function subscriptsOf(context: Context, { subscripts }: Element): Js[] {
  return subscripts.map((subscript) => plus(context, subscript as Expr, 0));
}

/** A sum of an expression and a number. */
interface Sum {
  readonly part?: Js;
  readonly number: number;
}

function sumOf(context: Context, e: Expr): Sum {
  if (e.is === 'literal') return { number: Number(e.value) };
  if (e.is === 'operation' && e.operator === '()') return sumOf(context, e.operands[0]);
  if (e.is === 'operation' && (e.operator === '+' || e.operator === '-')) {
    return add(sumOf(context, e.operands[0]), sumOf(context, e.operands[1]), e.operator);
  }
  const part = context.index(e);
  const number = js.valueOf(part);
  return number === undefined ? { part, number: 0 } : { number };
}

function add(a: Sum, b: Sum, sign: '+' | '-' = '+'): Sum {
  const number = sign === '+' ? a.number + b.number : a.number - b.number;
  if (!b.part) return { part: a.part, number };
  return {
    part: a.part ? js.infix(a.part, sign, b.part) : sign === '+' ? b.part : js.prefix('-', b.part),
    number,
  };
}

function spelled({ part, number }: Sum): Js {
  if (!part) return js.node(number);
  if (number > 0 && part.is === 'prefix') return js.infix(number, '-', part.operand);
  return number === 0 ? part : js.infix(part, number < 0 ? '-' : '+', Math.abs(number));
}

/** An INTEGER expression plus a number, tidied: `I + 1 - 1` is `I`. */
export function plus(context: Context, e: Expr, number: number): Js {
  return spelled(add(sumOf(context, e), { number }));
}

function boundOf(context: Context, variable: Variable, bound: Expr): Sum {
  if (bound.is === 'literal') return { number: Number(bound.value) };
  const known = integerValue(bound);
  if (known === undefined) return sumOf(context, bound);
  // The constants in a bound can be seen only where its variable is declared.
  const isFar =
    context.isForeign ||
    variable.role === 'component' ||
    (variable.owner.sort === 'module' && variable.owner !== context.unit);
  // A formula of constants would be worked out for every element, and is no easier to read.
  const isFormula = contains(
    bound,
    (it) => it.is === 'intrinsic' || (it.is === 'operation' && '*/'.includes(it.operator)),
  );
  return isFar || isFormula || !mentions(bound, () => true)
    ? { number: known }
    : sumOf(context, bound);
}

export function lowerBound(context: Context, variable: Variable, d: number): Js {
  return spelled(boundOf(context, variable, variable.dimensions[d].lower));
}

function extent(context: Context, variable: Variable, d: number): Sum {
  const { lower, upper = lower } = variable.dimensions[d];
  return add(add(boundOf(context, variable, upper), boundOf(context, variable, lower), '-'), {
    number: 1,
  });
}

/** The extent of a dimension of explicit shape. It is negative where the bounds are reversed. */
function extentOf(context: Context, variable: Variable, d: number): Js {
  return spelled(extent(context, variable, d));
}

/** The number of elements of an array of explicit shape, or one that is 0 or less if it has none. */
export function elementCount(context: Context, variable: Variable): Js {
  const extents = variable.dimensions.map((_, d) => extentOf(context, variable, d));
  const isSure = (d: number): boolean =>
    d === 0 ||
    (integerValue(variable.dimensions[d].upper) ?? -1) >=
      (integerValue(variable.dimensions[d].lower) ?? 0);
  return extents
    .map((it, d) => (isSure(d) ? it : js.call('Math.max', it, '0')))
    .reduce((a, b) => js.infix(a, '*', b));
}

/** The number of elements of an array of explicit shape, which is never below 0. */
export function safeCount(context: Context, variable: Variable): Js {
  const count = elementCount(context, variable);
  const { lower, upper } = variable.dimensions[0];
  const isSure = (integerValue(upper) ?? -Infinity) >= (integerValue(lower) ?? Infinity) - 1;
  return isSure || (count.is === 'member' && count.name === 'length')
    ? count
    : js.call('Math.max', count, 0);
}

/** The bounds as `dimension` and `shaped` take them. */
export function boundsOf(context: Context, variable: Variable): Js[] {
  return variable.dimensions.map(({ lower, upper }, d) => {
    const last = upper ? spelled(boundOf(context, variable, upper)) : js.quoted('*');
    return integerValue(lower) === 1 ? last : js.tuple([lowerBound(context, variable, d), last]);
  });
}

/** A subscript of a flat array's dimension, counted from `origin`. */
export function position(
  context: Context,
  variable: Variable,
  d: number,
  subscript: Expr,
  origin: number,
): Js {
  const steps = add(
    sumOf(context, subscript),
    boundOf(context, variable, variable.dimensions[d].lower),
    '-',
  );
  return spelled(add(steps, { number: origin }));
}

/** An element's place in a flat array, counted from `origin`: `I - 1 + LDA * (J - 1)`. */
export function flatIndex(context: Context, { base, subscripts }: Element, origin: number = 0): Js {
  const variable = namedBy(base);
  const place = subscripts.reduceRight(
    (later: Sum | undefined, subscript: Expr | Range, d): Sum => {
      const own = add(
        sumOf(context, subscript as Expr),
        boundOf(context, variable, variable.dimensions[d].lower),
        '-',
      );
      const steps = add(own, { number: d === 0 ? origin : 0 });
      if (!later || (!later.part && later.number === 0)) return steps;
      const size = extent(context, variable, d);
      if (!later.part && !size.part) return add(steps, { number: later.number * size.number });
      const stride =
        !later.part && later.number === 1
          ? spelled(size)
          : js.infix(spelled(size), '*', spelled(later));
      return {
        part: !steps.part && steps.number === 0 ? stride : js.infix(spelled(steps), '+', stride),
        number: 0,
      };
    },
    undefined,
  );
  return spelled(place ?? { number: origin });
}
