// Where an innermost loop runs along one dimension of an array whose shape is known only at run time,
// the other subscripts are worked in before it: `T.data[T.at(K, J)]` becomes `T.data[T_J + T_step * K]`.
import { isSame } from '../../analysis/dependence.js';
import { total } from '../../analysis/linear.js';
import type { Expr, Variable } from '../../analysis/model.js';
import { operation } from '../../analysis/operators.js';
import { integer, INTEGER } from '../../analysis/types.js';
import { mentions, referenceTo } from '../../analysis/walk.js';
import { extended } from '../../extended.js';
import { inquiry } from '../bounds.js';
import { assignTo, type Lowering } from '../lowering.js';
import { arrayOf, isElement, isLaidOut, placeOf } from './array-uses.js';
import {
  isKnownEarly,
  isSurelyPresent,
  mapDeep,
  mapValues,
  nameFor,
  rewriteQuietLoops,
} from './quiet-loops.js';
import { surveyOf } from './survey.js';

export function stepAlongColumns(lowering: Lowering): void {
  if (!surveyOf(lowering.program).hasShapes) return;
  rewriteQuietLoops(lowering, (quiet) => {
    if (!quiet.isInnermost) return undefined;
    const { loop } = quiet;
    const constants: [variable: Variable, value: Expr][] = [];
    const constant = (name: string, value: Expr): Expr => {
      let known = constants.find((it) => isSame(it[1], value));
      if (!known) constants.push((known = [lowering.temporary(name, INTEGER), value]));
      return referenceTo(known[0]);
    };
    const varies = (e: Expr): boolean =>
      !isKnownEarly(e, quiet) || mentions(e, (it) => it === loop.control.variable);

    const stepped = (written: Expr): Expr => {
      const e = mapValues(written, stepped);
      const array = isElement(e) && e.isDirect ? arrayOf(e) : undefined;
      if (!array || !isElement(e) || isLaidOut(array) || !isSurelyPresent(array)) return e;
      const subscripts = e.subscripts as Expr[];
      const d = subscripts.findIndex(varies);
      if (d < 0 || subscripts.findLastIndex(varies) !== d || subscripts[d].type.kind !== 4)
        return e;
      const others = subscripts.toSpliced(d, 1);
      const start = constant(
        others.length > 0 ? nameFor(array, others) : `${array.name.text}_0`,
        placeOf({ ...e, subscripts: subscripts.with(d, integer(0)) }),
      );
      const step = isDense(array, d)
        ? undefined
        : constant(`${array.name.text}_step`, inquiry('stride', e.base, d));
      const along = step ? operation('*', INTEGER, step, subscripts[d]) : subscripts[d];
      return extended(e, { subscripts: [total([start, along])], isPlaced: true });
    };
    const body = mapDeep(loop.body, stepped);
    const before = constants.map((it) => assignTo(...it));
    return before.length > 0 ? [...before, { ...loop, body }] : undefined;
  });
}

/** Whether neighbours in a dimension are neighbours in storage. */
function isDense({ attributes }: Variable, d: number): boolean {
  return d === 0 && attributes.has('allocatable');
}
