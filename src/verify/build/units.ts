// The program units of a source: what each defines, uses and names. The translator's reader cuts and
// classifies the statements, but nothing is refused here: a hand-written port may be verified against
// Fortran that the translator does not take, and what is wrong with a source is for the compiler to say.
import { Diagnostics } from '../../port/diagnostics.js';
import type { SourceStatement } from '../../port/source/statement.js';
import { classify, UNIT_ENDS, type Kind } from '../../port/syntax/classify.js';
import { typeKeyword } from '../../port/syntax/expressions.js';
import { entryHeading, procedureOpening } from '../../port/syntax/headings.js';
import { Scanner } from '../../port/syntax/scanner.js';
import type { Heading } from '../../port/syntax/tree.js';

export interface Use {
  module: string;
  /** The names of its ONLY list. */
  only?: string[];
}

/** A unit at the top of a file. What it contains counts as its own. */
export interface Unit {
  /** For a module, its name. */
  module?: string;
  /** For an external routine, its name and those of its ENTRY statements. */
  externals: string[];
  /** Its module procedures, internal procedures and generic names. */
  procedures: Set<string>;
  uses: Use[];
  /** Every name in it. */
  words: Set<string>;
  /** The names in its CALL statements, and in the argument lists of its own headings. */
  calls: Set<string>;
  dummies: Set<string>;
  /** What its PUBLIC and PRIVATE statements say. The default stands under ''. */
  isPublic: Map<string, boolean>;
}

const NAME = /[a-z][\w$]*/g;
const SCOPE_ENDS: readonly Kind[] = [...UNIT_ENDS, 'end submodule', 'end interface'];

/** What the next statement may be: one of a body, a procedure after CONTAINS, or an interface body. */
type Scope = 'body' | 'contains' | 'interface';

export function unitsOf(statements: readonly SourceStatement[]): Unit[] {
  const units: Unit[] = [];
  const scopes: Scope[] = [];
  const faults = new Diagnostics();
  for (const statement of statements) {
    const scope = scopes.at(-1);
    if (scope === undefined) units.push(newUnit());
    const unit = units[units.length - 1];
    const s = portableScanner(statement, scope);
    const kind = classify(s, scope !== 'body');
    const opens =
      scope === undefined ||
      (kind === 'heading' && scope !== 'body') ||
      (kind === 'module procedure' && scope === 'contains');

    if (opens) scopes.push('body');
    if (kind === 'interface' || kind === 'abstract interface') scopes.push('interface');
    else if (SCOPE_ENDS.includes(kind)) scopes.pop();
    else if (kind === 'contains') scopes[scopes.length - 1] = 'contains';
    // The CONTAINS was that of a derived type.
    else if (kind === 'end type') scopes[scopes.length - 1] = 'body';
    faults.attempt(s.place, () => note(s, kind, scope, unit));
  }
  return units;
}

/** A scanner that passes over what the translator refuses in a heading: MODULE before, BIND after. */
function portableScanner(statement: SourceStatement, scope: Scope | undefined): Scanner {
  const code = statement.code.replace(/(?<=\))bind\(.*/, '');
  const s = new Scanner({ ...statement, code });
  if (scope !== undefined) s.match(/module(?=.*(subroutine|function))(?! ?procedure)/y);
  return s;
}

function newUnit(): Unit {
  const names = (): Set<string> => new Set();
  return {
    externals: [],
    procedures: names(),
    uses: [],
    words: names(),
    calls: names(),
    dummies: names(),
    isPublic: new Map(),
  };
}

/** Adds what a statement says to its unit. The scanner stands after the statement's keyword. */
function note(s: Scanner, kind: Kind, scope: Scope | undefined, unit: Unit): void {
  if (kind === 'if') {
    const start = s.at;
    s.skipGroup();
    for (const word of s.code.slice(start, s.at).match(NAME) ?? []) unit.words.add(word);
    return note(s, classify(s), scope, unit);
  }
  if (kind === 'typed') typeKeyword(s);
  const names: string[] = s.code.slice(s.at).match(NAME) ?? [];
  for (const word of names) unit.words.add(word);
  const define = ({ name, dummies }: Heading, isExternal: boolean): void => {
    unit.words.add(name.key);
    if (isExternal) unit.externals.push(name.key);
    else if (scope !== 'interface') unit.procedures.add(name.key);
    for (const dummy of dummies) if (dummy !== '*') unit.dummies.add(dummy.key);
  };

  switch (kind) {
    case 'heading':
      return define(procedureOpening(s).heading as Heading, scope === undefined);
    case 'entry':
      return define(entryHeading(s), unit.module === undefined);
    case 'module':
      if (scope === undefined) unit.module = names[0];
      return;
    case 'submodule':
      return void unit.uses.push({ module: names[0], only: [] });
    case 'use':
      return noteUse(s, unit);
    case 'interface':
      if (names.length === 1 && !s.code.includes('(')) unit.procedures.add(names[0]);
      return;
    case 'call':
      if (!s.code.includes('%', s.at) || s.code[s.at + names[0].length] === '(')
        unit.calls.add(s.name().key);
      return;
    case 'public':
    case 'private':
      for (const name of s.done ? [''] : names) unit.isPublic.set(name, kind === 'public');
  }
}

function noteUse(s: Scanner, unit: Unit): void {
  if (s.take(',intrinsic')) return;
  s.match(/(,non_intrinsic)?::/y);
  const module = s.name().key;
  const only = s.take(',only:') ? s.code.slice(s.at).split(/,|=>/) : undefined;
  unit.uses.push({ module, only });
}

/** Whether `name`, in this unit, is a procedure that it contains or takes from one of `modules`. */
export function seesOwn(unit: Unit, name: string, modules: Map<string, Unit>): boolean {
  const tried = new Set<Unit>();
  const sees = (user: Unit): boolean =>
    user.procedures.has(name) ||
    user.uses.some(({ module, only }) => {
      const used = modules.get(module);
      if (!used || tried.has(used) || only?.includes(name) === false) return false;
      tried.add(used);
      return (used.isPublic.get(name) ?? used.isPublic.get('') ?? true) && sees(used);
    });
  return sees(unit);
}
