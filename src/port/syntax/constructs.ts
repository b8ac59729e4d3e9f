// The statements of one program unit, gathered into their constructs: IF, DO, SELECT and the rest.
import { invalid, unsupported } from '../diagnostics.js';
import { LIMITS, spelled } from '../source/limits.js';
import { action, forallHeader } from './actions.js';
import { DECLARATIONS, isAmong, REFUSED_BLOCKS, UNIT_ENDS, type Kind } from './classify.js';
import { declaration } from './declarations.js';
import { expression, loopControl, valueOrRange } from './expressions.js';
import { entryHeading } from './headings.js';
import type { Scanner } from './scanner.js';
import { locate, type Line, type Stream } from './stream.js';
import type { Arm, Declaration, Expression, Label, Located, Name, Statement } from './tree.js';

/** The statements that part or close a construct, and what must have opened it. */
const OPENERS = new Map<Kind, string>([
  ['else if', 'IF'],
  ['else', 'IF'],
  ['end if', 'IF'],
  ['end do', 'DO'],
  ['case', 'SELECT CASE'],
  ['end select', 'SELECT CASE'],
  ['else where', 'WHERE'],
  ['end where', 'WHERE'],
  ['end forall', 'FORALL'],
  ['end associate', 'ASSOCIATE'],
  ['end block', 'BLOCK'],
  ['end structure', 'STRUCTURE'],
  ['end type', 'TYPE'],
  ['end interface', 'INTERFACE'],
]);

const NAMED = [
  'if block',
  'do',
  'select case',
  'where block',
  'forall block',
  'associate',
  'block',
];
const DEFINITIONS = ['type', 'interface', 'abstract interface', 'structure', 'record'];
const UNIT_BOUNDS = [...UNIT_ENDS, 'contains', 'heading', 'program', 'module', 'block data'];

/** The `continue` that keeps a closing line's label and comments, if it has any. */
export function marker(located: Located): Statement[] {
  const { label, comments, remark } = located;
  const bare = label === undefined && remark === undefined && comments.length === 0;
  return bare ? [] : [locate({ is: 'continue' }, located)];
}

export class BodyReader {
  /** Those of the unit, or within a BLOCK its own. */
  declarations: Declaration[] = [];
  /** The constructs that are open, from the outermost. */
  private readonly open: string[] = [];
  /** How many arms of those constructs come before the place in hand. */
  private armCount = 0;
  private executable = false;

  /** `definition` reads a derived type, an interface block, a STRUCTURE or a RECORD. */
  constructor(
    private readonly stream: Stream,
    private readonly definition: (line: Line) => Declaration[],
  ) {}

  /** Reads up to a line that belongs to an open construct or ends the unit, or past label `last`. */
  block(last?: Label): Statement[] {
    const { stream } = this;
    const body: Statement[] = [];
    for (let line; (line = stream.peek()) && !UNIT_BOUNDS.includes(line.kind);) {
      const opener = OPENERS.get(line.kind);
      if (opener === undefined) {
        this.statement(line, body);
      } else if (this.open.includes(opener)) {
        break;
      } else {
        stream.drop(line);
        stream.fault(line.place, `${line.kind.toUpperCase()} has no ${opener} before it`);
      }
      if (last !== undefined && stream.lastLabel === last) break;
    }
    return body;
  }

  private statement(line: Line, body: Statement[]): void {
    const { stream } = this;
    const { place } = line;
    const kind = this.isOldParameter(line) ? 'parameter' : line.kind;
    if (Object.hasOwn(REFUSED_BLOCKS, kind) || kind === 'select type' || kind === 'select rank') {
      skipRefused(stream, line);
      return;
    }
    if (line.name && !NAMED.includes(kind)) stream.fault(place, 'only a construct can have a name');
    if (DEFINITIONS.includes(kind) && !this.isOutput(line)) {
      for (const defined of this.definition(line)) this.declare(defined);
    } else if (kind === 'typed' || isDeclaration(kind)) {
      const located = stream.take(line);
      this.declare(stream.read(line, (s) => locate(declaration(s, kind), located)));
    } else if (NAMED.includes(kind)) {
      this.executable = true;
      stream.nested(place, () => this.construct(line, body));
    } else {
      const located = stream.take(line);
      const read = stream.read(line, (s): Statement => {
        if (kind === 'entry') return locate({ is: kind, heading: entryHeading(s) }, located);
        if (kind === 'format') {
          const { at } = s;
          return s.spanning(locate({ is: kind, text: formatText(s) }, located), at);
        }
        return locate(action(s, kind, place), located);
      });
      if (read && !mayPrecedeDeclarations(read)) this.executable = true;
      body.push(read ?? { ...located, is: 'continue' });
    }
  }

  /** DEC's TYPE is PRINT. Among the declarations, `TYPE NAME` alone defines a type. */
  private isOutput({ kind, scanner }: Line): boolean {
    if (kind !== 'type') return false;
    const rest = scanner.code.slice(scanner.at);
    return !/^(,|::)/.test(rest) && (this.executable || !/^[a-z][\w$]*(\([\w,]*\))?$/.test(rest));
  }

  /** Among the declarations, gfortran reads `PARAMETER N = 3` of fixed form as no assignment. */
  private isOldParameter({ kind, scanner }: Line): boolean {
    const candidate = kind === 'assignment' && !this.executable && !scanner.statement.free;
    return candidate && scanner.match(/parameter(?=[a-z][\w$]*=)/y) !== undefined;
  }

  private declare(declared: Declaration | undefined): void {
    if (!declared) return;
    if (this.executable && declared.is !== 'data' && declared.is !== 'namelist') {
      this.stream.fault(declared.place, 'a declaration cannot follow an executable statement');
    }
    this.declarations.push(declared);
  }

  private construct(line: Line, body: Statement[]): void {
    const { stream } = this;
    const { kind, name } = line;
    const located = stream.take(line);
    const keep = (statement: Statement | undefined, after: Statement[] = []): void => {
      body.push(statement ?? { ...located, is: 'continue' }, ...after);
    };
    if (kind === 'do') {
      keep(this.loop(line, located));
    } else if (kind === 'forall block') {
      const header = stream.read(line, forallHeader);
      const inner = this.within('FORALL', () => this.block());
      const after = this.close(line, 'end forall', inner);
      keep(header && { ...located, is: 'forall', ...header, body: inner }, after);
    } else if (kind === 'associate') {
      const associations = stream.read(line, (s) => s.enclosedList(association));
      const inner = this.within('ASSOCIATE', () => this.block());
      const after = this.close(line, 'end associate', inner);
      keep(associations && { ...located, is: kind, name, associations, body: inner }, after);
    } else if (kind === 'block') {
      stream.read(line, () => undefined);
      const { declarations, inner } = this.blockConstruct();
      const after = this.close(line, 'end block', inner);
      keep({ ...located, is: kind, name, declarations, body: inner }, after);
    } else if (kind === 'select case') {
      const value = stream.read(line, (s) => s.enclosed(expression));
      const [stray] = this.within('SELECT CASE', () => this.block());
      if (stray) stream.fault(stray.place, 'expected CASE after SELECT CASE');
      const { arms, after } = this.arms(line, [], 'end select', ['case'], (s) =>
        s.keyword('default') ? undefined : s.enclosedList(valueOrRange),
      );
      keep(value && locate({ is: 'select', name, value, arms }, located), after);
    } else {
      const is = kind === 'if block' ? 'if' : 'where';
      const test = stream.read(line, is === 'if' ? testAndThen : (s) => s.enclosed(expression));
      const inner = this.within(is.toUpperCase(), () => this.block());
      const first = [{ place: line.place, comments: [], test, body: inner }];
      const parts: Kind[] = is === 'if' ? ['else if', 'else'] : ['else where'];
      const { arms, after } = this.arms(line, first, `end ${is}`, parts, (s, part) => {
        if (part === 'else if') return testAndThen(s);
        return part === 'else where' && s.next === '(' ? s.enclosed(expression) : undefined;
      });
      keep(test && locate({ is, name, arms }, located), after);
    }
  }

  private blockConstruct(): { declarations: Declaration[]; inner: Statement[] } {
    const outer = this.declarations;
    const declarations = (this.declarations = []);
    this.executable = false;
    const inner = this.within('BLOCK', () => this.block());
    this.declarations = outer;
    this.executable = true;
    return { declarations, inner };
  }

  private within<T>(opener: string, read: () => T): T {
    this.open.push(opener);
    const result = read();
    this.open.pop();
    return result;
  }

  /** Reads the remaining arms of a construct, and its closing line. */
  private arms<Test>(
    opening: Line,
    arms: (Arm<Test> & { body: Statement[] })[],
    end: Kind,
    parts: readonly Kind[],
    readTest: (s: Scanner, part: Kind) => Test | undefined,
  ): { arms: Arm<Test>[]; after: Statement[] } {
    const { stream } = this;
    const chained = end !== 'end select';
    const outerArms = this.armCount;
    let hasDefault = false;
    for (let line; (line = stream.peek()) && parts.includes(line.kind);) {
      const { kind } = line;
      const { place, comments, remark } = stream.take(line);
      this.armCount = outerArms + arms.length;
      if (this.armCount >= LIMITS.arms) {
        invalid(
          `this is past the limit of ${spelled(LIMITS.arms)} arms, counting those round it`,
          place,
        );
      }
      const read = stream.read(line, (s) => {
        const test = readTest(s, kind);
        closingName(s, opening.name);
        if (hasDefault && chained) invalid('no arm can follow the one that has no test');
        if (hasDefault && !test) invalid('this is a second CASE DEFAULT');
        hasDefault ||= !test;
        return { test };
      });
      const body = this.within(OPENERS.get(end) as string, () => this.block());
      arms.push({ place, comments, remark, test: read?.test, body });
    }
    const after = this.close(opening, end, arms.at(-1)?.body);
    this.armCount = outerArms;
    return { arms, after };
  }

  /** Reads a closing line. Its comments go last in `inner`, and its label into what is returned. */
  private close(opening: Line, end: Kind, inner: Statement[] | undefined): Statement[] {
    const { stream } = this;
    const line = stream.peek();
    if (line?.kind !== end) {
      stream.fault(opening.place, `this ${OPENERS.get(end)} has no ${end.toUpperCase()}`);
      return [];
    }
    const located = stream.take(line);
    stream.read(line, (s) => closingName(s, opening.name));
    if (!inner) return marker(located);
    if (end === 'end do') {
      inner.push(...marker(located));
      return [];
    }
    inner.push(...marker({ ...located, label: undefined }));
    return marker({ place: located.place, label: located.label, comments: [] });
  }

  private loop(line: Line, located: Located): Statement | undefined {
    const { stream } = this;
    let last: Label | undefined;
    const header = stream.read(line, (s) => {
      if (s.seesDigit) last = s.label();
      s.take(',');
      if (s.done) return {};
      if (s.sees('concurrent(')) unsupported('DO CONCURRENT');
      if (s.sees('while(') && s.take('while')) return { while: s.enclosed(expression) };
      return { control: loopControl(s) };
    });
    if (line.scanner.statement.damaged) last = Number(line.scanner.match(/\d+/y)) || undefined;
    stream.lastLabel = undefined;
    const body = this.within('DO', () => this.block(last));
    if (last === undefined) {
      this.close(line, 'end do', body);
    } else if (stream.lastLabel !== last) {
      const next = stream.peek();
      if (next?.kind === 'end do' && next.scanner.statement.label === last) {
        this.close(line, 'end do', body);
      } else {
        stream.fault(line.place, `this DO has no statement labelled ${last} to end it`);
      }
    }
    return (
      header &&
      locate(
        { is: 'do', name: line.name, body, while: header.while, control: header.control },
        located,
      )
    );
  }
}

function isDeclaration(
  kind: Kind,
): kind is Exclude<(typeof DECLARATIONS)[number], 'module procedure' | 'sequence'> {
  return isAmong(DECLARATIONS, kind) && kind !== 'module procedure' && kind !== 'sequence';
}

/** An assignment to an element may yet prove to define a statement function. */
function mayPrecedeDeclarations(statement: Statement): boolean {
  if (statement.is === 'assign') return statement.target.is === 'apply';
  return statement.is === 'format' || statement.is === 'entry';
}

function association(s: Scanner): { name: Name; value: Expression } {
  const name = s.name();
  s.expect('=>');
  return { name, value: expression(s) };
}

function testAndThen(s: Scanner): Expression {
  const test = s.enclosed(expression);
  if (!s.keyword('then')) s.expected('THEN');
  return test;
}

function formatText(s: Scanner): string {
  const { format, label } = s.statement;
  if (format === undefined) s.expected("'('");
  if (label === undefined) invalid('a FORMAT statement needs a label');
  s.skipGroup();
  return format;
}

/** Reads the name that may end a closing line, which must be the one that it was opened with. */
export function closingName(s: Scanner, opened: Name | undefined): void {
  if (!s.seesName) return;
  const { key, text, place } = s.name();
  if (key === opened?.key) return;
  invalid(`expected ${opened?.text ?? 'no name'} here, but found ${text}`, place);
}

/** Names a block that is not ported, and skips all of it: its lines would make false errors. */
export function skipRefused(stream: Stream, opening: Line): void {
  const { kind } = opening;
  const select = kind.startsWith('select');
  const what = select ? kind.toUpperCase() : REFUSED_BLOCKS[kind as keyof typeof REFUSED_BLOCKS];
  stream.fault(opening.place, what, 'unsupported');
  const end = select ? 'end select' : `end ${kind}`;
  let depth = 0;
  for (let line; (line = stream.peek());) {
    if (kind !== 'submodule' && line.kind === 'end') return;
    stream.take(line);
    if (select ? line.kind.startsWith('select') : line.kind === kind) depth++;
    if (line.kind === end && --depth === 0) return;
  }
}
