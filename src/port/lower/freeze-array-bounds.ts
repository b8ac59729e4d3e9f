// An array's bounds are fixed on entry to its procedure. Each one whose value might change after that,
// or costs much to work out, becomes a constant that is declared before the array.
import { evaluate } from '../analysis/constants.js';
import { isSame, mayChange } from '../analysis/dependence.js';
import { newName, newVariable } from '../analysis/entities.js';
import type { Expr, Variable } from '../analysis/model.js';
import { contains, isDynamic, mapAll, referenceTo, type Part } from '../analysis/walk.js';
import { Lowering } from './lowering.js';

export function freezeArrayBounds({ unit }: Lowering): void {
  const changing = new Map<Variable, boolean>();
  const isUnsteady = (part: Part): boolean => {
    if (part.is === 'intrinsic') return !/^(size|len|max|min)$/.test(part.name);
    if (part.is !== 'variable' && part.is !== 'component')
      return part.is === 'call' || part.is === 'subscript';
    const { variable } = part;
    if (isDynamic(variable)) return true;
    // Of an array, only the size can stand here with no subscript.
    if (part.is === 'component' || part.rank > 0) return false;
    if (!changing.has(variable))
      changing.set(variable, variable.changed || mayChange(variable, unit, unit.events));
    return changing.get(variable) === true;
  };
  const made: Variable[] = [];
  /** Where it is declared. One with no declaration comes last. */
  const rankOf = ({ source }: Variable): number =>
    source ? (unit.source?.declarations.indexOf(source) ?? 0) : Infinity;
  const all = unit.variables.splice(0);
  for (const variable of all) {
    const frozen = (bound: Expr): Expr => {
      if (evaluate(bound) !== undefined || !contains(bound, isUnsteady)) return bound;
      const known = made.find((it) => isSame(it.initial, bound) && rankOf(it) <= rankOf(variable));
      if (known) return referenceTo(known);
      const subject = bound.is === 'variable' ? bound.variable : variable;
      const name = newName(`${subject.name.text}_bound`, variable.name.place);
      const more = { initial: bound, source: variable.source };
      const constant = newVariable(name, unit, 'temporary', bound.type, more);
      unit.variables.push(constant);
      made.push(constant);
      return referenceTo(constant);
    };
    // A temporary's bounds are worked out where its block begins.
    if (variable.role !== 'temporary') {
      variable.dimensions = mapAll(variable.dimensions, (it) => {
        const lower = frozen(it.lower);
        const upper = it.upper && frozen(it.upper);
        return lower === it.lower && upper === it.upper ? it : { lower, upper };
      });
      // An allocatable's length is needed again each time that it is allocated.
      const { type } = variable;
      if (
        type.family === 'character' &&
        type.length &&
        isDynamic(variable) &&
        variable.role !== 'result'
      )
        Object.assign(type, { length: frozen(type.length) });
    }
    unit.variables.push(variable);
  }
}
