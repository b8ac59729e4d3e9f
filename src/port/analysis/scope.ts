// The names of one program unit. Each is resolved when it is first wanted, since Fortran lets
// declarations, and the units themselves, come in almost any order.
import { invalid, Refusal, unsupported, type Diagnostics, type Place } from '../diagnostics.js';
import type { PortOptions } from '../options.js';
import type * as syntax from '../syntax/tree.js';
import { addAttribute } from './attributes.js';
import { lengthOf } from './constants.js';
import { declareVariable, isAutomatic, resolveType } from './declarations.js';
import { defineType } from './derived-types.js';
import { Drafts, type Draft } from './drafts.js';
import { Lazy, newName, newUnit, newVariable, once } from './entities.js';
import { variableNamed } from './expressions.js';
import { ImplicitRules } from './implicit.js';
import { narrowed, scopeLike } from './inner-scopes.js';
import { isIntrinsic } from './intrinsics.js';
import type { Library, Meaning, Scope, Signature, Type, Unit, Variable } from './model.js';
import { combine, offersTo, type Offer } from './modules.js';
import { sameType } from './types.js';
import { flattened } from './walk.js';

/** What all the scopes of a program share. */
export interface World {
  readonly options: PortOptions;
  readonly diagnostics: Diagnostics;
  readonly library: Library;
  readonly externals: Map<string, Unit>;
  readonly modules: Map<string, UnitScope>;
  readonly scopes: Map<Unit, UnitScope>;
}

export class UnitScope implements Scope {
  readonly unit: Unit;
  /** The scopes of its internal or module procedures. */
  readonly inner: UnitScope[];
  /** The variables that it has resolved so far. */
  readonly declared: Variable[] = [];
  private readonly drafts: Drafts;
  private readonly implicit: ImplicitRules;
  /** The scope in which bounds and lengths are read. */
  private readonly specifying: Scope = this;
  /** Dummies and results, of the unit and of its entries. */
  private readonly roles = new Map<string, 'dummy' | 'result'>();
  private readonly definitions = new Map<string, { get(): Meaning }>();
  private readonly imported = new Map<string, Meaning | undefined>();
  /** The specifics that this unit gives each generic. */
  private readonly generics = new Map<string, (() => Unit)[]>();
  private readonly namelists = new Set<string>();
  private offers?: Offer[];
  /** The signatures already given out, which change if a dummy proves to be a procedure. */
  private readonly signatures: Signature[] = [];

  constructor(
    readonly source: syntax.Unit,
    file: string,
    private readonly world: World,
    private readonly host?: UnitScope,
    /** A `construct` is an ASSOCIATE or a BLOCK within the host, and shares its unit. */
    private readonly sort?: 'interface' | 'dummy' | 'construct',
  ) {
    const isProcedure = source.is === 'function' || source.is === 'subroutine';
    const name =
      source.heading?.name ?? newName(source.is === 'program' ? 'main' : 'blockData', source.place);
    const isInterface = sort === 'interface' || sort === 'dummy';
    const more = { source, host: host?.unit, elemental: source.prefixes.includes('elemental') };
    this.unit =
      host && sort === 'construct'
        ? host.unit
        : newUnit(name, isInterface ? sort : isProcedure ? 'procedure' : source.is, file, more);
    if (sort !== 'construct') world.scopes.set(this.unit, this);
    this.drafts = new Drafts(source.declarations, world.diagnostics);
    this.implicit = new ImplicitRules(
      source.declarations,
      world.options,
      (spec) => this.typeOf(spec),
      isInterface ? undefined : host?.implicit,
    );
    if (host && !isInterface) this.drafts.addStorageObjects(source.declarations);
    if (host && !isInterface && host.unit.sort !== 'module') {
      // An undeclared name in a bound can only be the host's, whose statements may not have been read yet.
      this.specifying = scopeLike(this, { data: (it) => this.lookup(it.key) ?? host.data(it) });
    }
    if (isProcedure && source.heading) this.readHeadings(source.heading);
    this.markCalledDummies();
    for (const draft of this.drafts.byKey.values()) this.defineByDraft(draft.name);
    for (const declaration of source.declarations) this.read(declaration);
    this.inner = source.contains.map((unit) => new UnitScope(unit, file, world, this));
    for (const { unit } of this.inner) {
      this.unit.contains.push(unit);
      for (const procedure of [unit, ...unit.entries]) {
        // A generic may have the name of one of its specifics.
        if (!this.generics.has(procedure.name.key)) this.define(procedure.name, () => procedure);
      }
    }
  }

  get options(): PortOptions {
    return this.world.options;
  }

  get library(): Library {
    return this.world.library;
  }

  refuse(place: Place, construct: string): void {
    this.world.diagnostics.add('unsupported', place, construct);
  }

  note(place: Place, message: string): void {
    this.world.diagnostics.add('note', place, message);
  }

  define(name: syntax.Name, make: () => Meaning): void {
    this.definitions.set(name.key, new Lazy(name, () => placed(name, make)));
  }

  private defineByDraft(name: syntax.Name): void {
    this.definitions.set(name.key, new Lazy(name, this.fromDraft));
  }

  /** One function serves all the scope's names, of which a program may have very many. */
  private readonly fromDraft = (name: syntax.Name): Meaning =>
    placed(name, () => this.complete(this.drafts.of(name)));

  /** The scope of an ASSOCIATE or a BLOCK within this one. */
  nested(at: syntax.Located, declarations: readonly syntax.Declaration[]): UnitScope {
    const source: syntax.Unit = {
      ...at,
      is: 'program',
      prefixes: [],
      declarations,
      body: [],
      contains: [],
    };
    return new UnitScope(source, this.unit.file, this.world, this, 'construct');
  }

  /** Resolves every name that is declared here, so that each fault is found. */
  resolveAll(): void {
    const { diagnostics } = this.world;
    for (const [key, definition] of this.definitions) {
      // An inner NAMELIST waits for the host's statements, which may declare its members.
      if (!(this.host && this.namelists.has(key)))
        diagnostics.attempt(this.source.place, () => definition.get());
    }
    for (const unit of [this.unit, ...this.unit.entries])
      diagnostics.attempt(unit.name.place, unit.signature);
    for (const declaration of this.source.declarations) {
      if (declaration.is !== 'use') continue;
      for (const { local } of declaration.names) {
        diagnostics.attempt(local.place, () => this.fromModules(local.key));
      }
    }
    this.fromModules('');
  }

  lookup(key: string): Meaning | undefined {
    const here = this.visibleHere(key);
    if (here && here.is !== 'generic') return here;
    const outer = this.host?.lookup(key);
    return here ? combine([here, outer]) : outer;
  }

  /** What a USE of this module finds. */
  readonly offer: Offer = (key) =>
    (this.drafts.access.get(key) ?? this.drafts.isPublic) ? this.visibleHere(key) : undefined;

  data(name: syntax.Name): Meaning {
    const known = this.lookup(name.key);
    if (known) return known;
    if (this.host && this.sort === 'construct') return this.host.data(name);
    this.defineByDraft(name);
    return this.data(name);
  }

  callee(name: syntax.Name, asFunction: boolean): Meaning {
    const { key, text } = name;
    const known = this.lookup(key);
    if (known && (known.is !== 'variable' || known.dimensions.length > 0)) return known;
    if (known?.role === 'dummy') return this.ownerOf(known).makeProcedure(known);
    if (known?.role === 'result' && known.owner.name.key === key) return known.owner;
    const isShadowed = this.world.externals.has(key);
    if (isIntrinsic(key, asFunction, this.options)) {
      const note = `${text} is the intrinsic, as in gfortran; to call your own, declare it EXTERNAL`;
      if (isShadowed) this.note(name.place, note);
      return { is: 'intrinsic', key };
    }
    return { is: 'external', key, type: () => known?.type ?? this.implicit.typeOf(name) };
  }

  external(key: string): Unit | undefined {
    return this.world.externals.get(key);
  }

  typeOf(spec: syntax.TypeSpec, length?: syntax.Length): Type {
    return resolveType(this.specifying, spec, length);
  }

  within(names: readonly syntax.Name[], owner: Unit, role: 'index' | 'dummy'): Scope {
    return narrowed(this, names, owner, role, (name) => this.typeOfName(name));
  }

  /** The type that a name has here, whether it is declared or not. */
  typeOfName(name: syntax.Name): Type {
    const known = this.lookup(name.key);
    return known?.is === 'variable' ? known.type : this.implicit.typeOf(name);
  }

  private visibleHere(key: string): Meaning | undefined {
    const own = this.definitions.get(key)?.get();
    if (!own) return this.fromModules(key);
    return own.is === 'generic' ? combine([own, this.fromModules(key)]) : own;
  }

  private fromModules(key: string): Meaning | undefined {
    const { diagnostics, modules } = this.world;
    this.offers ??= offersTo(
      this,
      this.source.declarations,
      (module) => modules.get(module)?.offer,
      diagnostics,
    );
    if (this.offers.length > 0 && !this.imported.has(key)) {
      this.imported.set(key, combine(this.offers.map((offer) => offer(key))));
    }
    return this.imported.get(key);
  }

  /** A dummy that is CALLed needs no type, even under IMPLICIT NONE. */
  private markCalledDummies(): void {
    const { source } = this;
    for (const { body } of [source, ...source.contains]) {
      for (const it of flattened(body)) {
        if (it.is !== 'call' || this.roles.get(it.name.key) !== 'dummy') continue;
        const draft = this.drafts.of(it.name);
        if (!draft.type) addAttribute(draft, 'external');
      }
    }
  }

  private readHeadings(own: syntax.Heading): void {
    const { source, unit } = this;
    const headings = new Map([[unit, own]]);
    for (const statement of source.body) {
      if (statement.is !== 'entry') continue;
      const entry = newUnit(statement.heading.name, 'entry', unit.file, { host: unit });
      unit.entries.push(entry);
      headings.set(entry, statement.heading);
    }
    for (const [procedure, heading] of headings) {
      const result = source.is === 'function' ? (heading.result ?? heading.name) : undefined;
      for (const name of [...heading.dummies, result]) {
        if (name === undefined || name === '*') continue;
        this.roles.set(name.key, name === result ? 'result' : 'dummy');
        const draft = this.drafts.of(name);
        if (name === result && procedure === unit) draft.type ??= source.type;
      }
      if (!this.host && result?.key !== heading.name.key)
        this.define(heading.name, () => procedure);
      procedure.signature = once(heading.name, () => {
        const dummies = heading.dummies.map((name) => (name === '*' ? name : this.dummy(name)));
        const signature = { dummies, result: result && variableNamed(this, result) };
        this.signatures.push(signature);
        return signature;
      });
    }
  }

  private dummy(name: syntax.Name): Variable | Unit {
    const meaning = this.data(name);
    if (meaning.is === 'variable' || meaning.is === 'unit') return meaning;
    return invalid(`${name.text} cannot be a dummy argument`, name.place);
  }

  private read(declaration: syntax.Declaration): void {
    if (declaration.is === 'type') {
      const typeOf = (draft: Draft): Type => this.declaredType(draft);
      this.definitions.set(declaration.name.key, {
        get: defineType(this, declaration, typeOf, this.world.diagnostics),
      });
    } else if (declaration.is === 'interface') {
      this.world.diagnostics.attempt(declaration.place, () => this.readInterface(declaration));
    } else if (declaration.is === 'namelist') {
      for (const { name, members } of declaration.groups) this.readNamelist(name, members);
    }
  }

  /** A later statement for a group adds to its members. */
  private readNamelist(name: syntax.Name, written: readonly syntax.Name[]): void {
    const earlier = this.definitions.get(name.key);
    this.namelists.add(name.key);
    this.define(name, () => {
      const before = earlier?.get();
      const members = written.map((member) => variableNamed(this, member));
      if (before?.is === 'namelist') members.unshift(...before.members);
      return { is: 'namelist', name, members };
    });
  }

  private readInterface({
    name,
    bodies,
    procedures,
  }: syntax.Declaration & { is: 'interface' }): void {
    const specifics = bodies.map((body) => {
      const key = body.heading?.name.key ?? '';
      const sort = this.roles.has(key) ? 'dummy' : 'interface';
      const { unit } = new UnitScope(body, this.unit.file, this.world, this, sort);
      unit.optional = this.drafts.byKey.get(key)?.attributes.has('optional') ?? false;
      if (key !== name?.key) this.define(unit.name, () => unit);
      return () => unit;
    });
    if (!name) return;
    if (this.source.declarations.some((it) => it.is === 'type' && it.name.key === name.key)) {
      unsupported('a generic with the name of a type', name.place);
    }
    for (const procedure of procedures) {
      specifics.push(() => {
        const found =
          this.unit.contains.find((it) => it.name.key === procedure.key) ??
          this.lookup(procedure.key);
        return found?.is === 'unit'
          ? found
          : invalid(`${procedure.text} is no module procedure`, procedure.place);
      });
    }
    const all = [...(this.generics.get(name.key) ?? []), ...specifics];
    this.generics.set(name.key, all);
    this.define(name, () => ({
      is: 'generic',
      specifics: () => all.map((specific) => specific()),
    }));
  }

  private declaredType(draft: Draft): Type {
    return draft.type ? this.typeOf(draft.type, draft.length) : this.implicit.typeOf(draft.name);
  }

  private complete(draft: Draft): Meaning {
    const { name, attributes } = draft;
    const role = this.roles.get(name.key) ?? 'local';
    if (attributes.has('intrinsic')) return { is: 'intrinsic', key: name.key };
    const type = (): Type => this.declaredType(draft);
    if (attributes.has('external')) {
      if (attributes.has('pointer')) unsupported('a procedure pointer', name.place);
      if (draft.like) return this.procedureLike(draft, draft.like);
      return role === 'dummy'
        ? this.dummyProcedure(draft)
        : { is: 'external', key: name.key, type };
    }
    const variable = declareVariable(
      this.specifying,
      draft,
      this.isMadeAfresh(draft) ? 'temporary' : role,
      type(),
    );
    const mayLast =
      variable.role === 'local' && !isAutomatic(variable) && !attributes.has('automatic');
    if (this.drafts.savesAll && mayLast) addAttribute(variable, 'save');
    if (
      this.sort === 'construct' &&
      variable.type.family === 'character' &&
      variable.type.length &&
      lengthOf(variable.type) === undefined
    )
      unsupported('text of no constant length in a BLOCK', name.place);
    // The results of a function and of its entries lie in the same storage.
    const twin =
      role === 'result' &&
      this.unit.variables.find(
        (it) =>
          it.role === role &&
          sameType(it.type, variable.type) &&
          it.dimensions.length === variable.dimensions.length,
      );
    if (twin) return twin;
    this.unit.variables.push(variable);
    this.declared.push(variable);
    return variable;
  }

  /** Whether it is a BLOCK's variable whose size or first state is settled on each entry to that. */
  private isMadeAfresh({ attributes, bounds, type, initial, data, isStored }: Draft): boolean {
    const isKept = this.drafts.savesAll || attributes.has('save') || initial || data || isStored;
    if (this.sort !== 'construct' || isKept || attributes.has('pointer')) return false;
    return Boolean(bounds) || attributes.has('allocatable') || type?.family === 'derived';
  }

  /** `PROCEDURE(LIKE) :: F` says what an interface body for F would, if it were a copy of LIKE's. */
  private procedureLike({ name, attributes }: Draft, like: syntax.Name): Unit {
    const model = this.lookup(like.key);
    const scope = model?.is === 'unit' ? this.world.scopes.get(model) : undefined;
    const own = scope?.source.heading;
    if (!scope || !own)
      unsupported(`PROCEDURE(${like.text}), whose interface no source gives`, like.place);
    const heading = { ...own, name, result: own.result ?? own.name };
    const source = { ...scope.source, heading, body: [], contains: [] };
    const sort = this.roles.has(name.key) ? 'dummy' : 'interface';
    const { unit } = new UnitScope(source, this.unit.file, this.world, scope.host, sort);
    unit.optional = attributes.has('optional');
    return unit;
  }

  /** Its dummies are not known yet: procedures.ts finds them from what is passed for it. */
  private dummyProcedure(draft: Draft): Unit {
    const { name, attributes } = draft;
    const unit = newUnit(name, 'dummy', this.unit.file, {
      host: this.unit,
      optional: attributes.has('optional'),
    });
    unit.signature = once(name, () => {
      // With no type, it is a subroutine.
      const type = draft.type ? this.declaredType(draft) : this.implicit.find(name);
      return { dummies: [], result: type && newVariable(name, unit, 'result', type) };
    });
    return unit;
  }

  /** A dummy that was taken for a variable is called. */
  private makeProcedure(variable: Variable): Unit {
    const procedure = this.dummyProcedure(this.drafts.of(variable.name));
    this.define(variable.name, () => procedure);
    this.unit.variables.splice(this.unit.variables.indexOf(variable), 1);
    for (const { dummies } of this.signatures) {
      if (dummies.includes(variable)) dummies[dummies.indexOf(variable)] = procedure;
    }
    return procedure;
  }

  private ownerOf(variable: Variable): UnitScope {
    const isOwner = this.unit === variable.owner && this.sort !== 'construct';
    return isOwner || !this.host ? this : this.host.ownerOf(variable);
  }
}

/** Runs `make`; a refusal that has no place of its own gets the name's. */
function placed(name: syntax.Name, make: () => Meaning): Meaning {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof Refusal) || error.place) throw error;
    throw new Refusal(error.severity, error.message, name.place);
  }
}
