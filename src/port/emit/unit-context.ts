// The context in which one unit is written. It records what the text has named, and so must declare.
import { LIBRARY } from '../analysis/library/constants.js';
import { Liveness } from '../analysis/liveness.js';
import type { DerivedType, Expr, Unit, Variable } from '../analysis/model.js';
import { extended } from '../extended.js';
import type { Binding, Js } from '../target/js.js';
import * as js from '../target/js.js';
import { spell } from '../target/spelling.js';
import type { ArrayJs, Context, Named } from './context.js';
import { arrayValue, scalarValue } from './expressions/expressions.js';
import { plainInteger } from './expressions/integers.js';
import type { FileScope } from './file-scope.js';
import { numberedName } from './names.js';
import { NO_BELIEFS, type Beliefs } from './statements/narrowing.js';

/** What a unit's function declares beyond the Fortran's own variables. */
export class Additions {
  /** The emitter's own temporaries, by their base and type. */
  readonly temporaries = new Map<string, Binding>();
  readonly formats = new Map<number, string>();
  readonly taken = new Set<string>();
  /** The parameter by which a `CHARACTER*(*)` function's caller gives it its length. */
  resultLength?: string;
  liveness?: Liveness;

  constructor(
    readonly unit: Unit,
    readonly host?: Additions,
  ) {}
}

export class UnitContext implements Context {
  readonly unit: Unit;
  readonly numbersHoldText: boolean;

  constructor(
    readonly file: FileScope,
    readonly additions: Additions,
    readonly isForeign: boolean = false,
    readonly parameters: Context['parameters'] = new Map(),
    readonly beliefs: Beliefs = NO_BELIEFS,
    readonly statement?: Context['statement'],
  ) {
    this.unit = additions.unit;
    this.numbersHoldText = file.port.numbersHoldText;
  }

  with({
    isForeign = this.isForeign,
    parameters = this.parameters,
    beliefs = this.beliefs,
    statement = this.statement,
  }: Parameters<Context['with']>[0]): UnitContext {
    return new UnitContext(this.file, this.additions, isForeign, parameters, beliefs, statement);
  }

  runtime(name: string): string {
    return this.file.runtime(name, false);
  }

  runtimeType(name: string): Js {
    return js.node(this.file.runtime(name, true));
  }

  name(named: Named): string {
    const { names, homes } = this.file.port;
    if (named.is === 'unit' && named.imported)
      return this.file.runtime(named.imported.name, false, named.imported.from);
    if (named.is === 'variable' && named.owner.imported && named.attributes.has('parameter'))
      return this.file.runtime(named.name.text, false, named.owner.imported.from);
    const name = names.of(named);
    this.file.used.add(named);
    if (named.is === 'common') this.file.import(homes.get(named) ?? this.file.file, name);
    else if (named.is === 'unit') this.file.import(named.file, name);
    else if (named.owner && named.owner !== LIBRARY)
      this.file.import(named.owner.file, name, named.is === 'type');
    return name;
  }

  helper(type: DerivedType, which: 'new' | 'set'): string {
    const name = this.file.port.names.helpersOf(type)[which];
    this.file.used.add(type);
    if (type.owner !== LIBRARY) this.file.import(type.owner.file, name);
    return name;
  }

  sees(variable: Variable): boolean {
    const { owner, attributes } = variable;
    if (!attributes.has('parameter') || owner === LIBRARY) return true;
    if (this.isForeign) return false;
    // Of two files that import each other, either may be the first to run.
    const { file, port } = this.file;
    return this.unit.sort !== 'module' || owner.file === file || !port.reaches(owner.file, file);
  }

  fresh(base: string, taken: readonly string[] = []): string {
    const isTaken = (name: string): boolean => {
      for (let level: Additions | undefined = this.additions; level; level = level.host)
        if (level.taken.has(name)) return true;
      return taken.includes(name) || this.file.port.names.isVisibleIn(this.unit, name);
    };
    return numberedName(base, isTaken);
  }

  private claim(base: string): string {
    const name = this.fresh(base);
    this.additions.taken.add(name);
    return name;
  }

  loopName(variable: Variable): string {
    return this.file.port.names.of(variable);
  }

  temporary(base: string, type: Js): string {
    const { temporaries } = this.additions;
    const key = `${base}: ${spell(type)}`;
    const name = temporaries.get(key)?.name ?? this.claim(base);
    temporaries.set(key, extended(js.binding(name, type), { isMovable: true }));
    return name;
  }

  format(label: number): string {
    const { formats } = this.additions;
    return formats.get(label) ?? (formats.set(label, this.claim(`F${label}`)).get(label) as string);
  }

  isKept(variable: Variable): boolean {
    const liveness = (this.additions.liveness ??= new Liveness(this.unit));
    return this.statement?.is === 'io' && liveness.isReadAfter(this.statement, variable);
  }

  isNarrowed(variable: Js, constant: Js): boolean {
    return (
      this.beliefs.size > 0 &&
      this.beliefs.get(spell(variable))?.includes(spell(constant)) === false
    );
  }

  value(e: Expr): Js {
    return scalarValue(this, e);
  }

  index(e: Expr): Js {
    return plainInteger(this, e);
  }

  array(e: Expr): ArrayJs {
    return arrayValue(this, e);
  }
}
