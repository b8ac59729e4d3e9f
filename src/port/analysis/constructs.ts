// ASSOCIATE and BLOCK. Their names become variables of the unit around them.
import { invalid, type Diagnostics } from '../diagnostics.js';
import type * as syntax from '../syntax/tree.js';
import { addAttribute } from './attributes.js';
import { assigning, pointing } from './assignments.js';
import { evaluate, lengthOf } from './constants.js';
import { initialiseAll } from './data.js';
import { declareVariable } from './declarations.js';
import { newName, newVariable } from './entities.js';
import { expression } from './expressions.js';
import type { Action, Expr, Variable } from './model.js';
import type { UnitScope } from './scope.js';
import { character } from './types.js';
import { hasBase, isDefinable, referenceTo, rootOf } from './walk.js';

/** What a construct does before its statements. */
export interface Opening {
  readonly scope: UnitScope;
  readonly actions: Action[];
  /** Those that are made afresh each time that control enters the construct. */
  readonly variables: Variable[];
}

export function openAssociate(
  outer: UnitScope,
  statement: syntax.Statement & { is: 'associate' },
): Opening {
  const scope = outer.nested(statement, []);
  const actions: Action[] = [];
  for (const { name, value } of statement.associations) {
    scope.define(name, () => {
      const selector = expression(outer, value);
      if (selector.is === 'variable') return selector.variable;
      const isShared = sharesStorage(selector);
      const variable = standIn(outer, name, selector, isShared);
      const target = referenceTo(variable);
      actions.push(
        isShared
          ? pointing(outer, target, selector)
          : assigning(outer, target, selector, value.place),
      );
      return variable;
    });
  }
  scope.resolveAll();
  return { scope, actions, variables: [] };
}

/** Whether the name must follow its selector's storage, and cannot just hold its value. */
function sharesStorage(selector: Expr): boolean {
  const hasVector = (e: Expr): boolean =>
    hasBase(e) &&
    (hasVector(e.base) ||
      (e.is === 'subscript' && e.subscripts.some((it) => it.is !== 'range' && it.rank > 0)));
  return isDefinable(selector) && !hasVector(selector);
}

/** A pointer to the selector, or else a variable for its value. */
function standIn(scope: UnitScope, name: syntax.Name, selector: Expr, isShared: boolean): Variable {
  const { rank, type } = selector;
  const length = lengthOf(type);
  const attributes = new Set<syntax.Attribute>();
  if (isShared) {
    attributes.add('pointer');
    const root = rootOf(selector);
    if (root) addAttribute(root, 'target');
  } else if (rank > 0 || (type.family === 'character' && length === undefined)) {
    attributes.add('allocatable');
  }
  const draft = { name, attributes, bounds: new Array<syntax.Bound>(rank).fill({}) };
  const variable = declareVariable(
    scope,
    draft,
    'local',
    type.family === 'character' ? character(length) : type,
  );
  scope.unit.variables.push(variable);
  return variable;
}

export function openBlock(
  outer: UnitScope,
  statement: syntax.Statement & { is: 'block' },
  diagnostics: Diagnostics,
): Opening {
  const scope = outer.nested(statement, statement.declarations);
  for (const { is, place } of statement.declarations) {
    if (/common|equivalence|implicit|namelist/.test(is))
      diagnostics.attempt(place, () => invalid(`${is.toUpperCase()} cannot stand in a BLOCK`));
    if (is === 'type') diagnostics.add('unsupported', place, 'a type that is defined in a BLOCK');
  }
  const { unit } = scope;
  scope.resolveAll();
  initialiseAll(scope, statement.declarations, diagnostics);
  const variables = scope.declared.filter(({ role }) => role === 'temporary');
  const actions: Action[] = [];
  for (const variable of variables) {
    /** A bound keeps the value that it had on entry to the construct. */
    const frozen = (value: Expr): Expr => {
      if (evaluate(value) !== undefined) return value;
      const name = newName(`${variable.name.text}_bound`, variable.name.place);
      const bound = newVariable(name, unit, 'temporary', value.type, { changed: true });
      unit.variables.push(bound);
      actions.push({ is: 'assign', target: referenceTo(bound), value });
      return referenceTo(bound);
    };
    variable.dimensions = variable.dimensions.map(({ lower, upper }) => ({
      lower: frozen(lower),
      upper: upper && frozen(upper),
    }));
  }
  return { scope, actions, variables };
}
