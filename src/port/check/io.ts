// What an I/O statement may not hold.
import { integerValue } from '../analysis/constants.js';
import { arraysIn, hasVectorSubscript } from '../analysis/elemental.js';
import { Liveness } from '../analysis/liveness.js';
import type { DerivedType, Expr, Io, Item, Statement, Unit, Variable } from '../analysis/model.js';
import { isDynamic, referenceTo } from '../analysis/walk.js';
import { Diagnostics, invalid, unsupported } from '../diagnostics.js';
import { needSize } from './sizes.js';

export class IoChecks {
  private liveness?: Liveness;

  constructor(
    private readonly unit: Unit,
    private readonly diagnostics: Diagnostics,
  ) {}

  check(io: Statement & Io): void {
    const { verb, format, items, jumps, outputs } = io;
    const members = format.is === 'namelist' ? format.members : [];
    needSize(io.unit);
    if ('value' in format) needSize(format.value);
    items.forEach(needSize);
    members.map(referenceTo).forEach(needSize);
    const seen = new Set<DerivedType>();
    const checkType = ({ type }: Expr | Variable): void => {
      if (
        format.is === 'unformatted' &&
        type.family === 'logical' &&
        type.kind !== 1 &&
        type.kind !== 4
      )
        unsupported('a LOGICAL of this kind in an unformatted record');
      if (type.family !== 'derived' || seen.has(type.definition)) return;
      seen.add(type.definition);
      for (const component of type.definition.components) {
        if (isDynamic(component))
          invalid(
            `${component.name.text} is a pointer or an allocatable, and cannot be in an I/O list`,
          );
        checkVariable(component);
      }
    };
    const checkVariable = (variable: Variable): void => {
      const { type, dimensions } = variable;
      const isVector =
        dimensions.length === 1 &&
        integerValue(dimensions[0].lower) === 1 &&
        !(isDynamic(variable) && variable.shaped);
      if (
        format.is === 'namelist' &&
        type.family === 'derived' &&
        dimensions.length > 0 &&
        !isVector
      )
        unsupported('a NAMELIST array of objects that is no vector from 1');
      checkType(variable);
    };
    const mayEndEarly = verb === 'read' && (jumps.size > 0 || outputs.has('IOSTAT'));
    const checkItem = (item: Item): void => {
      if (item.is !== 'implied-do') {
        if (verb === 'read' && arraysIn(item).some(hasVectorSubscript))
          unsupported('a vector subscript in a READ');
        return checkType(item);
      }
      item.items.forEach(checkItem);
      if (
        mayEndEarly &&
        (this.liveness ??= new Liveness(this.unit)).isReadAfter(io, item.control.variable)
      ) {
        const note =
          "a READ that ends early leaves its implied DO's variable undefined; the port's stays at the item at fault";
        this.diagnostics.add('note', io.place, note);
      }
    };
    members.forEach(checkVariable);
    items.forEach(checkItem);
  }
}

/** To gfortran `*` is unit 5 or 6. To Compaq's and Intel's compilers it is the terminal, whatever those are. */
export function noteOpenedTerminal(
  all: readonly (Statement & Io)[],
  diagnostics: Diagnostics,
): void {
  for (const [number, verbs] of [
    [5, /read/],
    [6, /write|print/],
  ] as const) {
    if (!all.some(({ verb, unit }) => !unit && verbs.test(verb))) continue;
    const note = `once unit ${number} is opened, * means that file too, as in gfortran; to Compaq's and Intel's compilers it stays the terminal`;
    for (const { verb, unit, place } of all)
      if (verb === 'open' && unit && integerValue(unit) === number)
        diagnostics.add('note', place, note);
  }
}
