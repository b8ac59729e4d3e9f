// Arrays that conform, taken an element at a time: one counter for each dimension, and for each array
// the subscripts that go with the counters.
import { evaluate, integerValue } from '../analysis/constants.js';
import { isInquiry, mayRead } from '../analysis/dependence.js';
import { arraysIn, detached, isElemental, mapOperands } from '../analysis/elemental.js';
import { isOptional } from '../analysis/entities.js';
import { times, total, tripCount } from '../analysis/linear.js';
import type { Action, Expr, LoopControl, Range, Variable } from '../analysis/model.js';
import { operation } from '../analysis/operators.js';
import { integer } from '../analysis/types.js';
import { contains, hasBase, mapParts, referenceTo, rootOf, wholeOf } from '../analysis/walk.js';
import { extended } from '../extended.js';
import { firstOf, lastOf } from './bounds.js';
import { Lowering } from './lowering.js';
import { loopsOver, type Nest } from './nest.js';

type Axis = Omit<LoopControl, 'variable'>;

/** Whether an element of it can be named, with no copy of the whole. */
export function isIndexable(array: Expr): boolean {
  const base = array.is === 'subscript' ? array.base : array;
  return wholeOf(base) !== undefined && rootOf(base) !== undefined;
}

/** A scalar that is as cheap to work out again on each trip as to keep. */
function isCheap(e: Expr): boolean {
  return !contains(e, (part) => {
    if (part.is === 'operation') return part.operator === '**' || part.operator === '//';
    if (part.is !== 'intrinsic')
      return ['call', 'imsl', 'structure', 'constructor'].includes(part.is);
    const subject = Object.values(part.args).at(0);
    return !isInquiry(part) || !subject || wholeOf(subject)?.shaped !== false;
  });
}

/** The subscripts of a whole array or a section. */
function subscriptsOf(array: Expr): readonly (Expr | Range)[] {
  return array.is === 'subscript'
    ? array.subscripts
    : Array.from({ length: array.rank }, () => ({ is: 'range' }));
}

export class Frame {
  /** What must run before the loops: the scalars that they keep, and the arrays that are made whole. */
  private readonly preparations: Action[] = [];
  private controls: LoopControl[] = [];

  /** `targets` are what the loops store into. Without them, no scalar is held: each stays in its place. */
  constructor(
    private readonly lowering: Lowering,
    private readonly targets?: readonly Expr[],
  ) {}

  /** Hands over what must run before the elements that have been asked for so far. */
  setUp(): Action[] {
    return this.preparations.splice(0);
  }

  /** A scalar whose value the loops neither change nor work out at much cost. */
  held(e: Expr, base: string = 'scalar'): Expr {
    if (!this.targets) return e;
    const isChanged = this.targets.some((target) => mayRead(e, target));
    if (evaluate(e) !== undefined || (isCheap(e) && !isChanged)) return e;
    const variable = this.lowering.temporary(base, e.type);
    const value = e.type.family === 'derived' && isChanged ? operation('()', e.type, e) : e;
    this.preparations.push({ is: 'bind', variable, value });
    return referenceTo(variable);
  }

  /** An expression in which every scalar is held, and every array is indexable. */
  prepared(e: Expr): Expr {
    if (e.rank === 0) return this.held(e);
    if (isElemental(e)) return mapParts(e, (part) => this.prepared(part));
    if (isIndexable(e)) return this.selected(e);
    const variable = this.lowering.temporary('array', e.type, {
      dimensions: Array.from({ length: e.rank }, () => ({ lower: integer(1) })),
      shape: 'assumed-shape',
      shaped: e.rank > 1,
    });
    const isChanged = this.targets?.some((target) => mayRead(e, target));
    this.preparations.push({ is: 'bind', variable, value: isChanged ? detached(e) : e });
    return referenceTo(variable);
  }

  /** A designator whose subscripts are prepared. */
  private selected(e: Expr): Expr {
    return mapParts(e, (part) => {
      if (hasBase(e) && part === e.base) return this.selected(part);
      return part.rank > 0 ? this.prepared(part) : this.held(part, 'index');
    });
  }

  /** Sets the counters to run over the first of these prepared expressions' arrays that suits. */
  over(expressions: readonly Expr[]): this {
    const mayBeAbsent = (array: Expr): boolean => isOptional(rootOf(array) as Variable);
    const arrays = expressions.flatMap(arraysIn);
    const present = arrays.filter((array) => !mayBeAbsent(array));
    const axes = (present.length > 0 ? present : arrays).map((array) => this.axesOf(array));
    this.controls = axes[0].map((own, d, { length }) => {
      const plain = axes.map((each) => each[d]).find(({ step }) => !step);
      const variable = this.lowering.counter(length > 1 ? `k${d + 1}` : 'k');
      return plain
        ? extended(plain, { variable })
        : { variable, first: integer(1), last: tripCount(own) };
    });
    return this;
  }

  /** The loops, with the first dimension innermost. */
  nest(isBackward: boolean = false): Nest {
    const controls = this.controls.map(({ variable, first, last }) =>
      isBackward
        ? { variable, first: last, last: first, step: integer(-1) }
        : { variable, first, last },
    );
    return loopsOver(this.lowering, controls);
  }

  get counters(): Variable[] {
    return this.controls.map(({ variable }) => variable);
  }

  extents(): Expr[] {
    return this.controls.map(tripCount);
  }

  /** A prepared expression's element at the counters. */
  element(e: Expr, controls: readonly LoopControl[] = this.controls): Expr {
    if (e.rank === 0) return e;
    if (isElemental(e)) return mapOperands(e, (part) => this.element(part, controls));
    const axes = this.axesOf(e);
    let d = -1;
    const subscripts = subscriptsOf(e).map((it) => {
      if (it.is !== 'range' && it.rank === 0) return it;
      const control = controls[++d];
      if (it.is !== 'range') return this.element(it, [control]);
      const { first, step } = axes[d];
      const counter = referenceTo(control.variable);
      if (!step && integerValue(first) === (integerValue(control.first) ?? NaN)) return counter;
      const trips = total([counter], [control.first]);
      return total([step ? times(step, trips) : trips, first]);
    });
    return {
      is: 'subscript',
      base: e.is === 'subscript' ? e.base : e,
      subscripts,
      type: e.type,
      rank: 0,
    };
  }

  private axesOf(array: Expr): Axis[] {
    const base = array.is === 'subscript' ? array.base : array;
    return subscriptsOf(array).flatMap((it, d): Axis[] => {
      if (it.is !== 'range') return it.rank > 0 ? this.axesOf(arraysIn(it)[0]) : [];
      const step = integerValue(it.step) === 1 ? undefined : it.step;
      return [
        {
          first: it.first ?? firstOf(base, d),
          last: it.last ?? lastOf(base, d),
          step,
        },
      ];
    });
  }
}
