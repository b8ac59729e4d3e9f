// The checks that need the whole program's model. They are the last word: nothing after them refuses.
import { evaluate } from '../analysis/constants.js';
import type { Expr, Io, Program, Statement, Variable } from '../analysis/model.js';
import { operandsOf } from '../analysis/statement-parts.js';
import { allUnits, contains, flattened, type Part } from '../analysis/walk.js';
import { Diagnostics, type Place } from '../diagnostics.js';
import { checkExpression, inexactIn } from './expressions.js';
import { IoChecks, noteOpenedTerminal } from './io.js';
import { checkStatement } from './statements.js';

export function check(program: Program, diagnostics: Diagnostics): void {
  let place: Place;
  const visit = (part: Part): boolean => {
    const isPlain = part.is === 'variable' || part.is === 'literal';
    if (!isPlain && part.is !== 'range' && part.is !== 'implied-do')
      checkNode(part, place, diagnostics);
    return false;
  };
  const checkAll = (parts: readonly (Part | undefined)[], at: Place): void => {
    place = at;
    for (const part of parts) contains(part, visit);
  };
  const checkDeclaration = ({ name, initial, dimensions }: Variable): void => {
    if (initial) checkAll([initial], name.place);
    for (const { lower, upper } of dimensions) checkAll([lower, upper], name.place);
  };

  const transfers: (Statement & Io)[] = [];
  for (const unit of allUnits(program.units)) {
    unit.variables.forEach(checkDeclaration);
    for (const { components } of unit.types) components.forEach(checkDeclaration);
    const io = new IoChecks(unit, diagnostics);
    for (const statement of flattened(unit.body)) {
      if (statement.is === 'io') transfers.push(statement);
      if (statement.is === 'if' || statement.is === 'where') {
        for (const arm of statement.arms) checkAll([arm.test], arm.place);
      } else {
        checkAll(operandsOf(statement), statement.place);
      }
      diagnostics.attempt(statement.place, () =>
        statement.is === 'io' ? io.check(statement) : checkStatement(statement, diagnostics),
      );
    }
  }
  noteOpenedTerminal(transfers, diagnostics);
}

function checkNode(e: Expr, place: Place, diagnostics: Diagnostics): void {
  diagnostics.attempt(place, () => checkExpression(e));
  const inexact = inexactIn(e);
  if (inexact)
    diagnostics.add('note', place, `the last bit of ${inexact} may differ from gfortran's`);
  if (isZeroLessInteger(e)) {
    const note = 'where the INTEGER is 0, this difference is 0 in the port, and -0 under gfortran';
    diagnostics.add('note', place, note);
  }
}

/** `0. - REAL(I)`, which gfortran takes for `-REAL(I)`. */
function isZeroLessInteger(e: Expr): boolean {
  if (e.is !== 'operation' || e.operator !== '-' || e.type.family !== 'real') return false;
  const [a, b] = e.operands;
  const isConverted =
    b.is === 'operation' && b.operator === 'convert' && b.operands[0].type.family === 'integer';
  return isConverted && evaluate(a) === 0 && evaluate(b) === undefined;
}
