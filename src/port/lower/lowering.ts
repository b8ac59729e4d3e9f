// What a pass has while it rewrites one unit: the walk over its statements, temporaries and loops.
import { newName, newVariable, type Traits } from '../analysis/entities.js';
import type {
  Action,
  Expr,
  Keywords,
  Loop,
  LoopControl,
  Program,
  Statement,
  Type,
  Unit,
  Variable,
} from '../analysis/model.js';
import { mapBodiesOf } from '../analysis/statement-parts.js';
import { identicalType, INTEGER, integer } from '../analysis/types.js';
import { referenceTo } from '../analysis/walk.js';
import type { Place } from '../diagnostics.js';
import type { PortOptions } from '../options.js';

/** Changes one unit in place. */
export type Pass = (lowering: Lowering) => void;

/** What takes a statement's place: other statements, or bare actions, which get its place. */
export type Replacement = readonly (Statement | Action)[];

/** The next id for a loop of each unit. Those of the source's own loops are positive. */
const loopIds = new WeakMap<Unit, number>();
/** The counters of the loops that passes have made in each unit. */
const counters = new WeakMap<Unit, Variable[]>();

export class Lowering {
  /** This pass's scalar temporaries, and those of them that the statements in hand hold. */
  private readonly made: Variable[] = [];
  private readonly held: Variable[] = [];
  private place: Place;

  constructor(
    readonly unit: Unit,
    readonly program: Program,
    readonly options: PortOptions,
  ) {
    this.place = unit.name.place;
  }

  /**
   * Offers `change` each statement, outer ones first; undefined keeps it. The first statement of a
   * replacement inherits the label and the comments. The statements within a replacement's constructs
   * are offered in their turn.
   */
  rewrite(change: (statement: Statement) => Replacement | undefined): void {
    const inside = (it: Statement): Statement => {
      const count = this.held.length;
      if (it.is === 'do' && it.control) this.held.push(it.control.variable);
      const done = mapBodiesOf(it, all);
      this.release(count);
      return done;
    };
    const all = (statements: readonly Statement[]): readonly Statement[] => {
      // Most lists come out as they went in, so a new one is begun only at the first change.
      let result: Statement[] | undefined;
      for (let i = 0; i < statements.length; i++) {
        const statement = statements[i];
        const count = this.held.length;
        this.place = statement.place;
        const replacement = change(statement);
        if (!replacement || (replacement.length === 1 && replacement[0] === statement)) {
          const kept = inside(statement);
          if (result || kept !== statement) (result ??= statements.slice(0, i)).push(kept);
        } else {
          result ??= statements.slice(0, i);
          for (const it of inheriting(statement, this.located(replacement)))
            result.push(inside(it));
        }
        this.release(count);
      }
      return result ?? statements;
    };
    this.unit.body = all(this.unit.body);
  }

  /** Frees all but the first `count` of the temporaries that are held. */
  private release(count: number): void {
    while (this.held.length > count) this.held.pop();
  }

  /** Statements at the place of the one in hand. */
  located(actions: Replacement): Statement[] {
    // With the fields in the analysis's order, statements of one kind have one hidden class.
    return actions.map((it) =>
      'comments' in it
        ? it
        : { place: this.place, label: undefined, comments: [], remark: undefined, ...it },
    );
  }

  /**
   * A new variable, whose name starts with `base`. It lasts to the end of the statement in hand, and a
   * plain scalar may serve again after that.
   */
  temporary(base: string, type: Type, more?: Traits): Variable {
    const isFree = (it: Variable): boolean =>
      it.name.text === base && identicalType(it.type, type) && !this.held.includes(it);
    const isPlain = !more && type.family !== 'character';
    let variable = isPlain ? this.made.find(isFree) : undefined;
    if (!variable) {
      const name = newName(base, this.place);
      variable = newVariable(name, this.unit, 'temporary', type, { changed: true, ...more });
      this.unit.variables.push(variable);
      if (isPlain) this.made.push(variable);
    }
    this.held.push(variable);
    return variable;
  }

  /** A temporary for a loop's counter. Unlike the others, it may be one that another pass has made. */
  counter(base: string): Variable {
    const known = counters.get(this.unit) ?? [];
    const free = known.find((it) => it.name.text === base && !this.held.includes(it));
    if (free) this.held.push(free);
    else counters.set(this.unit, [...known, this.temporary(base, INTEGER, {})]);
    return this.held[this.held.length - 1];
  }

  /** A counted loop. `body` is given the loop's id, for EXIT and CYCLE. */
  loop(control: LoopControl, body: (id: number) => Replacement): Loop {
    const id = (loopIds.get(this.unit) ?? 0) - 1;
    loopIds.set(this.unit, id);
    return { is: 'do', id, control, body: this.located(body(id)) };
  }

  /** An IF with one arm, or with two. */
  when(test: Expr, then: Replacement, otherwise: Replacement = []): Action {
    const at = { place: this.place, comments: [] };
    const arms = [
      { ...at, test, body: this.located(then) },
      { ...at, body: this.located(otherwise) },
    ];
    return { is: 'if', arms: otherwise.length > 0 ? arms : [arms[0]] };
  }
}

export function assignTo(variable: Variable, value: Expr): Action {
  return { is: 'assign', target: referenceTo(variable), value };
}

function inheriting(old: Statement, statements: readonly Statement[]): Statement[] {
  const { place, label, comments, remark } = old;
  const only = statements.length === 1 ? statements[0] : undefined;
  if (only?.comments === comments && only.label === label && only.remark === remark) return [only];
  const nothing: Statement = { is: 'continue', place, comments: [] };
  const [first = nothing, ...rest] = statements;
  // A statement that was kept, but is no longer the first, gives up what the first inherits.
  const others = rest.map((it) => (it.comments === comments ? bare(it) : it));
  const own = first.comments === comments ? [] : first.comments;
  return [
    { ...first, label, comments: [...comments, ...own], remark: remark ?? first.remark },
    ...others,
  ];
}

/** A reference to an intrinsic function whose result is a scalar. */
export function intrinsic(name: string, type: Type, args: Keywords, place: Place): Expr {
  return { is: 'intrinsic', name, args, type, rank: 0, elemental: false, place };
}

/** A statement that goes within loops leaves its label and its comments outside them. */
export function bare(statement: Statement): Statement {
  return { ...statement, label: undefined, comments: [], remark: undefined };
}

/** One more than a count of elements, which cannot overflow. */
export function increased(count: Expr): Expr {
  return {
    is: 'operation',
    operator: '+',
    type: INTEGER,
    rank: 0,
    operands: [count, integer(1)],
    fits: true,
  };
}
