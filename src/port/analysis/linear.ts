// INTEGER sums for the subscripts and bounds that passes make, with like terms gathered.
import { integerValue } from './constants.js';
import { isSame } from './dependence.js';
import type { Expr, LoopControl } from './model.js';
import { operation } from './operators.js';
import { INTEGER, integer } from './types.js';
import { mentions } from './walk.js';

/** A constant, and each other term with its coefficient. */
interface Linear {
  constant: number;
  readonly terms: [term: Expr, times: number][];
}

function gather(sum: Linear, e: Expr, times: number): Linear {
  const operator = e.is === 'operation' ? e.operator : '';
  const a = e.is === 'operation' ? e.operands[0] : e;
  const b = e.is === 'operation' ? e.operands[1] : e;
  if (e.is === 'literal') sum.constant += times * Number(e.value);
  else if (operator === '()' || operator === 'negate')
    gather(sum, a, operator === '()' ? times : -times);
  else if (operator === '+' || operator === '-')
    gather(gather(sum, a, times), b, operator === '+' ? times : -times);
  else if (operator === '*' && a.is === 'literal') gather(sum, b, times * Number(a.value));
  else {
    const like = sum.terms.find(([term]) => isSame(term, e));
    if (like) like[1] += times;
    else sum.terms.push([e, times]);
  }
  return sum;
}

/** The sum of the first list, less that of the second. */
export function total(added: readonly Expr[], taken: readonly Expr[] = []): Expr {
  const sum: Linear = { constant: 0, terms: [] };
  for (const e of added) gather(sum, e, 1);
  for (const e of taken) gather(sum, e, -1);
  const parts = sum.terms
    .filter((it) => it[1] !== 0)
    .map(([term, times]) => ({
      sign: Math.sign(times),
      size: Math.abs(times) === 1 ? term : operation('*', INTEGER, integer(Math.abs(times)), term),
    }));
  if (parts.length === 0) return integer(sum.constant);
  if (sum.constant !== 0)
    parts.push({ sign: Math.sign(sum.constant), size: integer(Math.abs(sum.constant)) });
  const first = parts.sort((a, b) => b.sign - a.sign)[0];
  return parts
    .slice(1)
    .reduce(
      (left, { sign, size }) => operation(sign > 0 ? '+' : '-', INTEGER, left, size),
      first.sign > 0 ? first.size : operation('negate', INTEGER, first.size),
    );
}

export function times(factor: Expr, e: Expr): Expr {
  const known = integerValue(factor);
  return known === undefined || mentions(factor, () => true)
    ? operation('*', INTEGER, factor, e)
    : total([operation('*', INTEGER, integer(known), e)]);
}

/** How many trips a loop makes. It may be below 0 where there are none. */
export function tripCount({ first, last, step }: Omit<LoopControl, 'variable'>): Expr {
  const size = step ? integerValue(step) : 1;
  if (!step || size === 1) return total([last, integer(1)], [first]);
  if (size === -1) return total([first, integer(1)], [last]);
  const count = operation('/', INTEGER, total([last, step], [first]), step);
  return mentions(count, () => true) ? count : integer(integerValue(count) ?? 0);
}
