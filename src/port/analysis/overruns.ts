// Which variables in COMMON or EQUIVALENCE may be used past their last element, as old programs do to
// clear a whole block in one loop.
import { elementIndex, extentOf, integerValue, sizeOf } from './constants.js';
import { pairsOf } from './effects.js';
import type { Call, Dimension, Expr, LoopControl, Statement, Unit, Variable } from './model.js';
import { findSequenceDummies, scalarIn } from './pass-through.js';
import { mapBodiesOf, operandsOf } from './statement-parts.js';
import { sameType } from './types.js';
import { callsMadeBy, contains, flattened, isExpr, mentions, namedBy, namesAny } from './walk.js';

/** An overrun is `evident` if constants in the source show it, and `possible` if they cannot rule it out. */
export type Overruns = ReadonlyMap<Variable, 'possible' | 'evident'>;

/** The least and the greatest value, either of which is NaN if it is not known. */
type Interval = readonly [least: number, greatest: number];

/** The values that a variable is known to take. */
type Known = (variable: Variable) => Interval;

type Element = Expr & { is: 'subscript' };

const UNKNOWN: Interval = [NaN, NaN];
const NOTHING: Known = () => UNKNOWN;

export function findOverruns(
  units: readonly Unit[],
  isShared: (variable: Variable) => boolean,
): Overruns {
  const found = new Map<Variable, 'possible' | 'evident'>();
  const calls = callsMadeBy(units);
  const takesMore = findSequenceDummies(calls);
  /** Records a use of an array's first `count` elements. */
  const reach = (array: Expr, count: () => number): void => {
    const variable = array.is === 'variable' && array.rank > 0 ? array.variable : scalarIn(array);
    if (!variable || !isShared(variable) || found.get(variable) === 'evident') return;
    const [size, used] = [sizeOf(variable), count()];
    if (size === undefined || used <= size) return;
    found.set(variable, used > size || size === 1 ? 'evident' : 'possible');
  };
  const search = (isSought: (variable: Variable) => boolean, known: Known): void => {
    const isSoughtArray = (it: Variable): boolean => it.dimensions.length > 0 && isSought(it);
    const visit = (element: Element, within: Known): void => {
      if (isSought(namedBy(element))) reach(element.base, () => 1 + lastIndex(element, within));
    };
    for (const unit of units)
      if (namesAny(unit, isSoughtArray)) forEachElement(unit.body, known, visit);
    for (const call of calls) {
      if (!call.args.some((it) => isExpr(it) && mentions(it, isSought))) continue;
      for (const [actual, dummy] of pairsOf(call).filter((pair) => takesMore(...pair))) {
        const isAlike = sameType(actual.type, dummy.type) && dummy.dimensions.length > 0;
        const count = (): number => (isAlike ? countTaken(call, dummy, known) : NaN);
        if (actual.is === 'subscript')
          reach(actual.base, () => (elementIndex(actual) ?? NaN) + count());
        else reach(actual, count);
      }
    }
  };
  // The first search takes nothing on trust, and so finds all that is possible.
  search(isShared, NOTHING);
  const isOpen = (variable: Variable): boolean => found.get(variable) === 'possible';
  if ([...found.keys()].some(isOpen)) search(isOpen, constantsIn(units));
  return found;
}

/** Takes each variable that only one assignment or DATA sets, and that to a constant, to keep that value. */
function constantsIn(units: readonly Unit[]): Known {
  const values = new Map<Variable, Interval>();
  const give = (variable: Variable, value: Expr): void =>
    void values.set(variable, values.has(variable) ? UNKNOWN : intervalOf(value, NOTHING));
  for (const { variables, body } of units) {
    for (const variable of variables) for (const { value } of variable.data) give(variable, value);
    for (const it of flattened(body))
      if (it.is === 'assign' && it.target.is === 'variable') give(it.target.variable, it.value);
  }
  return (variable) => values.get(variable) ?? UNKNOWN;
}

/** Visits each element and section of a variable, with what the loops around it add to `known`. */
function forEachElement(
  body: readonly Statement[],
  known: Known,
  visit: (element: Element, known: Known) => void,
): void {
  for (const statement of body) {
    for (const operand of operandsOf(statement)) {
      let within = known;
      contains(operand, (part) => {
        if (part.is === 'implied-do') within = withLoop(within, part.control);
        if (part.is === 'subscript' && part.base.is === 'variable') visit(part, within);
        return false;
      });
    }
    const inner =
      statement.is === 'do' && statement.control ? withLoop(known, statement.control) : known;
    mapBodiesOf(statement, (it) => (forEachElement(it, inner, visit), it));
  }
}

/** How many elements of a dummy array this call uses, by its declaration or else by its subscripts. */
function countTaken(call: Call, dummy: Variable, outer: Known): number {
  const given = new Map(pairsOf(call).map(([actual, it]) => [it, intervalOf(actual, outer)]));
  const known: Known = (variable) => given.get(variable) ?? UNKNOWN;
  // Old programs write A(1) for A(*).
  if (dummy.shape === 'explicit' && sizeOf(dummy) !== 1) {
    const extent = ({ lower, upper }: Dimension): number =>
      intervalOf(upper, known)[1] - intervalOf(lower, known)[0] + 1;
    return dummy.dimensions.map(extent).reduce((a, b) => a * b);
  }
  // An array of numbers runs on without evidence, so the search is spared for it.
  if (outer === NOTHING || /integer|real/.test(dummy.type.family)) return NaN;
  let count = 0;
  forEachElement(dummy.owner.body, known, (element, within) => {
    if (namedBy(element) === dummy) count = Math.max(count, 1 + lastIndex(element, within) || 0);
  });
  return count;
}

/** The most elements that may come before one that these subscripts select. */
function lastIndex({ base, subscripts }: Element, known: Known): number {
  const { dimensions } = namedBy(base);
  return subscripts.reduceRight((later: number, subscript, d) => {
    const { lower, upper } = dimensions[d];
    const last =
      subscript.is === 'range'
        ? span(subscript.first ?? lower, subscript.last ?? upper, known)
        : intervalOf(subscript, known);
    return (
      (later && later * (extentOf(dimensions[d]) ?? NaN)) + last[1] - (integerValue(lower) ?? NaN)
    );
  }, 0);
}

function withLoop(known: Known, { variable, first, last }: LoopControl): Known {
  const values = span(first, last, known);
  return (it) => (it === variable ? values : known(it));
}

function span(first: Expr | undefined, last: Expr | undefined, known: Known): Interval {
  const ends = [...intervalOf(first, known), ...intervalOf(last, known)];
  return [Math.min(...ends), Math.max(...ends)];
}

function intervalOf(e: Expr | undefined, known: Known): Interval {
  const value = integerValue(e);
  if (value !== undefined) return [value, value];
  if (e?.is === 'variable') return known(e.variable);
  if (e?.is !== 'operation') return UNKNOWN;
  const [a, b] = e.operands.map((operand) => intervalOf(operand, known));
  if (e.operator === '()') return a;
  if (e.operator === '+') return [a[0] + b[0], a[1] + b[1]];
  if (e.operator === '-') return [a[0] - b[1], a[1] - b[0]];
  if (e.operator !== '*') return UNKNOWN;
  const products = a.flatMap((x) => b.map((y) => x * y));
  return [Math.min(...products), Math.max(...products)];
}
