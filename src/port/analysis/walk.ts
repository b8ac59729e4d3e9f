// Questions about the parts of an expression.
import { recordOf } from '../intrinsics/index.js';
import type {
  Actual,
  Call,
  Expr,
  ImslArgument,
  ImslCall,
  Item,
  Keywords,
  LoopControl,
  Range,
  Unit,
  Variable,
} from './model.js';

export function isExpr(actual: Actual | undefined): actual is Expr {
  return actual !== undefined && actual.is !== 'procedure' && actual.is !== 'label';
}

/** An element, a section, a component or a substring of its `base`. */
export function hasBase(e: Part): e is Extract<Expr, { base: Expr }> {
  return e.is === 'subscript' || e.is === 'component' || e.is === 'substring';
}

/** The variable that a designator is all or part of. Undefined for any other expression. */
export function rootOf(e: Expr): Variable | undefined {
  while (hasBase(e)) e = e.base;
  return e.is === 'variable' ? e.variable : undefined;
}

/** Whether an expression may be stored into. */
export function isDefinable(e: Expr): boolean {
  return rootOf(e)?.attributes.has('parameter') === false;
}

/** The variable or component that a designator names last. */
export function namedBy(e: Expr): Variable {
  if (e.is === 'variable' || e.is === 'component') return e.variable;
  if (hasBase(e)) return namedBy(e.base);
  throw new Error(`a ${e.is} names no variable`);
}

/** The variable or component that an expression is the whole of, if it is one. */
export function wholeOf(e: Expr): Variable | undefined {
  return e.is === 'variable' || (e.is === 'component' && e.base.rank === 0)
    ? e.variable
    : undefined;
}

export function referenceTo(variable: Variable): Expr {
  return { is: 'variable', variable, type: variable.type, rank: variable.dimensions.length };
}

/** A pointer or an allocatable: its storage comes and goes. */
export function isDynamic({ attributes }: Variable): boolean {
  return attributes.has('pointer') || attributes.has('allocatable');
}

export type Part = Item | Range;

export function partsOf(part: Part): readonly (Part | undefined)[] {
  switch (part.is) {
    case 'range':
      return [part.first, part.last, part.step];
    case 'implied-do':
      return [part.control.first, part.control.last, part.control.step, ...part.items];
    case 'subscript':
      return [part.base, ...part.subscripts];
    case 'component':
      return [part.base];
    case 'substring':
      return [part.base, part.first, part.last];
    case 'operation':
      return part.operands;
    case 'intrinsic':
      return Object.values(part.args);
    case 'imsl':
      return part.call.positional.map(({ value }) => value);
    case 'call':
      return part.call.args.filter(isExpr);
    case 'constructor':
      return part.items;
    case 'structure':
      return part.values;
    default:
      return [];
  }
}

/** Whether the test holds of the expression or of any part of it. */
export function contains(part: Part | undefined, test: (part: Part) => boolean): boolean {
  if (part === undefined) return false;
  if (test(part)) return true;
  const { is } = part;
  if (is === 'variable' || is === 'literal') return false;
  // Elements are so common that it pays to make no list of their parts.
  if (is === 'subscript' && contains(part.base, test)) return true;
  const parts = is === 'subscript' ? part.subscripts : partsOf(part);
  for (let i = 0; i < parts.length; i++) if (contains(parts[i], test)) return true;
  return false;
}

export function mentions(part: Part | undefined, test: (variable: Variable) => boolean): boolean {
  return contains(part, (inner) => inner.is === 'variable' && test(inner.variable));
}

/** Whether evaluating it may change something, so that when and how often it runs matters. */
export function hasEffects(part: Part | undefined): boolean {
  return contains(part, isImpure);
}

function isImpure(part: Part): boolean {
  if (part.is === 'call') return part.call.callee.impure;
  return part.is === 'imsl' || (part.is === 'intrinsic' && recordOf(part.name).impure === true);
}

/** The units, each followed by all that it contains. */
export function allUnits(units: readonly Unit[]): Unit[] {
  const all: Unit[] = [];
  const add = (unit: Unit): void => {
    all.push(unit, ...unit.entries);
    unit.contains.forEach(add);
  };
  units.forEach(add);
  return all;
}

/** Whether the test holds of a variable that the unit declares, or names from outside. */
export function namesAny(unit: Unit, test: (variable: Variable) => boolean): boolean {
  if (unit.variables.some(test)) return true;
  return [...unit.references].some((it) => it.is === 'variable' && test(it));
}

/** The calls that the sources of these units make. */
export function callsMadeBy(units: readonly Unit[]): Call[] {
  const calls: Call[] = [];
  for (const { events } of units)
    for (const it of events) if (it.is === 'call') calls.push(it.call);
  return calls;
}

interface Nesting<S> {
  readonly is: string;
  readonly arms?: readonly { readonly body: readonly S[] }[];
  readonly body?: readonly S[];
}

/** Statements, as written or as resolved, each followed by those within it. */
export function flattened<S extends Nesting<S>>(statements: readonly S[]): S[] {
  const all: S[] = [];
  addFlattened(statements, all);
  return all;
}

function addFlattened<S extends Nesting<S>>(statements: readonly S[], all: S[]): void {
  for (const it of statements) {
    all.push(it);
    // To look for a field that a node lacks is slow, and most statements are assignments.
    if (it.is === 'assign') continue;
    if (it.body) addFlattened(it.body, all);
    else if (it.arms) for (const { body } of it.arms) addFlattened(body, all);
  }
}

/** The unit that holds a procedure's statements. */
export function bodyOf(unit: Unit): Unit {
  return unit.sort === 'entry' && unit.host ? unit.host : unit;
}

/**
 * An expression with `map` applied to each expression directly within it. Like the other mappings, it
 * spares the copy where the common kinds of node come out unchanged.
 */
export function mapParts(e: Expr, map: (part: Expr) => Expr): Expr {
  switch (e.is) {
    case 'subscript': {
      const base = map(e.base);
      const subscripts = mapAll(e.subscripts, (it) => mapRange(it, map));
      return base === e.base && subscripts === e.subscripts ? e : { ...e, base, subscripts };
    }
    case 'component': {
      const base = map(e.base);
      return base === e.base ? e : { ...e, base };
    }
    case 'substring': {
      const base = map(e.base);
      const first = e.first && map(e.first);
      const last = e.last && map(e.last);
      return base === e.base && first === e.first && last === e.last
        ? e
        : { ...e, base, first, last };
    }
    case 'operation': {
      const operands = mapAll(e.operands, map);
      return operands === e.operands ? e : { ...e, operands };
    }
    case 'intrinsic': {
      const args = mapKeywords(e.args, map);
      return args === e.args ? e : { ...e, args };
    }
    case 'imsl':
      return { ...e, call: mapImslCall(e.call, map) };
    case 'call': {
      const call = mapCall(e.call, map);
      return call === e.call ? e : { ...e, call };
    }
    case 'constructor':
      return { ...e, items: e.items.map((it) => mapItem(it, map)) };
    case 'structure':
      return { ...e, values: e.values.map((it) => it && map(it)) };
    default:
      return e;
  }
}

/** The same list, if `map` changes none of it. Most of a program is left alone by any one pass. */
export function mapAll<T>(list: readonly T[], map: (it: T) => T): readonly T[] {
  let copy: T[] | undefined;
  for (let i = 0; i < list.length; i++) {
    const it = map(list[i]);
    if (it !== list[i]) (copy ??= [...list])[i] = it;
  }
  return copy ?? list;
}

type Mapping = (part: Expr) => Expr;

function mapRange(it: Expr | Range, map: Mapping): Expr | Range {
  if (it.is !== 'range') return map(it);
  const [first, last, step] = [it.first, it.last, it.step].map((end) => end && map(end));
  return { is: 'range', first, last, step };
}

export function mapControl(control: LoopControl, map: Mapping): LoopControl {
  const first = map(control.first);
  const last = map(control.last);
  const step = control.step && map(control.step);
  const isKept = first === control.first && last === control.last && step === control.step;
  return isKept ? control : { variable: control.variable, first, last, step };
}

export function mapItem(it: Item, map: Mapping): Item {
  if (it.is !== 'implied-do') return map(it);
  const control = mapControl(it.control, map);
  return { ...it, control, items: it.items.map((inner) => mapItem(inner, map)) };
}

export function mapKeywords(args: Keywords, map: Mapping): Keywords {
  let copy: Record<string, Expr | undefined> | undefined;
  for (const key in args) {
    const it = args[key] && map(args[key]);
    if (it !== args[key]) (copy ??= { ...args })[key] = it;
  }
  return copy ?? args;
}

export function mapCall(call: Call, map: Mapping): Call {
  const args = mapAll(call.args, (it) => (isExpr(it) ? map(it) : it));
  return args === call.args ? call : { ...call, args: [...args] };
}

export function mapImslCall(call: ImslCall, map: Mapping): ImslCall {
  const mapped = (it: ImslArgument): ImslArgument => ({ ...it, value: map(it.value) });
  return {
    ...call,
    positional: call.positional.map(mapped),
    keywords: call.keywords.map(mapped),
    output: call.output && map(call.output),
  };
}
