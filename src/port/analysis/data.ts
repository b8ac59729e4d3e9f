// DATA: gives each of its values to the element that it initialises.
import { invalid, unsupported, type Diagnostics } from '../diagnostics.js';
import type * as syntax from '../syntax/tree.js';
import {
  elementIndex,
  evaluate,
  lengthOf,
  requireInteger,
  sizeOf,
  type Indices,
} from './constants.js';
import { expression, indexedItems } from './expressions.js';
import type { Datum, Expr, Item, Scope, Variable } from './model.js';
import { assignable, scalar } from './operators.js';
import { isDynamic, mentions, wholeOf } from './walk.js';

/** The most elements that the implied DO loops of one DATA statement may visit. */
export const MAX_DATA_STEPS = 2_000_000;

/** Neighbouring elements of a variable, or part of one's text. */
type Stretch = Omit<Datum, 'value'> & { readonly variable: Variable };

/** Obeys each DATA statement, and each `/1, 2/` after a declared name. */
export function initialiseAll(
  scope: Scope,
  declarations: readonly syntax.Declaration[],
  diagnostics: Diagnostics,
): void {
  for (const it of declarations) {
    if (it.is !== 'data' && it.is !== 'declare') continue;
    diagnostics.attempt(it.place, () => {
      for (const { targets, values } of it.is === 'data' ? it.sets : [])
        initialise(scope, targets, values, it);
      for (const { name, data } of it.is === 'declare' ? it.entities : [])
        if (data) initialise(scope, [{ is: 'name', name, place: name.place }], data, it);
    });
  }
}

/** A value of DATA, and how many more elements are to get it. */
interface Supply {
  left: number;
  readonly value: Expr;
}

/** The values in order. */
export function supplyOf(scope: Scope, values: readonly syntax.DataValue[]): Supply[] {
  const supply = values
    .map(({ repeat, value }) => ({
      left: repeat ? requireInteger(expression(scope, repeat), 'a repeat count', repeat.place) : 1,
      value: scalar(expression(scope, value), value.place),
    }))
    .filter(({ left }) => left > 0);
  if (supply.some(({ value }) => mentions(value, ({ attributes }) => attributes.has('target'))))
    unsupported('DATA that gives a pointer a target');
  if (
    supply.some(
      ({ value }) =>
        evaluate(value) === undefined &&
        mentions(value, ({ attributes }) => !attributes.has('parameter')),
    )
  ) {
    invalid('a value in DATA must be constant');
  }
  return supply;
}

function initialise(
  scope: Scope,
  targets: readonly syntax.ListItem[],
  values: readonly syntax.DataValue[],
  source: syntax.Declaration,
): void {
  const supply = supplyOf(scope, values).reverse();
  const items = indexedItems(scope, targets, (target) => target);
  for (const stretch of stretches(items, new Map(), { steps: 0 })) {
    const { variable, substring } = stretch;
    if (variable.owner === scope.unit && !variable.specifies) variable.source = source;
    const { family } = variable.type;
    for (let done = 0; done < stretch.count;) {
      const next = supply.at(-1) ?? invalid('DATA has more variables than values');
      const count = Math.min(next.left, stretch.count - done);
      const { value } = next;
      // Old programs keep quoted text in numbers, as they keep Hollerith text.
      const isText =
        value.is === 'literal' && typeof value.value === 'string' && family !== 'character';
      if (isText && !scope.options.decCharConversions)
        scope.options.onHabit?.({ is: 'text-as-number', node: values[0].value });
      const given: Expr = isText
        ? { ...value, is: 'hollerith', text: String(value.value), type: variable.type }
        : value;
      variable.data.push({
        index: stretch.index + done,
        count,
        substring,
        value: assignable(given, variable.type),
      });
      done += count;
      if ((next.left -= count) === 0) supply.pop();
    }
  }
}

function* stretches(
  items: readonly Item[],
  indices: Map<Variable, number>,
  work: { steps: number },
): Generator<Stretch> {
  for (const item of items) {
    if (item.is !== 'implied-do') {
      yield* stretchesOf(item, indices);
      continue;
    }
    const { variable, first, last, step } = item.control;
    const [from, to, by] = [first, last, step].map((e) =>
      e ? requireInteger(e, 'a bound in DATA', undefined, indices) : 1,
    );
    if (by === 0) invalid('a step of zero');
    for (let i = from; by > 0 ? i <= to : i >= to; i += by) {
      if (++work.steps > MAX_DATA_STEPS) unsupported(`DATA loops of over ${MAX_DATA_STEPS} steps`);
      yield* stretches(item.items, indices.set(variable, i), work);
    }
  }
}

function* stretchesOf(target: Expr, indices: Indices): Generator<Stretch> {
  const number = (e: Expr): number => requireInteger(e, 'a subscript in DATA', undefined, indices);
  const element = target.is === 'substring' ? target.base : target;
  const array = element.is === 'subscript' ? element.base : element;
  if (array.is === 'component') unsupported('DATA for a component');
  const variable = wholeOf(array);
  const size = variable && sizeOf(variable);
  if (
    !variable ||
    size === undefined ||
    variable.role !== 'local' ||
    isDynamic(variable) ||
    variable.attributes.has('parameter')
  ) {
    invalid('DATA cannot initialise this');
  }
  const substring: Datum['substring'] =
    target.is === 'substring'
      ? [
          target.first ? number(target.first) : 1,
          target.last ? number(target.last) : (lengthOf(variable.type) ?? 0),
        ]
      : undefined;
  if (element.is !== 'subscript') {
    yield { variable, index: 0, count: size, substring };
    return;
  }

  // A section is taken apart into its elements, first subscript fastest.
  const d = element.subscripts.findLastIndex(({ is }) => is === 'range');
  const range = element.subscripts[d];
  if (range?.is === 'range') {
    const { lower, upper = lower } = variable.dimensions[d];
    const [from, to, by] = [
      number(range.first ?? lower),
      number(range.last ?? upper),
      range.step ? number(range.step) : 1,
    ];
    if (by === 0) invalid('a step of zero');
    for (let value = from; by > 0 ? value <= to : value >= to; value += by) {
      const subscripts = element.subscripts.with(d, { ...lower, is: 'literal', value });
      const base = { ...element, subscripts };
      yield* stretchesOf(target.is === 'substring' ? { ...target, base } : base, indices);
    }
    return;
  }
  const index = elementIndex(element, indices) ?? invalid('a subscript in DATA must be constant');
  if (index < 0 || index >= size) invalid(`DATA lies outside the bounds of ${variable.name.text}`);
  yield { variable, index, count: 1, substring };
}
