// A program once its names are resolved: every expression has a type and a rank, every conversion
// is explicit, and every reference points at the variable or procedure that it means.
import type { Routine } from '../../routines/record.js';
import type { Place } from '../diagnostics.js';
import type { PortOptions } from '../options.js';
import type * as syntax from '../syntax/tree.js';
import type { Js } from '../target/js.js';
import type { Attributes } from './attributes.js';

// Types and constants

/** The kind of a COMPLEX is that of its parts. A CHARACTER with no length has it only at run time. */
export type Type =
  | { readonly family: 'integer' | 'real' | 'complex' | 'logical'; readonly kind: number }
  | { readonly family: 'character'; readonly kind: 1; readonly length?: Expr }
  | { readonly family: 'derived'; readonly kind: 0; readonly definition: DerivedType };

/** An INTEGER*8 is a bigint, and text has one character for each byte. */
export type Constant = number | bigint | boolean | string;

// What a name can stand for

export interface DerivedType {
  readonly is: 'type';
  readonly name: syntax.Name;
  readonly owner: Unit;
  readonly source: syntax.Declaration;
  readonly components: Variable[];
}

/** `upper` is absent in an assumed or deferred shape, and last in an assumed size. */
export interface Dimension {
  readonly lower: Expr;
  readonly upper?: Expr;
}

/** A value that DATA gives to one element, counted from 0, or to part of its text. */
export interface Datum {
  readonly index: number;
  readonly count: number;
  readonly value: Expr;
  readonly substring?: readonly [first: number, last: number];
}

/** A variable, a named constant, a dummy argument, or a component of a derived type. */
export interface Variable {
  readonly is: 'variable';
  readonly name: syntax.Name;
  readonly owner: Unit;
  /**
   * An `index` belongs to one array constructor, DATA loop or FORALL. A `temporary` has no value
   * until a statement gives it one, or a `block` makes it; with `initial`, it has that from entry on.
   */
  readonly role: 'local' | 'dummy' | 'result' | 'component' | 'index' | 'temporary';
  readonly type: Type;
  attributes: Attributes;
  dimensions: readonly Dimension[];
  readonly shape: 'explicit' | 'assumed-size' | 'assumed-shape' | 'deferred';
  /** The declaration in whose place the port declares it. */
  source?: syntax.Declaration;
  initial?: Expr;
  readonly data: Datum[];
  common?: { readonly block: CommonBlock; readonly position: number };
  /** Set where COMMON or EQUIVALENCE lays other variables over the same bytes. */
  storage?: { readonly area: Area; readonly offset: number };

  /** Something may store into it, or into a part of it. */
  changed: boolean;
  /** A pointer or an allocatable that may be given other storage. */
  rebound: boolean;
  /** It lives in a `{ value }`, so that a callee, a pointer or another file can change it. */
  boxed: boolean;
  /** It is a FortranArray, and no flat array. */
  shaped: boolean;
  /** Some bound or length mentions it. */
  specifies: boolean;

  /** A CHARACTER dummy whose actual argument may have another length. */
  refitted: boolean;
  /** An array whose store goes on past its last element, to the end of its COMMON or EQUIVALENCE. */
  runsOn: boolean;
  /** A local that may be read before it is set. */
  mayBeUnset: boolean;
  /** A local array whose storage serves one call after another. */
  isKept: boolean;
  /** A boxed real whose box is `realRef`'s. */
  isRealBox: boolean;
}

/** Bytes that several variables share. */
export interface Area {
  readonly is: 'area';
  readonly name: string;
  /** Absent for a COMMON block. */
  readonly owner?: Unit;
  size: number;
  readonly members: Variable[];
}

export interface CommonBlock {
  readonly is: 'common';
  /** Empty for blank COMMON. */
  readonly name: string;
  readonly place: Place;
  /** Each unit's list of members. */
  readonly layouts: Map<Unit, Variable[]>;
  /** Where the layouts agree, the members that name the block's fields. */
  fields?: readonly Variable[];
}

/** A program unit, a procedure of any sort, or what is known of a dummy procedure. */
export interface Unit {
  readonly is: 'unit';
  readonly name: syntax.Name;
  /** A `formula` is a statement function. */
  readonly sort:
    'program' | 'module' | 'block-data' | 'procedure' | 'entry' | 'formula' | 'dummy' | 'interface';
  readonly file: string;
  /** What contains it; for an ENTRY, the procedure that it enters. */
  readonly host?: Unit;
  readonly source?: syntax.Unit;
  /** Set for a routine that has no source, and that the port imports. */
  readonly imported?: Imported;
  readonly elemental: boolean;
  optional: boolean;
  /** Resolved on demand, since procedures refer to each other in any order. */
  signature: () => Signature;
  readonly variables: Variable[];
  readonly types: DerivedType[];
  /** Internal and module procedures, and statement functions. */
  readonly contains: Unit[];
  readonly entries: Unit[];
  body: readonly Statement[];
  readonly formats: Map<syntax.Label, syntax.Statement & { is: 'format' }>;
  /** What its statements do, in source order. */
  readonly events: Event[];
  /** The variables and procedures of other units that it names. */
  readonly references: Set<Variable | Unit>;
  /** A call may do more than give a result: it changes something, transfers data or stops. */
  impure: boolean;
  /** What a call may change in COMMON, in modules and in hosts. */
  readonly changesOutside: Set<Variable | CommonBlock>;
  /** Its file holds its COMMON blocks in constants that are neither imported nor exported, where it can. */
  pinsBlocks?: boolean;
}

export interface Imported {
  /** The module specifier. It is empty for a routine that is missing. */
  readonly from: string;
  readonly name: string;
  /** How many of the last arguments go into one object, under their dummies' names. */
  readonly keywords: number;
}

/** `'*'` is an alternate return. */
export type Dummy = Variable | Unit | '*';

export interface Signature {
  readonly dummies: Dummy[];
  readonly result?: Variable;
}

export interface Generic {
  readonly is: 'generic';
  readonly specifics: () => readonly Unit[];
}

export interface Namelist {
  readonly is: 'namelist';
  readonly name: syntax.Name;
  readonly members: readonly Variable[];
}

/** A procedure that is known by name alone: an intrinsic, one of IMSL's, or an external. */
export interface Outsider {
  readonly is: 'intrinsic' | 'imsl' | 'external';
  readonly key: string;
  /** The declared type of a function. */
  readonly type?: () => Type;
}

export type Meaning = Variable | Unit | Generic | DerivedType | Namelist | Outsider;

/** The names that can be seen at one place. */
export interface Scope {
  readonly unit: Unit;
  readonly options: PortOptions;

  /** Tells the user something that does not stop the port. */
  note(place: Place, message: string): void;
  /** Records what cannot be ported, and lets the statement be analysed all the same. */
  refuse(place: Place, construct: string): void;
  readonly library: Library;
  lookup(key: string): Meaning | undefined;
  /** What a name stands for as data. An unknown one is declared implicitly. */
  data(name: syntax.Name): Meaning;
  /** What a name stands for when it is called. */
  callee(name: syntax.Name, asFunction: boolean): Meaning;
  /** The source's own procedure of this name. */
  external(key: string): Unit | undefined;
  typeOf(spec: syntax.TypeSpec, length?: syntax.Length): Type;
  /** An inner scope, in which these names are new variables of the given owner and role. */
  within(names: readonly syntax.Name[], owner: Unit, role: 'index' | 'dummy'): Scope;
}

export type Event =
  | { readonly is: 'change'; readonly variable: Variable }
  | { readonly is: 'call'; readonly call: Call }
  | { readonly is: 'label' | 'jump'; readonly label: syntax.Label }
  /** Two allocatables that hand storage over, and so must have one form. */
  | { readonly is: 'share'; readonly variables: readonly [Variable, Variable] };

// What a program takes from IMSL, and from its user's own modules

/** One call, by the name `key`. */
export type LibraryUse = { readonly key: string; readonly throughModule: boolean } & (
  | {
      readonly is: 'routine';
      readonly routine: Routine;
      readonly form: 'fortran77' | 'fortran90';
      readonly kind: 4 | 8;
      readonly actuals: readonly Actual[];
    }
  | {
      readonly is: 'companion';
      readonly form: 'fortran77' | 'fortran90';
      readonly actuals: readonly Actual[];
    }
  /** A function of the sources', which its caller expects one of IMSL's modules to declare. */
  | { readonly is: 'own'; readonly type: Type }
);

/** A routine that `--with` supplies, or that nothing does. */
export interface Supplied {
  readonly key: string;
  /** Where nothing supplies it, its `imported.from` is empty. */
  readonly unit: Unit;
  /** Its interface body, if the first caller has one. */
  readonly body?: Unit;
  /** A function's type. */
  readonly type?: Type;
  throughModule: boolean;
}

export interface Library {
  readonly uses: LibraryUse[];
  readonly supplied: Map<string, Supplied>;
  /** The modules of IMSL's that it uses, each with the names that it asked of that module. */
  readonly modules: Map<string, Set<string>>;
}

// Expressions

export interface Range {
  readonly is: 'range';
  readonly first?: Expr;
  readonly last?: Expr;
  readonly step?: Expr;
}

export interface LoopControl {
  readonly variable: Variable;
  readonly first: Expr;
  readonly last: Expr;
  readonly step?: Expr;
}

export type Item =
  | Expr
  | { readonly is: 'implied-do'; readonly control: LoopControl; readonly items: readonly Item[] };

/** A procedure as an actual argument. `adapter` calls it with the dummy procedure's own dummies. */
export interface PassedProcedure {
  readonly is: 'procedure';
  readonly procedure: Unit;
  /** The declared length of a CHARACTER function. */
  readonly length?: Expr;
  adapter?: Call;
}

export type Actual =
  Expr | PassedProcedure | { readonly is: 'label'; readonly label: syntax.Label };

export interface Call {
  readonly callee: Unit;
  /** In the order of the dummies. */
  readonly args: (Actual | undefined)[];
  readonly caller: Unit;
  readonly place: Place;
  readonly isFunction: boolean;
  /** The caller's length for a `CHARACTER*(*)` function. */
  readonly length?: Expr;
}

/** The arguments of an intrinsic or of an IMSL routine, by keyword. */
export type Keywords = Readonly<Record<string, Expr | undefined>>;

export type Expr = { readonly type: Type; readonly rank: number } &
  /** `text` is a real's spelling in the source. */
  (
    | { readonly is: 'literal'; readonly value: Constant; readonly text?: string }
    | { readonly is: 'hollerith'; readonly text: string }
    | { readonly is: 'variable'; readonly variable: Variable }
    /** An element or a section. `base` is a variable or a component. */
    | {
        readonly is: 'subscript';
        readonly base: Expr;
        readonly subscripts: readonly (Expr | Range)[];
        /** An element of a FortranArray that is taken straight from its storage, with no check. */
        readonly isDirect?: true;
        /** A direct one whose only subscript is its place in that storage. */
        readonly isPlaced?: true;
      }
    | { readonly is: 'component'; readonly base: Expr; readonly variable: Variable }
    | { readonly is: 'substring'; readonly base: Expr; readonly first?: Expr; readonly last?: Expr }
    /**
     * Besides Fortran's operators there are `negate`, `convert`, `complex`, and `()` for parentheses.
     * Lowering adds `lower`, `extent` and `stride`, of a whole array and a dimension counted from 0;
     * `place`, where an element lies in its array's storage; and
     * `inBounds` and `rangeInBounds`, whose operands are those of `compat`'s functions.
     * An INTEGER that `fits` cannot overflow.
     */
    | {
        readonly is: 'operation';
        readonly operator: string;
        readonly operands: readonly Expr[];
        readonly fits?: boolean;
      }
    | {
        readonly is: 'intrinsic';
        readonly name: string;
        readonly args: Keywords;
        readonly elemental: boolean;
        readonly place: Place;
      }
    | { readonly is: 'imsl'; readonly call: ImslCall }
    | { readonly is: 'call'; readonly call: Call }
    | { readonly is: 'constructor'; readonly items: readonly Item[] }
    /** A missing value is the component's default. */
    | { readonly is: 'structure'; readonly values: readonly (Expr | undefined)[] }
    /** TypeScript that the emitter has put in an operand's place. */
    | { readonly is: 'code'; readonly js: Js; readonly shaped?: boolean }
  );

export interface ImslArgument {
  readonly keyword: string;
  readonly value: Expr;
  /** How the TypeScript routine takes it. */
  readonly passing: 'value' | 'reference' | 'array' | 'changed-array' | 'sequence';
}

export interface ImslCall {
  /** Its name in `knap-sack/compat`. */
  readonly name: string;
  readonly positional: readonly ImslArgument[];
  readonly keywords: readonly ImslArgument[];
  /** The argument that receives what the routine returns. */
  readonly output?: Expr;
}

// Statements

export interface Arm<Test> extends Omit<syntax.Located, 'label'> {
  readonly test?: Test;
  readonly body: readonly Statement[];
}

/** Once lowered, a counted loop may read `last` and `step` again on every trip, and may have a `while` too. */
export interface Loop {
  readonly is: 'do';
  /** Tells the loops of a unit apart. */
  readonly id: number;
  readonly name?: string;
  readonly control?: LoopControl;
  readonly while?: Expr;
  readonly body: readonly Statement[];
  /** The part of the unit's events that its body made. A loop that a pass makes has none. */
  readonly events?: readonly [start: number, end: number];
}

export type Format =
  | { readonly is: 'list' | 'unformatted' }
  | { readonly is: 'label'; readonly label: syntax.Label }
  | { readonly is: 'text'; readonly value: Expr }
  /** With `<N>`: `value` is a constructor of the INTEGERs that stand between the texts. */
  | { readonly is: 'variable'; readonly texts: readonly string[]; readonly value: Expr }
  /** An INTEGER to which ASSIGN gave one of these labels. */
  | { readonly is: 'assigned'; readonly value: Expr; readonly labels: readonly syntax.Label[] }
  | Namelist;

export interface Io {
  readonly is: 'io';
  readonly verb: syntax.IoVerb;
  /** Absent for `*`, NEWUNIT and INQUIRE by file. With the input BYTES, it is ENCODE's or DECODE's buffer. */
  readonly unit?: Expr;
  readonly format: Format;
  /** The other specifiers: those that the statement reads, those that it sets, and its jumps. */
  readonly inputs: ReadonlyMap<string, Expr>;
  readonly outputs: ReadonlyMap<string, Expr>;
  readonly jumps: ReadonlyMap<string, syntax.Label>;
  readonly items: readonly Item[];
}

export interface Allocation {
  readonly object: Expr;
  readonly dimensions: readonly Dimension[];
}

export type Action =
  /** With `isExact`, text keeps its own length, and is not fitted to the target's. */
  | {
      readonly is: 'assign' | 'point';
      readonly target: Expr;
      readonly value: Expr;
      readonly isExact?: boolean;
    }
  | { readonly is: 'call'; readonly call: Call }
  | { readonly is: 'imsl'; readonly call: ImslCall }
  | { readonly is: 'intrinsic'; readonly name: string; readonly args: Keywords }
  | { readonly is: 'if'; readonly arms: readonly Arm<Expr>[] }
  | {
      readonly is: 'select';
      readonly value: Expr;
      readonly arms: readonly Arm<readonly (Expr | Range)[]>[];
    }
  | Loop
  /** A scope, whose temporaries are made afresh each time that control enters it. */
  | {
      readonly is: 'block';
      readonly variables: readonly Variable[];
      readonly body: readonly Statement[];
    }
  /**
   * Makes a temporary another name for an object or an array, with no copy. An array's temporary has an
   * assumed shape, and must be `shaped` if it is stored into. Any other value is simply assigned.
   */
  | { readonly is: 'bind'; readonly variable: Variable; readonly value: Expr }
  | { readonly is: 'where'; readonly arms: readonly Arm<Expr>[] }
  | {
      readonly is: 'forall';
      readonly controls: readonly LoopControl[];
      readonly mask?: Expr;
      readonly body: readonly Statement[];
    }
  | { readonly is: 'exit' | 'cycle'; readonly loop: number }
  | { readonly is: 'goto'; readonly target: syntax.Label }
  /** A computed or an assigned GO TO. */
  | {
      readonly is: 'branch';
      readonly value: Expr;
      readonly cases: readonly (readonly [value: number, target: syntax.Label])[];
    }
  | {
      readonly is: 'arithmetic-if';
      readonly value: Expr;
      readonly targets: readonly syntax.Label[];
    }
  | { readonly is: 'continue' }
  | { readonly is: 'entry'; readonly entry: Unit }
  | { readonly is: 'return' | 'stop' | 'error-stop' | 'pause'; readonly value?: Expr }
  | Io
  | {
      readonly is: 'allocate' | 'deallocate' | 'nullify';
      readonly allocations: readonly Allocation[];
      readonly length?: Expr;
      readonly source?: Expr;
      readonly stat?: Expr;
    };

export type Statement = syntax.Located & Action;

export interface Program {
  /** Those that no other contains, in source order. */
  readonly units: readonly Unit[];
  readonly commons: readonly CommonBlock[];
}
