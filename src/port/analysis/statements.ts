// Resolves the executable statements of one unit.
import { invalid, unsupported, type Diagnostics, type Place } from '../diagnostics.js';
import type * as syntax from '../syntax/tree.js';
import { allocation, assignment, pointerAssignment } from './assignments.js';
import { chooseSpecific, makeCall, ownProcedure } from './calls.js';
import { evaluate } from './constants.js';
import { openAssociate, openBlock } from './constructs.js';
import { newUnit, noteChange } from './entities.js';
import {
  actualArguments,
  expression,
  index,
  integerControl,
  variableNamed,
} from './expressions.js';
import { defineFormula } from './formulas.js';
import { asLogical } from './habits.js';
import { isLongIndex, valueOf } from './inner-scopes.js';
import { vendorSubroutine } from './intrinsic-vendors.js';
import { intrinsicSubroutine, isIntrinsic } from './intrinsics.js';
import { loopVariable, resolveIo } from './io.js';
import { outsideSubroutine } from './library/calls.js';
import { hasNoInterface } from './loose-calls.js';
import type { Action, Arm, Expr, Item, Range, Scope, Statement, Variable } from './model.js';
import { assignable, convert, logical, scalar } from './operators.js';
import type { UnitScope } from './scope.js';
import { integer } from './types.js';
import { flattened, referenceTo } from './walk.js';

type Written<K> = syntax.Statement & { is: K };

/** The labels that the analysis makes up start past the last that a source can have. */
const LAST_LABEL = 99_999;

export function resolveBody(scope: UnitScope, diagnostics: Diagnostics): void {
  scope.unit.body = new Body(scope, diagnostics).resolve();
}

class Body {
  private scope: Scope;
  private readonly labels = new Set<syntax.Label>();
  private readonly assigns: Written<'assign-label'>[] = [];
  private readonly loops: { id: number; name?: string }[] = [];
  private loopCount = 0;
  /** The named constructs around the statement in hand that are no loops, with the label after each. */
  private readonly constructs: { name: string; after?: syntax.Label }[] = [];
  private lastLabel = LAST_LABEL;
  /** Statement functions come before the first executable statement. */
  private hasBegun = false;

  constructor(
    private unitScope: UnitScope,
    private readonly diagnostics: Diagnostics,
  ) {
    this.scope = unitScope;
  }

  resolve(): Statement[] {
    const { source, unit } = this.unitScope;
    for (const statement of flattened(source.body)) {
      const { label, place } = statement;
      if (statement.is === 'assign-label') this.assigns.push(statement);
      if (label === undefined) continue;
      if (this.labels.has(label) || unit.formats.has(label)) {
        this.diagnostics.add('error', place, `the label ${label} is used twice`);
      }
      if (statement.is === 'format') unit.formats.set(label, statement);
      else this.labels.add(label);
    }
    return this.block(source.body);
  }

  private block(statements: readonly syntax.Statement[]): Statement[] {
    const resolved: Statement[] = [];
    for (const statement of statements) {
      if (statement.is === 'format') continue;
      const { place, label, comments, remark } = statement;
      if (label !== undefined) this.scope.unit.events.push({ is: 'label', label });
      if (statement.is === 'assign' && !this.hasBegun) {
        if (this.diagnostics.attempt(place, () => this.formula(statement)) !== false) continue;
      }
      this.hasBegun ||= statement.is !== 'entry';
      const actions = this.actions(statement);
      resolved.push({ place, label, comments, remark, ...(actions.at(0) ?? { is: 'continue' }) });
      for (let i = 1; i < actions.length; i++)
        resolved.push({ place, comments: [], ...actions[i] });
    }
    return resolved;
  }

  /** What a statement does, with the place to which an EXIT from it goes, if it is no loop. */
  private actions(
    statement: Exclude<syntax.Statement, { is: 'format' }>,
  ): (Action & { label?: syntax.Label })[] {
    const { is } = statement;
    const mayBeLeft = is === 'if' || is === 'select' || is === 'block' || is === 'associate';
    const name = mayBeLeft ? statement.name : undefined;
    const construct: (typeof this.constructs)[number] = { name: name?.key ?? '' };
    this.constructs.push(construct);
    const actions =
      this.part(statement.place, () =>
        statement.is === 'associate' || statement.is === 'block'
          ? this.scoped(statement)
          : this.withLongIndices(this.action(statement)),
      ) ?? [];
    this.constructs.pop();
    const { after: label } = construct;
    if (label === undefined) return actions;
    this.scope.unit.events.push({ is: 'label', label });
    return [...actions, { is: 'continue', label }];
  }

  /** After an I/O statement, each INTEGER*8 variable of an implied DO gets the count that was kept for it. */
  private withLongIndices(action: Action): Action[] {
    if (action.is !== 'io') return [action];
    const countersIn = (item: Item): Variable[] =>
      item.is === 'implied-do' ? [item.control.variable, ...item.items.flatMap(countersIn)] : [];
    const counters = action.items.flatMap(countersIn).filter(isLongIndex);
    const stores = counters.map((counter): Action => {
      const target = referenceTo(loopVariable(this.scope, counter.name));
      return { is: 'assign', target, value: valueOf(counter) };
    });
    return [action, ...stores];
  }

  private scoped(statement: Written<'associate' | 'block'>): Action[] {
    const outer = this.unitScope;
    const { scope, actions, variables } =
      statement.is === 'block'
        ? openBlock(outer, statement, this.diagnostics)
        : openAssociate(outer, statement);
    this.scope = this.unitScope = scope;
    const body = this.block(statement.body);
    this.scope = this.unitScope = outer;
    // The port declares a BLOCK's names after the unit's own.
    for (const variable of scope.unit.variables)
      if (variable.source && scope.source.declarations.includes(variable.source))
        variable.source = undefined;
    return [...actions, { is: 'block', variables, body }];
  }

  private leave({ is, name }: Written<'exit' | 'cycle'>): Action {
    const loop = this.loops.findLast((it) => !name || it.name === name.key);
    if (loop) return { is, loop: loop.id };
    const construct = is === 'exit' && this.constructs.find((it) => it.name === name?.key);
    if (!construct)
      invalid(`${is.toUpperCase()} is in no loop${name ? ` named ${name.text}` : ''}`);
    construct.after ??= ++this.lastLabel;
    this.labels.add(construct.after);
    return { is: 'goto', target: this.target(construct.after) };
  }

  /** Defines a statement function, if that is what the statement is. */
  private formula(statement: Written<'assign'>): boolean {
    const { target, place, comments, remark } = statement;
    if (target.is !== 'apply' || target.base.is !== 'name') return false;
    const { name } = target.base;
    const known = this.scope.lookup(name.key);
    const names = target.args.flatMap(({ value }) => (value.is === 'name' ? [value.name] : []));
    if (
      (known?.is === 'variable' && known.dimensions.length > 0) ||
      names.length < target.args.length
    )
      return false;

    const { unit } = this.scope;
    const type = this.unitScope.typeOfName(name);
    // A declaration of its type made a variable, which would take its name in the port.
    if (known?.is === 'variable' && known.role === 'local' && unit.variables.includes(known))
      unit.variables.splice(unit.variables.indexOf(known), 1);
    const formula = newUnit(name, 'formula', unit.file, { host: unit });
    const inner = this.scope.within(names, formula, 'dummy');
    const value = assignable(scalar(expression(inner, statement.value)), type);
    const typed: Expr =
      type.family === 'character'
        ? { is: 'operation', operator: 'convert', type, rank: 0, operands: [value] }
        : value;
    defineFormula(
      formula,
      names.map((dummy) => variableNamed(inner, dummy)),
      typed,
      { place, comments, remark },
    );
    this.unitScope.define(name, () => formula);
    return true;
  }

  private target(label: syntax.Label): syntax.Label {
    if (!this.labels.has(label)) invalid(`no statement has the label ${label}`);
    this.scope.unit.events.push({ is: 'jump', label });
    return label;
  }

  private assigned({ name }: Variable): syntax.Label[] {
    return [
      ...new Set(
        this.assigns
          .filter(({ variable }) => variable.key === name.key)
          .map(({ target }) => target),
      ),
    ];
  }

  /** A fault in a construct's own line must not hide those within it. */
  private part<T>(place: Place, work: () => T): T | undefined {
    return this.diagnostics.attempt(place, work);
  }

  private arms<A, B>(arms: readonly syntax.Arm<A>[], test: (written: A) => B): Arm<B>[] {
    return arms.map(({ place, comments, remark, test: written, body }) => ({
      place,
      comments,
      remark,
      test: written === undefined ? undefined : this.part(place, () => test(written)),
      body: this.block(body),
    }));
  }

  private action(
    statement: Exclude<syntax.Statement, { is: 'format' | 'associate' | 'block' }>,
  ): Action {
    const { scope } = this;
    switch (statement.is) {
      case 'assign':
        return assignment(scope, statement);
      case 'point':
        return pointerAssignment(scope, statement);
      case 'allocate':
      case 'deallocate':
      case 'nullify':
        return allocation(scope, statement);
      case 'call':
        return this.call(statement);
      case 'if':
        return { is: 'if', arms: this.arms(statement.arms, (test) => this.condition(test)) };
      case 'select':
        return this.select(statement);
      case 'do':
        return this.loop(statement);
      case 'where':
        return {
          is: 'where',
          arms: this.arms(statement.arms, (test) => mask(expression(scope, test))),
        };
      case 'forall':
        return this.forall(statement);
      case 'exit':
      case 'cycle':
        return this.leave(statement);
      case 'goto':
        return { is: 'goto', target: this.target(statement.target) };
      case 'computed-goto':
        return {
          is: 'branch',
          value: index(scope, statement.value),
          cases: statement.targets.map((label, i) => [i + 1, this.target(label)]),
        };
      case 'assigned-goto': {
        const variable = variableNamed(scope, statement.variable);
        const labels = this.assigned(variable).filter((label) => this.labels.has(label));
        if (labels.length === 0) invalid(`no ASSIGN gives ${variable.name.text} a label`);
        return {
          is: 'branch',
          value: referenceTo(variable),
          cases: labels.map((label) => [label, this.target(label)]),
        };
      }
      case 'assign-label': {
        const target = scalar(referenceTo(variableNamed(scope, statement.variable)));
        noteChange(scope, target);
        return { is: 'assign', target, value: assignable(integer(statement.target), target.type) };
      }
      case 'arithmetic-if': {
        const value = scalar(expression(scope, statement.value));
        if (!/integer|real/.test(value.type.family))
          invalid('an arithmetic IF needs an INTEGER or a real');
        return {
          is: 'arithmetic-if',
          value,
          targets: statement.targets.map((label) => this.target(label)),
        };
      }
      case 'continue':
        return { is: 'continue' };
      case 'entry': {
        const entry = scope.unit.entries.find(({ name }) => name === statement.heading.name);
        return { is: 'entry', entry: entry ?? invalid('ENTRY cannot stand here') };
      }
      case 'return':
        return { is: 'return', value: statement.value && index(scope, statement.value) };
      case 'stop':
      case 'error-stop':
      case 'pause': {
        scope.unit.impure = true;
        const value = statement.value && scalar(expression(scope, statement.value));
        if (value && !/integer|character/.test(value.type.family))
          invalid('a STOP code is an INTEGER or text');
        return { is: statement.is, value };
      }
      case 'io': {
        const io = resolveIo(scope, statement, (variable) => this.assigned(variable));
        for (const label of io.jumps.values()) this.target(label);
        return io;
      }
    }
  }

  private condition(test: syntax.Expression): Expr {
    return asLogical(this.scope, test, scalar(expression(this.scope, test), test.place));
  }

  private call({ name, args, place }: Written<'call'>): Action {
    const { scope } = this;
    const meaning = scope.callee(name, false);
    const given = actualArguments(scope, args, place);
    for (const { value } of given) if (value.is === 'label') this.target(value.label);
    const own =
      meaning.is === 'generic' ? chooseSpecific(meaning, given) : ownProcedure(scope, meaning);
    if (own) {
      // With no interface, a function may be called for its effects alone.
      const { result } = own.signature();
      if (own.sort !== 'dummy' && result && !hasNoInterface(own))
        invalid(`${name.text} is a function`, name.place);
      if (own.sort !== 'dummy' && result?.type.family === 'character')
        unsupported(`a CALL of the CHARACTER function ${name.text}`, name.place);
      return { is: 'call', call: makeCall(scope, own, given, place) };
    }
    scope.unit.impure = true;
    const vendors = vendorSubroutine(scope, meaning, name, given);
    if (vendors) return vendors;
    if (meaning.is === 'intrinsic') return intrinsicSubroutine(scope, meaning.key, given, place);
    if (meaning.is === 'generic' && isIntrinsic(name.key, false))
      return intrinsicSubroutine(scope, name.key, given, place);
    return outsideSubroutine(scope, meaning, name, given);
  }

  private select(statement: Written<'select'>): Action {
    const value = this.part(statement.place, () => {
      const selector = scalar(expression(this.scope, statement.value));
      return /integer|logical|character/.test(selector.type.family)
        ? selector
        : invalid('SELECT CASE cannot take this type');
    });
    const constant = (written: syntax.Expression): Expr => {
      const e = scalar(expression(this.scope, written));
      if (evaluate(e) === undefined || e.type.family !== (value ?? e).type.family) {
        invalid("a CASE must be a constant of the selector's type", written.place);
      }
      return convert(e, (value ?? e).type);
    };
    const arms = this.arms(statement.arms, (cases) =>
      cases.map((it): Expr | Range =>
        it.is === 'range'
          ? {
              is: 'range',
              first: it.first && constant(it.first),
              last: it.last && constant(it.last),
            }
          : constant(it),
      ),
    );
    return value ? { is: 'select', value, arms } : { is: 'continue' };
  }

  private loop(statement: Written<'do'>): Action {
    const { scope } = this;
    const { control: written, while: test, name, place } = statement;
    const id = ++this.loopCount;
    const withBody = (more: Partial<Action & { is: 'do' }>): Action => {
      const start = scope.unit.events.length;
      this.loops.push({ id, name: name?.key });
      const body = this.block(statement.body);
      this.loops.pop();
      return {
        is: 'do',
        id,
        name: name?.text,
        body,
        events: [start, scope.unit.events.length],
        ...more,
      };
    };
    if (!written) return withBody({ while: test && this.part(place, () => this.condition(test)) });
    const control = this.part(place, () => {
      const variable = loopVariable(scope, written.variable);
      if (!/integer|real/.test(scalar(referenceTo(variable)).type.family))
        invalid('a DO variable is an INTEGER or a real');
      const bound = (e: syntax.Expression): Expr =>
        assignable(scalar(expression(scope, e)), variable.type, e.place);
      return {
        variable,
        first: bound(written.first),
        last: bound(written.last),
        step: written.step && bound(written.step),
      };
    });
    return withBody({ control });
  }

  private forall(statement: Written<'forall'>): Action {
    const outer = this.scope;
    const inner = outer.within(
      statement.controls.map(({ variable }) => variable),
      outer.unit,
      'index',
    );
    const controls = statement.controls.map((control) =>
      integerControl(outer, control, variableNamed(inner, control.variable)),
    );
    this.scope = inner;
    try {
      const test = statement.mask && this.condition(statement.mask);
      return { is: 'forall', controls, mask: test, body: this.block(statement.body) };
    } finally {
      this.scope = outer;
    }
  }
}

function mask(e: Expr): Expr {
  return e.rank > 0 ? logical(e) : invalid('the mask of a WHERE must be an array');
}
