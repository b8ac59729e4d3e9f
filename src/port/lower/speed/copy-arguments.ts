// An element or a component that a CALL in a loop may change would need a new reference in each call.
// Where the callee cannot reach it by another way, it is copied into one box, and back after the call.
import { mayBeMoved, mayOverlapForAnyCaller, mayReadAfar } from '../../analysis/dependence.js';
import { identityOf, isImmediate, pairsOf } from '../../analysis/effects.js';
import { isOptional, newName, newVariable } from '../../analysis/entities.js';
import type { Action, Call, Expr, Variable } from '../../analysis/model.js';
import { labelsTaken } from '../../analysis/statement-parts.js';
import { sameType } from '../../analysis/types.js';
import {
  bodyOf,
  hasEffects,
  isDefinable,
  isDynamic,
  mentions,
  namedBy,
  referenceTo,
  rootOf,
} from '../../analysis/walk.js';
import type { Lowering } from '../lowering.js';
import { makesCalls, repeatedIn, surveyOf } from './survey.js';

function mayBeCopied(call: Call, actual: Expr, dummy: Variable): boolean {
  const isPart = actual.is === 'subscript' || actual.is === 'component';
  if (!isPart || actual.rank > 0 || !isDefinable(actual) || isDynamic(namedBy(actual)))
    return false;
  const isNumber = dummy.type.family !== 'character' && sameType(actual.type, dummy.type);
  const isPlain = isImmediate(dummy) && !dummy.attributes.has('target') && !isOptional(dummy);
  if (!dummy.changed || !isNumber || !isPlain) return false;

  const { changesOutside } = bodyOf(call.callee);
  const isChangedAfar = (it: Variable): boolean => changesOutside.has(identityOf(it));
  if (mayReadAfar(call, actual) || mentions(actual, isChangedAfar)) return false;
  // Old programs pass one array under two names, and then the callee sees its own stores by both.
  const mayBeSame = (other: Expr): boolean => mayOverlapForAnyCaller(other, actual, call.caller);
  return pairsOf(call).every(([other, taker]) => {
    const isSeen = other !== actual && (taker.boxed || !isImmediate(taker)) && mayBeSame(other);
    const movesIt = taker.changed && rootOf(other) && mayBeMoved(actual, other);
    return !isSeen && !movesIt && !hasEffects(other);
  });
}

export function copyArguments(lowering: Lowering): void {
  const { unit, program } = lowering;
  const isHot = surveyOf(program).hot.has(unit);
  if (!makesCalls(unit)) return;
  const boxes = new Map<Variable, Variable>();
  /** One for each dummy, since no two calls of one procedure from this unit overlap. */
  const boxFor = (dummy: Variable): Expr => {
    if (!boxes.has(dummy)) {
      const name = newName(`${dummy.name.text}_box`, unit.name.place);
      const box = newVariable(name, unit, 'local', dummy.type, { boxed: true, changed: true });
      boxes.set(dummy, box);
      unit.variables.push(box);
    }
    return referenceTo(boxes.get(dummy) as Variable);
  };
  lowering.rewrite((it) => {
    if (it.is !== 'call' || !(isHot || repeatedIn(unit).has(it)) || labelsTaken(it).length > 0)
      return undefined;
    const { call } = it;
    if (bodyOf(call.callee).sort !== 'procedure' || call.callee.imported) return undefined;
    const pairs = pairsOf(call).filter(([actual, dummy]) => mayBeCopied(call, actual, dummy));
    if (pairs.length === 0) return undefined;
    const copies = new Map(pairs.map(([actual, dummy]) => [actual, boxFor(dummy)]));
    const args = call.args.map((actual) => copies.get(actual as Expr) ?? actual);
    return [
      ...[...copies].map(([value, target]): Action => ({ is: 'assign', target, value })),
      { ...it, call: { ...call, args } },
      ...[...copies].map(([target, value]): Action => ({ is: 'assign', target, value })),
    ];
  });
}
