// Who may call whom, directly or through a dummy procedure.
import { reachable } from '../reachable.js';
import type { Call, Program, Unit } from './model.js';
import { allUnits, bodyOf, callsMadeBy } from './walk.js';

export interface CallGraph {
  /** The procedures that are handed to another as an argument. */
  readonly passed: ReadonlySet<Unit>;
  /** Those that may be called while they are running. */
  readonly reentered: ReadonlySet<Unit>;
  readonly calledBy: (unit: Unit) => ReadonlySet<Unit>;
}

const graphs = new WeakMap<Program, CallGraph>();

export function callGraphOf(program: Program): CallGraph {
  const graph = graphs.get(program) ?? linked(unitsOf(program));
  graphs.set(program, graph);
  return graph;
}

/** The units that have statements of their own, statement functions among them. */
export function unitsOf({ units }: Program): Unit[] {
  return allUnits(units).filter(({ sort }) => sort !== 'entry');
}

/** The calls, and those by which each dummy procedure calls what is passed for it. */
export function withAdapters(calls: readonly Call[]): Call[] {
  const all = new Set(calls);
  for (const { args } of all)
    for (const it of args) if (it?.is === 'procedure' && it.adapter) all.add(it.adapter);
  return [...all];
}

const NONE: ReadonlySet<Unit> = new Set();

function linked(units: readonly Unit[]): CallGraph {
  const passed = new Set<Unit>();
  const callees = new Map<Unit, Set<Unit>>();
  const link = (caller: Unit, callee: Unit): void =>
    void callees.set(caller, (callees.get(caller) ?? new Set()).add(bodyOf(callee)));
  for (const unit of units) {
    const calls = callsMadeBy([unit]);
    if (calls.length === 0) continue;
    for (const { callee } of calls) link(unit, callee);
    for (const { callee, args } of withAdapters(calls)) {
      for (const [i, it] of args.entries()) {
        if (it?.is !== 'procedure') continue;
        passed.add(bodyOf(it.procedure));
        const dummy = callee.signature().dummies.at(i);
        if (it.adapter && !callee.imported && typeof dummy === 'object' && dummy.is === 'unit')
          link(dummy, it.procedure);
        else link(unit, it.procedure);
      }
    }
  }
  // A routine that has no source may call any procedure that is handed on.
  const own = new Set(units);
  const calledBy = (unit: Unit): ReadonlySet<Unit> =>
    callees.get(unit) ?? (own.has(unit) ? NONE : passed);
  // A unit that calls nothing is on no cycle.
  const reentered = onCycles(
    units.filter((it) => callees.has(it)),
    calledBy,
  );
  // The user of a library may pass a function that calls the library again.
  if (!units.some(({ sort }) => sort === 'program'))
    for (const unit of callingBack(callees)) reentered.add(unit);
  return { passed, reentered, calledBy };
}

/** The units that call a dummy procedure, directly or not. */
function callingBack(callees: ReadonlyMap<Unit, ReadonlySet<Unit>>): Set<Unit> {
  const callers = new Map<Unit, Set<Unit>>();
  for (const [unit, called] of callees)
    for (const callee of called) callers.set(callee, (callers.get(callee) ?? new Set()).add(unit));
  const dummies = [...callers.keys()].filter(({ sort }) => sort === 'dummy');
  return reachable(dummies, (it) => callers.get(it));
}

/** The units that lie on a cycle of calls, and perhaps some between two cycles. */
function onCycles(units: readonly Unit[], calledBy: (unit: Unit) => ReadonlySet<Unit>): Set<Unit> {
  const left = new Set(units);
  const callers = new Map<Unit, Unit[]>();
  for (const unit of left) {
    for (const callee of calledBy(unit)) {
      left.add(callee);
      callers
        .set(callee, callers.get(callee) ?? [])
        .get(callee)
        ?.push(unit);
    }
  }
  // A unit with no callee left, or with no caller left, is on no cycle.
  const waiting = [...left];
  for (const unit of waiting) {
    const sides = [[...calledBy(unit)], callers.get(unit) ?? []];
    if (!left.has(unit) || sides.every((side) => side.some((it) => left.has(it)))) continue;
    left.delete(unit);
    for (const neighbour of sides.flat()) waiting.push(neighbour);
  }
  return left;
}
