// What each procedure changes, through its arguments and beyond them. From this follows which
// scalars must be passed by reference, and so live in a `{ value }`.
import { lengthOf } from './constants.js';
import type { Call, CommonBlock, Expr, Unit, Variable } from './model.js';
import { operation } from './operators.js';
import { bodyOf, isDefinable, isDynamic, isExpr, rootOf, wholeOf } from './walk.js';

/** A variable keeps its value between calls. */
export function isSaved(variable: Variable): boolean {
  const { attributes, initial, data, storage } = variable;
  if (attributes.has('parameter') || variable.role !== 'local') return false;
  const hasValue = (it: Variable): boolean => it.attributes.has('save') || it.data.length > 0;
  return (
    attributes.has('save') ||
    initial !== undefined ||
    data.length > 0 ||
    (storage?.area.members.some(hasValue) ?? false)
  );
}

/** What stands for a variable in `changesOutside`: all the names of one COMMON field share it. */
export function identityOf(variable: Variable): Variable | CommonBlock {
  const common = variable.common ?? variable.storage?.area.members[0].common;
  return common ? (common.block.fields?.[common.position] ?? common.block) : variable;
}

/** The variable is one JavaScript value, which a callee can change only through a reference. */
export function isImmediate(variable: Variable): boolean {
  return (
    variable.dimensions.length === 0 && variable.type.family !== 'derived' && !isDynamic(variable)
  );
}

/** The actual arguments that are data, each with its dummy. */
export function pairsOf({ callee, args }: Call): [actual: Expr, dummy: Variable][] {
  const { dummies } = callee.signature();
  const pairs: [Expr, Variable][] = [];
  for (let i = 0; i < args.length && i < dummies.length; i++) {
    const actual = args[i];
    const dummy = dummies[i];
    if (isExpr(actual) && dummy && dummy !== '*' && dummy.is === 'variable')
      pairs.push([actual, dummy]);
  }
  return pairs;
}

/** Returns whether it tells anything new of the unit. */
function change(unit: Unit, variable: Variable): boolean {
  const wasChanged = variable.changed;
  const wasImpure = unit.impure;
  const count = unit.changesOutside.size;
  variable.changed = true;
  if (variable.role === 'dummy' && isImmediate(variable)) variable.boxed = true;
  // Another file cannot assign to what it imports.
  if (variable.owner.sort === 'module' && variable.owner.file !== unit.file) {
    variable.boxed ||= isImmediate(variable) || variable.rebound;
  }
  const identity = identityOf(variable);
  const isOutside =
    variable.owner !== unit || identity !== variable || variable.common !== undefined;
  if (isOutside) unit.changesOutside.add(identity);
  unit.impure ||=
    isOutside ||
    variable.role === 'dummy' ||
    isSaved(variable) ||
    variable.attributes.has('pointer');
  return !wasChanged || unit.impure !== wasImpure || unit.changesOutside.size > count;
}

export function findEffects(units: readonly Unit[], calls: readonly Call[]): void {
  for (const unit of units) {
    for (const variable of unit.variables) {
      const isReset =
        variable.attributes.has('intent(out)') && variable.attributes.has('allocatable');
      variable.rebound ||= isReset;
      if (isReset) change(unit, variable);
      // A pointer may change a TARGET while the procedure runs.
      variable.boxed ||=
        variable.role === 'dummy' && isImmediate(variable) && variable.attributes.has('target');
    }
    for (const event of unit.events) if (event.is === 'change') change(unit, event.variable);
  }
  const callsOf = new Map<Unit, Call[]>();
  for (const call of calls) {
    const callee = bodyOf(call.callee);
    const known = callsOf.get(callee) ?? [];
    callsOf.set(callee, known);
    known.push(call);
    for (const [, dummy] of pairsOf(call)) if (dummy.changed) change(dummy.owner, dummy);
  }
  // Callees usually follow their callers in a source, so the last call is the best to start from.
  const waiting = new Set(calls.toReversed());
  for (const call of waiting) {
    waiting.delete(call);
    if (!follow(call)) continue;
    for (let unit: Unit | undefined = call.caller; unit; unit = unit.host) {
      for (const earlier of callsOf.get(unit) ?? []) waiting.add(earlier);
    }
  }
  for (const unit of units) {
    if (unit.sort === 'entry') unit.impure = bodyOf(unit).impure;
    for (const variable of unit.variables)
      variable.boxed ||= variable.role === 'dummy' && variable.rebound;
  }
  calls.forEach(markRefitted);
  shareForms(units, calls);
}

/** Carries a callee's effects over to its caller. Returns whether the caller has gained any. */
function follow(call: Call): boolean {
  const [{ caller }, callee] = [call, bodyOf(call.callee)];
  const before = caller.changesOutside.size;
  let gained = callee.impure && !caller.impure;
  caller.impure ||= callee.impure;
  for (const identity of callee.changesOutside) {
    const isOwn = identity.is === 'variable' && identity.owner === caller && !identity.common;
    if (!isOwn) caller.changesOutside.add(identity);
  }
  if (callee.sort === 'formula') passCopies(call);
  for (const [actual, dummy] of pairsOf(call)) {
    const root = rootOf(actual);
    dummy.boxed ||= dummy.rebound;
    if (!root || !isDefinable(actual) || !(dummy.changed || dummy.attributes.has('target')))
      continue;
    const whole = wholeOf(actual);
    if (whole && dummy.rebound && !whole.rebound) gained = whole.rebound = true;
    if (change(caller, root)) gained = true;
    const byReference = isImmediate(root) ? dummy.changed : dummy.rebound;
    const isOwnText = actual.is === 'substring' && actual.base.is === 'variable';
    if ((actual.is === 'variable' || isOwnText) && byReference) root.boxed = true;
  }
  return gained || caller.changesOutside.size > before;
}

/** A statement function has copies of its arguments, so what it changes in them is lost. */
function passCopies(call: Call): void {
  for (const [i, [actual, dummy]] of pairsOf(call).entries()) {
    if (dummy.changed && isDefinable(actual)) call.args[i] = operation('()', actual.type, actual);
  }
}

/** Marks the CHARACTER dummies whose actual arguments may have another length. */
function markRefitted(call: Call): void {
  for (const [actual, dummy] of pairsOf(call)) {
    if (dummy.type.family !== 'character' || !dummy.type.length) continue;
    dummy.refitted ||=
      lengthOf(dummy.type) === undefined ||
      lengthOf(dummy.type) !== lengthOf(actual.type) ||
      (actual.is === 'substring' && dummy.dimensions.length > 0);
  }
}

/** Allocatables that hand their storage to each other are all flat, or all shaped. */
function shareForms(units: readonly Unit[], calls: readonly Call[]): void {
  const links: (readonly [Variable, Variable])[] = [];
  for (const { events } of units)
    for (const event of events) if (event.is === 'share') links.push(event.variables);
  for (const call of calls) {
    for (const [actual, dummy] of pairsOf(call)) {
      const whole = wholeOf(actual);
      if (whole && dummy.shape === 'deferred') links.push([whole, dummy]);
    }
  }
  for (let isSettled = false; !isSettled;) {
    const uneven = links.filter(([a, b]) => a.shaped !== b.shaped);
    for (const [a, b] of uneven) a.shaped = b.shaped = true;
    isSettled = uneven.length === 0;
  }
}
