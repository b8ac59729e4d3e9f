// Variables and their parts: how to read one, store into one, and pass one by reference.
import { evaluate, lengthOf } from '../../analysis/constants.js';
import { LIBRARY } from '../../analysis/library/constants.js';
import type { Expr } from '../../analysis/model.js';
import { hasEffects, isDefinable, namedBy } from '../../analysis/walk.js';
import { extended } from '../../extended.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import type { Context } from '../context.js';
import { isAliased } from '../declarations/placement.js';
import { isIndirect, isTyped } from '../types.js';
import { blank, constant } from './literals.js';
import { flatIndex, plus, subscriptsOf } from './subscripts.js';

/** The object and the key under which a variable lies, if it is a COMMON field or a component. */
function propertyOf(context: Context, e: Expr): [Js, string] | undefined {
  if (e.is === 'component') return [context.value(e.base), e.variable.name.text];
  if (e.is !== 'variable') return undefined;
  const { common, storage } = e.variable;
  if (!common || storage || context.parameters.has(e.variable)) return undefined;
  const field = common.block.fields?.[common.position];
  if (!field || (isAliased(e.variable) && !context.isForeign)) return undefined;
  return [js.node(context.name(common.block)), field.name.text];
}

/** Whether the expression that `held` gives for an array is a FortranArray. */
export function isShaped(context: Context, e: Expr): boolean {
  const variable = namedBy(e);
  const isField = variable.common && !variable.storage && variable.shape === 'explicit';
  return variable.shaped && !(isField && (context.isForeign || !isAliased(variable)));
}

/** What a whole variable or component holds: a value, an object, an array, or a pointer's reference. */
export function held(context: Context, e: Expr): Js {
  const property = propertyOf(context, e);
  if (property) return js.member(...property);
  if (e.is !== 'variable') return e.rank > 0 ? context.array(e) : context.value(e);
  const { variable } = e;
  const parameter = context.parameters.get(variable);
  if (parameter) return parameter;
  if (variable.owner === LIBRARY) return js.node(context.runtime(variable.name.text));
  const name = js.node(context.name(variable));
  if (variable.storage) return e.rank === 0 ? js.indexed(name, '0') : name;
  return variable.boxed && !variable.common ? js.member(name, 'value') : name;
}

/** The `Ref` whose value this is, if it is one's. */
export function boxOf(value: Js): Js | undefined {
  return value.is === 'member' && value.name === 'value' ? value.base : undefined;
}

/** A reference to what `held` gives. */
export function heldReference(context: Context, e: Expr): Js {
  const property = propertyOf(context, e);
  if (property) return js.call(context.runtime('field'), property[0], js.quoted(property[1]));
  const text = held(context, e);
  const parameter = e.is === 'variable' ? context.parameters.get(e.variable) : undefined;
  const box = parameter && boxOf(parameter);
  if (box) return box;
  if (e.is !== 'variable' || parameter) return js.object([['value', text]]);
  if (e.variable.storage) return js.call(context.runtime('AT'), context.name(e.variable), '1');
  if (e.variable.boxed) return js.node(context.name(e.variable));
  const value = context.fresh('value');
  return js.call(
    context.runtime('reference'),
    js.arrow([], text),
    js.arrow([value], js.assignment(text, value)),
  );
}

/** The value of a scalar designator. */
export function read(context: Context, e: Expr): Js {
  if (e.is === 'substring') return substring(context, e);
  if (e.is === 'subscript') {
    const known =
      e.base.is === 'variable' && !context.sees(e.base.variable) ? evaluate(e) : undefined;
    if (known !== undefined) return constant(context, known, e.type);
    if (e.base.is === 'variable' && !context.sees(e.base.variable)) {
      return js.indexed(
        js.call(context.runtime('flat'), context.array(e.base)),
        flatIndex(context, e),
      );
    }
    const array = held(context, e.base);
    if (!isShaped(context, e.base)) return js.indexed(array, flatIndex(context, e));
    if (e.isDirect) return js.indexed(js.member(array, 'data'), placeIn(context, e));
    return js.call(js.member(array, 'get'), ...subscriptsOf(context, e));
  }
  const variable = namedBy(e);
  if (e.is === 'variable' && !context.sees(variable) && variable.initial) {
    const known = evaluate(e);
    if (known !== undefined) return constant(context, known, e.type);
    return context.with({ isForeign: true }).value(variable.initial);
  }
  return isIndirect(variable) ? js.member(held(context, e), 'value') : held(context, e);
}

/** Where an element lies in its array's storage. */
export function placeIn(context: Context, e: Expr & { is: 'subscript' }): Js {
  if (e.isPlaced) return subscriptsOf(context, e)[0];
  const { shape } = namedBy(e);
  return shape === 'explicit' || shape === 'assumed-size'
    ? flatIndex(context, e)
    : js.call(js.member(held(context, e.base), 'at'), ...subscriptsOf(context, e));
}

function substring(context: Context, { base, first, last, type }: Expr & { is: 'substring' }): Js {
  const whole = context.value(base);
  if (first && last && lengthOf(type) === 1) return js.indexed(whole, plus(context, first, -1));
  return js.call(
    context.runtime('substring'),
    whole,
    first ? context.index(first) : '1',
    ...(last ? [context.index(last)] : []),
  );
}

/** The expression that stores a value into a scalar designator. Text must have its length already. */
export function write(context: Context, e: Expr, value: Js): Js {
  if (e.is === 'code') return js.assignment(e.js, value);
  if (e.is === 'substring') {
    if (hasEffects(e.base)) return js.assignment(js.member(reference(context, e), 'value'), value);
    const whole = context.value(e.base);
    const [first, last] = [
      e.first ? context.index(e.first) : '1',
      e.last ? context.index(e.last) : textLength(context, e.base),
    ];
    return write(context, e.base, js.call(context.runtime('overwrite'), whole, first, last, value));
  }
  const isInStore =
    isTyped(e.type) && (e.is === 'subscript' || (e.is === 'variable' && e.variable.storage));
  const stored = (isInStore && value.bare) || value;
  if (e.is !== 'subscript' || e.isDirect || !isShaped(context, e.base))
    return js.assignment(read(context, e), stored);
  return js.call(js.member(held(context, e.base), 'set'), ...subscriptsOf(context, e), stored);
}

/** A scalar as a `Ref`. What is no variable gets one of its own. */
export function reference(context: Context, e: Expr): Js {
  const box = e.is === 'code' ? boxOf(e.js) : undefined;
  if (box) return box;
  const isPartOfCode = e.is === 'component' || (e.is === 'subscript' && e.base.is === 'component');
  if (!isDefinable(e) && !isPartOfCode) return js.object([['value', context.value(e)]]);
  if (e.is === 'substring') {
    const ends = [
      e.first ? context.index(e.first) : '1',
      ...(e.last ? [context.index(e.last)] : []),
    ];
    return js.call(context.runtime('textPart'), reference(context, e.base), ...ends);
  }
  if (e.is !== 'subscript')
    return isIndirect(namedBy(e)) ? held(context, e) : heldReference(context, e);
  const place = isShaped(context, e.base) ? subscriptsOf(context, e) : [flatIndex(context, e, 1)];
  return js.call(context.runtime('AT'), held(context, e.base), ...place);
}

/** The length of a CHARACTER scalar, or of each element of an array. */
export function textLength(context: Context, e: Expr): Js {
  const known = lengthOf(e.type);
  if (known !== undefined) return js.numeral(known);
  if (e.rank === 0) return js.member(context.value(e), 'length');
  const array =
    e.is === 'variable'
      ? extended(held(context, e), { shaped: isShaped(context, e) })
      : context.array(e);
  const first = js.indexed(array.shaped ? js.member(array, 'data') : array, '0');
  // An array with no element can tell its length only by its declaration.
  const declared = e.type.family === 'character' && e.is === 'variable' && e.type.length;
  return js.member(
    js.infix(first, '||', declared ? blank(context, e.type) : js.quoted('')),
    'length',
  );
}

/** The list in which a FortranArray keeps each measure of its dimensions. */
export const MEASURES: Readonly<Record<string, string>> = {
  lower: 'lower',
  extent: 'shape',
  stride: 'strides',
};

/** One measure of a dimension, as a whole array with no explicit shape keeps it. */
export function measure(context: Context, what: string, array: Expr, d: Expr): Js {
  const whole = held(context, array);
  if (!isShaped(context, array)) return js.member(whole, 'length');
  return js.indexed(js.member(whole, MEASURES[what]), context.index(d));
}
