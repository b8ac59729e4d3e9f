// Elements are reached by arithmetic, and not through a FortranArray's `get` and `set`. Once array
// expressions are loops, most matrices need no shape beside them at all; in loops, the rest are read
// straight from their storage. Neither checks its subscripts, as the Fortran does not.
import type { Expr, Statement } from '../../analysis/model.js';
import { mapOperandsOf } from '../../analysis/statement-parts.js';
import { hasEffects, mapParts, namedBy } from '../../analysis/walk.js';
import { extended } from '../../extended.js';
import type { Lowering } from '../lowering.js';
import { arrayUses, isElement, isLaidOut } from './array-uses.js';
import { repeatedIn, surveyOf, wholeProgram } from './survey.js';

export const dropShapes = wholeProgram((all) => {
  if (!surveyOf(all[0].program).hasShapes) return;
  const units = all.map(({ unit }) => unit);
  const { wholes } = arrayUses(units);
  for (const variable of units.flatMap(({ variables }) => variables)) {
    const isOwn = variable.role === 'local' || variable.role === 'dummy';
    // Another file's code may be the user's own, and counts on the form of what a module exports.
    const isExported = variable.owner.sort === 'module';
    if (isOwn && !isExported && isLaidOut(variable) && !wholes.has(variable))
      variable.shaped = false;
  }
});

export function reachElementsDirectly(lowering: Lowering): void {
  const { unit, program } = lowering;
  const { hot, hasShapes } = surveyOf(program);
  if (!hasShapes) return;
  const isHot = hot.has(unit);
  const repeated = repeatedIn(unit);
  const direct = (e: Expr): Expr => {
    const own = mapParts(e, direct);
    const isShaped = isElement(own) && own.base.is !== 'code' && namedBy(own).shaped;
    return isShaped && !hasEffects(own.base) ? extended(own, { isDirect: true }) : own;
  };
  const isWanted = (it: Statement): boolean => it.is !== 'io' && (isHot || repeated.has(it));
  lowering.rewrite((it) => (isWanted(it) ? [mapOperandsOf(it, direct)] : undefined));
}
