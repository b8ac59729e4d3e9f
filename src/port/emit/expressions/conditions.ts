// Comparisons and logical operators, each with its opposite, which the flow of control may want.
import { evaluate, lengthOf } from '../../analysis/constants.js';
import type { Expr, Type } from '../../analysis/model.js';
import { isLong } from '../../analysis/types.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import type { Context } from '../context.js';

export const COMPARISONS: Readonly<Record<string, [same: string, opposite: string] | undefined>> = {
  '==': ['===', '!=='],
  '/=': ['!==', '==='],
  '<': ['<', '>='],
  '<=': ['<=', '>'],
  '>': ['>', '<='],
  '>=': ['>=', '<'],
};

export function comparison(context: Context, operator: string, a: Expr, b: Expr): Js {
  const [same, opposite] = COMPARISONS[operator] ?? ['', ''];
  const isEquality = same.length === 3;
  const { family } = a.type;
  let [x, y] = [context.value(a), context.value(b)];
  const equal = (name: string): Js => {
    const test = js.call(context.runtime(name), x, y);
    return operator === '==' ? test : js.not(test);
  };
  if (family === 'complex') return equal('ceq');
  if (family === 'character') {
    const length = lengthOf(a.type);
    if (length === undefined || length !== lengthOf(b.type)) {
      if (isEquality) return equal('sameText');
      [x, y] = [js.call(context.runtime('compareText'), x, y), js.node('0')];
    }
  }
  // TypeScript refuses to compare two values that it knows to differ.
  if (
    isEquality &&
    evaluate(b) !== undefined &&
    (evaluate(a) !== undefined || context.isNarrowed(x, y))
  ) {
    x = widened(x, a.type);
  } else if (isEquality && evaluate(a) !== undefined && context.isNarrowed(y, x)) {
    y = widened(y, b.type);
  }
  // With a NaN, `x >= y` is not the opposite of `x < y`.
  return isEquality || family !== 'real'
    ? js.comparison(x, same, y, opposite)
    : js.infix(x, same, y);
}

/** A value whose TypeScript type is no literal. */
export function widened(value: Js, type: Type): Js {
  return js.call(
    type.family === 'character' ? 'String' : isLong(type) ? 'BigInt' : 'Number',
    value,
  );
}

/** gfortran evaluates both operands, which matters only if the second has effects. */
export function connective(operator: string, x: Js, y: Js, needsBoth: boolean): Js {
  if (operator.endsWith('eqv.')) {
    const [same, opposite] = operator === '.eqv.' ? ['===', '!=='] : ['!==', '==='];
    const left = js.call('Boolean', x);
    return js.comparison(left, same, y, opposite);
  }
  if (needsBoth)
    return js.call(js.member(js.tuple([x, y]), operator === '.and.' ? 'every' : 'some'), 'Boolean');
  const [same, opposite] = operator === '.and.' ? ['&&', '||'] : ['||', '&&'];
  const negated = x.negated && y.negated && js.infix(x.negated, opposite, y.negated);
  return { is: 'infix', operator: same, left: x, right: y, negated };
}
