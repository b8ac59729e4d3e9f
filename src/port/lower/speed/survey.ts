// What the passes for speed must know of a whole program: what runs again and again.
import { callGraphOf, unitsOf, type CallGraph } from '../../analysis/call-graph.js';
import type { Call, Expr, Program, Statement, Unit } from '../../analysis/model.js';
import { labelsTaken, mapBodiesOf, mapOperandsOf } from '../../analysis/statement-parts.js';
import { bodyOf, contains, referenceTo } from '../../analysis/walk.js';
import { reachable } from '../../reachable.js';
import { Lowering, type Pass } from '../lowering.js';

/** A pass that must see every unit at once. It does its work when it is given the first. */
export function wholeProgram(work: (all: readonly Lowering[]) => void): Pass {
  return ({ unit, program, options }) => {
    if (unit !== program.units[0]) return;
    work(unitsOf(program).map((it) => new Lowering(it, program, options)));
  };
}

/** By a unit's statements, which most passes leave as they are. */
const repetitions = new WeakMap<readonly Statement[], ReadonlySet<Statement>>();

/** The statements that may run again and again: those of a DO, and those that a jump goes back over. */
export function repeatedIn({ body }: Unit): ReadonlySet<Statement> {
  const repeated = repetitions.get(body) ?? findRepeated(body);
  repetitions.set(body, repeated);
  return repeated;
}

function findRepeated(body: readonly Statement[]): Set<Statement> {
  const all: Statement[] = [];
  const repeated = new Set<Statement>();
  const labels = new Map<number, number>();
  const visit = (statements: readonly Statement[], isInLoop: boolean): readonly Statement[] => {
    for (const it of statements) {
      if (it.label !== undefined) labels.set(it.label, all.length);
      all.push(it);
      if (isInLoop || (it.is === 'do' && it.while)) repeated.add(it);
      for (const label of labelsTaken(it))
        for (let k = labels.get(label) ?? all.length; k < all.length; k++) repeated.add(all[k]);
      mapBodiesOf(it, (inner) => visit(inner, isInLoop || it.is === 'do'));
    }
    return statements;
  };
  visit(body, false);
  return repeated;
}

/** Every expression on a statement's own lines, its targets and a NAMELIST's members included. */
export function expressionsOf(statement: Statement): Expr[] {
  const found: Expr[] = [];
  mapOperandsOf(statement, (e) => (found.push(e), e));
  const isNamelist = statement.is === 'io' && statement.format.is === 'namelist';
  return isNamelist ? [...found, ...statement.format.members.map(referenceTo)] : found;
}

/** The expressions of a unit's declarations: bounds, lengths and first values. */
export function declaredIn({ variables }: Unit): Expr[] {
  const found: (Expr | undefined)[] = [];
  for (const { dimensions, initial, type } of variables) {
    for (const { lower, upper } of dimensions) found.push(lower, upper);
    if (initial) found.push(initial);
    if (type.family === 'character') found.push(type.length);
  }
  return found.filter((e) => e !== undefined);
}

export function callsIn(statement: Statement): Call[] {
  const calls = statement.is === 'call' ? [statement.call] : [];
  for (const e of expressionsOf(statement)) {
    contains(e, (part) => (part.is === 'call' && calls.push(part.call), false));
  }
  return calls;
}

export interface Survey extends CallGraph {
  /** The units that some loop calls, directly or not. */
  readonly hot: ReadonlySet<Unit>;
  /** Whether any variable or component is a FortranArray. In FORTRAN 77 few are. */
  readonly hasShapes: boolean;
}

const surveys = new WeakMap<Program, Survey>();

export function surveyOf(program: Program): Survey {
  if (!surveys.has(program)) surveys.set(program, surveyed(program));
  return surveys.get(program) as Survey;
}

function surveyed(program: Program): Survey {
  const units = unitsOf(program);
  const graph = callGraphOf(program);
  const repeated = new Set(graph.passed);
  for (const unit of units.filter(makesCalls)) {
    for (const statement of repeatedIn(unit))
      for (const { callee } of callsIn(statement)) repeated.add(bodyOf(callee));
  }
  const hot = reachable(repeated, graph.calledBy);
  const hasShapes = units.some(
    ({ variables, types }) => types.length > 0 || variables.some(({ shaped }) => shaped),
  );
  return { ...graph, hot, hasShapes };
}

export function makesCalls({ events }: Unit): boolean {
  return events.some(({ is }) => is === 'call');
}
