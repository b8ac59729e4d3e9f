// Loop-carried dependence: may one trip of a nest of loops read what another trip stores?
import { integerValue } from './constants.js';
import { isSame, mayOverlap, mayRead, mayReadAfar, selectorsOf } from './dependence.js';
import { total } from './linear.js';
import type { Expr, Variable } from './model.js';
import { integer } from './types.js';
import {
  contains,
  hasBase,
  isDynamic,
  mapParts,
  mentions,
  namedBy,
  partsOf,
  rootOf,
  type Part,
} from './walk.js';

/** The subscripts on the way to an element, and the variable or component of which each is taken. */
function stepsOf(e: Expr): (Expr & { is: 'subscript' })[] {
  if (!hasBase(e)) return [];
  return e.is === 'subscript' ? [...stepsOf(e.base), e] : stepsOf(e.base);
}

/**
 * Whether `read`, on one trip, can never be what another trip stores into `target`. That is so if they
 * agree in subscripts that tell every trip apart, or differ by a constant in one that no counter moves.
 */
function isOwnElement(read: Expr, target: Expr, counters: readonly Variable[]): boolean {
  const [steps, others] = [stepsOf(read), stepsOf(target)];
  const told = new Set<Variable>();
  for (const [i, step] of steps.entries()) {
    const other = others.at(i);
    if (!other || !isSame(step.base, other.base)) break;
    // Two elements' pointers may lead to one place.
    if (i > 0 && namedBy(step.base).attributes.has('pointer')) told.clear();
    for (const [d, subscript] of step.subscripts.entries()) {
      const own = other.subscripts[d];
      if (subscript.is === 'range' || own.is === 'range' || subscript.rank + own.rank > 0) continue;
      const moving = counters.filter((it) => mentions(own, (variable) => variable === it));
      const distance = integerValue(total([subscript], [own]));
      if (moving.length === 0 && distance) return true;
      if (moving.length === 1 && distance === 0 && isAffine(own, moving[0])) told.add(moving[0]);
    }
  }
  const isIndirect = [read, target].some((it) => it.is === 'component' && isDynamic(it.variable));
  return !isIndirect && counters.every((it) => told.has(it));
}

/** Whether the subscript takes another value for each value of the counter. */
function isAffine(subscript: Expr, counter: Variable): boolean {
  const at = (e: Expr, value: number): Expr =>
    e.is === 'variable' && e.variable === counter
      ? integer(value)
      : mapParts(e, (part) => at(part, value));
  const isLinear = !contains(subscript, (part) => {
    if (!mentions(part, (it) => it === counter) || part.is === 'variable') return false;
    if (part.is !== 'operation') return true;
    return part.operator === '*'
      ? part.operands[0].is !== 'literal'
      : !/^([-+]|negate|\(\))$/.test(part.operator);
  });
  return isLinear && Boolean(integerValue(total([at(subscript, 1)], [at(subscript, 0)])));
}

/**
 * Whether, on some trip, a scalar may read what another trip stores into `target`. `isSafe` may allow
 * further designators.
 */
export function isCarried(
  e: Part | undefined,
  target: Expr,
  counters: readonly Variable[],
  isSafe: (read: Expr) => boolean = () => false,
): boolean {
  if (!e || !mayRead(e, target)) return false;
  const inAny = (parts: readonly (Part | undefined)[]): boolean =>
    parts.some((part) => isCarried(part, target, counters, isSafe));
  if (e.is === 'call' && mayReadAfar(e.call, target)) return true;
  if (e.is === 'range' || e.is === 'implied-do' || !rootOf(e)) return inAny(partsOf(e));
  const isOthers = mayOverlap(e, target) && !isOwnElement(e, target, counters) && !isSafe(e);
  return isOthers || inAny(selectorsOf(e));
}
