// Makes a variable from what is declared of it: its type, its bounds and its first value.
import { invalid, unsupported } from '../diagnostics.js';
import type * as syntax from '../syntax/tree.js';
import {
  countOf,
  evaluate,
  extentOf,
  integerValue,
  lengthOf,
  requireInteger,
  sizeOf,
} from './constants.js';
import type { Draft } from './drafts.js';
import { newVariable } from './entities.js';
import { expression, index } from './expressions.js';
import { asMatrix, asWords } from './habits.js';
import { scopeLike } from './inner-scopes.js';
import { defaultType, doubleType, statedType } from './kinds.js';
import type { Dimension, Expr, Scope, Type, Variable } from './model.js';
import { assignable, convert } from './operators.js';
import { character, integer, literal } from './types.js';
import { contains, isDynamic, mapParts, mentions } from './walk.js';

const ONE = integer(1);

export function resolveType(scope: Scope, spec: syntax.TypeSpec, ownLength?: syntax.Length): Type {
  const { family } = spec;
  if (family === 'derived') {
    // A STRUCTURE's name has slashes, since a variable may have the same one.
    const definition =
      spec.name && (scope.lookup(`/${spec.name.key}/`) ?? scope.lookup(spec.name.key));
    if (definition?.is !== 'type') invalid(`${spec.name?.text} is no type`, spec.name?.place);
    return { family, kind: 0, definition };
  }
  const kind = spec.kind && requireInteger(expression(scope, spec.kind), 'a kind', spec.kind.place);
  if (family === 'character') {
    if (kind !== undefined && kind !== 1) unsupported('CHARACTER of another kind');
    const length = ownLength ?? spec.length;
    if (typeof length === 'string') return character();
    return length ? { family, kind: 1, length: specification(scope, length) } : character(1);
  }
  if (typeof ownLength === 'string') invalid('only CHARACTER may have an assumed length');
  const bytes = ownLength ? requireInteger(expression(scope, ownLength), 'a length') : spec.bytes;
  if (spec.isDouble && !ownLength) return doubleType(scope.options, family);
  const stated = kind ?? (bytes && bytes / (family === 'complex' ? 2 : 1));
  return stated === undefined
    ? defaultType(scope.options, family)
    : statedType(scope.options, family, stated);
}

/** A bound or a length. */
function specification(scope: Scope, e: syntax.Expression): Expr {
  const value = index(scope, e);
  mentions(value, (variable) => !(variable.specifies = true));
  return value;
}

export function declareVariable(
  scope: Scope,
  draft: Draft,
  role: Variable['role'],
  declared: Type,
): Variable {
  const { name, attributes, source, bounds = [] } = draft;
  const isImplied = attributes.has('parameter') && bounds.length === 1 && bounds[0].upper === '*';
  let dimensions = bounds.map(({ lower, upper }): Dimension => ({
    lower: lower ? specification(scope, lower) : ONE,
    upper: upper === undefined || upper === '*' ? undefined : specification(scope, upper),
  }));
  const shape = isImplied ? 'explicit' : shapeOf(draft, role);
  const initial =
    draft.initial &&
    initialValue(
      scope,
      draft.initial,
      newVariable(name, scope.unit, role, declared, { dimensions, attributes }),
    );
  if (isImplied && initial) {
    const [{ lower }] = dimensions;
    const last = (integerValue(lower) ?? NaN) + (countOf(initial) ?? NaN) - 1;
    dimensions = [{ lower, upper: Number.isNaN(last) ? undefined : integer(last) }];
  }
  let type = declared;
  if (attributes.has('parameter')) {
    if (!initial) invalid(`the constant ${name.text} has no value`, name.place);
    // Its value is remembered, so a long chain of constants never needs a deep recursion.
    const value = evaluate(initial);
    if (type.family === 'character' && !type.length)
      type = typeof value === 'string' ? character(value.length) : initial.type;
  }
  const variable = newVariable(name, scope.unit, role, type, {
    attributes,
    dimensions,
    shape,
    source,
    initial,
  });

  const hasNoLength = type.family === 'character' && !type.length;
  if (hasNoLength && role !== 'dummy' && role !== 'result' && !isDynamic(variable)) {
    invalid(`${name.text} needs a length`, name.place);
  }
  if (hasNoLength && shape === 'deferred') unsupported('an array of deferred length', name.place);
  variable.shaped =
    (shape === 'deferred' && attributes.has('pointer')) ||
    (shape === 'assumed-shape' && attributes.has('target')) ||
    (bounds.length > 1 && (shape === 'deferred' || shape === 'assumed-shape' || role === 'result'));
  const isFixed = dimensions.every(({ upper }) => integerValue(upper) !== undefined);
  const mustBeFixed =
    role === 'component' ||
    (role !== 'temporary' && ['program', 'module'].includes(scope.unit.sort)) ||
    initial;
  if (mustBeFixed && shape === 'explicit' && !isFixed) {
    unsupported(`bounds of ${name.text} that cannot be worked out as constants`, name.place);
  }
  return variable;
}

/** Whether a variable's size or length is worked out anew in each call. */
export function isAutomatic(variable: Variable): boolean {
  const { type, shape } = variable;
  const hasFreeLength = type.family === 'character' && type.length && lengthOf(type) === undefined;
  return Boolean(hasFreeLength) || (shape === 'explicit' && sizeOf(variable) === undefined);
}

function shapeOf(
  { name, attributes, bounds = [] }: Draft,
  role: Variable['role'],
): Variable['shape'] {
  const open = bounds.filter(({ upper }) => upper === undefined).length;
  const starred = bounds.findIndex(({ upper }) => upper === '*');
  const isDeferred = attributes.has('pointer') || attributes.has('allocatable');
  if (bounds.length === 0 || (open === 0 && starred < 0 && !isDeferred)) return 'explicit';
  if (open === bounds.length && isDeferred) return 'deferred';
  if (role === 'dummy' && !isDeferred) {
    if (open === bounds.length) return 'assumed-shape';
    if (open === 0 && starred === bounds.length - 1) return 'assumed-size';
  }
  if (attributes.has('parameter')) unsupported('a matrix constant of implied shape', name.place);
  return invalid(`${name.text} cannot have these dimensions`, name.place);
}

/** The value may ask about the variable itself, as in `HUGE(X)` or `SHAPE(A)`; `self` stands for that. */
function initialValue(scope: Scope, e: syntax.Expression, self: Variable): Expr | undefined {
  const { name, type, dimensions, role, attributes } = self;
  const isSelf = (key: string): boolean => key === name.key && role !== 'component';
  const withSelf = (outer: Scope): Scope =>
    scopeLike(outer, {
      lookup: (key) => (isSelf(key) ? self : outer.lookup(key)),
      data: (it) => (isSelf(it.key) ? self : outer.data(it)),
      within: (...more) => withSelf(outer.within(...more)),
    });
  const written = expression(withSelf(scope), e);
  if (written.is === 'intrinsic' && written.name === 'null') return { ...written, type };
  if (attributes.has('pointer')) unsupported('a pointer that starts with a target', e.place);
  const value = asMatrix(scope, e, withoutInquiries(written, self), dimensions);
  if (value.rank > 0 && value.rank !== dimensions.length)
    invalid('the initial value has another rank', e.place);
  if (contains(value, ({ is }) => is === 'call' || is === 'imsl')) {
    invalid('an initial value must be constant', e.place);
  }
  return assignable(asWords(scope, value, type), type, e.place);
}

/** Puts its answer in the place of each inquiry about a variable, which the port may declare later. */
function withoutInquiries(e: Expr, self: Variable): Expr {
  const isVariable = (it: Variable): boolean =>
    it === self || (it.role !== 'index' && !it.attributes.has('parameter'));
  if (!mentions(e, isVariable)) return e;
  if (e.is === 'variable' && e.variable === self)
    unsupported(`${self.name.text} in its own declaration`, self.name.place);
  const value = evaluate(e);
  if (value !== undefined) return literal(e.type, value);
  const [subject] = e.is === 'intrinsic' && e.name === 'shape' ? Object.values(e.args) : [];
  if (subject?.is !== 'variable') return mapParts(e, (part) => withoutInquiries(part, self));
  const items = subject.variable.dimensions.map((it) =>
    convert(integer(extentOf(it) ?? 0), e.type),
  );
  return { is: 'constructor', items, type: e.type, rank: 1 };
}
