// Whole arrays, sections and constructors.
import { integerValue, lengthOf } from '../../analysis/constants.js';
import { hasVectorSubscript, isElemental, mayBeLonger } from '../../analysis/elemental.js';
import type { Expr, Item, LoopControl, Range, Type, Variable } from '../../analysis/model.js';
import { hasBase, namedBy, wholeOf } from '../../analysis/walk.js';
import { extended } from '../../extended.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import { spell } from '../../target/spelling.js';
import { code, type ArrayJs, type Context } from '../context.js';
import { isTyped, storeKind } from '../types.js';
import { held, isShaped, read, write } from './designators.js';
import { elementwise } from './elemental.js';
import { blank } from './literals.js';
import { copied, fitted } from './operations.js';
import { boundsOf, elementCount, position } from './subscripts.js';

type Section = Expr & { is: 'subscript' };

/** A whole variable or component. */
export function wholeArray(context: Context, e: Expr): ArrayJs {
  const variable = namedBy(e);
  if (e.is === 'variable' && !context.sees(variable) && variable.initial) {
    const foreign = context.with({ isForeign: true });
    const store = filledWith(foreign, elementCount(foreign, variable), variable.initial, e);
    return e.rank === 1 ? extended(store, { shaped: false }) : inShape(foreign, store, e);
  }
  if (isShaped(context, e)) {
    const offset =
      variable.shape === 'deferred' ||
      variable.dimensions.some(({ lower }) => integerValue(lower) !== 1);
    return extended(held(context, e), { shaped: true, offset });
  }
  return e.rank === 1
    ? extended(elementsOf(context, e), { shaped: false })
    : inShape(context, held(context, e), e);
}

function inShape(context: Context, store: Js, e: Expr): ArrayJs {
  return extended(js.call(context.runtime('shaped'), store, ...boundsOf(context, namedBy(e))), {
    shaped: true,
    offset: true,
  });
}

/** An array's elements in order, as a flat array. That is a copy if they do not lie together. */
export function elementsOf(context: Context, e: Expr): Js {
  const variable = wholeOf(e);
  if (!variable || isShaped(context, e) || (e.is === 'variable' && !context.sees(variable))) {
    return flattened(context, context.array(e));
  }
  return mayBeLonger(variable)
    ? js.call(context.runtime('span'), held(context, e), '1', elementCount(context, variable))
    : held(context, e);
}

export function flattened(context: Context, array: ArrayJs): Js {
  return array.shaped ? js.call(context.runtime('flat'), array) : array;
}

/** An array as a FortranArray whose lower bounds are 1. */
export function fromOne(context: Context, array: ArrayJs): Js {
  return array.shaped && !array.offset ? array : js.call(context.runtime('rebased'), array);
}

/** An array as a FortranArray with the lower bounds that it was declared with. */
export function withBounds(context: Context, e: Expr): ArrayJs {
  const variable = wholeOf(e);
  const array = context.array(e);
  if (!variable) return extended(fromOne(context, array), { shaped: true });
  if (array.shaped) return array;
  const { lower } = variable.dimensions[0];
  const lowers = integerValue(lower) === 1 ? [] : [context.index(lower)];
  return extended(js.call(context.runtime('rebased'), array, ...lowers), {
    shaped: true,
    offset: true,
  });
}

/** The array that a section is taken from, and its subscripts. */
export function sectionParts(context: Context, { base, subscripts }: Section): [Js, Js[]] {
  const variable = namedBy(base);
  const isFlat = variable.dimensions.length === 1 && !isShaped(context, base);
  const needsBounds = isFlat && integerValue(variable.dimensions[0].lower) !== 1;
  const isOpen = variable.shape === 'assumed-size' && isFlat;
  const whole = isOpen
    ? inShape(context, held(context, base), base)
    : needsBounds
      ? withBounds(context, base)
      : context.array(base);
  return [whole, subscripts.map((subscript) => sectionSubscript(context, subscript))];
}

function sectionSubscript(context: Context, subscript: Expr | Range): Js {
  if (subscript.is !== 'range')
    return subscript.rank > 0 ? context.array(subscript) : context.index(subscript);
  const { first, last, step } = subscript;
  if (!first && !last && !step) return js.node(context.runtime('ALL_OF'));
  return js.tuple(
    [first, last, ...(step ? [step] : [])].map((it) => (it ? context.index(it) : 'undefined')),
  );
}

export function section(context: Context, e: Section): ArrayJs {
  const {
    base,
    subscripts: [range],
  } = e;
  const variable = namedBy(base);
  const isSeen = base.is !== 'variable' || context.sees(variable);
  if (
    isSeen &&
    e.subscripts.length === 1 &&
    range.is === 'range' &&
    !range.step &&
    !isShaped(context, base)
  ) {
    if (!range.first && !range.last) return extended(elementsOf(context, base), { shaped: false });
    const store = held(context, base);
    const first = range.first ? position(context, variable, 0, range.first, 1) : '1';
    const end = mayBeLonger(variable)
      ? elementCount(context, variable)
      : js.member(store, 'length');
    const last = range.last ? position(context, variable, 0, range.last, 1) : end;
    return extended(js.call(context.runtime('span'), store, first, last), { shaped: false });
  }
  const [whole, subscripts] = sectionParts(context, e);
  return extended(
    js.call(context.runtime(hasVectorSubscript(e) ? 'gather' : 'section'), whole, ...subscripts),
    { shaped: true },
  );
}

/** An array that can be stored into. `A%W` and `S(:)(1:2)` are live views of A's and S's elements. */
export function arrayPlace(context: Context, e: Expr): ArrayJs {
  if (!isElemental(e)) return context.array(e);
  const [name, value] = [context.fresh('x'), context.fresh('value')];
  let array: Expr = e;
  const partOf = (part: Expr): Expr => {
    if (!isElemental(part) || !hasBase(part)) return code(name, (array = part));
    return {
      ...part,
      base: partOf(part.base),
      rank: part.is === 'component' ? part.variable.dimensions.length : 0,
    };
  };
  const part = partOf(e);
  const view = (all: Js, element: Expr): ArrayJs => {
    const [get, set] = [
      js.arrow([name], read(context, element)),
      js.arrow([name, value], write(context, element, js.node(value))),
    ];
    return extended(js.call(context.runtime('component'), all, get, set), { shaped: true });
  };
  if (array.type.family === 'derived') return view(context.array(array), part);
  // Text is no object, so each element is reached through a reference to it.
  const references = js.call(context.runtime('referencesTo'), context.array(array));
  return view(references, { ...part, base: code(js.member(name, 'value'), array) } as Expr);
}

/** The callback of an implied DO, and the arguments around it. */
export function impliedLoop(
  context: Context,
  { variable, first, last, step }: LoopControl,
  body: (inner: Context) => Js,
): Js[] {
  const name = context.loopName(variable);
  const inner = context.with({
    parameters: new Map([...context.parameters, [variable, js.node(name)]]),
  });
  return [
    context.index(first),
    context.index(last),
    js.arrow([name], body(inner)),
    ...(step ? [context.index(step)] : []),
  ];
}

export function constructor(context: Context, e: Expr & { is: 'constructor' }): ArrayJs {
  const { type } = e;
  const like = code('', e);
  const itemOf = (around: Context, item: Item): Js => {
    if (item.is === 'implied-do') {
      const loop = impliedLoop(around, item.control, (inner) => {
        const items = item.items.map((it) => itemOf(inner, it));
        return items.length === 1 ? items[0] : js.tuple(items);
      });
      return js.call(around.runtime('implied'), ...loop);
    }
    const needsFit = type.family === 'character' && lengthOf(type) !== undefined;
    return item.rank > 0
      ? ownElements(around, item, needsFit ? like : undefined)
      : ownValue(around, item, needsFit ? like : undefined, true);
  };
  const items = e.items.map((item) => itemOf(context, item));
  const isPlain =
    items.length > 0 && e.items.every((item) => item.is !== 'implied-do' && item.rank === 0);
  if (isPlain) return extended(listed(type, items), { shaped: false });
  if (items.length === 0 && !isTyped(type))
    return extended(newStore(context, type, js.node('0')), { shaped: false });
  return extended(js.applied(context.runtime('arrayOf'), [storeKind(type), ...items]), {
    shaped: false,
  });
}

/** A flat array of these values. */
export function listed(type: Type, values: readonly Js[]): Js {
  if (!isTyped(type)) return js.tuple(values);
  // A call takes only so many arguments.
  return values.length > 10_000
    ? js.construct(storeKind(type), js.tuple(values))
    : js.applied(js.member(storeKind(type), 'of'), values);
}

/** A scalar as it is kept in `target`, or in a new array: text is fitted, and an object copied. */
export function ownValue(
  context: Context,
  e: Expr,
  target: Expr | undefined,
  inStore: boolean,
): Js {
  if (e.type.family === 'character' && target) return fitted(context, e, target);
  const value = copied(context, e);
  return (inStore && isTyped(e.type) && value.bare) || value;
}

/** An array's elements as `ownValue` makes them. */
export function ownElements(context: Context, e: Expr, target: Expr | undefined): ArrayJs {
  const length = lengthOf(e.type);
  const needsFit =
    e.type.family === 'character' &&
    target &&
    (length === undefined || length !== lengthOf(target.type));
  if (!needsFit && e.type.family !== 'derived') return context.array(e);
  return elementwise(context, e, (element) => ownValue(context, element, target, true));
}

/** A flat array of blank elements. */
export function newStore(context: Context, type: Type, count: Js): Js {
  if (type.family === 'derived') {
    return js.call(context.runtime('generated'), count, context.helper(type.definition, 'new'));
  }
  if (!isTyped(type)) return js.call(context.runtime('filled'), count, blank(context, type));
  return js.construct(storeKind(type), count);
}

/** A new flat array of `count` elements like `target`'s, from a scalar or from an array. */
export function filledWith(context: Context, count: Js, value: Expr, target: Expr): Js {
  const { type } = target;
  if (value.rank > 0) {
    const array = ownElements(context, value, target);
    const isNew = value.is === 'constructor' || isElemental(value) || value.is === 'intrinsic';
    return flattened(
      context,
      isNew ? array : extended(js.call(context.runtime('copyOf'), array), { shaped: array.shaped }),
    );
  }
  const one = ownValue(context, value, target, true);
  if (type.family === 'derived')
    return js.call(context.runtime('generated'), count, js.arrow([], one));
  if (!isTyped(type)) return js.call(context.runtime('filled'), count, one);
  return js.valueOf(one) === 0
    ? newStore(context, type, count)
    : js.call(js.member(newStore(context, type, count), 'fill'), one);
}

/** What an allocatable holds once a value of its rank is assigned to it. `old` is what it held. */
export function allocatedFrom(context: Context, old: Js, variable: Variable, value: Expr): Js {
  const { type } = variable;
  const fitTo = type.family === 'character' && type.length ? code(old, variable) : undefined;
  if (value.rank === 0) return ownValue(context, value, fitTo, false);
  const elements = ownElements(context, value, fitTo);
  let source: Js = elements;
  if (variable.shaped) {
    // A whole array brings its lower bounds with it, also through a conversion. All else counts from 1.
    const bare =
      value.is === 'operation' && value.operator === 'convert' ? value.operands[0] : value;
    const original = wholeOf(bare) && withBounds(context, bare);
    if (!original) source = elements.shaped ? fromOne(context, elements) : elements;
    else if (spell(elements) === spell(context.array(bare))) source = original;
    else
      source = js.call(
        context.runtime('rebased'),
        elements,
        js.prefix('...', js.member(original, 'lower')),
      );
  }
  return js.call(context.runtime('reallocated'), old, source);
}
