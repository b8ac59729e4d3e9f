// Resolves the names in an expression, and gives every part its type and rank.
import { invalid, unsupported, type Place } from '../diagnostics.js';
import type * as syntax from '../syntax/tree.js';
import { chooseSpecific, definitionOf, functionCall, isOptional, ownProcedure } from './calls.js';
import { inType, integerValue, lengthOf, requireInteger } from './constants.js';
import {
  abandonIfRefused,
  followBounds,
  newVariable,
  noteShapeUse,
  partsOfComplex,
} from './entities.js';
import { intrinsicFormula } from './formulas.js';
import { vendorBinary, vendorUnary } from './habits.js';
import { narrowed, valueOf } from './inner-scopes.js';
import { vendorFunction } from './intrinsic-vendors.js';
import { complexOf, intrinsicFunction, isIntrinsic, presenceOf } from './intrinsics.js';
import { inOrder, type Given } from './keywords.js';
import { defaultType, doubleType, statedType } from './kinds.js';
import { libraryOperation, outsideFunction, typeInCaller } from './library/calls.js';
import type * as model from './model.js';
import type { Expr, Item, LoopControl, Scope, Type, Variable } from './model.js';
import * as operators from './operators.js';
import { asIndex, assignable, scalar } from './operators.js';
import { decimalValue } from './rounding.js';
import * as types from './types.js';
import { isExpr, namedBy } from './walk.js';

export function expression(scope: Scope, e: syntax.Expression): Expr {
  switch (e.is) {
    case 'integer':
      return integerLiteral(scope, e, 1n);
    case 'real':
      return realLiteral(scope, e);
    case 'logical':
      return types.literal(typeOfLiteral(scope, e), e.value);
    case 'string':
      return types.literal(types.character(e.value.length), e.value);
    case 'hollerith':
      return { is: 'hollerith', type: types.INTEGER, rank: 0, text: e.value };
    case 'boz':
      return e.value >> 32n
        ? ({
            ...types.literal(types.withKind('integer', 8), BigInt.asIntN(64, e.value)),
            text: 'boz',
          } as Expr)
        : { is: 'literal', type: types.INTEGER, rank: 0, value: Number(e.value) | 0, text: 'boz' };
    case 'complex': {
      const parts = [e.re, e.im].map((part) => scalar(expression(scope, part), e.place));
      if (parts.some(({ type }) => !/integer|real/.test(type.family))) {
        invalid('the parts of a COMPLEX constant must be numbers', e.place);
      }
      const kinds = parts.flatMap(({ type }) => (type.family === 'real' ? type.kind : []));
      const usual = defaultType(scope.options, 'complex');
      const type = kinds.length ? types.withKind('complex', Math.max(...kinds)) : usual;
      return complexOf(parts[0], parts[1], type);
    }
    case 'name':
      return valueOf(variableNamed(scope, e.name));
    case 'apply':
      return application(scope, e);
    case 'component':
      return component(scope, expression(scope, e.base), e.name);
    case 'parentheses': {
      const inner = expression(scope, e.inner);
      return operators.operation('()', inner.type, inner);
    }
    case 'unary': {
      if (e.operator === '-' && e.operand.is === 'integer')
        return integerLiteral(scope, e.operand, -1n);
      const operand = expression(scope, e.operand);
      return (
        operators.unary(e.operator, operand) ??
        definedOperation(scope, e, [operand]) ??
        vendorUnary(scope, e, operand) ??
        refuseOperands(e, [operand])
      );
    }
    case 'binary': {
      const left = expression(scope, e.left);
      const right = expression(scope, e.right);
      // An operator may be defined for arrays that do not conform.
      const differ = left.rank > 0 && right.rank > 0 && left.rank !== right.rank;
      return (
        (differ ? definedOperation(scope, e, [left, right]) : undefined) ??
        operators.binary(e.operator, left, right) ??
        definedOperation(scope, e, [left, right]) ??
        vendorBinary(scope, e, left, right) ??
        refuseOperands(e, [left, right])
      );
    }
    case 'constructor':
      return constructor(scope, e);
  }
}

/** A scalar that counts or places something. */
export function index(scope: Scope, e: syntax.Expression): Expr {
  return asIndex(scalar(expression(scope, e), e.place), e.place);
}

export function variableNamed(scope: Scope, name: syntax.Name): Variable {
  const variable = scope.data(name);
  if (variable.is !== 'variable') invalid(`${name.text} is no variable`, name.place);
  if (variable.owner !== scope.unit) scope.unit.references.add(variable);
  return variable;
}

function typeOfLiteral(
  scope: Scope,
  e: syntax.Expression & { is: 'integer' | 'real' | 'logical' },
): Type {
  const { is: family, kind, place } = e;
  if (e.is === 'real' && e.text.includes('d')) return doubleType(scope.options, 'real', place);
  if (!kind) return defaultType(scope.options, family, place);
  const stated = requireInteger(expression(scope, kind), 'a kind', kind.place);
  return statedType(scope.options, family, stated, place);
}

function integerLiteral(
  scope: Scope,
  e: syntax.Expression & { is: 'integer' },
  sign: bigint,
): Expr {
  const type = typeOfLiteral(scope, e);
  // Nine digits fit in 4 bytes.
  if (type.kind === 4 && e.digits.length <= 9 && sign > 0n)
    return types.literal(type, Number(e.digits));
  const value = inType(sign * BigInt(e.digits), type);
  return types.literal(type, value ?? invalid(`${e.digits} is too large for its kind`, e.place));
}

function realLiteral(scope: Scope, e: syntax.Expression & { is: 'real' }): Expr {
  const type = typeOfLiteral(scope, e);
  const text = e.text.replace('d', 'e');
  const value = decimalValue(text, type.kind);
  if (!Number.isFinite(value)) invalid(`${e.text} is too large for its kind`, e.place);
  return { is: 'literal', type, rank: 0, value, text };
}

function definedOperation(
  scope: Scope,
  e: syntax.Expression & { operator: string },
  operands: Expr[],
): Expr | undefined {
  const generic = scope.lookup(`operator(${e.operator})`);
  const given = operands.map((value) => ({ value }));
  const specific = generic?.is === 'generic' && chooseSpecific(generic, given);
  return specific
    ? functionCall(scope, specific, given, e.place)
    : libraryOperation(scope, e.operator, given, e.place);
}

function refuseOperands(e: syntax.Expression & { operator: string }, operands: Expr[]): never {
  const what = operands.map(({ type }) => types.typeName(type)).join(' and ');
  return invalid(`the operator ${e.operator.toUpperCase()} does not take ${what}`, e.place);
}

/** The intrinsic that each name after the `%` of a number or a text stands for. */
const INQUIRIES = new Map([
  ['re', 'real'],
  ['im', 'aimag'],
  ['kind', 'kind'],
  ['len', 'len'],
]);

function component(scope: Scope, base: Expr, name: syntax.Name): Expr {
  const inquiry = base.type.family === 'derived' ? undefined : INQUIRIES.get(name.key);
  if (inquiry) {
    const value = intrinsicFunction(scope, inquiry, [{ value: base }], name.place);
    const part = operators.operation('()', value.type, value);
    partsOfComplex.add(part);
    return part;
  }
  const components = base.type.family === 'derived' ? base.type.definition.components : [];
  const variable = components.find((it) => it.name.key === name.key);
  if (!variable) abandonIfRefused(base.type);
  if (!variable) invalid(`${types.typeName(base.type)} has no component ${name.text}`, name.place);
  return {
    is: 'component',
    base,
    variable,
    type: variable.type,
    rank: base.rank || variable.dimensions.length,
  };
}

/** `A(...)`: an element, a section, a substring, a function reference or a structure. */
function application(scope: Scope, e: syntax.Expression & { is: 'apply' }): Expr {
  const { base, args, place } = e;
  const isSubstring = args.length === 1 && args[0].value.is === 'range';
  if (base.is === 'name') {
    const known = scope.lookup(base.name.key);
    const isArray = known?.is === 'variable' && known.dimensions.length > 0;
    if (!isArray && !isSubstring) return functionReference(scope, base.name, args);
  }
  const whole = expression(scope, base);
  if (args.some(({ keyword }) => keyword)) invalid('a subscript takes no keyword', place);
  const isNamed = whole.is === 'variable' || whole.is === 'component';
  if (isNamed && whole.variable.dimensions.length > 0)
    return subscripted(scope, whole, args, place);

  const range = args[0]?.value;
  if (!isSubstring || range.is !== 'range' || range.step || whole.type.family !== 'character') {
    invalid('this is neither an array nor a substring', place);
  }
  const [first, last] = [range.first, range.last].map((end) => end && index(scope, end));
  const length = (integerValue(last) ?? NaN) - (first ? (integerValue(first) ?? NaN) : 1) + 1;
  const isLetter =
    first?.is === 'variable' && last?.is === 'variable' && first.variable === last.variable;
  const type = types.character(
    isLetter ? 1 : Number.isNaN(length) ? undefined : Math.max(0, length),
  );
  return { is: 'substring', base: whole, first, last, type, rank: whole.rank };
}

function subscripted(
  scope: Scope,
  base: Expr,
  args: readonly syntax.Argument[],
  place: Place,
): Expr {
  const { name, dimensions } = namedBy(base);
  if (args.length !== dimensions.length) {
    invalid(`${name.text} has rank ${dimensions.length}, not ${args.length}`, place);
  }
  const subscripts = args.map(({ value }): Expr | model.Range => {
    if (value.is === 'label') invalid('a label is no subscript', place);
    if (value.is !== 'range') return asIndex(expression(scope, value), value.place);
    const [first, last, step] = [value.first, value.last, value.step].map(
      (e) => e && index(scope, e),
    );
    return { is: 'range', first, last, step };
  });
  const rank = subscripts.filter((it) => it.is === 'range' || it.rank > 0).length;
  const outer = base.is === 'component' ? base.base.rank : 0;
  if ((rank && outer) || subscripts.some((it) => it.is !== 'range' && it.rank > 1)) {
    invalid('only one part of a name may be an array, and a subscript at most a vector', place);
  }
  if (rank > 0) noteShapeUse(base);
  return { is: 'subscript', base, subscripts, type: base.type, rank: rank || outer };
}

function functionReference(
  scope: Scope,
  name: syntax.Name,
  args: readonly syntax.Argument[],
): Expr {
  const { key, place } = name;
  const meaning = scope.callee(name, true);
  if (meaning.is === 'intrinsic' && key === 'present') return presence(scope, args, place);
  const given = actualArguments(scope, args, place);
  const specific = meaning.is === 'generic' ? chooseSpecific(meaning, given) : undefined;
  const own = specific ?? ownProcedure(scope, meaning);
  if (own) return functionCall(scope, own, given, place, typeInCaller(scope, meaning, own));
  if (meaning.is === 'type') return structure(scope, meaning, given, place);
  const vendors = vendorFunction(scope, meaning, name, given);
  if (vendors) return vendors;
  if (meaning.is === 'intrinsic')
    return intrinsicFunction(
      scope,
      meaning.key,
      key.includes('float') ? given.map(byValue) : given,
      place,
    );
  if (meaning.is === 'generic' && isIntrinsic(key, true))
    return intrinsicFunction(scope, key, given, place);
  return outsideFunction(scope, meaning, name, given);
}

/** FLOAT takes a BOZ constant for the integer that it spells, where REAL takes its bits. */
function byValue(argument: Given): Given {
  const { value } = argument;
  return value.is === 'literal' && value.text === 'boz'
    ? { ...argument, value: { ...value, text: undefined } }
    : argument;
}

function presence(scope: Scope, args: readonly syntax.Argument[], place: Place): Expr {
  const subject =
    args.length === 1 && args[0].value.is === 'name' && scope.lookup(args[0].value.name.key);
  if (!subject || (subject.is !== 'variable' && subject.is !== 'unit') || !isOptional(subject)) {
    invalid('PRESENT needs an optional argument', place);
  }
  const dummy =
    subject.is === 'unit' ? newVariable(subject.name, subject, 'dummy', types.INTEGER) : subject;
  return presenceOf(dummy, place);
}

export function actualArguments(
  scope: Scope,
  args: readonly syntax.Argument[],
  place: Place,
): Given[] {
  return args.map(({ keyword, value }) => {
    if (value.is === 'range') invalid('a range is no argument', place);
    if (value.is === 'label') return { value };
    const passed = value.is === 'name' ? passedProcedure(scope, value.name) : undefined;
    return { keyword: keyword?.key, value: passed ?? expression(scope, value) };
  });
}

function passedProcedure(scope: Scope, name: syntax.Name): model.PassedProcedure | undefined {
  const meaning = scope.lookup(name.key);
  if (!meaning || meaning.is === 'variable') return undefined;
  if (meaning.is === 'intrinsic')
    return { is: 'procedure', procedure: intrinsicFormula(scope, meaning.key, name) };
  const own =
    ownProcedure(scope, meaning) ??
    unsupported(`passing ${name.text}, which no source defines`, name.place);
  const procedure = definitionOf(scope, own, name.place);
  const isText =
    meaning.is === 'external' && procedure.signature().result?.type.family === 'character';
  const type = isText ? meaning.type?.() : undefined;
  return {
    is: 'procedure',
    procedure,
    length: type?.family === 'character' ? type.length : undefined,
  };
}

function structure(
  scope: Scope,
  definition: model.DerivedType,
  given: readonly Given[],
  place: Place,
): Expr {
  const { components, name } = definition;
  const type: Type = { family: 'derived', kind: 0, definition };
  abandonIfRefused(type);
  const args = inOrder(
    given,
    components.map((it) => it.name.key),
  );
  if (typeof args === 'string') invalid(`in this constructor of ${name.text}, ${args}`, place);
  const values = components.map((part, i) => {
    const value = args[i];
    if (!value && (part.initial || part.attributes.has('allocatable'))) return undefined;
    if (!isExpr(value)) invalid(`the constructor of ${name.text} lacks ${part.name.text}`, place);
    if (value.is === 'intrinsic' && value.name === 'null') return undefined;
    if (value.rank > 0 && value.rank !== part.dimensions.length) {
      invalid(`${part.name.text} has another rank than its value`, place);
    }
    if (part.attributes.has('pointer')) unsupported('a target in a structure constructor', place);
    if (part.attributes.has('allocatable')) followBounds(scope, part, value);
    return assignable(value, part.type, place);
  });
  return { is: 'structure', values, type, rank: 0 };
}

function constructor(scope: Scope, e: syntax.Expression & { is: 'constructor' }): Expr {
  const stated = e.type && scope.typeOf(e.type);
  if (stated?.family === 'character' && lengthOf(stated) === undefined)
    unsupported('a constructor of text whose stated length is no constant', e.place);
  let type: Type | undefined = stated;
  const items = indexedItems(scope, e.items, (value, place) => {
    if (stated) return assignable(value, stated, place);
    type ??= value.type;
    if (!types.sameType(type, value.type))
      invalid("the constructor's values differ in type", place);
    return value;
  });
  return {
    is: 'constructor',
    items,
    type: type ?? invalid('an empty constructor needs a type', e.place),
    rank: 1,
  };
}

/** A list whose implied DO loops have indices of their own, as in a constructor or in DATA. */
export function indexedItems(
  scope: Scope,
  items: readonly syntax.ListItem[],
  check: (value: Expr, place: Place) => Expr,
): Item[] {
  return items.map((item) => {
    if (item.is !== 'implied-do') return check(expression(scope, item), item.place);
    const inner = scope.within([item.control.variable], scope.unit, 'index');
    const control = integerControl(
      scope,
      item.control,
      variableNamed(inner, item.control.variable),
    );
    return { is: 'implied-do', control, items: indexedItems(inner, item.items, check) };
  });
}

export function integerControl(
  scope: Scope,
  control: syntax.LoopControl,
  variable: Variable,
): LoopControl {
  if (variable.type.family !== 'integer' || variable.dimensions.length) {
    unsupported(
      `an implied DO or a FORALL over ${types.typeName(variable.type)}`,
      control.variable.place,
    );
  }
  const bound = (e: syntax.Expression): Expr => {
    const value = scalar(expression(scope, e), e.place);
    if (Math.abs(integerValue(value) ?? 0) >= 2 ** 31)
      unsupported('an implied DO or a FORALL that counts past 2147483647', e.place);
    // From a small start in steps of 1, a count that large would need more elements than an array can have.
    const mayBeLarge =
      types.isLong(value.type) &&
      integerValue(value) === undefined &&
      (e !== control.last || control.step);
    if (mayBeLarge)
      scope.note(e.place, 'an implied DO or a FORALL over INTEGER*8 counts only to 2147483647');
    return asIndex(value, e.place);
  };
  const { first, last, step } = control;
  return { variable, first: bound(first), last: bound(last), step: step && bound(step) };
}

/** The scope within an implied DO of an I/O list. An INTEGER*8 variable has a shorter one count for it. */
export function impliedDoScope(scope: Scope, name: syntax.Name): Scope {
  const typeOf = (it: syntax.Name): Type => valueOf(variableNamed(scope, it)).type;
  return types.isLong(typeOf(name)) ? narrowed(scope, [name], scope.unit, 'local', typeOf) : scope;
}
