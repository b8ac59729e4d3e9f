// Which variables a unit may read before it has set them: a forward data-flow analysis, whose state
// is the set of those that may still be unset, with one bit for each.
import type { Label } from '../syntax/tree.js';
import type { Statement, Unit, Variable } from './model.js';
import { labelsTaken } from './statement-parts.js';

/** What a statement's own line does. Its reads come before its stores. */
export interface Access {
  readonly reads: readonly Variable[];
  readonly sets: readonly Variable[];
}

/** What the analysis is told of the statements. */
export interface Accesses {
  of(statement: Statement): Access;
  /** Whether to take it that a counted DO goes round at least once. */
  readonly loopsRun: boolean;
}

/** A label, or below 0 the place to which a loop's EXIT or CYCLE goes. */
type Point = Label;

function pointOf(jump: 'exit' | 'cycle', loop: number): Point {
  return -2 * loop - Number(jump === 'exit');
}

/** Each of the variables that may be read while it is unset, with the first statement that may do so. */
export function readsWhileUnset(
  unit: Unit,
  variables: readonly Variable[],
  accesses: Accesses,
): Map<Variable, Statement> {
  const found = new Map<Variable, Statement>();
  if (variables.length === 0) return found;
  const bits = new Map(variables.map((variable, i) => [variable, 1n << BigInt(i)]));
  const all = (1n << BigInt(variables.length)) - 1n;
  /** The state in which control may arrive at a label, or at a loop's head or end. */
  const arriving = new Map<Point, bigint>();
  let isSettled = false;
  const at = (point: Point): bigint => arriving.get(point) ?? 0n;
  const jump = (point: Point, state: bigint): bigint => {
    isSettled &&= (state & ~at(point)) === 0n;
    arriving.set(point, at(point) | state);
    return 0n;
  };
  const maskOf = (list: readonly Variable[]): bigint => {
    let mask = 0n;
    for (const variable of list) if (bits.has(variable)) mask |= bits.get(variable) as bigint;
    return mask;
  };
  const known = new Map<Statement, { reads: readonly Variable[]; read: bigint; set: bigint }>();

  /** Returns the state after the statement's own line. */
  const line = (it: Statement, before: bigint): bigint => {
    if (before === 0n || it.is === 'continue' || it.is === 'goto') return before;
    let own = known.get(it);
    if (!own) {
      const { reads, sets } = accesses.of(it);
      known.set(it, (own = { reads, read: maskOf(reads), set: maskOf(sets) }));
    }
    for (const variable of before & own.read ? own.reads : [])
      if (before & (bits.get(variable) ?? 0n) && !found.has(variable)) found.set(variable, it);
    return before & ~own.set;
  };

  const step = (before: bigint, it: Statement): bigint => {
    const state = line(it, before | (it.label === undefined ? 0n : at(it.label)));
    for (const label of labelsTaken(it)) jump(label, state);
    switch (it.is) {
      case 'entry':
        return all;
      case 'exit':
      case 'cycle':
        return jump(pointOf(it.is, it.loop), state);
      case 'if':
      case 'select': {
        const passed = it.arms.every(({ test }) => test) ? state : 0n;
        return it.arms.reduce((after, { body }) => after | body.reduce(step, state), passed);
      }
      case 'block':
        return it.body.reduce(step, state);
      case 'do': {
        const again = pointOf('cycle', it.id);
        jump(again, it.body.reduce(step, state | at(again)));
        const skipped = it.control && accesses.loopsRun ? 0n : state;
        return at(pointOf('exit', it.id)) | (it.control || it.while ? skipped | at(again) : 0n);
      }
      case 'goto':
      case 'arithmetic-if':
      case 'return':
      case 'stop':
      case 'error-stop':
        return 0n;
      default:
        return state;
    }
  };

  while (!isSettled) {
    isSettled = true;
    unit.body.reduce(step, all);
  }
  return found;
}
