// An array assignment as loops, which read as the Fortran does and need no array of their own; and so
// a call of an elemental subroutine. The emitter keeps what one call of `compat` does as well, and the
// assignments that need their whole right side first.
import { isCarried } from '../analysis/carried.js';
import { integerValue } from '../analysis/constants.js';
import { isSame, mayRead, selectorsOf } from '../analysis/dependence.js';
import { arraysIn, hasVectorSubscript, isElemental, mayBeLonger } from '../analysis/elemental.js';
import { total } from '../analysis/linear.js';
import type { Action, Call, Expr, Statement, Variable } from '../analysis/model.js';
import { operation } from '../analysis/operators.js';
import { mapOperandsOf, operandsOf } from '../analysis/statement-parts.js';
import { integer, LOGICAL } from '../analysis/types.js';
import { contains, hasEffects, isExpr, referenceTo, wholeOf, type Part } from '../analysis/walk.js';
import { inquiry } from './bounds.js';
import { Frame, isIndexable } from './frame.js';
import { bare, intrinsic, Lowering, type Replacement } from './lowering.js';
import { allAtOnce, targetsOf } from './nest.js';

export function lowerArrayAssignments(lowering: Lowering): void {
  lowering.rewrite((it) => {
    if (it.is === 'call') return isOnArrays(it.call) ? byElements(lowering, it) : undefined;
    if (it.is !== 'assign' || it.target.rank === 0) return undefined;
    // `compat` could store into parts of the texts that a vector picks only in a copy of those.
    const needsLoops = it.target.is === 'substring' && hasVectorSubscript(it.target.base);
    return assignment(lowering, it) ?? (needsLoops ? byElements(lowering, it) : undefined);
  });
}

function isOnArrays({ callee, args }: Call): boolean {
  return callee.elemental && args.some((it) => isExpr(it) && it.rank > 0);
}

/** The statement for one element after another, with arrays for whatever must be worked out first. */
function byElements(lowering: Lowering, statement: Statement): Replacement {
  const frame = new Frame(lowering, targetsOf(statement));
  const prepared = mapOperandsOf(statement, (e) => frame.prepared(e));
  frame.over(operandsOf(prepared) as Expr[]);
  const element = mapOperandsOf(prepared, (e) => frame.element(e));
  return [...frame.setUp(), ...allAtOnce(lowering, frame.nest(), bare(element))];
}

/** Whether the emitter has it as it stands, with no view made of it. */
function isAtHand(e: Expr): boolean {
  const variable = wholeOf(e);
  if (!variable) return e.rank === 0;
  return variable.shaped || !mayBeLonger(variable);
}

function assignment(
  lowering: Lowering,
  { target, value }: Statement & { is: 'assign' | 'point' },
): Replacement | undefined {
  const isMade = value.rank > 0 && !isElemental(value) && !isIndexable(value);
  // A loop leaves COMPLEX arrays free to be held as reals.
  const isOneCall =
    isAtHand(target) &&
    isAtHand(value) &&
    (target.type.family !== 'complex' || wholeOf(target)?.shape === 'deferred');
  if (isMade || isOneCall || hasEffects(value) || hasEffects(target)) return undefined;
  const whole = wholeOf(target);
  const mayResize =
    whole?.attributes.has('allocatable') && !arraysIn(value).some((array) => isSame(array, target));
  // A conversion alone hands on its operand's lower bounds.
  const isConversion = value.is === 'operation' && value.operator === 'convert';
  if (mayResize && (mayRead(value, target) || wholeOf(isConversion ? value.operands[0] : value)))
    return undefined;

  const frame = new Frame(lowering, [target]);
  const [to, from] = [frame.prepared(target), frame.prepared(value)];
  frame.over(mayResize ? [from] : [to, from]);
  const [stored, given] = [frame.element(to), frame.element(from)];
  const { counters } = frame;
  // A shift along one dimension is safe if it starts from the end towards which the elements move.
  const isSafe = (way: number): boolean =>
    ![given, ...selectorsOf(stored)].some((e) =>
      isCarried(e, stored, counters, (read) => way * shiftOf(read, stored, counters) > 0),
    );
  const way = [1, -1].find(isSafe);
  if (way === undefined) return undefined;
  return [
    ...frame.setUp(),
    ...(mayResize ? [resizing(lowering, target, frame.extents())] : []),
    ...frame.nest(way < 0).around([{ is: 'assign', target: stored, value: given }]),
  ];
}

/** How many trips later the element that is read is stored; NaN if that is not known. */
function shiftOf(read: Expr, stored: Expr, counters: readonly Variable[]): number {
  if (read.is !== 'subscript' || stored.is !== 'subscript' || !isSame(read.base, stored.base))
    return NaN;
  const counter = referenceTo(counters[0]);
  const d = stored.subscripts.findIndex((it) => isSame(it, counter));
  const isFixed = (it: Part, k: number): boolean =>
    k === d || !contains(it, (part) => isSame(part, counter));
  if (read.rank > 0 || counters.length > 1 || d < 0 || !read.subscripts.every(isFixed)) return NaN;
  return integerValue(total([read.subscripts[d] as Expr], [counter])) ?? NaN;
}

/** Gives an allocatable new storage, unless it has these extents already. */
function resizing(lowering: Lowering, object: Expr, extents: readonly Expr[]): Action {
  const allocated = intrinsic('allocated', LOGICAL, { array: object }, lowering.unit.name.place);
  const differs = extents.reduce(
    (test, extent, d) =>
      operation(
        '.or.',
        LOGICAL,
        test,
        operation('/=', LOGICAL, inquiry('extent', object, d), extent),
      ),
    operation('.not.', LOGICAL, allocated),
  );
  const dimensions = extents.map((upper) => ({ lower: integer(1), upper }));
  return lowering.when(differs, [{ is: 'allocate', allocations: [{ object, dimensions }] }]);
}
