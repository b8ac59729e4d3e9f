// Fortran forbids a call to change an argument by another name, but programs do it, and gfortran's
// callee then sees the new value. So such an argument goes by reference, though it is only read.
import { integerValue } from './constants.js';
import { isSame } from './dependence.js';
import { identityOf, isImmediate, pairsOf } from './effects.js';
import { total } from './linear.js';
import type { Call, CommonBlock, Expr, Variable } from './model.js';
import { bodyOf, rootOf } from './walk.js';

/** For each scalar dummy, the other names by which its actual argument may be changed. */
type Aliases = Map<Variable, Set<Variable | CommonBlock>>;

/** Call once the effects are known. */
export function boxAliasedDummies(calls: readonly Call[]): void {
  const aliases: Aliases = new Map();
  const passedOnIn = new Map<Variable, Call[]>();
  for (const call of calls) {
    for (const [actual] of pairsOf(call)) {
      if (actual.is !== 'variable' || actual.variable.role !== 'dummy') continue;
      const passing = passedOnIn.get(actual.variable) ?? [];
      passedOnIn.set(actual.variable, passing);
      passing.push(call);
    }
  }
  const waiting = new Set(calls);
  for (const call of waiting) {
    waiting.delete(call);
    for (const [actual, dummy] of pairsOf(call)) {
      if (!isImmediate(dummy) || dummy.owner.sort === 'formula' || call.callee.elemental) continue;
      const known = aliases.get(dummy) ?? new Set();
      const found = otherNames(call, actual, dummy, aliases).filter((name) => !known.has(name));
      if (found.length === 0) continue;
      dummy.boxed = true;
      aliases.set(dummy, new Set([...known, ...found]));
      for (const onward of passedOnIn.get(dummy) ?? []) waiting.add(onward);
    }
  }
}

/** Whether two elements of one array may be the same: no subscripts differ by a constant. */
function mayBeOneElement(a: Expr, b: Expr): boolean {
  if (a.is !== 'subscript' || b.is !== 'subscript' || a.rank + b.rank > 0) return false;
  const differs = (it: Expr, d: number): boolean =>
    Boolean(integerValue(total([it], [b.subscripts[d] as Expr])));
  return isSame(a.base, b.base) && !(a.subscripts as Expr[]).some(differs);
}

/** The callee's names, other than `dummy`, by which it changes the actual argument. */
function otherNames(
  call: Call,
  actual: Expr,
  dummy: Variable,
  aliases: Aliases,
): (Variable | CommonBlock)[] {
  const root = rootOf(actual);
  if (!root) return [];
  const inherited = [...(aliases.get(root) ?? [])];
  const isAlias = (other: Expr, its: Variable): boolean =>
    inherited.some((name) => name === rootOf(other)) ||
    (rootOf(other) === root && (other.is === 'variable' || isSame(other, actual))) ||
    // An element that starts an array is left out: boxing for it would slow every caller of the BLAS.
    (isImmediate(its) && mayBeOneElement(other, actual));
  const dummies = pairsOf(call).flatMap(([other, it]) =>
    it !== dummy && it.changed && isAlias(other, it) ? [it] : [],
  );
  const own = actual.is === 'variable' && !root.storage ? [identityOf(root)] : [];
  const { changesOutside } = bodyOf(call.callee);
  return [...dummies, ...[...own, ...inherited].filter((name) => changesOutside.has(name))];
}
