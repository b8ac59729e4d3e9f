// Elements are reached by arithmetic, and not through a FortranArray's `get` and `set`. Once array
// expressions are loops, most matrices need no shape beside them at all; in loops, the rest are read
// straight from their storage. Neither checks its subscripts, as the Fortran does not.
import type { Expr, Statement, Variable } from '../../analysis/model.js';
import { mapOperandsOf } from '../../analysis/statement-parts.js';
import { hasEffects, mapParts, namedBy, namesAny } from '../../analysis/walk.js';
import { extended } from '../../extended.js';
import type { Lowering } from '../lowering.js';
import { arrayUses, isElement, isLaidOut } from './array-uses.js';
import { repeatedIn, surveyOf, wholeProgram } from './survey.js';

export const dropShapes = wholeProgram((all) => {
  if (!surveyOf(all[0].program).hasShapes) return;
  const units = all.map(({ unit }) => unit);
  // Another file's code may be the user's own, and counts on the form of what a module exports.
  const mayDrop = (it: Variable): boolean =>
    it.shaped &&
    (it.role === 'local' || it.role === 'dummy') &&
    it.owner.sort !== 'module' &&
    isLaidOut(it);
  const users = units.filter((unit) => namesAny(unit, mayDrop));
  const { wholes } = arrayUses(users);
  for (const { variables } of users)
    for (const variable of variables)
      if (mayDrop(variable) && !wholes.has(variable)) variable.shaped = false;
});

export function reachElementsDirectly(lowering: Lowering): void {
  const { unit, program } = lowering;
  const { hot, hasShapes } = surveyOf(program);
  if (!hasShapes) return;
  const isHot = hot.has(unit);
  const direct = (e: Expr): Expr => {
    const own = mapParts(e, direct);
    const isShaped = isElement(own) && own.base.is !== 'code' && namedBy(own).shaped;
    return isShaped && !hasEffects(own.base) ? extended(own, { isDirect: true }) : own;
  };
  const isWanted = (it: Statement): boolean =>
    it.is !== 'io' && (isHot || repeatedIn(unit).has(it));
  lowering.rewrite((it) => (isWanted(it) ? [mapOperandsOf(it, direct)] : undefined));
}
