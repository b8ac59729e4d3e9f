// What a statement most likely reads and sets. A store into any part of an array sets all of it.
import { recordOf } from '../intrinsics/index.js';
import { isImmediate, pairsOf } from './effects.js';
import type { Call, Expr, Io, Statement, Unit, Variable } from './model.js';
import { operandsOf } from './statement-parts.js';
import { readsWhileUnset, type Access, type Accesses } from './unset.js';
import { bodyOf, callsMadeBy, hasBase, partsOf, referenceTo, rootOf, type Part } from './walk.js';

export class Likely implements Accesses {
  readonly loopsRun = true;
  private readonly inputs = new Map<Unit, ReadonlySet<Variable>>();

  of(statement: Statement): Access {
    const access = new LikelyAccess(this);
    access.line(statement);
    return access;
  }

  /** The dummies and the host's variables that a procedure may read before it sets them. */
  inputsOf(procedure: Unit): ReadonlySet<Variable> {
    const unit = bodyOf(procedure);
    if (!this.inputs.has(unit)) this.findFrom(unit);
    return this.inputs.get(unit) as ReadonlySet<Variable>;
  }

  /** Callees first, and by a stack of its own, since a chain of calls may be thousands long. */
  private findFrom(first: Unit): void {
    const waiting = [first];
    const begun = new Set<Unit>();
    for (let unit; (unit = waiting.pop());) {
      if (begun.delete(unit)) {
        this.inputs.set(unit, this.readFirstBy(unit));
      } else if (!this.inputs.has(unit)) {
        // A call from within the procedure itself tells nothing more.
        this.inputs.set(unit, new Set());
        begun.add(unit);
        waiting.push(unit);
        for (const { callee } of callsMadeBy([unit]).reverse())
          if (!this.inputs.has(bodyOf(callee))) waiting.push(bodyOf(callee));
      }
    }
  }

  private readFirstBy(unit: Unit): Set<Variable> {
    const outer = [...unit.references].filter(
      (it): it is Variable => it.is === 'variable' && it.owner === unit.host,
    );
    const own = unit.variables.filter(({ role }) => role === 'dummy');
    return new Set(readsWhileUnset(unit, [...own, ...outer], this).keys());
  }
}

/** A library routine is taken to set whatever it is given, and so are these statements. */
const SETTING_ALL = new Set(['imsl', 'intrinsic', 'allocate', 'deallocate']);

class LikelyAccess implements Access {
  readonly reads: Variable[] = [];
  readonly sets: Variable[] = [];

  constructor(private readonly program: Likely) {}

  line(it: Statement): void {
    if (it.is === 'assign' || it.is === 'point') {
      this.use(it.value, it.is === 'assign', false);
      this.store(it.target);
    } else if (it.is === 'call') {
      this.call(it.call);
    } else if (it.is === 'where' || it.is === 'forall') {
      if (it.is === 'where') for (const { test } of it.arms) this.read(test);
      const body = it.is === 'where' ? it.arms.flatMap((arm) => arm.body) : it.body;
      for (const inner of body) this.line(inner);
    } else if (it.is === 'io') {
      this.transfer(it);
    } else {
      this.all(operandsOf(it), SETTING_ALL.has(it.is));
      if (it.is === 'do' && it.control) this.sets.push(it.control.variable);
    }
  }

  private transfer({ verb, unit, format, inputs, items, outputs }: Io): void {
    const isInput = verb === 'read';
    this.all([unit], !isInput && unit?.type.family === 'character');
    this.all([...inputs.values(), 'value' in format ? format.value : undefined], false);
    if (format.is === 'namelist' && isInput) this.all(format.members.map(referenceTo), true);
    this.all(items, isInput || verb === 'inquire');
    for (const output of outputs.values()) this.store(output);
  }

  private call(it: Call): void {
    const { reads, sets } = this;
    const inputs = this.program.inputsOf(it.callee);
    const pairs = pairsOf(it);
    // Whether a callee reads the part of an array that it has not set cannot be told.
    for (const [actual, dummy] of pairs)
      this.use(actual, inputs.has(dummy) && (!dummy.changed || isImmediate(dummy)), false);
    for (const [actual, dummy] of pairs) if (dummy.changed) this.use(actual, false, true);
    for (const variable of inputs)
      if (variable.role !== 'dummy' && !sets.includes(variable)) reads.push(variable);
    const passed = it.args.filter((actual) => actual?.is === 'procedure');
    for (const { host, changesOutside } of [it.callee, ...passed.map((each) => each.procedure)]) {
      if (!host || host.sort === 'module') continue;
      for (const changed of changesOutside) if (changed.is === 'variable') sets.push(changed);
    }
  }

  private all(parts: readonly (Part | undefined)[], areSet: boolean): void {
    for (const part of parts) {
      if (areSet) this.store(part);
      else this.read(part);
    }
  }

  /** A designator's subscripts are read in any case. */
  private use(e: Expr, isRead: boolean, isSet: boolean): void {
    const root = rootOf(e);
    if (!root) return this.read(e);
    for (let part = e; hasBase(part); part = part.base)
      this.all(part.is === 'subscript' ? part.subscripts : partsOf(part).slice(1), false);
    if (isRead && !this.sets.includes(root)) this.reads.push(root);
    if (isSet) this.sets.push(root);
  }

  private read(part: Part | undefined): void {
    if (!part || part.is === 'literal') return;
    if (part.is === 'call') return this.call(part.call);
    if (part.is === 'implied-do') this.sets.push(part.control.variable);
    if (part.is === 'imsl' || part.is === 'implied-do' || part.is === 'range')
      return this.all(partsOf(part), part.is === 'imsl');
    if (rootOf(part)) return this.use(part, true, false);
    if (part.is !== 'intrinsic') return this.all(partsOf(part), false);
    for (const inner of partsOf(part).slice(recordOf(part.name).inquiry ? 1 : 0))
      if (inner !== part.args.mold) this.read(inner);
  }

  private store(part: Part | undefined): void {
    if (!part || part.is === 'range') return;
    if (part.is !== 'implied-do') return this.use(part, false, true);
    this.read({ ...part, items: [] });
    this.all(part.items, true);
  }
}
