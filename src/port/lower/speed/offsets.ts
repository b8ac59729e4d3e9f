// An element that a loop passes as an array, `CALL ADD(S, A(1, J))`, would need a new view of the
// storage in each call. The callee takes the storage itself instead, and one more argument for where
// its array starts: `ADD(S, A, 3 * (J - 1))`. That argument comes last and is 0 by default, so the
// function can still be called as the Fortran's heading says.
import { integerValue } from '../../analysis/constants.js';
import { pairsOf } from '../../analysis/effects.js';
import { isOptional, newName, newVariable } from '../../analysis/entities.js';
import { total } from '../../analysis/linear.js';
import type { Actual, Call, Expr, Unit, Variable } from '../../analysis/model.js';
import { mapOperandsOf } from '../../analysis/statement-parts.js';
import { integer, INTEGER, sameType } from '../../analysis/types.js';
import {
  callsMadeBy,
  hasEffects,
  isExpr,
  mapParts,
  referenceTo,
  wholeOf,
} from '../../analysis/walk.js';
import { arrayOf, arrayUses, isElement, isLaidOut, placeOf, type Element } from './array-uses.js';
import { makesCalls, surveyOf, wholeProgram } from './survey.js';

/** Whether the element's place in its array's storage can be worked out apart from the array. */
function hasPlace(e: Expr, dummy: Variable): e is Element {
  const array = isElement(e) ? wholeOf(e.base) : undefined;
  if (!array || !isLaidOut(array) || array.attributes.has('parameter')) return false;
  return (
    sameType(e.type, dummy.type) && !hasEffects(e) && !(isOptional(array) && isOptional(dummy))
  );
}

function isFirst({ base, subscripts }: Element): boolean {
  const { dimensions } = wholeOf(base) as Variable;
  return subscripts.every(
    (it, d) => integerValue(total([it as Expr], [dimensions[d].lower])) === 0,
  );
}

function passesElementAsArray(call: Call): boolean {
  return pairsOf(call).some(([actual, dummy]) => isElement(actual) && isLaidOut(dummy));
}

export const passOffsets = wholeProgram((all) => {
  const units = all.map(({ unit }) => unit);
  if (!callsMadeBy(units).some(passesElementAsArray)) return;
  const { passed, hot } = surveyOf(all[0].program);
  const { wholes, shared, handings } = arrayUses(units);
  const isPlain = (unit: Unit): boolean =>
    unit.sort === 'procedure' && unit.entries.length === 0 && !unit.imported && !passed.has(unit);
  const mayTake = (dummy: Variable): boolean =>
    isPlain(dummy.owner) &&
    !(wholes.has(dummy) || shared.has(dummy) || isOptional(dummy) || dummy.shaped) &&
    !dummy.refitted &&
    dummy.type.family !== 'character' &&
    !(dummy.type.family === 'derived' && dummy.attributes.has('intent(out)'));

  const chosen = new Set<Variable>();
  const onward = new Map<Variable, Variable[]>();
  for (const { call, actual, dummy, isRepeated } of handings) {
    const array = arrayOf(actual);
    if (array)
      onward
        .set(array, onward.get(array) ?? [])
        .get(array)
        ?.push(dummy);
    if (!mayTake(dummy) || !hasPlace(actual, dummy) || isFirst(actual)) continue;
    // A view of an ordinary array is a Proxy, which slows every use of it.
    const isNumber = dummy.type.family === 'real' || dummy.type.family === 'integer';
    if (isRepeated || !isNumber || (hot.has(call.caller) && !makesCalls(dummy.owner)))
      chosen.add(dummy);
  }
  for (const dummy of chosen) {
    for (const next of onward.get(dummy) ?? []) if (mayTake(next)) chosen.add(next);
  }
  // An array that is handed on must still be one that the callee can take as it is.
  for (const { actual, dummy } of handings) {
    const array = arrayOf(actual);
    if (array && (!sameType(array.type, dummy.type) || isOptional(dummy))) chosen.delete(array);
  }
  if (chosen.size === 0) return;

  const offsets = new Map<Variable, Variable>();
  for (const unit of units) {
    if (!unit.variables.some((it) => chosen.has(it))) continue;
    const signature = unit.signature();
    const own = signature.dummies.flatMap((dummy) => {
      if (dummy === '*' || dummy.is !== 'variable' || !chosen.has(dummy)) return [];
      const name = newName(`${dummy.name.text}_at`, dummy.name.place);
      const offset = newVariable(name, unit, 'dummy', INTEGER, { initial: integer(0) });
      offsets.set(dummy, offset);
      return offset;
    });
    signature.dummies.push(...own);
    unit.variables.push(...own);
  }

  const takers = new Set([...chosen].map(({ owner }) => owner));
  const added = new Set<Variable | Unit>(offsets.values());
  const shifted = (e: Element): Element => {
    const offset = offsets.get(arrayOf(e) as Variable);
    if (!offset) return e;
    const [first, ...rest] = e.subscripts as Expr[];
    return { ...e, subscripts: [total([referenceTo(offset), first]), ...rest] };
  };
  const withOffsets = (call: Call): Call => {
    const { dummies } = call.callee.signature();
    const isOwn = (it: Actual | undefined): boolean =>
      it?.is === 'variable' && offsets.has(it.variable);
    if (!takers.has(call.callee) && !call.args.some(isOwn)) return call;
    const args: (Actual | undefined)[] = [...call.args];
    for (const [i, given] of call.args.entries()) {
      if (!isExpr(given)) continue;
      const dummy = dummies[i] as Variable;
      const own = given.is === 'variable' ? offsets.get(given.variable) : undefined;
      const offset = offsets.get(dummy);
      if (own && offset) args[dummies.indexOf(offset)] = referenceTo(own);
      else if (own) args[i] = shifted(firstElement(given));
      else if (offset && hasPlace(given, dummy) && !isFirst(given)) {
        args[i] = given.base;
        args[dummies.indexOf(offset)] = placeOf(given);
      }
    }
    // An offset that is left out is 0, which reads better than `undefined` before one that is given.
    const isOffset = (i: number): boolean =>
      typeof dummies[i] === 'object' && added.has(dummies[i]);
    return { ...call, args: Array.from(args, (it, i) => it ?? (isOffset(i) ? integer(0) : it)) };
  };
  const mapped = (e: Expr): Expr => {
    const own = mapParts(e, mapped);
    if (own.is === 'call') return { ...own, call: withOffsets(own.call) };
    return isElement(own) ? shifted(own) : own;
  };
  for (const lowering of all) {
    const { unit } = lowering;
    const callsTaker = unit.events.some((it) => it.is === 'call' && takers.has(it.call.callee));
    if (!takers.has(unit) && !callsTaker) continue;
    lowering.rewrite((statement) => {
      const it = mapOperandsOf(statement, mapped);
      return [it.is === 'call' ? { ...it, call: withOffsets(it.call) } : it];
    });
  }
});

function firstElement(base: Expr): Element {
  const subscripts = (wholeOf(base) as Variable).dimensions.map(({ lower }) => lower);
  return { is: 'subscript', base, subscripts, type: base.type, rank: 0 };
}
