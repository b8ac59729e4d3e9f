// How long a local variable lasts and how it starts: -fno-automatic, -finit-local-zero, and the note
// for a program that may have relied on one of them.
import type { Diagnostics } from '../diagnostics.js';
import { addAttribute } from './attributes.js';
import { isLarge } from './bytes.js';
import { lengthOf } from './constants.js';
import { isAutomatic } from './declarations.js';
import { isImmediate, isSaved } from './effects.js';
import { Likely } from './likely-accesses.js';
import type { Statement, Unit, Variable } from './model.js';
import { operandsOf } from './statement-parts.js';
import { literal } from './types.js';
import { readsWhileUnset, type Accesses } from './unset.js';
import { allUnits, contains, isDynamic, referenceTo } from './walk.js';

/** Those of a unit's variables that the standard lets go when it returns. */
function localsOf({ variables }: Unit): Variable[] {
  return variables.filter(
    (it) =>
      it.role === 'local' && !it.attributes.has('parameter') && !isInCommon(it) && !isSaved(it),
  );
}

function isInCommon({ common, storage }: Variable): boolean {
  return Boolean(common ?? (storage && !storage.area.owner));
}

/** What the procedures within a unit name of their hosts. */
function namedWithin({ contains }: Unit): Set<Variable | Unit> {
  return new Set(allUnits(contains).flatMap(({ references }) => [...references]));
}

/**
 * `-fno-automatic`. A scalar that is surely set before each use gains nothing by lasting, and stays a
 * plain local. Call before the effects are found.
 */
export function saveLocals(unit: Unit): void {
  if (unit.sort !== 'procedure' || unit.source?.prefixes.includes('recursive')) return;
  const locals = localsOf(unit).filter((it) => !isAutomatic(it) && !it.attributes.has('automatic'));
  const seenWithin = namedWithin(unit);
  const plain = new Set(
    locals.filter(
      (it) => isImmediate(it) && !it.storage && !it.attributes.has('target') && !seenWithin.has(it),
    ),
  );
  const kept = readsWhileUnset(unit, [...plain], SURELY);
  for (const variable of locals)
    if (!plain.has(variable) || kept.has(variable)) addAttribute(variable, 'save');
}

/** Counts every mention as a read, and as a store only what cannot fail to be one. */
const SURELY: Accesses = {
  loopsRun: false,
  of(it) {
    const reads: Variable[] = [];
    for (const operand of operandsOf(it))
      contains(operand, (part) => part.is === 'variable' && reads.push(part.variable) < 0);
    if (it.is === 'do') return { reads, sets: it.control ? [it.control.variable] : [] };
    const isWhole = it.is === 'assign' && it.target.is === 'variable';
    return { reads, sets: isWhole ? [it.target.variable] : [] };
  },
};

/**
 * `-finit-local-zero`. A port's numbers start as zero anyway, but its text starts as blanks, and not
 * as null bytes. Call before the effects are found.
 */
export function zeroLocals(unit: Unit): void {
  const texts = unit.variables.filter(
    (it) =>
      it.role === 'local' &&
      lengthOf(it.type) !== undefined &&
      !it.initial &&
      it.data.length === 0 &&
      !it.common &&
      !it.storage &&
      !isDynamic(it),
  );
  const unset = readsWhileUnset(unit, texts, SURELY);
  const seenWithin = namedWithin(unit);
  const stores = texts.flatMap((variable): Statement[] => {
    const value = literal(variable.type, '\0'.repeat(lengthOf(variable.type) ?? 0));
    const isStatic = unit.sort === 'module' || isSaved(variable) || isLarge(variable);
    if (isStatic) variable.initial = value;
    if (isStatic || !(unset.has(variable) || seenWithin.has(variable))) return [];
    unit.events.push({ is: 'change', variable });
    return [
      {
        is: 'assign',
        target: referenceTo(variable),
        value,
        place: variable.name.place,
        comments: [],
      },
    ];
  });
  unit.body = [...stores, ...unit.body];
}

/** Notes the locals that may be read before they are set. Call once the effects are known. */
export function noteUnsetLocals(units: readonly Unit[], diagnostics: Diagnostics): void {
  const accesses = new Likely();
  for (const unit of units) {
    const isStatic = (it: Variable): boolean =>
      it.storage !== undefined || (isLarge(it) && unit.sort === 'procedure');
    const locals = localsOf(unit).filter(
      (it) =>
        !isStatic(it) &&
        !isDynamic(it) &&
        it.type.family !== 'derived' &&
        !it.attributes.has('target'),
    );
    const found = [...readsWhileUnset(unit, locals, accesses)];
    if (found.length === 0) continue;
    for (const [variable] of found) variable.mayBeUnset = true;
    const names = found.map(([{ name }]) => name.text).join(', ');
    const [is, starts] = found.length > 1 ? ['they are', 'them'] : ['it is', 'it'];
    diagnostics.add(
      'note',
      found[0][1].place,
      `${names} may be read before ${is} set; the port starts ${starts} afresh in each call, unless --compiler-flags has -fno-automatic`,
    );
  }
}
