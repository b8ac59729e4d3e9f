// Which file declares each COMMON block, and which files then import which.
import type { CommonBlock, Program, Unit, Variable } from '../analysis/model.js';
import { allUnits } from '../analysis/walk.js';
import { reachable } from '../reachable.js';
import type { Port } from './file-scope.js';

function hasData({ data, initial }: Variable): boolean {
  return data.length > 0 || initial !== undefined;
}

function givesCommonData({ variables }: Unit): boolean {
  return variables.some((it) => (it.common ?? it.storage?.area.members[0].common) && hasData(it));
}

/** Loading a file gives its COMMON blocks their DATA. The main program's file loads all such, and so does each file of a library. */
export function loadedForData({ units }: Program, file: string): string[] {
  const main = units.find(({ sort }) => sort === 'program');
  if (main && main.file !== file) return [];
  return allUnits(units)
    .filter(givesCommonData)
    .map((unit) => unit.file);
}

export function arrangeFiles(program: Program): Pick<Port, 'homes' | 'reaches'> {
  const units = allUnits(program.units);
  const imports = new Map(units.map(({ file }) => [file, new Set<string>()]));
  const reached = (file: string): Set<string> => reachable([file], (it) => imports.get(it));
  for (const { file, references } of units) {
    for (const named of references)
      imports.get(file)?.add(named.is === 'unit' ? named.file : named.owner.file);
  }

  // A block can be pinned only in the files that its own does not import, so that one should import few.
  const isAnyPinned = units.some(({ pinsBlocks }) => pinsBlocks);
  const files = [...imports.keys()];
  const costs = new Map(files.map((file) => [file, isAnyPinned ? reached(file).size : 0]));
  const homes = new Map(program.commons.map((block) => [block, homeOf(block, costs)]));
  return { homes, reaches: (file, other) => reached(file).has(other) };
}

/** A block is declared where DATA gives it values, or else in the cheapest file that has it and no main program. */
function homeOf({ layouts }: CommonBlock, costs: ReadonlyMap<string, number>): string {
  const cost = ({ file }: Unit): number => costs.get(file) as number;
  const units = [...layouts.keys()];
  const mainFile = units.find(({ sort }) => sort === 'program')?.file;
  return (
    units.find((unit) => layouts.get(unit)?.some(hasData)) ??
    units.toSorted((a, b) => cost(a) - cost(b)).find(({ file }) => file !== mainFile) ??
    units[0]
  ).file;
}
