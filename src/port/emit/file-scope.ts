// The top level of one output file: what it imports, and the names that it adds.
import type { Program } from '../analysis/model.js';
import { reachable } from '../reachable.js';
import type { Js } from '../target/js.js';
import * as js from '../target/js.js';
import { spell } from '../target/spelling.js';
import { freeName, type Names } from './names.js';

/** What all the files of a port share. */
export interface Port {
  readonly program: Program;
  readonly names: Names;
  readonly numbersHoldText: boolean;
  /** The name of each source's port, with no suffix. */
  readonly stems: ReadonlyMap<string, string>;
  /** The file that declares a COMMON block. */
  readonly homes: ReadonlyMap<object, string>;
  /** Whether a file imports another, directly or not. */
  readonly reaches: (file: string, other: string) => boolean;
}

const COMPAT = 'knap-sack/compat';

interface Import {
  readonly local: string;
  readonly isType: boolean;
}

export class FileScope {
  /** For each module that is no file of the port's, its names, each with the one that it has here. */
  private readonly foreign = new Map<string, Map<string, Import>>([[COMPAT, new Map()]]);
  private readonly imported = new Map<string, Map<string, Import>>();
  private readonly locals = new Set<string>();
  /** Files whose imports come last, so as to leave the order of loading alone. */
  private readonly late = new Set<string>();
  /** What the file has named so far. Whatever is not among them need not be declared. */
  readonly used = new Set<object>();

  constructor(
    readonly file: string,
    readonly port: Port,
  ) {}

  /** The program's own names win, so one of a library's that meets one is imported under another. */
  runtime(name: string, isType: boolean, module: string = COMPAT): string {
    const names = this.foreign.get(module) ?? new Map<string, Import>();
    const known = names.get(name);
    if (known?.isType === isType) return known.local;
    const isTaken = (it: string): boolean =>
      this.port.names.isUsedIn(this.file, it) || this.locals.has(it);
    const local = known?.local ?? freeName(name, isTaken);
    this.foreign.set(module, names.set(name, { local, isType }));
    this.locals.add(local);
    return local;
  }

  /** With no name, the other file is only run. */
  import(file: string, name?: string, isType: boolean = false): void {
    if (file === this.file) return;
    const names = this.imported.get(file) ?? new Map<string, Import>();
    this.imported.set(file, name ? names.set(name, { local: name, isType }) : names);
  }

  /** Gives an import another name here. */
  rename(file: string, name: string, local: string): void {
    this.imported.get(file)?.set(name, { local, isType: false });
  }

  /** Imports a name from a file that the other imports have loaded already. */
  importLoaded(file: string, name: string): void {
    if (!this.imported.has(file)) this.late.add(file);
    this.import(file, name);
  }

  /** The port's other files that it imports. */
  siblings(): Iterable<string> {
    return this.imported.keys();
  }

  /** The imports of those names that the file's text has in the end. */
  importLines(mentioned: ReadonlySet<string>): Js[] {
    const listOf = (names: ReadonlyMap<string, Import>): Js[] =>
      [...names]
        .filter(([, { local }]) => mentioned.has(local))
        .sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
        .map(([name, { local, isType }]) => {
          const named = local === name ? js.node(name) : js.infix(name, 'as', local);
          return isType ? js.prefix('type ', named) : named;
        });
    const from = (list: Js[], path: string): Js => {
      const braces = js.object(list.map((it) => [undefined, it]));
      return js.prefix(
        'import ',
        list.length > 0 ? js.postfix(braces, ` from ${spell(js.quoted(path))}`) : js.quoted(path),
      );
    };
    const libraries = [...this.foreign].flatMap(([module, names]) => {
      const list = listOf(names);
      return list.length > 0 ? [from(list, module)] : [];
    });
    const siblings = [...this.port.stems]
      .sort(([a], [b]) => Number(this.late.has(a)) - Number(this.late.has(b)))
      .flatMap(([file, stem]) => {
        const names = this.imported.get(file);
        return names ? [from(listOf(names), `./${stem}.js`)] : [];
      });
    return [...libraries, ...siblings];
  }
}

/** A file and all that it imports, directly or not. */
export function loadedWith(first: FileScope, files: readonly FileScope[]): FileScope[] {
  const byName = new Map(files.map((it) => [it.file, it]));
  const loaded = reachable([first.file], (it) => byName.get(it)?.siblings());
  return files.filter(({ file }) => loaded.has(file));
}
