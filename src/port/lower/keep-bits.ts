// Old programs move integers about in REAL variables. Loading a REAL into a JavaScript number alters
// some patterns of bits, so a plain copy of a REAL that may hold an integer goes by `bitsIn` and `setBits`.
import { bytesOf } from '../analysis/bytes.js';
import { sizeOf } from '../analysis/constants.js';
import { identityOf, pairsOf } from '../analysis/effects.js';
import type { Call, Expr, ImslCall, Program, Statement, Variable } from '../analysis/model.js';
import { allUnits, callsMadeBy, flattened, isDynamic, namedBy, rootOf } from '../analysis/walk.js';
import type { Lowering } from './lowering.js';

export function keepBits(lowering: Lowering): void {
  const carriers = carriersIn(lowering.program);
  if (carriers.size === 0) return;
  lowering.rewrite((statement) => {
    if (!isCopy(statement) || statement.target.rank > 0 || !carriers.has(keyOf(statement.value)))
      return undefined;
    const { target, value: source } = statement;
    const value: Expr = liesInArray(source)
      ? { is: 'imsl', call: runtime('bitsIn', source), type: source.type, rank: 0 }
      : source;
    return [
      liesInArray(target)
        ? { is: 'imsl', call: runtime('setBits', target, value) }
        : { ...statement, value },
    ];
  });
}

function runtime(name: string, place: Expr, ...values: Expr[]): ImslCall {
  const rest = values.map((value) => ({ keyword: '', value, passing: 'value' as const }));
  return {
    name,
    positional: [{ keyword: '', value: place, passing: 'reference' }, ...rest],
    keywords: [],
  };
}

function isSingle({ type }: Expr | Variable): boolean {
  return type.family === 'real' && type.kind === 4;
}

function isCopy(it: Statement): it is Statement & { is: 'assign' } {
  return it.is === 'assign' && isSingle(it.value) && rootOf(it.value) !== undefined;
}

/** Whether a scalar may lie in a Float32Array. A JavaScript variable keeps whatever it is given. */
function liesInArray(e: Expr): boolean {
  const variable = namedBy(e);
  const isReference = variable.role === 'dummy' && variable.boxed && !isDynamic(variable);
  return e.is === 'subscript' || variable.storage !== undefined || isReference;
}

/** What stands for a designator's variable. All the names of one field of COMMON share it. */
function keyOf(e: Expr): unknown {
  const variable = namedBy(e);
  return variable.storage ? variable : identityOf(variable);
}

const known = new WeakMap<Program, Set<unknown>>();

/** The REALs that may hold an integer: those that are given one or lie over one, and their copies. */
function carriersIn(program: Program): Set<unknown> {
  const carriers = known.get(program) ?? new Set();
  if (known.has(program)) return carriers;
  known.set(program, carriers);
  const flows = new Map<unknown, unknown[]>();
  const flow = (from: unknown, to: unknown): void =>
    void flows
      .set(from, flows.get(from) ?? [])
      .get(from)
      ?.push(to);
  const pass = (call: Call): void => {
    for (const actual of call.args)
      if (actual?.is === 'procedure' && actual.adapter) pass(actual.adapter);
    for (const [actual, dummy] of pairsOf(call).filter(([, it]) => isSingle(it))) {
      if (actual.type.family === 'integer' && actual.is !== 'hollerith') carriers.add(dummy);
      if (!isSingle(actual) || !rootOf(actual)) continue;
      flow(keyOf(actual), dummy);
      if (dummy.changed) flow(dummy, keyOf(actual));
    }
  };
  const units = allUnits(program.units);
  callsMadeBy(units).forEach(pass);
  for (const { variables } of units) {
    for (const variable of variables)
      if (variable.storage && isSingle(variable) && liesOverInteger(variable))
        carriers.add(variable);
  }
  for (const { body } of carriers.size > 0 ? units : [])
    for (const it of flattened(body)) if (isCopy(it)) flow(keyOf(it.value), keyOf(it.target));
  for (const carrier of carriers) for (const next of flows.get(carrier) ?? []) carriers.add(next);
  return carriers;
}

/** Whether EQUIVALENCE lays it over an INTEGER of its own unit. */
function liesOverInteger(variable: Variable): boolean {
  const start = ({ storage }: Variable): number => storage?.offset ?? 0;
  const end = (it: Variable): number => start(it) + (sizeOf(it) ?? 0) * (bytesOf(it.type) ?? 0);
  const overlaps = (it: Variable): boolean =>
    it.type.family === 'integer' &&
    it.owner === variable.owner &&
    start(it) < end(variable) &&
    start(variable) < end(it);
  return variable.storage?.area.members.some(overlaps) ?? false;
}
