// Nests of loops whose trips act as if all at once: every trip reads before any trip stores.
import { isCarried } from '../analysis/carried.js';
import { pairsOf } from '../analysis/effects.js';
import { times, total, tripCount } from '../analysis/linear.js';
import type { Action, Expr, LoopControl, Statement, Variable } from '../analysis/model.js';
import { operation } from '../analysis/operators.js';
import { mapOperandsOf } from '../analysis/statement-parts.js';
import { character, integer, INTEGER } from '../analysis/types.js';
import { flattened, hasBase, mapParts, referenceTo, rootOf } from '../analysis/walk.js';
import { assignTo, increased, Lowering, type Replacement } from './lowering.js';

export interface Nest {
  /** The loops, round statements that run once on each trip. It may be asked for more than once. */
  readonly around: (body: Replacement) => Replacement;
  /** The variables that tell the trips apart. */
  readonly counters: readonly Variable[];
  /** No fewer than the trips, where that can be told before they are made. */
  readonly size?: () => Expr;
  /** A number from 1 to `size` that is each trip's own, where the counters give one. */
  readonly position?: () => Expr;
}

export const ONCE: Nest = { around: (body) => body, counters: [], size: () => integer(1) };

/** The first control is the innermost. */
export function loopsOver(lowering: Lowering, controls: readonly LoopControl[]): Nest {
  const isDense = controls.every(({ step }) => !step);
  return {
    around: (body) =>
      controls.reduce((inner, control) => [lowering.loop(control, () => inner)], body),
    counters: controls.map(({ variable }) => variable),
    // Two counts below 0 give too many, which does no harm.
    size: () => controls.map(tripCount).reduce((a, b) => operation('*', INTEGER, a, b)),
    position: isDense ? () => positionIn(controls) : undefined,
  };
}

function positionIn(controls: readonly LoopControl[]): Expr {
  const steps = controls.reduceRight((outer: Expr[], control) => {
    const own = total([referenceTo(control.variable)], [control.first]);
    return [total([own, ...outer.map((it) => times(tripCount(control), it))])];
  }, []);
  return total([...steps, integer(1)]);
}

/** `setUp` runs on each trip of the outer nest, before the inner one. */
export function nested(outer: Nest, setUp: Replacement, inner: Nest): Nest {
  if (outer === ONCE && setUp.length === 0) return inner;
  return {
    around: (body) => outer.around([...setUp, ...inner.around(body)]),
    counters: [...outer.counters, ...inner.counters],
  };
}

/** The trips on which a test holds. */
export function masked(lowering: Lowering, nest: Nest, test: Expr): Nest {
  return { ...nest, around: (body) => nest.around([lowering.when(test, body)]) };
}

/** The same nest, with a temporary that counts its trips. */
function counting(lowering: Lowering, nest: Nest): Nest {
  const trip = lowering.temporary('trip', INTEGER);
  const position = referenceTo(trip);
  const count = assignTo(trip, increased(position));
  return {
    ...nest,
    position: () => position,
    around: (body) => [assignTo(trip, integer(0)), ...nest.around([count, ...body])],
  };
}

/**
 * Works out some scalars on every trip, and keeps them in arrays. `then` is given the nest again, and
 * what stands for each of the scalars within it.
 */
export function remembering(
  lowering: Lowering,
  nest: Nest,
  base: string,
  values: readonly Expr[],
  then: (nest: Nest, kept: Expr[]) => Replacement,
): Replacement {
  if (values.length === 0) return then(nest, []);
  const counted = nest.position ? nest : counting(lowering, nest);
  const counter = counted.position?.() as Expr;
  const dimensions = [{ lower: integer(1), upper: nest.size?.() ?? counter }];
  const variables = values.map(({ type }) =>
    // Each element takes the length of the text that it is given.
    lowering.temporary(base, type.family === 'character' ? character() : type, { dimensions }),
  );
  const kept = variables.map((it, i): Expr => ({
    is: 'subscript',
    base: referenceTo(it),
    subscripts: [counter],
    type: values[i].type,
    rank: 0,
  }));
  const stores = kept.map((target, i): Action => ({
    is: 'assign',
    target,
    value: values[i],
    isExact: true,
  }));
  const body = lowering.located([
    ...counted.around(stores),
    ...then({ ...counted, position: nest.position }, kept),
  ]);
  return [...(nest.size ? [] : counted.around([])), { is: 'block', variables, body }];
}

/**
 * An assignment, or a call of an elemental subroutine, on every trip. Whatever it reads that another
 * trip stores is worked out for all the trips first; or, with `isAllEarly`, all that it reads.
 */
export function allAtOnce(
  lowering: Lowering,
  nest: Nest,
  statement: Statement,
  isAllEarly: boolean = false,
): Replacement {
  const targets = targetsOf(statement);
  const early: Expr[] = [];
  const isEarly = (e: Expr): boolean =>
    e.rank === 0 &&
    ((isAllEarly && e.is !== 'variable') ||
      targets.some((target) => isCarried(e, target, nest.counters)));
  const withEarly = (map: (e: Expr) => Expr): Statement => {
    const inSelectors = (e: Expr): Expr =>
      mapParts(e, (part) => (hasBase(e) && part === e.base ? inSelectors(part) : map(part)));
    return mapOperandsOf(statement, (e) => (targets.includes(e) ? inSelectors(e) : map(e)));
  };
  withEarly((e) => (isEarly(e) && early.push(e), e));
  return remembering(lowering, nest, 'values', early, (again, kept) =>
    again.around([withEarly((e) => kept[early.indexOf(e)] ?? e)]),
  );
}

/** What an assignment or a call stores into, or all those within a construct. */
export function targetsOf(statement: Statement): Expr[] {
  return flattened([statement]).flatMap((it) => {
    if (it.is === 'assign' || it.is === 'point') return [it.target];
    if (it.is !== 'call') return [];
    return pairsOf(it.call).flatMap(([actual, dummy]) =>
      dummy.changed && rootOf(actual) ? [actual] : [],
    );
  });
}
