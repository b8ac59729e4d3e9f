// The items of a WRITE, and what READ and NAMELIST share with them: types, loops and components.
import { mayBeMoved } from '../../analysis/dependence.js';
import type { Editing } from '../../analysis/format-descriptors.js';
import type { Expr, Item, Type, Variable } from '../../analysis/model.js';
import {
  contains,
  hasEffects,
  mentions,
  referenceTo,
  rootOf,
  wholeOf,
} from '../../analysis/walk.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import { code, type Context } from '../context.js';
import { elementsOf, impliedLoop } from '../expressions/arrays.js';
import { textLength, write } from '../expressions/designators.js';
import { printedText } from '../expressions/literals.js';

type ImpliedDo = Item & { is: 'implied-do' };

/** The name that gives a value its Fortran type in a list. Text has one that takes a length. */
function declarerOf({ family, kind }: Type): string {
  if (family === 'real') return kind === 4 ? 'REAL' : 'DOUBLE';
  if (family === 'integer') return kind === 4 ? 'INTEGER' : `INTEGER${kind}`;
  return family === 'logical' && kind === 1 ? 'LOGICAL1' : family.toUpperCase();
}

export function declared(context: Context, e: Expr, value: Js): Js {
  if (e.type.family === 'character')
    return js.call(context.runtime('BYTES'), textLength(context, e), value);
  return js.call(context.runtime(declarerOf(e.type)), value);
}

export function impliedDo(
  context: Context,
  { control, items }: ImpliedDo,
  itemsOf: (inner: Context, items: readonly Item[]) => Js[],
): Js {
  const loop = impliedLoop(context, control, (inner) => {
    const list = itemsOf(inner, items);
    return list.length === 1 ? list[0] : js.tuple(list);
  });
  if (!context.isKept(control.variable)) return js.call(context.runtime('DO'), ...loop);
  const value = context.fresh('value');
  const keep = js.arrow([value], write(context, referenceTo(control.variable), js.node(value)));
  return js.call(context.runtime('DO_KEEPING'), keep, ...loop);
}

/** A value of a derived type stands for its components. */
export function components(
  context: Context,
  e: Expr,
  itemsOf: (inner: Context, items: readonly Item[]) => Js[],
): Js[] {
  const parts = (base: Expr): Expr[] =>
    (e.type.family === 'derived' ? e.type.definition.components : []).map((variable) => {
      return {
        is: 'component',
        base,
        variable,
        type: variable.type,
        rank: variable.dimensions.length,
      };
    });
  // A READ of one component may change the subscripts that lead to the next.
  const isSteady = !hasEffects(e) && !mayBeMoved(e, e);
  if (e.rank === 0 && (rootOf(e) || e.is === 'component') && isSteady)
    return itemsOf(context, parts(e));
  const name = context.fresh('x');
  const objects = e.rank > 0 ? elementsOf(context, e) : js.tuple([context.value(e)]);
  const each = js.arrow([name], js.arrow([], js.tuple(itemsOf(context, parts(code(name, e))))));
  return [js.arrow([], js.call(js.member(objects, 'map'), each))];
}

export function outputList(context: Context, items: readonly Item[], editing: Editing): Js[] {
  const itemsOf = (inner: Context, own: readonly Item[]): Js[] => outputList(inner, own, editing);
  // Loops and arrays are read when WRITE reaches them, so what has effects must wait its turn too.
  const hasLate = items.some(
    (item) => item.is === 'implied-do' || item.rank > 0 || item.type.family === 'derived',
  );
  const isAllLate = hasLate && items.length > 1 && items.some(hasEffects);
  const kept = new Set<Variable>();
  const list: Js[] = [];
  for (const item of items) {
    const isLate =
      isAllLate ||
      (kept.size > 0 &&
        mentions(item, (variable) => kept.has(variable) && !controls(item, variable)));
    contains(
      item,
      (part) =>
        part.is === 'implied-do' &&
        context.isKept(part.control.variable) &&
        !kept.add(part.control.variable),
    );
    let texts: Js[];
    if (item.is === 'implied-do') texts = [impliedDo(context, item, itemsOf)];
    else if (item.type.family === 'derived') texts = components(context, item, itemsOf);
    else texts = [outputValue(context, item, editing)];
    for (const text of texts) list.push(isLate ? js.arrow([], text) : text);
  }
  return list;
}

/** Whether the item is a loop over the variable, whose bounds do not mention it. */
function controls(item: Item, variable: Variable): boolean {
  if (item.is !== 'implied-do' || item.control.variable !== variable) return false;
  const { first, last, step } = item.control;
  return ![first, last, step].some((bound) => mentions(bound, (it) => it === variable));
}

function outputValue(context: Context, e: Expr, editing: Editing): Js {
  const { family, kind } = e.type;
  if (e.is === 'literal' && typeof e.value === 'string') return printedText(e.value);
  const value =
    e.rank === 0 ? context.value(e) : wholeOf(e) ? elementsOf(context, e) : context.array(e);
  const isNumber = e.rank === 0 && kind < 8 && (family === 'integer' || family === 'real');
  // A plain number counts as DOUBLE PRECISION, except where its bytes are edited.
  const isDouble = e.rank === 0 && family === 'real' && kind === 8;
  const needsType =
    isNumber || (family === 'logical' && kind === 1) || (isDouble && editing === 'bytes');
  return editing !== 'plain' && needsType ? declared(context, e, value) : value;
}
