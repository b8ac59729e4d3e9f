// Program units, and the derived types and interface blocks that they define.
import { invalid, unsupported } from '../diagnostics.js';
import { isAmong, UNIT_ENDS } from './classify.js';
import { BodyReader, closingName, marker, skipRefused } from './constructs.js';
import { attributeList, declaration, genericName } from './declarations.js';
import { procedureOpening, type Opening } from './headings.js';
import type { Scanner } from './scanner.js';
import { locate, type Line, type Stream } from './stream.js';
import { records, structure } from './structures.js';
import type { Declaration, Located, Name, Unit } from './tree.js';

/** Reads every unit of a file into `units`. */
export function readUnits(stream: Stream, units: Unit[]): void {
  for (let line; (line = stream.peek(true));) {
    if (line.kind === 'submodule') {
      skipRefused(stream, line);
    } else {
      const { respellings } = stream.options;
      const isHeaded = OPENINGS.includes(line.kind);
      if (respellings) respellings.unit = { first: line.scanner.statement, isHeaded };
      const read = unit(stream, line);
      if (read) units.push(read);
    }
  }
}

function opening(s: Scanner, { kind }: Line): Opening {
  if (kind === 'heading') return procedureOpening(s);
  if (kind === 'block data' && s.done) return { is: 'block-data', prefixes: [] };
  if (kind !== 'block data' && kind !== 'program') s.moveTo('module'.length);
  const heading = { name: s.name(), dummies: [] };
  // Some compilers had a main program list its files here.
  if (kind === 'program' && s.next === '(') unsupported('PROGRAM with a list of files');
  const is = kind === 'program' ? kind : kind === 'block data' ? 'block-data' : 'module';
  return { is, heading, prefixes: [] };
}

const OPENINGS = ['heading', 'program', 'module', 'module procedure', 'block data'];

/** Returns nothing if its first line is at fault. */
function unit(stream: Stream, first: Line): Unit | undefined {
  const headed = OPENINGS.includes(first.kind);
  const located: Located = headed ? stream.take(first) : { place: first.place, comments: [] };
  const opened: Opening | undefined = headed
    ? stream.read(first, (s) => opening(s, first))
    : { is: 'program', prefixes: [] };
  const reader = new BodyReader(stream, (line) => definition(stream, line));
  const body = reader.block();
  const contains: Unit[] = [];
  let line = stream.peek();
  if (line?.kind === 'contains') {
    stream.drop(line);
    stream.read(line, () => undefined);
    while ((line = stream.peek(true)) && !isAmong(UNIT_ENDS, line.kind)) {
      if (line.kind === 'program' || line.kind === 'block data') break;
      if (line.kind === 'module' && !SEPARATE.test(line.scanner.code)) break;
      procedure(stream, line, contains, 'after CONTAINS');
    }
  }
  if (line && isAmong(UNIT_ENDS, line.kind)) {
    const { kind } = line;
    body.push(...marker(stream.take(line)));
    if (opened) stream.read(line, (s) => closing(s, kind, opened));
  } else {
    stream.fault(first.place, 'this program unit has no END');
  }
  return opened && { declarations: reader.declarations, body, contains, ...opened, ...located };
}

function definition(stream: Stream, line: Line): Declaration[] {
  if (line.kind === 'structure') return structure(stream, line);
  if (line.kind === 'record') {
    const located = stream.take(line);
    return stream.read(line, (s) => records(s, located)) ?? [];
  }
  const read = line.kind === 'type' ? derivedType(stream, line) : interfaceBlock(stream, line);
  return read ? [read] : [];
}

function closing(s: Scanner, kind: string, { is, heading }: Opening): void {
  if (kind === 'end') return;
  const wanted = `end ${is.replace('-', ' ')}`;
  if (kind !== wanted) invalid(`expected ${wanted.toUpperCase()}`);
  closingName(s, heading?.name);
}

/** The heading of a procedure whose body is in a submodule. */
const SEPARATE = /^module.*(subroutine|function)/;

/** Reads a procedure within another unit into `units`, or else skips a line that starts none. */
function procedure(stream: Stream, line: Line, units: Unit[], where: string): void {
  if (line.kind === 'heading') {
    const read = stream.nested(line.place, () => unit(stream, line));
    if (read) units.push(read);
  } else if (line.kind === 'module' && SEPARATE.test(line.scanner.code)) {
    stream.fault(line.place, 'separate module procedure (SUBMODULE)', 'unsupported');
    for (let next; (next = stream.peek());) {
      stream.take(next);
      if (isAmong(UNIT_ENDS, next.kind)) break;
    }
  } else {
    stream.drop(line);
    stream.fault(line.place, `expected a SUBROUTINE or FUNCTION ${where}`);
  }
}

function derivedType(stream: Stream, first: Line): Declaration | undefined {
  const located = stream.take(first);
  const header = stream.read(first, (s) => {
    const attributes = s.seesName ? [] : attributeList(s).attributes;
    const name = s.name();
    if (s.next === '(') unsupported('parameterized derived type');
    return { name, attributes };
  });
  const components: Declaration[] = [];
  let bound = false;
  for (let line; (line = stream.peek());) {
    const { kind } = line;
    if (kind === 'end type') {
      stream.drop(line);
      if (header) stream.read(line, (s) => closingName(s, header.name));
      stream.noteFields(components);
      return header && locate({ is: 'type', components, ...header }, located);
    }
    if (isAmong(UNIT_ENDS, kind)) break;
    if (bound || kind === 'sequence' || kind === 'private') {
      stream.drop(line);
    } else if (kind === 'contains') {
      bound = true;
      stream.drop(line);
      stream.fault(line.place, 'type-bound procedure', 'unsupported');
    } else if (kind === 'procedure') {
      stream.drop(line);
      stream.fault(line.place, 'procedure pointer', 'unsupported');
    } else if (kind === 'record') {
      components.push(...definition(stream, line));
    } else if (kind === 'typed') {
      const at = stream.take(line);
      const component = stream.read(line, (s) => locate(declaration(s, kind), at));
      if (component) components.push(component);
    } else {
      break;
    }
  }
  stream.fault(first.place, 'this TYPE has no END TYPE');
  return undefined;
}

function interfaceBlock(stream: Stream, first: Line): Declaration | undefined {
  const located = stream.take(first);
  const header = stream.read(first, (s) => {
    if (first.kind === 'abstract interface') return { isAbstract: true };
    return { name: s.done ? undefined : genericName(s) };
  });
  const bodies: Unit[] = [];
  const procedures: Name[] = [];
  for (let line; (line = stream.peek(true));) {
    if (line.kind === 'end interface') {
      stream.drop(line);
      if (header) stream.read(line, (s) => s.done || genericName(s));
      return header && { ...located, is: 'interface', ...header, bodies, procedures };
    }
    if (line.kind === 'module procedure' || line.kind === 'procedure') {
      stream.drop(line);
      stream.read(line, (s) => {
        s.take('::');
        s.list(() => procedures.push(s.name()));
      });
    } else if (line.kind === 'heading' || line.kind === 'module') {
      procedure(stream, line, bodies, 'in an INTERFACE');
    } else {
      break;
    }
  }
  stream.fault(first.place, 'this INTERFACE has no END INTERFACE');
  return undefined;
}
