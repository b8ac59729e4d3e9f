// Gives everything its name in the output: the Fortran's own, wherever TypeScript allows that.
import { LIBRARY } from '../analysis/library/constants.js';
import type { DerivedType, Program, Unit, Variable } from '../analysis/model.js';
import { allUnits } from '../analysis/walk.js';
import type { Named } from './context.js';
import { isAreaAtTop, isAtTop } from './declarations/placement.js';

/** JavaScript's and TypeScript's own words, the globals that ports use, and CommonJS's. */
const RESERVED = new Set(
  `any arguments async await bigint boolean break case catch class const continue debugger default
   delete do else enum eval export exports extends false finally for function if implements import in
   instanceof interface let module never new null number object package private protected public
   require return static string super switch symbol this throw true try type typeof undefined unknown
   var void while with yield Array ArrayBuffer BigInt BigInt64Array Boolean Error Float32Array
   Float64Array Infinity Int8Array Int16Array Int32Array Math NaN Number Object String`.split(
    /\s+/,
  ),
);

/** The first of `base`, `base_`, `base_2` and so on that is free. */
export function freeName(
  base: string,
  isTaken: (name: string) => boolean,
  start: number = 0,
): string {
  for (let count = start; ; count++) {
    const name = count === 0 ? base : count === 1 ? `${base}_` : `${base}_${count}`;
    if (!RESERVED.has(name) && !isTaken(name)) return name;
  }
}

/** The first of `base`, `base2`, `base3` and so on that is free. */
export function numberedName(base: string, isTaken: (name: string) => boolean): string {
  let name = base;
  for (let count = 2; isTaken(name); count++)
    name = `${base}${/\d$/.test(base) ? '_' : ''}${count}`;
  return name;
}

/** What a unit declares within its function. */
function localsOf(unit: Unit): (Variable | Unit)[] {
  const locals: (Variable | Unit)[] = [...unit.variables, ...unit.contains];
  for (const procedure of [unit, ...unit.entries]) {
    for (const dummy of procedure.signature().dummies)
      if (dummy !== '*' && dummy.is === 'unit') locals.push(dummy);
  }
  return locals;
}

function isTemporary(named: Variable | Unit): boolean {
  return named.is === 'variable' && named.role === 'temporary';
}

/** Those of a unit's locals that the Fortran names. */
function writtenIn(unit: Unit): (Variable | Unit)[] {
  return localsOf(unit).filter((it) => !isTemporary(it));
}

export class Names {
  private readonly names = new Map<Named, string>();
  private readonly helpers = new Map<DerivedType, Record<'new' | 'set', string>>();
  /** Names that any file may import. */
  private readonly globals = new Set<string>();
  /** For each file, every name that the Fortran has anywhere in it, and what its locals became. */
  private readonly written = new Map<string, Set<string>>();
  /** For each file, the names at its top level that no other file imports. */
  private readonly tops = new Map<string, Set<string>>();
  /** How many of those have been made from each base, by file and base. */
  private readonly topCounts = new Map<string, number>();
  /** For each function, the names that are declared in it or around it, or that it must see. */
  private readonly visible = new Map<Unit, Set<string>>();

  /** `exported` are names that the port itself will export. */
  constructor({ units, commons }: Program, exported: readonly string[] = []) {
    for (const name of exported) this.globals.add(name);
    for (const unit of allUnits(units)) {
      const written = this.setOf(this.written, unit.file);
      for (const { name } of writtenIn(unit)) written.add(name.text);
    }
    const functions = units.flatMap((unit) => (unit.sort === 'module' ? unit.contains : [unit]));
    for (const unit of functions.flatMap((it) => [it, ...it.entries]))
      this.global(unit, unit.name.text);
    for (const unit of units.filter(({ sort }) => sort === 'module')) {
      for (const variable of unit.variables)
        if (variable.role !== 'index') this.global(variable, variable.name.text, unit);
    }
    for (const block of commons) {
      const users = allUnits([...block.layouts.keys()]);
      const base = block.name || 'BLANK';
      const clashes =
        this.globals.has(base) ||
        users.some((unit) => unit.variables.some(({ name }) => name.text === base));
      const name = clashes ? this.unwritten(`${base}_COMMON`) : base;
      this.global(block, name);
      const [members] = block.layouts.values();
      const area = members.at(0)?.storage?.area;
      if (area) this.names.set(area, this.of(block));
    }
    for (const type of allUnits(units).flatMap(({ types }) => types)) this.helpersOf(type);
    for (const unit of units) this.nameAreas(unit);
    for (const unit of functions) this.nameLocals(unit, new Set());
  }

  of(named: Named): string {
    const known = this.names.get(named);
    if (known !== undefined) return known;
    if (named.is === 'type') {
      this.helpersOf(named);
      return this.of(named);
    }
    // The rest are locals that keep their names, a callback's parameters, and IMSL's constants.
    const text = typeof named.name === 'string' ? named.name : named.name.text;
    return freeName(text, () => false);
  }

  helpersOf(type: DerivedType): Record<'new' | 'set', string> {
    const known = this.helpers.get(type);
    if (known) return known;
    const name = this.global(type, type.name.text, type.owner === LIBRARY ? undefined : type.owner);
    const stem = name[0].toUpperCase() + name.slice(1);
    const [make, set] = ['new', 'set'].map((verb) => this.unwritten(verb + stem));
    this.globals.add(make).add(set);
    this.helpers.set(type, { new: make, set });
    return { new: make, set };
  }

  /** Whether a name of the program's might hide this one somewhere in a file. */
  isUsedIn(file: string, name: string): boolean {
    return (
      this.globals.has(name) ||
      this.setOf(this.written, file).has(name) ||
      this.setOf(this.tops, file).has(name)
    );
  }

  /** Whether a new name in a function would hide another. */
  isVisibleIn(unit: Unit, name: string): boolean {
    return (
      this.globals.has(name) ||
      this.setOf(this.tops, unit.file).has(name) ||
      (this.visible.get(unit)?.has(name) ?? false)
    );
  }

  /** A name at the top level of a file, which nothing in the file hides. */
  top(file: string, base: string): string {
    const key = `${file}\n${base}`;
    const given = this.topCounts.get(key) ?? 0;
    const name = freeName(base, (it) => this.isUsedIn(file, it), given);
    this.topCounts.set(key, given + 1);
    this.setOf(this.tops, file).add(name);
    return name;
  }

  /** A new name that any file may import. */
  shared(base: string): string {
    const files = [...this.written.keys()];
    const name = freeName(base, (it) => files.some((file) => this.isUsedIn(file, it)));
    this.globals.add(name);
    return name;
  }

  private setOf(sets: Map<string, Set<string>>, file: string): Set<string> {
    return sets.get(file) ?? sets.set(file, new Set()).get(file) ?? new Set();
  }

  private unwritten(base: string): string {
    return freeName(
      base,
      (name) => this.globals.has(name) || [...this.written.values()].some((set) => set.has(name)),
    );
  }

  private global(named: Named, base: string, module?: Unit): string {
    const qualifier = module ?? (named.is === 'unit' ? named.host : undefined);
    const isFree = !this.globals.has(base) && !RESERVED.has(base);
    const name = isFree
      ? base
      : this.unwritten(qualifier && !RESERVED.has(base) ? `${qualifier.name.text}_${base}` : base);
    this.names.set(named, name);
    this.globals.add(name);
    return name;
  }

  private nameAreas(unit: Unit): void {
    for (const { storage } of unit.variables) {
      const area = storage?.area;
      if (!area || this.names.has(area)) continue;
      const name = this.top(unit.file, area.name);
      this.names.set(area, name);
      if (unit.sort === 'module' && isAreaAtTop(area)) this.globals.add(name);
    }
    for (const inner of unit.contains) this.nameAreas(inner);
  }

  private nameLocals(unit: Unit, around: ReadonlySet<string>): void {
    const locals = writtenIn(unit);
    const tops = this.setOf(this.tops, unit.file);
    // A local must not hide what the function names from outside, by a renaming USE or in a bound.
    const taken = new Set<string>();
    for (const inner of allUnits([unit])) {
      for (const outer of inner.references) if (this.names.has(outer)) taken.add(this.of(outer));
    }
    for (let host = unit.host; host && host.sort !== 'module'; host = host.host) {
      for (const variable of host.variables) if (variable.specifies) taken.add(this.of(variable));
    }
    const outer = new Set(taken);
    for (const { specifies, name } of unit.variables) if (specifies) outer.add(name.text);
    const own = new Set(locals.map(({ name }) => name.text));
    for (const local of locals) {
      if (local.is === 'unit' && this.names.has(local)) continue;
      const { text } = local.name;
      if (local.is === 'variable' && local.role === 'index') {
        this.nameLocal(
          local,
          unit,
          freeName(text, (it) => outer.has(it) || (it !== text && own.has(it))),
        );
        continue;
      }
      let name = freeName(
        text,
        (it) => taken.has(it) || (it !== text && [own, around, tops].some((set) => set.has(it))),
      );
      if (local.is === 'variable' && isAtTop(local)) {
        const isFree = !this.globals.has(name) && !tops.has(name) && !around.has(name);
        name = isFree ? name : this.top(unit.file, `${unit.name.text}_${text}`);
        tops.add(name);
      }
      this.nameLocal(local, unit, name);
      taken.add(name);
    }
    for (const name of own) taken.add(name);
    const visible = around.size > 0 ? new Set([...around, ...taken]) : taken;
    this.nameTemporaries(unit, taken, visible);
    this.visible.set(unit, visible);
    for (const inner of unit.contains) this.nameLocals(inner, visible);
  }

  private nameLocal(local: Variable | Unit, unit: Unit, name: string): void {
    // A local that had to be renamed must keep its new name from the file's imports too.
    const isRenamed = name !== local.name.text;
    if (isRenamed) this.setOf(this.written, unit.file).add(name);
    // Most are neither renamed nor seen by another unit, and a table of those would only be slow.
    if (isRenamed || local.is === 'unit' || unit.contains.length > 0) this.names.set(local, name);
  }

  /** A temporary may hide any name that its function does not use. Each is added to `visible`. */
  private nameTemporaries(unit: Unit, taken: Set<string>, visible: Set<string>): void {
    const temporaries = unit.variables.filter(isTemporary);
    if (temporaries.length === 0) return;
    // A contained procedure reads the frozen bounds of its host's arrays, and so must not hide them.
    const within = new Set(
      allUnits(unit.contains)
        .flatMap(writtenIn)
        .map(({ name }) => name.text),
    );
    for (const variable of [unit.host, unit.host?.host].flatMap((host) => host?.variables ?? []))
      if (isTemporary(variable) && variable.initial) taken.add(this.of(variable));
    const others = [RESERVED, taken, this.setOf(this.tops, unit.file), this.globals];
    for (const temporary of temporaries) {
      const isTaken = (name: string): boolean =>
        others.some((names) => names.has(name)) ||
        (temporary.initial !== undefined && within.has(name));
      const name = numberedName(temporary.name.text, isTaken);
      this.names.set(temporary, name);
      for (const names of [this.setOf(this.written, unit.file), visible, taken]) names.add(name);
    }
  }
}
