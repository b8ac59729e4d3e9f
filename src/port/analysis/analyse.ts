// The analysis of a whole program: names and types, storage, and what each procedure changes.
import type { Diagnostics } from '../diagnostics.js';
import type { PortOptions } from '../options.js';
import type * as syntax from '../syntax/tree.js';
import { boxAliasedDummies } from './aliased-dummies.js';
import { initialiseAll } from './data.js';
import { findEffects } from './effects.js';
import { noteOpenOrder } from './evaluation-order.js';
import { noteUnsetLocals, saveLocals, zeroLocals } from './lifetimes.js';
import { findUndeclaredProcedures, fitArguments } from './loose-calls.js';
import { newLibrary } from './library/library.js';
import type { Library, Program, Unit } from './model.js';
import { markPassedThrough } from './pass-through.js';
import { describeDummyProcedures } from './procedures.js';
import { UnitScope, type World } from './scope.js';
import { resolveBody } from './statements.js';
import { StorageMap } from './storage.js';
import { allUnits, callsMadeBy } from './walk.js';

export function analyse(
  files: readonly syntax.SourceFile[],
  options: PortOptions,
  diagnostics: Diagnostics,
  library: Library = newLibrary(),
): Program {
  const world: World = {
    options,
    library,
    diagnostics,
    externals: new Map(),
    modules: new Map(),
    scopes: new Map(),
  };
  const outermost = files.flatMap(({ file, units }) =>
    units.map((unit) => new UnitScope(unit, file, world)),
  );
  register(outermost, world);
  const isCircular = refuseCircularUse(world);
  if (isCircular) return { units: [], commons: [] };

  const withInner = (scope: UnitScope): UnitScope[] => [scope, ...scope.inner.flatMap(withInner)];
  const scopes = outermost.flatMap(withInner);
  const storage = new StorageMap();
  for (const scope of scopes) resolveDeclarations(scope, storage, diagnostics);
  for (const scope of scopes) resolveBody(scope, diagnostics);

  const units = outermost.map(({ unit }) => unit);
  const everyUnit = allUnits(units);
  storage.layOut(everyUnit, diagnostics);
  const written = callsMadeBy(everyUnit);
  findUndeclaredProcedures(written);
  const calls = describeDummyProcedures(written, diagnostics);
  for (const call of calls) fitArguments(call, diagnostics);
  if (options.noAutomatic) everyUnit.forEach(saveLocals);
  if (options.initLocalZero) everyUnit.forEach(zeroLocals);
  findEffects(everyUnit, calls);
  markPassedThrough(calls);
  boxAliasedDummies(calls);
  // A statement that was refused may be the one that sets a variable.
  if (!options.noAutomatic && !options.initLocalZero && !diagnostics.failed)
    noteUnsetLocals(everyUnit, diagnostics);
  for (const unit of everyUnit) noteOpenOrder(unit, diagnostics);
  if (!units.some(({ sort }) => sort === 'program')) everyUnit.forEach(admitAnyLength);
  return { units, commons: [...storage.commons.values()] };
}

/** A library's callers are written by hand, and need not pad their text. */
function admitAnyLength({ sort, variables }: Unit): void {
  for (const variable of sort === 'procedure' ? variables : []) {
    const { role, type, dimensions } = variable;
    variable.refitted ||=
      role === 'dummy' && type.family === 'character' && dimensions.length === 0;
  }
}

function register(scopes: readonly UnitScope[], { externals, modules, diagnostics }: World): void {
  const taken = new Set<string>();
  for (const scope of scopes) {
    for (const unit of [scope.unit, ...scope.unit.entries]) {
      const { key, text, place } = unit.name;
      if (unit.sort === 'block-data') continue;
      const [claim, what] = unit.sort === 'program' ? ['', 'a main program'] : [key, text];
      if (taken.has(claim)) diagnostics.add('error', place, `${what} is defined twice`);
      taken.add(claim);
      if (unit.sort === 'module') modules.set(key, scope);
      else if (unit.sort !== 'program') externals.set(key, unit);
    }
  }
}

/** Returns whether some module uses itself, directly or through others. */
function refuseCircularUse({ modules, diagnostics }: World): boolean {
  const state = new Map<UnitScope, 'open' | 'done'>();
  const isCircular = (module: UnitScope): boolean => {
    if (state.has(module)) return false;
    state.set(module, 'open');
    for (const use of module.source.declarations) {
      const used = use.is === 'use' && modules.get(use.module.key);
      if (used && state.get(used) === 'open') {
        diagnostics.add('error', use.place, `${module.unit.name.text} uses itself`);
        return true;
      }
      if (used && isCircular(used)) return true;
    }
    state.set(module, 'done');
    return false;
  };
  return [...modules.values()].some(isCircular);
}

function resolveDeclarations(
  scope: UnitScope,
  storage: StorageMap,
  diagnostics: Diagnostics,
): void {
  scope.resolveAll();
  for (const declaration of scope.source.declarations) {
    if (declaration.is === 'common') {
      diagnostics.attempt(declaration.place, () => storage.addCommon(scope, declaration));
    } else if (declaration.is === 'equivalence') {
      diagnostics.attempt(declaration.place, () => {
        for (const set of declaration.sets) storage.addEquivalence(scope, set);
      });
    }
  }
  initialiseAll(scope, scope.source.declarations, diagnostics);
}
