// The elements of a loop mostly differ in their first subscripts and by constants. What the later
// subscripts of an array of rank 3 or more add to an element's place is worked out once, in the
// outermost loop that can: `U(2,I,J+1,K)` becomes `U[1 + 5 * (IJK + 33)]`. The function is then a
// fraction of the size, which the engine compiles sooner and runs faster until it has.
import { integerValue } from '../../analysis/constants.js';
import { isSame } from '../../analysis/dependence.js';
import { isOptional } from '../../analysis/entities.js';
import { times, total } from '../../analysis/linear.js';
import type { Action, Dimension, Expr, Statement, Variable } from '../../analysis/model.js';
import { labelsTaken, mapBodiesOf, mapOperandsOf } from '../../analysis/statement-parts.js';
import { integer, INTEGER } from '../../analysis/types.js';
import {
  allUnits,
  contains,
  flattened,
  mapParts,
  namesAny,
  referenceTo,
  wholeOf,
} from '../../analysis/walk.js';
import { assignTo, type Lowering } from '../lowering.js';
import { isElement, isLaidOut, placeOf, type Element } from './array-uses.js';
import { isEnteredByJump, isPlainInteger } from './quiet-loops.js';
import { surveyOf } from './survey.js';

/** A subscript as a variable, if it has one, and a number. */
interface Step {
  readonly variable?: Variable;
  readonly by: number;
}

/** A loop that is being rewritten, with the places that each of its trips starts by working out. */
interface Level {
  readonly counter: Variable;
  readonly places: { key: Expr[]; temporary: Variable; statement: Action }[];
}

export function shareSubscripts(lowering: Lowering): void {
  const { unit } = lowering;
  const isDeep = (it: Variable): boolean => it.dimensions.length > 2;
  const mayHaveComponents = surveyOf(lowering.program).hasShapes;
  if (!mayHaveComponents && !namesAny(unit, isDeep)) return;
  const inner = allUnits(unit.contains);
  const isPlain = (it: Variable): boolean =>
    it.owner === unit &&
    isPlainInteger(it) &&
    !inner.some(({ references, sort }) => sort !== 'formula' && references.has(it));
  const jumps = flattened(unit.body).flatMap(labelsTaken);
  const levels: Level[] = [];

  const stepOf = (e: Expr): Step | undefined => {
    const known = integerValue(e);
    if (known !== undefined) return { by: known };
    let variable: Variable | undefined;
    contains(e, (part) => part.is === 'variable' && Boolean((variable = part.variable)));
    if (!variable || variable.dimensions.length > 0 || !isPlain(variable)) return undefined;
    const isSteady =
      levels.some(({ counter }) => counter === variable) ||
      (variable.role === 'dummy' && !variable.changed);
    const by = isSteady ? integerValue(total([e], [referenceTo(variable)])) : undefined;
    return by === undefined ? undefined : { variable, by };
  };

  const shortened = (e: Element, array: Variable): Expr => {
    const steps = (e.subscripts as Expr[]).map(stepOf);
    const after = Math.max(steps.lastIndexOf(undefined), 0);
    const from = steps.findIndex((step, d) => d > after && step?.variable);
    const later = (from < 0 ? [] : steps.slice(from)) as Step[];
    const variables = later.flatMap(({ variable }) => variable ?? []);
    if (variables.length < 2) return e;

    const dimensions = array.dimensions.slice(from).map(known);
    const extents = dimensions
      .slice(0, -1)
      .map(({ lower, upper }) => total([upper as Expr, integer(1)], [lower]));
    const subscripts = later.map(({ variable }, d) =>
      variable ? referenceTo(variable) : dimensions[d].lower,
    );
    const key = [...subscripts, ...extents, ...dimensions.map(({ lower }) => lower)];
    const level = levels.findLast(({ counter }) => variables.includes(counter)) ?? levels[0];
    let place = level.places.find(
      (it) => it.key.length === key.length && key.every((part, k) => isSame(part, it.key[k])),
    );
    if (!place) {
      const names = variables.map(({ name }) => name.text);
      const temporary = lowering.temporary(
        names.join(names.join('').length > 2 * names.length ? '_' : ''),
        INTEGER,
        {},
      );
      const base = referenceTo({ ...array, dimensions });
      const statement = assignTo(
        temporary,
        placeOf({ is: 'subscript', base, subscripts, type: e.type, rank: 0 }),
      );
      level.places.push((place = { key, temporary, statement }));
    }
    const moves = later.map(({ variable, by }, d) =>
      times(
        variable ? integer(by) : total([integer(by)], [dimensions[d].lower]),
        extents.slice(0, d).reduce(times, integer(1)),
      ),
    );
    const last = total([referenceTo(place.temporary), dimensions[0].lower, ...moves]);
    return { ...e, subscripts: [...e.subscripts.slice(0, from), last] };
  };

  const mapped = (e: Expr): Expr => {
    const own = mapParts(e, mapped);
    const array = isElement(own) && own.subscripts.length > 2 ? wholeOf(own.base) : undefined;
    const isFlat =
      array &&
      isLaidOut(array) &&
      !array.shaped &&
      !array.attributes.has('parameter') &&
      !isOptional(array);
    return isFlat ? shortened(own as Element, array) : own;
  };
  const all = (statements: readonly Statement[]): Statement[] =>
    statements.map((statement) => {
      const it =
        levels.length > 0 && statement.is !== 'io' ? mapOperandsOf(statement, mapped) : statement;
      const counter = it.is === 'do' ? it.control?.variable : undefined;
      if (it.is !== 'do' || !counter || !isPlain(counter)) return mapBodiesOf(it, all);
      if (isEnteredByJump(flattened(it.body), jumps)) return it;
      const level: Level = { counter, places: [] };
      levels.push(level);
      const body = all(it.body);
      levels.pop();
      const first = level.places.map(({ statement: own }): Statement => ({
        ...own,
        place: it.place,
        comments: [],
      }));
      return { ...it, body: [...first, ...body] };
    });
  unit.body = all(unit.body);
}

/** Bounds as numbers where they are constant, since their names may not be visible here. */
function known({ lower, upper }: Dimension): Dimension {
  const number = (e: Expr): Expr =>
    integerValue(e) === undefined ? e : integer(integerValue(e) as number);
  return { lower: number(lower), upper: upper && number(upper) };
}
