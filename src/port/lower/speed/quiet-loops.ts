// Counted loops that do nothing but arithmetic and stores into scalars and elements. All that such a
// loop changes can be read from its text.
import { isOptional } from '../../analysis/entities.js';
import type { Expr, Loop, LoopControl, Statement, Variable } from '../../analysis/model.js';
import {
  labelsTaken,
  mapBodiesOf,
  mapOperandsOf,
  operandsOf,
} from '../../analysis/statement-parts.js';
import {
  contains,
  flattened,
  hasBase,
  hasEffects,
  isDynamic,
  mapParts,
  rootOf,
} from '../../analysis/walk.js';
import { recordOf } from '../../intrinsics/index.js';
import type { Lowering, Replacement } from '../lowering.js';
import { repeatedIn, surveyOf } from './survey.js';

export interface QuietLoop {
  readonly loop: Statement & Loop & { readonly control: LoopControl };
  /** Its statements, at any depth. */
  readonly within: readonly Statement[];
  readonly isInnermost: boolean;
  /** The variables that it stores into, but for its own counter. */
  readonly stored: ReadonlySet<Variable>;
}

const QUIET = new Set(
  'assign if select do continue exit cycle goto branch arithmetic-if return stop'.split(' '),
);

function isQuiet(it: Statement): boolean {
  // Assigning an array or an object may give it other storage.
  if (it.is === 'assign' && (it.target.rank > 0 || it.target.type.family === 'derived'))
    return false;
  return QUIET.has(it.is) && !operandsOf(it).some(hasEffects);
}

/** Offers `change` each quiet loop that is itself run again and again, outer ones first. */
export function rewriteQuietLoops(
  lowering: Lowering,
  change: (quiet: QuietLoop) => Replacement | undefined,
): void {
  const { unit, program } = lowering;
  const all = flattened(unit.body);
  const isHot = surveyOf(program).hot.has(unit);
  // A loop keeps its id when the one around it is rewritten.
  const loops = all.filter((it) => it.is === 'do');
  const repeated = new Set(
    loops.filter((it) => isHot || repeatedIn(unit).has(it)).map(({ id }) => id),
  );
  if (repeated.size === 0) return;
  const jumps = all.flatMap(labelsTaken);
  lowering.rewrite((loop) => {
    if (loop.is !== 'do' || !loop.control || !repeated.has(loop.id)) return undefined;
    if (!isPlainInteger(loop.control.variable) || !isQuiet(loop)) return undefined;
    const within = flattened(loop.body);
    if (!within.every(isQuiet) || isEnteredByJump(within, jumps)) return undefined;
    const stored = new Set<Variable>();
    for (const it of within) {
      if (it.is === 'assign') stored.add(rootOf(it.target) as Variable);
      if (it.is === 'do' && it.control) stored.add(it.control.variable);
    }
    const isInnermost = within.every(({ is }) => is !== 'do');
    return change({ loop: loop as QuietLoop['loop'], within, isInnermost, stored });
  });
}

/** A scalar that nothing but its own name leads to. */
export function isUnshared(it: Variable): boolean {
  const isHeldApart = it.boxed || it.common || it.storage || it.attributes.has('target');
  const isScalar = it.dimensions.length === 0 && it.type.family !== 'derived';
  return isScalar && !isHeldApart && !isDynamic(it);
}

export function isPlainInteger(it: Variable): boolean {
  return isUnshared(it) && !isOptional(it) && it.type.family === 'integer' && it.type.kind === 4;
}

/** Whether a subscript can be worked out at the start of a trip, with no harm if it is never used. */
export function isKnownEarly(subscript: Expr, { stored }: QuietLoop): boolean {
  return !contains(subscript, (part) => {
    if (part.is === 'operation') return !/^([-+*]|negate|\(\))$/.test(part.operator);
    if (part.is !== 'variable') return part.is !== 'literal';
    const { variable } = part;
    return !isPlainInteger(variable) || variable.role === 'index' || stored.has(variable);
  });
}

/** Whether the array is there to be asked, even by a loop that makes no trip. */
export function isSurelyPresent(array: Variable): boolean {
  return array.role !== 'dummy' || (!isOptional(array) && array.owner.entries.length === 0);
}

/** `within` are a loop's statements, and `jumps` the labels that its whole unit jumps to. */
export function isEnteredByJump(within: readonly Statement[], jumps: readonly number[]): boolean {
  if (jumps.length === 0) return false;
  const labels = new Set(within.map(({ label }) => label));
  const count = (taken: readonly number[]): number =>
    taken.filter((label) => labels.has(label)).length;
  return count(jumps) > count(within.flatMap(labelsTaken));
}

/** Statements with `map` applied to the expressions of each, at any depth. */
export function mapDeep(statements: readonly Statement[], map: (e: Expr) => Expr): Statement[] {
  return statements.map((it) => mapBodiesOf(mapOperandsOf(it, map), (body) => mapDeep(body, map)));
}

/** As `mapParts`, but it spares an argument that may be taken for its place and not for its value. */
export function mapValues(e: Expr, map: (part: Expr) => Expr): Expr {
  const takesPlaces =
    e.is === 'call' ||
    e.is === 'structure' ||
    (e.is === 'operation' && e.operator === 'place') ||
    (e.is === 'intrinsic' && (e.name === 'associated' || recordOf(e.name).inquiry));
  const spared = (it: Expr): Expr =>
    hasBase(it) ? mapParts(it, (part) => (part === it.base ? spared(part) : map(part))) : map(it);
  return mapParts(e, takesPlaces ? spared : map);
}

/** A name for what belongs to an element: `U(2, I + 1, J)` gives `U_2Ip1J`. */
export function nameFor(array: Variable, subscripts: readonly Expr[]): string {
  const spelled = (e: Expr): string => {
    if (e.is === 'literal') return String(e.value).replace('-', 'm');
    // The offset of a dummy array has a default, and is no part of the Fortran's subscript.
    if (e.is === 'variable')
      return e.variable.role === 'dummy' && e.variable.initial ? '' : e.variable.name.text;
    const { operator, operands } = e as Expr & { is: 'operation' };
    const sign = { '+': 'p', '-': 'm' }[operator] ?? '';
    return operands.map(spelled).filter(Boolean).join(sign);
  };
  return `${array.name.text}_${subscripts.map(spelled).join('') || '1'}`;
}
