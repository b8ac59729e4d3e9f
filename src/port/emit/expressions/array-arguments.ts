// An actual argument for a dummy array: storage that the callee shares, or a copy that is copied back.
import { lengthOf } from '../../analysis/constants.js';
import { hasVectorSubscript, isContiguous, isElemental } from '../../analysis/elemental.js';
import type { Expr, Variable } from '../../analysis/model.js';
import { integer } from '../../analysis/types.js';
import { isDefinable, namedBy } from '../../analysis/walk.js';
import { extended } from '../../extended.js';
import type { Js, Term } from '../../target/js.js';
import * as js from '../../target/js.js';
import type { Context } from '../context.js';
import { arrivesShaped, isTyped, storeKind } from '../types.js';
import { arrayPlace, elementsOf, flattened, fromOne, listed } from './arrays.js';
import { held, isShaped, reference, textLength } from './designators.js';
import { flatIndex, plus, subscriptsOf } from './subscripts.js';

/** Arguments that are copied in and out put the whole call within a callback. */
export class Wrappers {
  private readonly all: { name: string; around: (callback: Js) => Js }[] = [];

  constructor(private readonly context: Context) {}

  /** Returns the callback's name for the copy. */
  add(helper: string, ...args: Term[]): Js {
    const name = this.context.fresh(
      'copy',
      this.all.map((it) => it.name),
    );
    this.all.push({
      name,
      around: (callback) => js.call(this.context.runtime(helper), ...args, callback),
    });
    return js.node(name);
  }

  around(call: Js): Js {
    return this.all.reduceRight((inner, { name, around }) => around(js.arrow([name], inner)), call);
  }
}

/** All the storage of a whole array, however much its declaration admits to. */
export function storeOf(context: Context, e: Expr): Js {
  if (e.is === 'variable' && !context.sees(e.variable)) return elementsOf(context, e);
  const { shape } = namedBy(e);
  if (!isShaped(context, e)) return held(context, e);
  return shape === 'explicit' || shape === 'assumed-size'
    ? js.member(held(context, e), 'data')
    : elementsOf(context, e);
}

/** The storage from an element onwards. */
export function sequence(context: Context, e: Expr & { is: 'subscript' }): Js {
  const { shape } = namedBy(e.base);
  if (isShaped(context, e.base) && shape !== 'explicit' && shape !== 'assumed-size') {
    const array = held(context, e.base);
    return js.call(
      context.runtime('from'),
      js.member(array, 'data'),
      js.call(context.runtime('placeOf'), array, ...subscriptsOf(context, e)),
    );
  }
  const index = flatIndex(context, e);
  return js.valueOf(index) === 0
    ? storeOf(context, e.base)
    : js.call(context.runtime('from'), storeOf(context, e.base), index);
}

/** An argument's storage as a flat array of its own type, whatever the dummy is. */
export function sequenceArgument(
  context: Context,
  actual: Expr,
  dummy: Variable,
  wrappers: Wrappers,
): Js {
  const array: Variable = {
    ...dummy,
    type: actual.type,
    dimensions: [{ lower: integer(1) }],
    shape: 'assumed-size',
  };
  return arrayArgument(context, actual, array, wrappers);
}

export function arrayArgument(
  context: Context,
  actual: Expr,
  dummy: Variable,
  wrappers: Wrappers,
): Js {
  const isChanged = dummy.changed && isDefinable(actual) && !hasVectorSubscript(actual);
  if (actual.rank === 0) {
    if (actual.is === 'subscript') return sequence(context, actual);
    if (actual.is === 'substring' && actual.base.is === 'subscript') {
      const length =
        lengthOf(dummy.type) === undefined
          ? textLength(context, actual)
          : js.numeral(lengthOf(dummy.type) ?? 0);
      return js.call(
        context.runtime('regrouped'),
        sequence(context, actual.base),
        length,
        actual.first ? plus(context, actual.first, -1) : '0',
      );
    }
    const isObject = actual.type.family === 'derived';
    const runsOn = actual.is === 'variable' && actual.variable.runsOn;
    if (runsOn && actual.variable.storage) return js.node(context.name(actual.variable));
    return (isChanged || runsOn) && !isObject
      ? wrappers.add('withArray', storeKind(actual.type), reference(context, actual))
      : listed(actual.type, [context.value(actual)]);
  }
  const isTogether = isContiguous(actual);
  if (isTogether && dummy.shape !== 'assumed-shape') return storeOf(context, actual);

  let array = isChanged ? arrayPlace(context, actual) : context.array(actual);
  const isCopy = isChanged && isElemental(actual) && isTyped(actual.type);
  if (isCopy)
    array = extended(wrappers.add('withCopy', storeKind(actual.type), array), { shaped: true });
  if (arrivesShaped(dummy)) return fromOne(context, array);
  return isChanged && array.shaped && !isTogether && !isCopy
    ? wrappers.add('withFlat', array)
    : flattened(context, array);
}
