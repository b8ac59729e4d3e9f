// Makes variables and units, and records what statements do to them.
import { abandon, invalid, unsupported, type Place } from '../diagnostics.js';
import type { Name } from '../syntax/tree.js';
import { NO_ATTRIBUTES } from './attributes.js';
import { integerValue } from './constants.js';
import type { DerivedType, Dummy, Expr, Scope, Type, Unit, Variable } from './model.js';
import { isDefinable, isDynamic, rootOf, wholeOf } from './walk.js';

export function newName(text: string, place: Place): Name {
  return { text, key: text.toLowerCase(), place };
}

/** What may be said of a variable as it is made. */
export type Traits = Partial<
  Pick<
    Variable,
    | 'attributes'
    | 'dimensions'
    | 'shape'
    | 'source'
    | 'initial'
    | 'changed'
    | 'rebound'
    | 'boxed'
    | 'shaped'
    | 'refitted'
  >
>;

const SCALAR: Variable['dimensions'] = [];

export function newVariable(
  name: Name,
  owner: Unit,
  role: Variable['role'],
  type: Type,
  more: Traits = {},
): Variable {
  // Every field is set from the start, since objects of one shape are much faster to read.
  return {
    is: 'variable',
    name,
    owner,
    role,
    type,
    attributes: more.attributes ?? NO_ATTRIBUTES,
    dimensions: more.dimensions?.length ? more.dimensions : SCALAR,
    shape: more.shape ?? 'explicit',
    source: more.source,
    initial: more.initial,
    data: [],
    common: undefined,
    storage: undefined,
    changed: more.changed ?? false,
    rebound: more.rebound ?? false,
    boxed: more.boxed ?? false,
    shaped: more.shaped ?? false,
    specifies: false,
    refitted: more.refitted ?? false,
    runsOn: false,
    mayBeUnset: false,
    isKept: false,
    isRealBox: false,
  };
}

export function newUnit(name: Name, sort: Unit['sort'], file: string, more: Partial<Unit>): Unit {
  return {
    is: 'unit',
    name,
    sort,
    file,
    elemental: false,
    optional: false,
    impure: false,
    variables: [],
    types: [],
    contains: [],
    entries: [],
    body: [],
    events: [],
    formats: new Map(),
    references: new Set(),
    changesOutside: new Set(),
    signature: () => ({ dummies: [] }),
    ...more,
  };
}

const incomplete = new WeakSet<DerivedType>();

/** Records that one of a type's components was refused. */
export function noteRefused(definition: DerivedType): void {
  incomplete.add(definition);
}

/** Abandons a statement whose fault may only be that its type lacks a component that was refused. */
export function abandonIfRefused(type: Type): void {
  if (type.family === 'derived' && incomplete.has(type.definition)) abandon();
}

export function isOptional(dummy: Dummy): boolean {
  if (dummy === '*') return false;
  return dummy.is === 'unit' ? dummy.optional : dummy.attributes.has('optional');
}

/** The result of work that is done when it is first wanted. It cannot be wanted from within that work. */
export class Lazy<T extends object> {
  private result?: T;
  private isWorking = false;

  constructor(
    private readonly name: Name,
    private readonly work: (name: Name) => T,
  ) {}

  get(): T {
    if (this.result) return this.result;
    if (this.isWorking) unsupported(`${this.name.text} in its own declaration`, this.name.place);
    this.isWorking = true;
    try {
      return (this.result = this.work(this.name));
    } finally {
      this.isWorking = false;
    }
  }
}

/** A `Lazy` as a function. */
export function once<T extends object>(name: Name, work: () => T): () => T {
  const lazy = new Lazy(name, work);
  return () => lazy.get();
}

/** The references to `Z%RE` and `Z%IM`, which are values here and variables in Fortran. */
export const partsOfComplex = new WeakSet<Expr>();

/** Records that a statement stores into `target`. */
export function noteChange(scope: Scope, target: Expr, place?: Place): void {
  const variable = rootOf(target);
  if (target.is === 'call' && target.call.callee.signature().result?.attributes.has('pointer'))
    unsupported('a store through a pointer that a function gives', place);
  if (target.is === 'operation' && partsOfComplex.has(target))
    unsupported('a store into %RE or %IM', place);
  if (!variable || !isDefinable(target)) invalid('a variable is needed here', place);
  if (variable.attributes.has('intent(in)') && !variable.attributes.has('pointer')) {
    const inner = target.is === 'variable' ? undefined : variable.type.family;
    if (inner !== 'derived') invalid(`${variable.name.text} is INTENT(IN)`, place);
  }
  scope.unit.events.push({ is: 'change', variable });
}

/** Records that a pointer or an allocatable is given other storage, and returns it. */
export function noteRebinding(scope: Scope, target: Expr, place?: Place): Variable {
  const variable = wholeOf(target);
  if (!variable || !isDynamic(variable))
    invalid('a pointer or an allocatable is needed here', place);
  noteChange(scope, target, place);
  variable.rebound = true;
  return variable;
}

/** Records that an array is used whole or in sections. A matrix then keeps its shape beside it. */
export function noteShapeUse(e: Expr): void {
  const variable = wholeOf(e);
  if (variable && variable.dimensions.length > 1) variable.shaped = true;
}

/** An allocatable takes its source's lower bounds, which a flat array could not hold. */
export function followBounds(scope: Scope, allocatable: Variable, source: Expr): void {
  const from = wholeOf(source);
  if (!from || source.rank === 0) return;
  if (from.shape === 'deferred')
    scope.unit.events.push({ is: 'share', variables: [allocatable, from] });
  else if (from.dimensions.some(({ lower }) => integerValue(lower) !== 1))
    allocatable.shaped = true;
}
