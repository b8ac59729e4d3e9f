// Resolves an I/O statement: its unit, its format, its other specifiers and its list.
import { invalid, unsupported, type Place } from '../diagnostics.js';
import type * as syntax from '../syntax/tree.js';
import { evaluate, integerValue, lengthOf } from './constants.js';
import { noteChange } from './entities.js';
import { expression, impliedDoScope, index, integerControl, variableNamed } from './expressions.js';
import { resolveFormat } from './formats.js';
import type { Expr, Format, Io, Item, Scope, Variable } from './model.js';
import { asIndex, asText, scalar } from './operators.js';
import { referenceTo, rootOf } from './walk.js';

/** The specifiers of each statement, beside UNIT, FMT, IOSTAT, IOMSG and ERR. `#` marks a number. */
const INPUTS: Record<syntax.IoVerb, string> = {
  read: '#rec #pos advance',
  write: '#rec #pos advance',
  print: '',
  open: 'file status access form #recl blank position action delim pad convert',
  close: 'status',
  inquire: 'file',
  rewind: '',
  backspace: '',
  endfile: '',
  flush: '',
};

/** `?` marks a LOGICAL. */
const OUTPUTS: Partial<Record<syntax.IoVerb, string>> = {
  read: '#size',
  open: '#newunit',
  inquire:
    '?exist ?opened #number ?named name access sequential direct form formatted unformatted ' +
    '#recl #nextrec blank position action read write readwrite delim pad convert #size #pos #iolength',
};

function familyIn(list: string, key: string): string | undefined {
  const word = list.split(' ').find((it) => it.replace(/^\W/, '') === key);
  return word && ({ '#': 'integer', '?': 'logical' }[word[0]] ?? 'character');
}

/** `assigned` gives the labels that ASSIGN statements store in a variable. */
export function resolveIo(
  scope: Scope,
  { verb, specifiers, items, place }: syntax.Statement & { is: 'io' },
  assigned: (variable: Variable) => syntax.Label[],
): Io {
  const [inputs, outputs] = [new Map<string, Expr>(), new Map<string, Expr>()];
  const jumps = new Map<string, syntax.Label>();
  let unit: Expr | undefined;
  const list = listItems(scope, items, verb === 'read');
  let format: Format = { is: 'unformatted' };
  const count = specifiers.get('byte count') as syntax.Expression | undefined;
  for (const [key, given] of specifiers) {
    const name = key.toUpperCase();
    if (key === 'byte count') continue;
    if (key === 'fmt' || key === 'nml') {
      format = resolveFormat(scope, given, { items: list, isRead: verb === 'read', assigned });
    } else if (given === '*') {
      if (key !== 'unit' || !/read|write|print/.test(verb)) invalid(`${name} cannot be * here`);
    } else if (key === 'unit' && count) {
      unit = buffer(scope, given, count);
      inputs.set('BYTES', index(scope, count));
      if (verb === 'write') noteChange(scope, unit, given.place);
    } else if (key === 'unit') {
      unit = expression(scope, given);
      if (unit.type.family !== 'character' || !/read|write/.test(verb)) unit = index(scope, given);
      else if (verb === 'write') noteWrittenText(scope, unit, given.place);
    } else if (key === 'err' || (verb === 'read' && (key === 'end' || key === 'eor'))) {
      if (given.is !== 'integer') invalid(`${name} needs a label`, given.place);
      jumps.set(name, Number(given.digits));
    } else {
      const read = familyIn(INPUTS[verb], key);
      const family = read ?? familyIn(`#iostat iomsg ${OUTPUTS[verb] ?? ''}`, key);
      if (!family) unsupported(`${name}= in ${verb.toUpperCase()}`, given.place);
      const value = asText(scalar(expression(scope, given), given.place));
      if (value.type.family !== family)
        invalid(`${name} must be ${family.toUpperCase()}`, given.place);
      if (read) {
        inputs.set(name, family === 'integer' ? asIndex(value) : value);
      } else {
        outputs.set(name, value);
        noteChange(scope, value, given.place);
      }
    }
  }
  const namesFile = verb === 'inquire' && (inputs.has('FILE') || outputs.has('IOLENGTH'));
  if (unit && outputs.has('NEWUNIT')) invalid('OPEN takes a unit or NEWUNIT, and not both');
  if (!specifiers.has('unit') && !namesFile && !outputs.has('NEWUNIT'))
    invalid(`${verb.toUpperCase()} needs a unit`);
  if (format.is === 'namelist') {
    for (const member of format.members) {
      if (member.owner !== scope.unit) scope.unit.references.add(member);
      if (verb === 'read') noteChange(scope, referenceTo(member));
    }
  }
  // Any of these may be the statement that opens the file.
  const mayOpen = /^(open|read|write|endfile)$/.test(verb) && format.is === 'unformatted';
  if (scope.options.convert === 'big_endian' && mayOpen && !inputs.has('CONVERT')) {
    inputs.set('CONVERT', expression(scope, { is: 'string', value: 'BIG_ENDIAN', place }));
  }
  scope.unit.impure ||= unit?.type.family !== 'character';
  return {
    is: 'io',
    verb,
    unit,
    format,
    inputs: compact(inputs),
    outputs: compact(outputs),
    jumps: compact(jumps),
    items: list,
  };
}

const EMPTY: ReadonlyMap<string, never> = new Map<string, never>();

/** Most statements have no further specifiers, and an empty map is larger than all the rest of one. */
function compact<T>(specifiers: ReadonlyMap<string, T>): ReadonlyMap<string, T> {
  return specifiers.size > 0 ? specifiers : EMPTY;
}

/** What holds the `count` bytes of an ENCODE or a DECODE. From an element on, it is a section. */
function buffer(scope: Scope, given: syntax.Expression, count: syntax.Expression): Expr {
  const start = expression(scope, given);
  const { type } = start;
  const { place } = given;
  if (!rootOf(start) || !/integer|real|character/.test(type.family)) {
    unsupported('ENCODE or DECODE of anything but an INTEGER, real or CHARACTER variable', place);
  }
  const size = type.family === 'character' ? lengthOf(type) : type.kind;
  if (!size) return start;
  const whole = (n: number): syntax.Expression => ({ is: 'integer', digits: String(n), place });
  const of = (
    left: syntax.Expression,
    operator: string,
    right: syntax.Expression,
  ): syntax.Expression => ({ is: 'binary', operator, left, right, place });
  // A dummy may be longer than it is declared, so it too is taken from its first element on.
  const isDummy = start.is === 'variable' && start.rank === 1 && start.variable.role === 'dummy';
  const lower = isDummy ? integerValue(start.variable.dimensions[0].lower) : undefined;
  const element: syntax.Expression =
    lower === undefined
      ? given
      : { is: 'apply', base: given, args: [{ value: whole(lower) }], place };
  const isElement = lower !== undefined || (start.is === 'subscript' && start.rank === 0);
  if (!isElement || element.is !== 'apply') return start;
  const [{ value }, ...others] = element.args;
  const first = value as syntax.Expression;
  const last = of(first, '+', of(of(count, '-', whole(1)), '/', whole(size)));
  return expression(scope, {
    ...element,
    args: [{ value: { is: 'range', first, last } }, ...others],
  });
}

function listItems(scope: Scope, items: readonly syntax.ListItem[], reading: boolean): Item[] {
  return items.flatMap((item): Item | Item[] => {
    // `(A, B)` looks like a COMPLEX constant, and is two items unless it is one.
    if (
      item.is === 'complex' &&
      [item.re, item.im].some((part) => evaluate(expression(scope, part)) === undefined)
    ) {
      return listItems(scope, [item.re, item.im], reading);
    }
    if (item.is !== 'implied-do') {
      const value = asText(inWholeWords(expression(scope, item)));
      if (reading) noteChange(scope, value, item.place);
      return value;
    }
    const inner = impliedDoScope(scope, item.control.variable);
    const control = integerControl(scope, item.control, loopVariable(inner, item.control.variable));
    return { is: 'implied-do', control, items: listItems(inner, item.items, reading) };
  });
}

/** gfortran pads a Hollerith constant in a list to fill its last INTEGER. */
function inWholeWords(e: Expr): Expr {
  return e.is === 'hollerith' ? { ...e, text: e.text.padEnd(4 * Math.ceil(e.text.length / 4)) } : e;
}

/** The variable of a DO or of an implied DO, which the loop changes. */
export function loopVariable(scope: Scope, name: syntax.Name): Variable {
  const variable = variableNamed(scope, name);
  noteChange(scope, referenceTo(variable), name.place);
  return variable;
}

/** An internal file that is written goes by reference. */
function noteWrittenText(scope: Scope, unit: Expr, place: Place): void {
  noteChange(scope, unit, place);
  const whole = unit.is === 'substring' ? unit.base : unit;
  if (whole.is === 'variable' && whole.rank === 0 && !whole.variable.attributes.has('pointer'))
    whole.variable.boxed = true;
}
