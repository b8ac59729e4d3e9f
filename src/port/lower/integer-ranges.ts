// Interval analysis of INTEGER sums and products. One that cannot overflow is marked, and the port
// then has `K + 1` for `(K + 1) | 0`. What is known comes from constants, sizes and DO variables.
import { integerValue } from '../analysis/constants.js';
import type { Expr, LoopControl, Statement, Variable } from '../analysis/model.js';
import { mapBodiesOf, mapOperandsOf } from '../analysis/statement-parts.js';
import { mapAll, mapParts, type Part } from '../analysis/walk.js';
import { extended } from '../extended.js';
import { Lowering } from './lowering.js';

type Interval = readonly [least: number, most: number];
type Known = ReadonlyMap<Variable, Interval>;

const HUGE = 2 ** 31 - 1;
const ANY: Interval = [-HUGE - 1, HUGE];

export function markSafeIntegers({ unit }: Lowering): void {
  const all = (statements: readonly Statement[], known: Known): readonly Statement[] =>
    mapAll(statements, (statement) => {
      const it = mapOperandsOf(statement, (e) => marked(e, known));
      const control = it.is === 'do' ? it.control : undefined;
      const inner = control ? new Map(known).set(control.variable, tripsOf(control, known)) : known;
      return mapBodiesOf(it, (body) => all(body, inner));
    });
  unit.body = all(unit.body, new Map());
}

function isArithmetic(part: Part): part is Expr & { is: 'operation' } {
  return (
    part.is === 'operation' &&
    part.type.family === 'integer' &&
    part.type.kind === 4 &&
    '+-*'.includes(part.operator)
  );
}

/** A loop's last step would overflow if its variable came to the end of the type's range. */
function tripsOf({ variable, first, last, step }: LoopControl, known: Known): Interval {
  const size = step ? integerValue(step) : 1;
  if (!size || variable.type.family !== 'integer' || variable.type.kind !== 4) return ANY;
  const [from, to] = [intervalOf(first, known), intervalOf(last, known)];
  return size > 0
    ? [from[0], Math.min(to[1], HUGE - size)]
    : [Math.max(to[0], ANY[0] - size), from[1]];
}

function marked(written: Expr, known: Known): Expr {
  if (written.is === 'constructor' || written.is === 'variable' || written.is === 'literal')
    return written;
  if (isArithmetic(written) && exactly(written, known)) return extended(written, { fits: true });
  return mapParts(written, (part) => marked(part, known));
}

/** Undefined if it, or a sum or product directly within it, may overflow or be -0. */
function exactly(e: Expr, known: Known): Interval | undefined {
  if (e.is === 'operation' && e.operator === '()') return exactly(e.operands[0], known);
  const value = integerValue(e);
  if (value !== undefined) return [value, value];
  if (!isArithmetic(e))
    return e.is === 'operation' && e.operator === 'negate' ? undefined : leafOf(e, known);
  const a = exactly(e.operands[0], known);
  const b = a && exactly(e.operands[1], known);
  if (!a || !b || (e.operator === '*' && Math.min(a[0], b[0]) < 0)) return undefined;
  const result: Interval =
    e.operator === '*'
      ? [a[0] * b[0], a[1] * b[1]]
      : e.operator === '+'
        ? [a[0] + b[0], a[1] + b[1]]
        : [a[0] - b[1], a[1] - b[0]];
  return result[0] >= ANY[0] && result[1] <= HUGE ? result : undefined;
}

function intervalOf(e: Expr, known: Known): Interval {
  return exactly(e, known) ?? ANY;
}

function leafOf(e: Expr, known: Known): Interval {
  if (e.is === 'variable') return known.get(e.variable) ?? ANY;
  if (e.is !== 'intrinsic') return ANY;
  // No JavaScript string is longer than 2^30.
  if (/^(len|len_trim|index|scan|verify)$/.test(e.name)) return [0, 2 ** 30];
  if (e.name === 'ichar' || e.name === 'iachar') return [0, 255];
  if (e.name === 'size' || e.name === 'count') return [0, HUGE];
  const most = e.name === 'mod' || e.name === 'modulo' ? Math.abs(integerValue(e.args.p) ?? 0) : 0;
  return most > 0 ? [1 - most, most - 1] : ANY;
}
