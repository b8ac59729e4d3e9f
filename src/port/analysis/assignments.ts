// Resolves the statements that store: assignment, pointer assignment, ALLOCATE and its kin.
import { invalid, unsupported, type Place } from '../diagnostics.js';
import type * as syntax from '../syntax/tree.js';
import { chooseSpecific, makeCall } from './calls.js';
import { integerValue } from './constants.js';
import {
  followBounds,
  noteChange,
  noteRebinding,
  noteShapeUse,
  partsOfComplex,
} from './entities.js';
import { expression, index } from './expressions.js';
import { asMatrix, asWords } from './habits.js';
import { LIBRARY } from './library/constants.js';
import { inPrecisionOf } from './library/generic-results.js';
import type { Action, Allocation, Expr, Scope } from './model.js';
import { assignable, scalar } from './operators.js';
import { integer, literal, sameType } from './types.js';
import { rootOf, wholeOf } from './walk.js';

export function assignment(scope: Scope, statement: syntax.Statement & { is: 'assign' }): Action {
  const { place } = statement;
  const target = expression(scope, statement.target);
  let value = inPrecisionOf(scope, target, expression(scope, statement.value), statement.value);

  const generic = scope.lookup('assignment(=)');
  const given = [{ value: target }, { value }];
  const specific = generic?.is === 'generic' && chooseSpecific(generic, given);
  if (specific) {
    // The right side is passed as a value, even where it is the left side itself.
    given[1].value = {
      is: 'operation',
      operator: '()',
      type: value.type,
      rank: value.rank,
      operands: [value],
    };
    return { is: 'call', call: makeCall(scope, specific, given, place) };
  }
  const { type } = target;
  if (
    type.family === 'derived' &&
    type.definition.owner === LIBRARY &&
    value.type.family === 'integer'
  ) {
    value = {
      is: 'structure',
      type,
      rank: 0,
      values: [scalar(value), literal(type.definition.components[1].type, 0)],
    };
  }
  const whole = wholeOf(target);
  value = asWords(scope, value, type);
  if (whole) value = asMatrix(scope, statement.value, value, whole.dimensions);
  return assigning(scope, target, value, statement.target.place);
}

/** Intrinsic assignment. */
export function assigning(scope: Scope, target: Expr, value: Expr, place: Place): Action {
  if (value.rank > 0 && value.rank !== target.rank) {
    invalid(`a value of rank ${value.rank} cannot be assigned to rank ${target.rank}`, place);
  }
  noteChange(scope, target, place);
  noteShapeUse(target);
  noteShapeUse(value);
  const whole = wholeOf(target);
  if (whole?.shape === 'assumed-size')
    invalid(`the size of ${whole.name.text} is not known`, place);
  if (whole?.attributes.has('allocatable') && value.rank === target.rank) {
    noteRebinding(scope, target);
    followBounds(scope, whole, value);
  }
  return { is: 'assign', target, value: assignable(value, target.type, place) };
}

export function pointerAssignment(
  scope: Scope,
  statement: syntax.Statement & { is: 'point' },
): Action {
  if (statement.target.is === 'apply') unsupported('bounds in a pointer assignment');
  return pointing(scope, expression(scope, statement.target), expression(scope, statement.value));
}

export function pointing(scope: Scope, target: Expr, value: Expr): Action {
  if (!noteRebinding(scope, target).attributes.has('pointer')) invalid('a pointer is needed here');
  if (value.is === 'intrinsic' && value.name === 'null') {
    return { is: 'nullify', allocations: [{ object: target, dimensions: [] }] };
  }
  if (!sameType(target.type, value.type) || target.rank !== value.rank) {
    invalid('the pointer and its target differ in type or rank');
  }
  const root = rootOf(value);
  if (partsOfComplex.has(value)) unsupported('a pointer to %RE or %IM');
  if (!root && value.is !== 'call') invalid('this cannot be a target');
  if (root) scope.unit.events.push({ is: 'change', variable: root });
  const isPlainScalar =
    value.is === 'variable' && value.rank === 0 && value.type.family !== 'derived';
  if (isPlainScalar && !value.variable.attributes.has('pointer')) value.variable.boxed = true;
  return { is: 'point', target, value };
}

export function allocation(
  scope: Scope,
  statement: syntax.Statement & { is: 'allocate' | 'deallocate' | 'nullify' },
): Action {
  const options = new Map(
    [...statement.options].map(([key, value]) => [key, expression(scope, value)]),
  );
  const other = [...options.keys()].find((key) => !/^(stat|source|mold|errmsg)$/.test(key));
  if (other) invalid(`${statement.is.toUpperCase()} takes no ${other.toUpperCase()}=`);
  const [stat, mold] = [options.get('stat'), options.get('mold')];
  if (mold?.type.family === 'derived') unsupported('a MOLD of a derived type');
  // What MOLD allocates is undefined, and so may as well have its values.
  const source = options.get('source') ?? mold;
  if (options.has('errmsg')) scope.note(statement.place, 'a port leaves ERRMSG as it is');
  if (stat && scalar(stat).type.family !== 'integer') invalid('STAT must be INTEGER');
  if (stat) noteChange(scope, stat);

  const allocations = statement.objects.map((written): Allocation => {
    const hasBounds = statement.is === 'allocate' && written.is === 'apply';
    const object = expression(scope, hasBounds ? written.base : written);
    const variable = noteRebinding(scope, object, written.place);
    const dimensions = (hasBounds ? written.args : []).map(({ value }) => {
      if (value.is === 'label' || (value.is === 'range' && !(value.first && value.last))) {
        invalid('ALLOCATE needs bounds here', written.place);
      }
      const [lower, upper] = (
        value.is === 'range' ? [value.first, value.last] : [undefined, value]
      ).map((e) => e && index(scope, e));
      return { lower: lower ?? integer(1), upper };
    });
    if (
      statement.is === 'allocate' &&
      (hasBounds ? dimensions.length : (source?.rank ?? 0)) !== object.rank
    ) {
      invalid(`${variable.name.text} has rank ${object.rank}`, written.place);
    }
    if (source && !sameType(source.type, object.type))
      invalid('SOURCE has another type', written.place);
    if (source && !hasBounds) followBounds(scope, variable, source);
    if (dimensions.some(({ lower }) => integerValue(lower) !== 1)) variable.shaped = true;
    return { object, dimensions };
  });
  const type = statement.type && scope.typeOf(statement.type);
  return {
    is: statement.is,
    allocations,
    stat,
    source,
    length: type?.family === 'character' ? type.length : undefined,
  };
}
