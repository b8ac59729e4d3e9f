// The two questions on which every pass rests: may these be the same storage, and may this change
// that? Each answer is "yes" wherever it is in doubt.
import { reachable } from '../reachable.js';
import { tracedBack } from './actuals.js';
import { bytesOf } from './bytes.js';
import { callGraphOf } from './call-graph.js';
import { evaluate, sizeOf } from './constants.js';
import { identityOf, isImmediate, isSaved, pairsOf } from './effects.js';
import type { Call, DerivedType, Event, Expr, Program, Unit, Variable } from './model.js';
import { sameType } from './types.js';
import { bodyOf, hasBase, hasEffects, partsOf, rootOf, type Part } from './walk.js';

const holdsPointers = new WeakMap<DerivedType, boolean>();

/** Whether some designator that starts at the variable goes through a pointer. */
function reachesPointer({ attributes, type }: Variable): boolean {
  if (attributes.has('pointer')) return true;
  if (type.family !== 'derived') return false;
  const { definition } = type;
  if (!holdsPointers.has(definition)) {
    const within = [...reachable([definition], typesIn)].flatMap(({ components }) => components);
    holdsPointers.set(
      definition,
      within.some((it) => it.attributes.has('pointer')),
    );
  }
  return holdsPointers.get(definition) === true;
}

function typesIn({ components }: DerivedType): DerivedType[] {
  return components.flatMap(({ type }) => (type.family === 'derived' ? type.definition : []));
}

/** A TARGET dummy, or what a `bind` names, may be any target, as a pointer may. */
function mayBeAnyTarget({ attributes, role }: Variable): boolean {
  return attributes.has('pointer') || (attributes.has('target') && role !== 'local');
}

function isReachable(variable: Variable): boolean {
  return variable.attributes.has('target') || reachesPointer(variable);
}

/** Whether two variables are one, or COMMON or EQUIVALENCE lays them over each other. */
function shareStorage(a: Variable, b: Variable): boolean {
  if (!a.storage || !b.storage) return a === b || identityOf(a) === identityOf(b);
  const start = ({ storage }: Variable): number => storage?.offset ?? 0;
  const end = (it: Variable): number =>
    it.runsOn ? Infinity : start(it) + (sizeOf(it) ?? Infinity) * (bytesOf(it.type) ?? Infinity);
  return a.storage.area === b.storage.area && start(a) < end(b) && start(b) < end(a);
}

/** Whether, in a valid program, a part of one variable may be a part of the other. */
export function mayAlias(a: Variable, b: Variable): boolean {
  return shareStorage(a, b) || mayPointTo(a, b) || mayPointTo(b, a);
}

/** Whether any other variable may alias it. Few may, so this spares many a search. */
export function hasOtherNames(variable: Variable): boolean {
  return Boolean(variable.common ?? variable.storage) || isReachable(variable);
}

function mayPointTo(from: Variable, to: Variable): boolean {
  return (reachesPointer(from) || mayBeAnyTarget(from)) && isReachable(to);
}

/**
 * As `mayAlias`, while `unit` runs, for a program that changes a dummy by another name. The standard
 * forbids that and old programs do it, so each dummy is followed back to what the callers pass.
 */
export function mayAliasByCalls(a: Variable, b: Variable, unit: Unit, program: Program): boolean {
  if (a === b) return true;
  // A pass may have bound a temporary to anything.
  const isElusive = (it: Variable): boolean =>
    isReachable(it) || it.type.family === 'derived' || it.role === 'temporary';
  // No caller can have passed a procedure its own local, unless that procedure was running already.
  const isPrivate = (it: Variable, other: Variable): boolean =>
    it.role === 'local' &&
    !(isExposed(it, unit) || it.storage || isElusive(it) || other.role === 'temporary') &&
    !callGraphOf(program).reentered.has(unit);
  if (isPrivate(a, b) || isPrivate(b, a)) return false;
  const [one, other] = [a, b].map((it) => tracedBack(it, program));
  if (!one || !other || one.some(isElusive) || other.some(isElusive)) return true;
  const stores = new Set(one.map(storeOf));
  return other.some((it) => stores.has(storeOf(it)));
}

/** All the storage that an array may run on over: its COMMON block, its EQUIVALENCE area, or itself. */
function storeOf(variable: Variable): object {
  const { common, storage } = variable;
  return (common ?? storage?.area.members[0].common)?.block ?? storage?.area ?? variable;
}

/** The variable that a designator starts at, and then each component that it selects. */
function pathOf(e: Expr): Variable[] {
  if (e.is === 'variable') return [e.variable];
  if (e.is === 'component') return [...pathOf(e.base), e.variable];
  return hasBase(e) ? pathOf(e.base) : [];
}

/** Whether two designators may have storage in common. Subscripts are not compared. */
export function mayOverlap(a: Expr, b: Expr): boolean {
  const root = rootOf(a);
  const otherRoot = rootOf(b);
  if (!root || !otherRoot) return false;
  if (root !== otherRoot && !isReachable(root)) return shareStorage(root, otherRoot);
  const [one, other] = [pathOf(a), pathOf(b)];
  const leadsTo = (from: Variable[], to: Variable[]): boolean =>
    from.some(mayBeAnyTarget) &&
    to.some(({ attributes }) => attributes.has('pointer') || attributes.has('target'));
  const mayBeAlike =
    sameType(a.type, b.type) || [a, b].some(({ type }) => type.family === 'derived');
  if (mayBeAlike && (leadsTo(one, other) || leadsTo(other, one))) return true;
  if (one[0] !== other[0]) return shareStorage(one[0], other[0]);
  return one.every((component, i) => i >= other.length || component === other[i]);
}

/** As `mayOverlap`, but any dummy may stand for whatever a caller can reach, and COMMON may be overrun. */
export function mayOverlapForAnyCaller(a: Expr, b: Expr, unit: Unit): boolean {
  const [one, other] = [rootOf(a), rootOf(b)];
  if (mayOverlap(a, b)) return true;
  if (!one || !other || one === other) return false;
  const standsFor = (dummy: Variable, it: Variable): boolean =>
    dummy.role === 'dummy' && (it.role === 'dummy' || isExposed(it, unit));
  return standsFor(one, other) || standsFor(other, one) || Boolean(one.common && other.common);
}

/** Whether evaluating `part` may read what a store into `target` changes. */
export function mayRead(part: Part | undefined, target: Expr): boolean {
  if (!part || part.is === 'literal') return false;
  if (part.is === 'variable') return mayOverlap(part, target);
  if (part.is === 'intrinsic' && evaluate(part) !== undefined) return false;
  if (part.is === 'call' && mayReadAfar(part.call, target)) return true;
  const [subject, ...others] = partsOf(part);
  if (isInquiry(part) && rootOf(subject as Expr))
    return [...selectorsOf(subject as Expr), ...others].some((inner) => mayRead(inner, target));
  if (part.is === 'range' || part.is === 'implied-do' || !rootOf(part))
    return partsOf(part).some((inner) => mayRead(inner, target));
  return mayOverlap(part, target) || mayBeMoved(part, target);
}

/** Whether a store into `target` may change which storage a designator stands for. */
export function mayBeMoved(designator: Expr, target: Expr): boolean {
  return selectorsOf(designator).some((it) => mayRead(it, target));
}

/** Whether it asks for a size, a bound or a length, which no store into an element changes. */
export function isInquiry(part: Part): boolean {
  if (part.is === 'operation') return part.operator === 'lower' || part.operator === 'extent';
  return part.is === 'intrinsic' && /^(size|len|[lu]bound)$/.test(part.name);
}

/** Whether two expressions are written alike, and so have one value while nothing is changed. */
export function isSame(a: Part | undefined, b: Part | undefined): boolean {
  if (!a || !b || a.is !== b.is) return a === b;
  if (a.is === 'variable' && b.is === 'variable') return a.variable === b.variable;
  const keyOf = (it: Part): unknown => {
    if (it.is === 'literal') return it.value;
    if (it.is === 'component') return it.variable;
    if (it.is === 'operation') return it.operator + it.type.family + it.type.kind;
    if (it.is === 'intrinsic')
      return hasEffects(it) ? NaN : [it.name, ...Object.keys(it.args)].join();
    return ['subscript', 'substring', 'range'].includes(it.is) ? it.is : NaN;
  };
  const [parts, others] = [partsOf(a), partsOf(b)];
  return keyOf(a) === keyOf(b) && parts.every((part, i) => isSame(part, others[i]));
}

/** The subscripts and substring bounds anywhere in a designator. */
export function selectorsOf(e: Expr): (Part | undefined)[] {
  return hasBase(e) ? [...selectorsOf(e.base), ...partsOf(e).slice(1)] : [];
}

/** Whether a call may read the target by another way than as one of its arguments. */
export function mayReadAfar(call: Call, target: Expr): boolean {
  const root = rootOf(target) as Variable;
  const { references, variables, sort, host } = bodyOf(call.callee);
  if (isReachable(root) && pairsOf(call).some(([, dummy]) => reachesPointer(dummy))) return true;
  const isLocal = root.owner.sort !== 'module' && identityOf(root) === root && !root.common;
  const isHidden = isLocal && !isReachable(root) && root.role !== 'dummy';
  const takesProcedure = call.args.some((it) => it?.is === 'procedure');
  if (isHidden && (!host || host.sort === 'module') && !takesProcedure) return false;
  const mayLead = (it: Variable | Unit): boolean =>
    it.is === 'unit' || !it.attributes.has('parameter');
  return (
    sort === 'dummy' ||
    takesProcedure ||
    [...references].some(mayLead) ||
    variables.some(({ common }) => common)
  );
}

/** Whether the variable's storage is its caller's, or can be seen outside its unit. */
function isExposed(variable: Variable, unit: Unit): boolean {
  if (variable.role === 'dummy') return variable.boxed || !isImmediate(variable);
  return variable.owner !== unit || identityOf(variable) !== variable || Boolean(variable.common);
}

/**
 * Whether any of these events of a unit may change the variable. Unlike `mayAlias`, this allows for a
 * dummy that is changed by another name, which the standard forbids and old programs do.
 */
export function mayChange(variable: Variable, unit: Unit, events: readonly Event[]): boolean {
  if (variable.attributes.has('parameter')) return false;
  const isSeen = isExposed(variable, unit);
  const isPassedIn = isSeen && variable.role === 'dummy';
  // A lone scalar is no array's storage.
  const isLone = isImmediate(variable) && !variable.storage;
  const mayStandFor = (other: Variable): boolean =>
    other.role === 'dummy' && (isImmediate(other) || !isLone);
  const meets = (other: Variable | undefined): boolean =>
    other !== undefined &&
    (mayAlias(variable, other) ||
      (isSeen &&
        isExposed(other, unit) &&
        (isPassedIn || mayStandFor(other)) &&
        (sameType(variable.type, other.type) ||
          [variable, other].some(({ type }) => type.family === 'derived'))));
  const mayComeBack =
    isSaved(variable) && variable.changed && unit.source?.prefixes.includes('recursive');
  return events.some((event) => {
    if (event.is !== 'call') return event.is === 'change' && meets(event.variable);
    const { changesOutside, impure } = bodyOf(event.call.callee);
    if (changesOutside.has(identityOf(variable)) || (isPassedIn && changesOutside.size > 0))
      return true;
    if (impure && (mayComeBack || isReachable(variable))) return true;
    return pairsOf(event.call).some(([actual, dummy]) => dummy.changed && meets(rootOf(actual)));
  });
}
