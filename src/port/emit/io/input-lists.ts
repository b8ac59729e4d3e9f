// The items of a READ. Plain variables come back in its result, and the rest are filled in place.
import { hasOtherNames, mayAlias } from '../../analysis/dependence.js';
import { isContiguous, isElemental } from '../../analysis/elemental.js';
import type { Expr, Item, Variable } from '../../analysis/model.js';
import {
  contains,
  hasBase,
  hasEffects,
  isDynamic,
  mentions,
  rootOf,
  wholeOf,
} from '../../analysis/walk.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import type { Context } from '../context.js';
import { arrayPlace, elementsOf } from '../expressions/arrays.js';
import { reference } from '../expressions/designators.js';
import { isTyped } from '../types.js';
import { components, declared, impliedDo } from './io-lists.js';

/** READ's targets, and the variables that take the scalars which it returns. */
export function inputList(
  context: Context,
  items: readonly Item[],
): { targets: Js[]; returned: Js[] } {
  const returned: Expr[] = [];
  const changed = new Set<Variable>();
  const last = lastUsesIn(items);
  const targets = items.flatMap((item, i): Js[] => {
    const isLate = isMovedBy(item, changed);
    noteStores(context, item, changed);
    if (item.is === 'variable' && isReturnable(context, item, i, last)) {
      returned.push(item);
      return [declared(context, item, context.value(item))];
    }
    if (!isLate) return placesOf(context, [item]);
    // A function is given the INTEGERs that READ has got so far.
    const integers = returned.filter(({ type }) => type.family === 'integer');
    const used = integers.slice(
      0,
      integers.findLastIndex((it) => dependsOn(item, (variable) => variable === rootOf(it))) + 1,
    );
    const variables = used.map((it) => rootOf(it) as Variable);
    const names = variables.map((variable) => context.loopName(variable));
    const parameters = new Map([
      ...context.parameters,
      ...variables.map((variable, k) => [variable, js.node(names[k])] as const),
    ]);
    const places = placesOf(context.with({ parameters }), [item]);
    return [js.arrow(names, places.length === 1 ? places[0] : js.tuple(places))];
  });
  return { targets, returned: returned.map((it) => context.value(it)) };
}

/** The positions of the last items that store into each variable, that mention it, and that hold a call. */
interface LastUses {
  readonly stores: Map<Variable, number>;
  readonly mentions: Map<Variable, number>;
  call: number;
}

function lastUsesIn(items: readonly Item[]): LastUses {
  const last: LastUses = { stores: new Map(), mentions: new Map(), call: -1 };
  for (const [i, item] of items.entries()) {
    if (item.is === 'variable') last.stores.set(item.variable, i);
    contains(item, (part) => {
      if (part.is === 'implied-do') {
        last.stores.set(part.control.variable, i);
        for (const inner of part.items)
          if (inner.is === 'variable') last.stores.set(inner.variable, i);
      }
      if (part.is === 'variable') last.mentions.set(part.variable, i);
      if (part.is === 'call') last.call = i;
      return false;
    });
  }
  return last;
}

/** A plain variable comes back in READ's result, unless a later item needs it sooner than that. */
function isReturnable(
  context: Context,
  item: Expr & { is: 'variable' },
  position: number,
  last: LastUses,
): boolean {
  const { variable, type } = item;
  if (item.rank > 0 || type.family === 'derived' || isDynamic(variable) || variable.storage)
    return false;
  if ((variable.boxed && !variable.common) || (type.family === 'integer' && type.kind !== 4))
    return false;
  const isStoredAgain = last.stores.get(variable) !== position;
  const isNeeded = last.mentions.get(variable) !== position;
  const isCalledFor = last.call > position;
  const isNamedOtherwise =
    hasOtherNames(variable) &&
    [...last.mentions].some(
      ([it, at]) => at > position && it !== variable && mayAlias(it, variable),
    );
  return (
    !context.parameters.has(variable) &&
    !isStoredAgain &&
    !isNamedOtherwise &&
    !isCalledFor &&
    (!isNeeded || type.family === 'integer')
  );
}

/** Whether stores into these variables may change where an item lies, under whatever name. */
function isMovedBy(item: Item, changed: ReadonlySet<Variable>): boolean {
  if (changed.size > 0 && contains(item, ({ is }) => is === 'call')) return true;
  const isChanged = (variable: Variable): boolean =>
    changed.has(variable) ||
    (hasOtherNames(variable) && [...changed].some((it) => mayAlias(it, variable)));
  return dependsOn(item, isChanged);
}

/** Whether finding where an item lies needs the value of such a variable. */
function dependsOn(item: Item, test: (variable: Variable) => boolean): boolean {
  if (item.is === 'implied-do') {
    const { first, last, step, variable } = item.control;
    const inner = (it: Variable): boolean => it !== variable && test(it);
    return (
      [first, last, step].some((bound) => mentions(bound, test)) ||
      item.items.some((it) => dependsOn(it, inner))
    );
  }
  if (!hasBase(item)) return false;
  const own =
    item.is === 'subscript'
      ? item.subscripts
      : item.is === 'substring'
        ? [item.first, item.last]
        : [];
  return own.some((part) => mentions(part, test) || hasEffects(part)) || dependsOn(item.base, test);
}

function noteStores(context: Context, item: Item, changed: Set<Variable>): void {
  if (item.is === 'implied-do') {
    if (context.isKept(item.control.variable)) changed.add(item.control.variable);
    for (const inner of item.items) noteStores(context, inner, changed);
  } else {
    const root = rootOf(item);
    if (root) changed.add(root);
  }
}

/** Items as places that READ fills when it reaches them. */
function placesOf(context: Context, items: readonly Item[]): Js[] {
  const changed = new Set<Variable>();
  return items.flatMap((item) => {
    const isLate = isMovedBy(item, changed);
    noteStores(context, item, changed);
    let places: Js[];
    if (item.is === 'implied-do') places = [impliedDo(context, item, placesOf)];
    else
      places =
        item.type.family === 'derived'
          ? components(context, item, placesOf)
          : [placeOf(context, item)];
    return isLate ? places.map((place) => js.arrow([], place)) : places;
  });
}

/** A variable or an array, with its type where that does not show. */
export function placeOf(context: Context, e: Expr): Js {
  const place =
    e.rank === 0
      ? reference(context, e)
      : wholeOf(e) && isContiguous(e)
        ? elementsOf(context, e)
        : arrayPlace(context, e);
  const hasOwnType = isTyped(e.type) && (e.rank > 0 ? !isElemental(e) : e.is === 'subscript');
  return hasOwnType ? place : declared(context, e, place);
}
