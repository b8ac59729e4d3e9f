// What a procedure would make in each call from a loop is made once. A local array has no value on
// entry in Fortran, so it may as well keep those of the last call, as it does under Compaq's compiler.
import { sizeOf } from '../../analysis/constants.js';
import { isImmediate, isSaved } from '../../analysis/effects.js';
import type { Variable } from '../../analysis/model.js';
import { contains, isDynamic, namesAny } from '../../analysis/walk.js';
import type { Lowering } from '../lowering.js';
import { expressionsOf, repeatedIn, surveyOf } from './survey.js';

export function keepWorkArrays({ unit, program, options }: Lowering): void {
  const { hot, reentered } = surveyOf(program);
  if (unit.sort !== 'procedure' || !hot.has(unit) || reentered.has(unit)) return;
  // Under this flag a program may count on zeros in each call.
  if (options.initLocalZero) return;
  for (const variable of unit.variables) {
    const { role, dimensions, type, attributes, common, storage } = variable;
    const isOwn = role === 'local' && !common && !storage && !attributes.has('parameter');
    if (!isOwn || dimensions.length === 0 || isDynamic(variable) || isSaved(variable)) continue;
    // Its note promises zeros in each call, which it keeps only if nothing stores into it.
    if (variable.mayBeUnset && variable.changed) continue;
    const isNumber = type.family === 'real' || type.family === 'integer';
    const isFixed = sizeOf(variable) !== undefined;
    if (isNumber || (isFixed && (type.family === 'logical' || type.family === 'complex'))) {
      variable.isKept = true;
    }
  }
}

/**
 * The engine gives every `{ value }` one layout, in which each real that is stored needs an object of
 * its own. A box that holds only reals has them in place.
 */
export function useRealBoxes({ unit, program }: Lowering): void {
  const isReal = (it: Variable): boolean =>
    it.boxed && it.role !== 'dummy' && it.type.family === 'real' && isImmediate(it);
  if (!namesAny(unit, isReal)) return;
  const mark = (it: Variable): boolean => isReal(it) && !(it.isRealBox = true);
  if (surveyOf(program).hot.has(unit)) unit.variables.forEach(mark);
  for (const statement of repeatedIn(unit)) {
    for (const e of expressionsOf(statement)) {
      contains(e, (part) => part.is === 'variable' && mark(part.variable));
    }
  }
}
