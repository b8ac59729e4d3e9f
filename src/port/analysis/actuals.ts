// What each dummy may stand for, by the calls that the sources make.
import { unitsOf, withAdapters } from './call-graph.js';
import { pairsOf } from './effects.js';
import type { Program, Variable } from './model.js';
import { callsMadeBy, rootOf } from './walk.js';

/** A search gives up after so many variables, so that a large program is ported in linear time. */
const LONGEST_SEARCH = 400;

interface Passing {
  /** For each dummy, the variables that are passed for it. Undefined is one that cannot be told. */
  readonly actuals: ReadonlyMap<Variable, ReadonlySet<Variable | undefined>>;
  readonly traced: Map<Variable, Variable[] | undefined>;
}

const known = new WeakMap<Program, Passing>();

/** A variable, what its callers pass for it, what theirs pass, and so on. Undefined if that is not known. */
export function tracedBack(variable: Variable, program: Program): readonly Variable[] | undefined {
  if (!known.has(program)) known.set(program, { actuals: actualsIn(program), traced: new Map() });
  const { actuals, traced } = known.get(program) as Passing;
  if (!traced.has(variable)) traced.set(variable, search(variable, actuals));
  return traced.get(variable);
}

function search(start: Variable, actuals: Passing['actuals']): Variable[] | undefined {
  const found = new Set<Variable | undefined>([start]);
  for (const it of found) {
    if (!it || found.size > LONGEST_SEARCH) return undefined;
    if (it.role === 'dummy') for (const next of actuals.get(it) ?? [undefined]) found.add(next);
  }
  return [...found] as Variable[];
}

function actualsIn(program: Program): Passing['actuals'] {
  const actuals = new Map<Variable, Set<Variable | undefined>>();
  // Anyone may call a library, with any arguments.
  if (!program.units.some(({ sort }) => sort === 'program')) return actuals;
  const add = (dummy: Variable, actual: Variable | undefined): void =>
    void actuals.set(dummy, (actuals.get(dummy) ?? new Set()).add(actual));
  for (const call of withAdapters(callsMadeBy(unitsOf(program)))) {
    for (const [actual, dummy] of pairsOf(call)) {
      // A scalar's value has storage of its own, but a function may return a pointer.
      const isValue = actual.rank === 0 && actual.is !== 'call';
      add(dummy, rootOf(actual) ?? (isValue ? dummy : undefined));
    }
    for (const it of call.args) {
      if (it?.is !== 'procedure' || (it.adapter && !call.callee.imported)) continue;
      for (const dummy of it.procedure.signature().dummies)
        if (dummy !== '*' && dummy.is === 'variable') add(dummy, undefined);
    }
  }
  return actuals;
}
