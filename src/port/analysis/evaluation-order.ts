// Notes the expressions that use a scalar which a function in them changes, as in `N + NEXT(N)`.
// Fortran forbids that, and the order in which gfortran does the two follows no rule.
import type { Diagnostics } from '../diagnostics.js';
import { identityOf, pairsOf } from './effects.js';
import type { Call, Item, Statement, Unit, Variable } from './model.js';
import { operandsOf } from './statement-parts.js';
import { bodyOf, contains, flattened, hasEffects, partsOf, rootOf, type Part } from './walk.js';

export function noteOpenOrder({ body, events }: Unit, diagnostics: Diagnostics): void {
  if (!events.some((it) => it.is === 'call' && it.call.isFunction)) return;
  for (const statement of flattened(body)) {
    if (!operandsOf(statement).some((it) => contains(it, ({ is }) => is === 'call'))) continue;
    for (const operands of evaluatedTogether(statement)) {
      if (!operands.some(hasEffects)) continue;
      const [variable, call] = conflictIn(operands) ?? [];
      if (!variable || !call) continue;
      const [name, callee] = [variable.name.text, call.callee.name.text];
      diagnostics.add(
        'note',
        call.place,
        `${name} is used beside a call of ${callee} that changes it, and gfortran may take the two in another order`,
      );
    }
  }
}

/** The tests of an IF, and the items of an I/O list, are evaluated one after another. */
function evaluatedTogether(statement: Statement): (readonly (Item | undefined)[])[] {
  const operands = operandsOf(statement);
  const alone = (item: Item | undefined): (Item | undefined)[][] =>
    item?.is === 'implied-do' ? item.items.flatMap(alone) : [[item]];
  return statement.is === 'assign' || statement.is === 'call'
    ? [operands]
    : operands.flatMap(alone);
}

/** A scalar that one of the operands reads, and a call in another that changes it. */
function conflictIn(operands: readonly (Part | undefined)[]): [Variable, Call] | undefined {
  const uses = operands.map((it) => usesIn(it));
  for (const [i, { calls }] of uses.entries()) {
    if (calls.length === 0) continue;
    const others = uses.flatMap(({ reads }, k) => (k === i ? [] : reads));
    for (const call of calls) {
      const variable = others.find((it) => changes(call, it));
      if (variable) return [variable, call];
    }
  }
  for (const part of operands) {
    const found = part && hasEffects(part) && conflictIn(partsOf(part));
    if (found) return found;
  }
  return undefined;
}

interface Uses {
  readonly reads: Variable[];
  readonly calls: Call[];
}

/** A variable that is itself a function's argument is read only once that is called. */
function usesIn(part: Part | undefined, found: Uses = { reads: [], calls: [] }): Uses {
  if (part?.is === 'variable' && part.rank === 0) found.reads.push(part.variable);
  if (part?.is === 'call') found.calls.push(part.call);
  for (const it of part ? partsOf(part) : [])
    if (part?.is !== 'call' || it?.is !== 'variable') usesIn(it, found);
  return found;
}

function changes(call: Call, variable: Variable): boolean {
  return (
    bodyOf(call.callee).changesOutside.has(identityOf(variable)) ||
    pairsOf(call).some(([actual, dummy]) => dummy.changed && rootOf(actual) === variable)
  );
}
