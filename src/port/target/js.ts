// The part of TypeScript that ports are written in, as a tree: expressions, types and declarations.
import { extended } from '../extended.js';

/** A parameter, or one variable of a declaration. */
export interface Binding {
  readonly is: 'binding';
  readonly name: string;
  readonly type?: Js;
  readonly value?: Js;
  readonly isOptional?: boolean;
  /** The variable's type, where that need not be written while it is declared by `let` with this value. */
  readonly implied?: Js;
  /** Its value does not outlast a call, so it may be declared where it is first given one. */
  readonly isMovable?: boolean;
}

export interface Declaration {
  readonly is: 'declaration';
  readonly keyword: 'const' | 'let';
  readonly isExported?: boolean;
  readonly bindings: readonly Binding[];
}

/** A function's first line. */
export interface Heading {
  readonly is: 'heading';
  readonly name: string;
  readonly isExported: boolean;
  readonly parameters: readonly Binding[];
  readonly result: Js;
}

type Node =
  /** A name, a keyword or a numeral. `value` is that of a whole number in decimal digits. */
  | { readonly is: 'word'; readonly text: string; readonly value?: number }
  | { readonly is: 'string'; readonly value: string }
  | { readonly is: 'call'; readonly callee: Js; readonly args: readonly Js[] }
  | { readonly is: 'member'; readonly base: Js; readonly name: string }
  | { readonly is: 'index' | 'generic'; readonly base: Js; readonly argument: Js }
  | { readonly is: 'array'; readonly items: readonly Js[] }
  /** An entry with no key is printed as its value alone. */
  | { readonly is: 'object'; readonly entries: readonly (readonly [string | undefined, Js])[] }
  /** Besides the operators, `prefix` has the words that lead a statement, such as `return `. */
  | { readonly is: 'prefix' | 'postfix'; readonly operator: string; readonly operand: Js }
  | { readonly is: 'infix'; readonly operator: string; readonly left: Js; readonly right: Js }
  | { readonly is: 'choice'; readonly test: Js; readonly yes: Js; readonly no: Js }
  | {
      readonly is: 'arrow';
      readonly parameters: readonly Binding[];
      readonly result?: Js;
      readonly body: Js;
    }
  | Binding
  | Declaration
  | Heading;

export type Js = Node & {
  /** Of a test: its opposite, where that is neater than a `!`. With a NaN, `x >= y` is not `!(x < y)`. */
  readonly negated?: Js;
  /** The same without its last rounding or wrap, for a store into a typed array, which does that. */
  readonly bare?: Js;
};

/** A string is one word, and a number is a whole one. */
export type Term = Js | string | number;

export function node(term: Term): Js {
  if (typeof term === 'string') return { is: 'word', text: term, value: undefined };
  if (typeof term !== 'number') return term;
  return term < 0 ? prefix('-', -term) : { is: 'word', text: String(term + 0), value: term };
}

/** The value of a whole number that is written out. */
export function valueOf(term: Js): number | undefined {
  if (term.is === 'word') return term.value;
  const size = term.is === 'prefix' && term.operator === '-' ? valueOf(term.operand) : undefined;
  return size && -size;
}

export function isWord(term: Js | undefined, text: string): boolean {
  return term?.is === 'word' && term.text === text;
}

export function infix(left: Term, operator: string, right: Term): Js {
  return { is: 'infix', operator, left: node(left), right: node(right) };
}

/** `opposite` is the operator that gives the contrary of the test. */
export function comparison(left: Js, operator: string, right: Js, opposite: string): Js {
  return { is: 'infix', operator, left, right, negated: infix(left, opposite, right) };
}

export function prefix(operator: string, operand: Term): Js {
  return { is: 'prefix', operator, operand: node(operand) };
}

export function postfix(operand: Term, operator: string): Js {
  return { is: 'postfix', operator, operand: node(operand) };
}

export function not(test: Js): Js {
  return extended(test.negated ?? prefix('!', test), {
    negated: extended(test, { negated: undefined }),
  });
}

export function call(callee: Term, ...args: Term[]): Js {
  return applied(callee, args);
}

/** As `call`, for more arguments than can be spread. */
export function applied(callee: Term, args: readonly Term[]): Js {
  return { is: 'call', callee: node(callee), args: args.map(node) };
}

export function construct(kind: string, ...args: Term[]): Js {
  return applied(prefix('new ', kind), args);
}

export function member(base: Term, name: string): Js {
  return { is: 'member', base: node(base), name };
}

export function indexed(base: Term, index: Term): Js {
  return { is: 'index', base: node(base), argument: node(index) };
}

/** `base<argument>`. */
export function generic(base: Term, argument: Term): Js {
  return { is: 'generic', base: node(base), argument: node(argument) };
}

export function tuple(items: readonly Term[]): Js {
  return { is: 'array', items: items.map(node) };
}

export function object(entries: readonly (readonly [key: string | undefined, value: Term])[]): Js {
  return { is: 'object', entries: entries.map(([key, value]) => [key, node(value)]) };
}

export function choice(test: Term, yes: Term, no: Term): Js {
  return { is: 'choice', test: node(test), yes: node(yes), no: node(no) };
}

export function arrow(parameters: readonly (Binding | string)[], body: Term, result?: Js): Js {
  const bindings = parameters.map((it) => (typeof it === 'string' ? binding(it) : it));
  return { is: 'arrow', parameters: bindings, body: node(body), result };
}

export function assignment(target: Term, value: Term): Js {
  return infix(target, '=', value);
}

export function binding(name: string, type?: Term, value?: Term): Binding {
  return { is: 'binding', name, type: maybe(type), value: maybe(value) };
}

function maybe(term?: Term): Js | undefined {
  return term === undefined ? term : node(term);
}

export function declaration(keyword: Declaration['keyword'], ...bindings: Binding[]): Declaration {
  return { is: 'declaration', keyword, bindings };
}

export function returning(value?: Term): Js {
  return value === undefined ? node('return') : prefix('return ', value);
}

/** The shortest spelling that gives the number back. */
export function numeral(value: number | bigint): Js {
  if (value < 0 || Object.is(value, -0)) return prefix('-', numeral(-value));
  if (typeof value === 'bigint') return node(`${value}n`);
  const plain = String(value).replace('+', '');
  const scientific = value.toExponential().replace('+', '');
  if (scientific.length + 2 < plain.length) return node(scientific);
  return node(Number.isSafeInteger(value) ? value : plain);
}

export function quoted(value: string): Js {
  return { is: 'string', value };
}

/** The nodes directly within one. */
export function childrenOf(it: Js): readonly (Js | undefined)[] {
  switch (it.is) {
    case 'call':
      return [it.callee, ...it.args];
    case 'member':
      return [it.base];
    case 'index':
    case 'generic':
      return [it.base, it.argument];
    case 'array':
      return it.items;
    case 'object':
      return it.entries.map(([, value]) => value);
    case 'prefix':
    case 'postfix':
      return [it.operand];
    case 'infix':
      return [it.left, it.right];
    case 'choice':
      return [it.test, it.yes, it.no];
    case 'arrow':
      return [...it.parameters, it.result, it.body];
    case 'binding':
      return [it.type, it.value];
    case 'declaration':
      return it.bindings;
    case 'heading':
      return [...it.parameters, it.result];
    default:
      return [];
  }
}
