// How a program uses each array variable. One that is only ever subscripted, or handed to dummies
// that take a run of storage, can be held in whatever form is quickest.
import { pairsOf } from '../../analysis/effects.js';
import type { Call, Expr, Item, Range, Statement, Unit, Variable } from '../../analysis/model.js';
import { INTEGER } from '../../analysis/types.js';
import { flattened, isDynamic, partsOf } from '../../analysis/walk.js';
import { declaredIn, expressionsOf, repeatedIn } from './survey.js';

export type Element = Expr & { is: 'subscript' };

/** An array, or its storage from one element on, as the actual argument for a dummy array. */
export interface Handing {
  readonly call: Call;
  readonly actual: Expr;
  readonly dummy: Variable;
  readonly isRepeated: boolean;
}

export interface ArrayUses {
  /** Those that are used whole or in sections, or in a declaration. */
  readonly wholes: ReadonlySet<Variable>;
  /** Those that a unit other than their own names. */
  readonly shared: ReadonlySet<Variable>;
  readonly handings: readonly Handing[];
}

/** Whether its declaration says where each element lies. */
export function isLaidOut(variable: Variable): boolean {
  const { shape, dimensions } = variable;
  const isFixed = shape === 'explicit' || shape === 'assumed-size';
  return isFixed && dimensions.length > 0 && !isDynamic(variable);
}

export function isElement(e: Item | Range | undefined): e is Element {
  return e?.is === 'subscript' && e.rank === 0;
}

/** The variable that an expression is the whole of, or an element of. */
export function arrayOf(e: Expr): Variable | undefined {
  const base = isElement(e) ? e.base : e;
  return base.is === 'variable' && base.rank > 0 ? base.variable : undefined;
}

export function arrayUses(units: readonly Unit[]): ArrayUses {
  const wholes = new Set<Variable>();
  const shared = new Set<Variable>();
  const handings: Handing[] = [];
  for (const unit of units) {
    /** The one in hand. There is none among the declarations. */
    let statement: Statement | undefined;
    const named = (variable: Variable, isWhole: boolean): void => {
      if (variable.dimensions.length > 0 && (isWhole || !statement)) wholes.add(variable);
      if (variable.owner !== unit) shared.add(variable);
    };
    const visitCall = (call: Call): void => {
      const isRepeated = statement !== undefined && repeatedIn(unit).has(statement);
      for (const [actual, dummy] of pairsOf(call)) {
        const isHanded = isLaidOut(dummy) && !(call.callee.elemental && actual.rank > 0);
        if (isHanded) handings.push({ call, actual, dummy, isRepeated });
        if (isHanded && actual.is === 'variable') named(actual.variable, false);
        else visit(actual);
      }
    };
    const visit = (e: Item | Range | undefined): void => {
      if (e?.is === 'call') visitCall(e.call);
      else if (e?.is === 'variable') named(e.variable, true);
      else if (isElement(e) && e.base.is === 'variable') {
        named(e.base.variable, false);
        e.subscripts.forEach(visit);
      } else if (e?.is === 'imsl') {
        for (const { value } of [...e.call.positional, ...e.call.keywords]) visit(value);
      } else if (e) partsOf(e).forEach(visit);
    };
    declaredIn(unit).forEach(visit);
    for (statement of flattened(unit.body)) {
      if (statement.is === 'call') visitCall(statement.call);
      else expressionsOf(statement).forEach(visit);
    }
  }
  return { wholes, shared, handings };
}

/** How many elements of its array come before this one. */
export function placeOf(element: Element): Expr {
  return { is: 'operation', operator: 'place', operands: [element], type: INTEGER, rank: 0 };
}
