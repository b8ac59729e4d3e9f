// Expressions, by precedence climbing, and the lists that hold them. Types are here too, since a
// type's kind is an expression and an array constructor may name a type.
import { invalid, unsupported, type Place } from '../diagnostics.js';
import { isLetter } from '../source/joiner.js';
import { LIMITS, spelled } from '../source/limits.js';
import { HOLLERITH, STRING } from '../source/statement.js';
import { findOutside, pastGroup, type Scanner } from './scanner.js';
import type {
  Argument,
  Expression,
  Length,
  ListItem,
  LoopControl,
  Operator,
  Range,
  TypeSpec,
} from './tree.js';

const SYNONYMS = new Map([
  ['.eq.', '=='],
  ['.ne.', '/='],
  ['.lt.', '<'],
  ['.le.', '<='],
  ['.gt.', '>'],
  ['.ge.', '>='],
  ['.xor.', '.neqv.'],
]);

/** From the loosest to the tightest. A defined binary operator is looser than all. */
const LEVELS = [
  ['.eqv.', '.neqv.'],
  ['.or.'],
  ['.and.'],
  ['==', '/=', '<', '<=', '>', '>='],
  ['//'],
  ['+', '-'],
  ['*', '/'],
  ['**'],
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, rank) => level.map((op) => [op, rank + 1])));
const precedenceOf = (operator: Operator): number => PRECEDENCE.get(operator) ?? 0;
const RELATION = precedenceOf('==');
const PRODUCT = precedenceOf('*');
const PRIMARY = LEVELS.length + 1;

const OPERATOR = /\*\*?|\/[/=]?|[-+]|==|[<>]=?|\.[a-z]+\./y;
const PREFIX = /[-+]|\.(?!true\.|false\.)[a-z]+\./y;
const LOGICAL = /\.(true|false)\./y;
/** The point in `1.EQ.J` is the operator's. */
const NUMBER = /(\d+(\.(?![a-z]+\.)\d*)?|\.\d+)([edq][-+]?\d+)?/y;
const RADIX: Record<string, string> = { b: '0b', o: '0o', z: '0x', x: '0x' };

/** Takes an operator, in its usual spelling. */
export function operator(s: Scanner): Operator | undefined {
  const text = s.match(OPERATOR);
  return text && (SYNONYMS.get(text) ?? text);
}

/** Records the height of a new node over operands of this height. */
function rise(s: Scanner, height: number): number {
  if (height >= LIMITS.expressionDepth) {
    const limit = spelled(LIMITS.expressionDepth);
    invalid(`the expression is deeper than the limit of ${limit} operations`, s.place);
  }
  return (s.height = height + 1);
}

export function expression(s: Scanner): Expression {
  return operation(s, 0);
}

/** An expression whose outermost operators bind at least as tightly as `least`. */
function operation(s: Scanner, least: number): Expression {
  rise(s, s.depth++);
  const from = s.at;
  let left = prefixed(s, least);
  for (let { height } = s; ;) {
    s.spanning(left, from);
    const { at } = s;
    const op = s.done || s.next === ',' || s.next === ')' || s.sees('/)') ? undefined : operator(s);
    if (op === undefined || precedenceOf(op) < least || !isBinary(op)) {
      s.at = at;
      s.height = height;
      s.depth--;
      return left;
    }
    const right = operation(s, precedenceOf(op) + (op === '**' ? 0 : 1));
    height = rise(s, Math.max(height, s.height));
    left = { is: 'binary', operator: op, left, right, place: left.place };
  }
}

function isBinary(op: Operator): boolean {
  return op !== '.not.' && op !== '.true.' && op !== '.false.';
}

/** A sign after another operator, as in `A*-B`, reaches only as far as that operator's operand. */
function prefixed(s: Scanner, least: number): Expression {
  const { place, at } = s;
  const op = s.seesName ? undefined : s.match(PREFIX);
  if (op === undefined) return primary(s, place);
  const sign = op === '+' || op === '-';
  if (!sign && isIntrinsicOperator(op)) {
    s.at = at;
    invalid(`${op.toUpperCase()} needs an operand before it`, place);
  }
  const reach = sign ? PRODUCT : op === '.not.' ? RELATION : PRIMARY;
  const operand = operation(s, Math.max(least, reach));
  rise(s, s.height);
  return { is: 'unary', operator: op, operand, place };
}

export function primary(s: Scanner, place = s.place): Expression {
  s.height = 1;
  if (s.seesName) return s.code[s.at + 1] === STRING ? boz(s, place) : designator(s);
  switch (s.next) {
    case STRING:
      return quoted(s, place);
    case HOLLERITH:
      return { is: 'hollerith', value: s.literal(), place };
    case '[':
      s.at++;
      return constructor(s, ']', place);
    case '(':
      return s.take('(/') ? constructor(s, '/)', place) : parenthesized(s, place);
    case '%':
      return unsupported('%VAL, %REF or %LOC', place);
    case '$':
      return unsupported("a name that starts with $, as QuickWin's constants do", place);
  }
  const based = basedInteger(s, place);
  if (based) return based;
  const logical = s.match(LOGICAL);
  if (logical) return { is: 'logical', value: logical === '.true.', kind: kindOf(s), place };
  const text = s.match(NUMBER) ?? s.expected('an expression');
  if (text.includes('q')) unsupported('quadruple precision', place);
  // Under -fdec, an exponent of 0 may be left out.
  const letter = s.options.dec && !/[ed]/.test(text) ? s.match(/[ed](?![\w$])/y) : undefined;
  if (letter) return { is: 'real', text: `${text}${letter}0`, place };
  const kind = kindOf(s);
  if (/[.ed]/.test(text)) return { is: 'real', text, kind, place };
  return { is: 'integer', digits: text, kind, place };
}

/** Compaq's `#FF` and `2#101`. */
function basedInteger(s: Scanner, place: Place): Expression | undefined {
  const { at } = s;
  const text = s.match(/\d*#[\da-z]+/y);
  if (text === undefined) return undefined;
  const [base, digits] = text.split('#');
  const radix = Number(base || 16);
  const value = [...digits].reduce((sum, digit) => sum * radix + parseInt(digit, radix), 0);
  if (!(radix >= 2 && value < 2 ** 31)) invalid('this is no default INTEGER in its base', place);
  s.respell(at, s.at, String(value));
  return { is: 'integer', digits: String(value), place };
}

export function integer(s: Scanner): Expression {
  const { place } = s;
  return { is: 'integer', digits: s.digits(), place };
}

function kindOf(s: Scanner): Expression | undefined {
  if (!s.take('_')) return undefined;
  if (s.next === STRING) unsupported('character literal with a kind', s.place);
  if (s.seesDigit) return integer(s);
  const name = s.name();
  return { is: 'name', name, place: name.place };
}

function boz(s: Scanner, place: Place): Expression {
  const radix = s.next;
  s.at++;
  return bozValue(radix, s.literal(), place);
}

function bozValue(radix: string, text: string, place: Place): Expression {
  const written = `${RADIX[radix]}${text.replaceAll(' ', '')}`;
  if (!/^(0b[01]{1,128}|0o[0-7]{1,43}|0x[\da-f]{1,32})$/i.test(written)) {
    invalid('this is not a binary, octal or hexadecimal constant', place);
  }
  return { is: 'boz', value: BigInt(written), place };
}

function quoted(s: Scanner, place: Place): Expression {
  const value = s.literal();
  const radix = s.match(/[bozx](?![\w$])/y);
  if (radix) return bozValue(radix, value, place);
  if (s.match(/c(?![\w$])/y)) unsupported("a C string, as in 'text'C", place);
  const text: Expression = { is: 'string', value, place };
  return s.next === '(' ? suffixed(s, text) : text;
}

function parenthesized(s: Scanner, place: Place): Expression {
  s.expect('(');
  const inner = expression(s);
  const { height } = s;
  const im = s.take(',') ? expression(s) : undefined;
  s.expect(')');
  rise(s, Math.max(height, s.height));
  return im ? { is: 'complex', re: inner, im, place } : { is: 'parentheses', inner, place };
}

function constructor(s: Scanner, close: string, place: Place): Expression {
  const type = typePrefix(s);
  const items = s.sees(close) ? [] : measuredList(s, listItem);
  s.expect(close);
  rise(s, s.height);
  return { is: 'constructor', type, items, place };
}

/** A list, whose height is that of its tallest item. */
function measuredList<T>(s: Scanner, item: (s: Scanner) => T): T[] {
  let tallest = 0;
  const items = s.list(() => {
    const result = item(s);
    tallest = Math.max(tallest, s.height);
    return result;
  });
  s.height = tallest;
  return items;
}

/** A name with its subscripts, arguments and components. */
export function designator(s: Scanner): Expression {
  const name = s.name();
  if (s.next === STRING && name.key.endsWith('_')) {
    unsupported('character literal with a kind', name.place);
  }
  return suffixed(s, { is: 'name', name, place: name.place });
}

function suffixed(s: Scanner, base: Expression): Expression {
  const { place } = base;
  for (let height = 1; ; height = rise(s, Math.max(height, s.height))) {
    s.height = height;
    if (s.next === '(') base = { is: 'apply', base, args: argumentList(s), place };
    else if (s.take('%') || takeFieldDot(s))
      base = { is: 'component', base, name: s.name(), place };
    else if (s.next === '[') unsupported('coarray', s.place);
    else return base;
  }
}

const DOTTED_WORD = /\.([a-z]+)\.( ?[a-z]+\.)?/y;

/**
 * Takes the point of DEC's `RECORD.FIELD`. In `A.B.C`, B is an operator unless the source has a
 * field of that name, or C is an operator.
 */
function takeFieldDot(s: Scanner): boolean {
  if (s.next !== '.' || !isLetter(s.code.charAt(s.at + 1))) return false;
  DOTTED_WORD.lastIndex = s.at;
  const [, word, after] = DOTTED_WORD.exec(s.code) ?? [];
  if (word !== undefined) {
    if (isIntrinsicOperator(`.${word}.`) || s.code[s.at - 1] === ' ') return false;
    if (!s.vocabulary.fields.has(word) && !isIntrinsicOperator(`.${after}`)) return false;
  }
  return s.take('.');
}

function isIntrinsicOperator(op: string): boolean {
  return PRECEDENCE.has(op) || SYNONYMS.has(op);
}

export function argumentList(s: Scanner): Argument[] {
  return s.take('()') ? [] : s.enclosed(() => withinLimit(measuredList(s, argument)));
}

/** Checks a list that will be the arguments of a call. */
export function withinLimit<T>(items: T[]): T[] {
  if (items.length <= LIMITS.arguments) return items;
  invalid(`the list is longer than the limit of ${spelled(LIMITS.arguments)} items`);
}

function argument(s: Scanner): Argument {
  const keyword = s.keywordName();
  if (s.take('*') || s.take('&')) return { keyword, value: { is: 'label', label: s.label() } };
  return { keyword, value: valueOrRange(s) };
}

export function valueOrRange(s: Scanner): Expression | Range {
  const first = s.next === ':' ? undefined : expression(s);
  if (first && s.next !== ':') return first;
  let { height } = s;
  s.at++;
  const last = ':,)'.includes(s.next) ? undefined : expression(s);
  height = Math.max(height, s.height);
  const step = s.take(':') ? expression(s) : undefined;
  s.height = Math.max(height, s.height);
  return { is: 'range', first, last, step };
}

/** `I = first, last, step`, or the same with colons. */
export function loopControl(s: Scanner, separator = ','): LoopControl {
  const variable = s.name();
  s.expect('=');
  const first = expression(s);
  s.expect(separator);
  const last = expression(s);
  return { variable, first, last, step: s.take(separator) ? expression(s) : undefined };
}

/** Whether the parentheses that come next end in a loop's control. */
function seesImpliedDo(s: Scanner): boolean {
  const { at, code } = s;
  if (s.next !== '(' || s.sees('(/')) return false;
  let found = false;
  for (let comma = at; !found && (comma = findOutside(code, comma + 1, ',')) >= 0;) {
    s.at = comma + 1;
    found = s.seesKeyword;
  }
  s.at = at;
  return found;
}

/** An implied DO whose members `members` reads, or else what `plain` reads. */
export function impliedDoOr(
  s: Scanner,
  plain: (s: Scanner) => Expression,
  members: (s: Scanner) => ListItem | ListItem[],
): ListItem {
  if (!seesImpliedDo(s)) return plain(s);
  s.at++;
  const items: (ListItem | ListItem[])[] = [];
  let tallest = 0;
  do {
    items.push(members(s));
    tallest = Math.max(tallest, s.height);
    s.expect(',');
  } while (!s.seesKeyword);
  const control = loopControl(s);
  s.expect(')');
  rise(s, Math.max(tallest, s.height));
  return { is: 'implied-do', items: items.flat(), control };
}

function listItem(s: Scanner): ListItem {
  return impliedDoOr(s, expression, listItem);
}

/** A pair that may be a complex constant, though only analysis can tell when it has names. */
const PAIR = /\(([-+]?[\w$.]+((?<=[\d.][ed])[-+]\w+)?[,)]){2}(?<=\))/y;

/** An item of an I/O list. Needless parentheses around a part of the list are dropped. */
export function transferItems(s: Scanner): ListItem | ListItem[] {
  const { code, at } = s;
  PAIR.lastIndex = at;
  if (s.next === '(' && !s.sees('(/') && !seesImpliedDo(s) && !PAIR.test(code)) {
    const whole = ',)'.includes(code.charAt(pastGroup(code, at)));
    s.at++;
    const several = findOutside(code, s.at, ',') >= 0 || seesImpliedDo(s);
    s.at = at;
    if (whole && several) return s.enclosedList(transferItems).flat();
  }
  return impliedDoOr(s, expression, transferItems);
}

// Types

const TYPES: readonly (readonly [string, TypeSpec])[] = [
  ['integer', { family: 'integer' }],
  ['real', { family: 'real' }],
  ['double precision', { family: 'real', bytes: 8, isDouble: true }],
  ['character', { family: 'character' }],
  ['logical', { family: 'logical' }],
  ['complex', { family: 'complex' }],
  ['double complex', { family: 'complex', bytes: 16, isDouble: true }],
  ['byte', { family: 'integer', bytes: 1 }],
];

/** Takes the keyword of an intrinsic type. */
export function typeKeyword(s: Scanner): TypeSpec | undefined {
  return TYPES.find(([words]) => s.keyword(words))?.[1];
}

/** Takes a type. In an IMPLICIT statement, the last parentheses hold letters and not a kind. */
export function typeSpec(s: Scanner, implicit = false): TypeSpec | undefined {
  if (s.sees('class(')) unsupported('CLASS', s.place);
  if (s.take('type(')) {
    if (s.next === '*') unsupported('assumed type', s.place);
    const name = s.name();
    if (s.next === '(') unsupported('parameterized derived type', s.place);
    s.expect(')');
    return { family: 'derived', name };
  }
  const type = typeKeyword(s);
  if (type === undefined || type.bytes !== undefined) return type;
  const { family } = type;
  if (s.take('*')) {
    if (family === 'character') return { family, length: starLength(s) };
    return { family, bytes: Number(s.digits()) };
  }
  if (s.next !== '(' || (implicit && s.code[pastGroup(s.code, s.at)] !== '(')) return type;
  const order = family === 'character' ? ['len', 'kind'] : ['kind'];
  let position = 0;
  let kind: Expression | undefined;
  let length: Length | undefined;
  s.enclosedList(() => {
    const { place } = s;
    const key = s.keywordName()?.key ?? order[position++];
    if (!order.includes(key)) invalid(`${family.toUpperCase()} has no such parameter`, place);
    if (key === 'kind') kind = expression(s);
    else length = lengthValue(s);
  });
  return { family, kind, length };
}

function lengthValue(s: Scanner): Length {
  return s.take('*') ? '*' : s.take(':') ? ':' : expression(s);
}

/** What follows the star in `*8`, `*(N)` or `*(*)`. */
export function starLength(s: Scanner): Length {
  return s.next === '(' ? s.enclosed(lengthValue) : integer(s);
}

const TYPE_PREFIX = /[a-z][\w$ ]*(\*\d+)?/y;

/** Takes the `type ::` that may open an array constructor or an ALLOCATE. */
export function typePrefix(s: Scanner): TypeSpec | undefined {
  const { at, code } = s;
  const word = s.match(TYPE_PREFIX);
  const end = s.next === '(' ? pastGroup(code, s.at) : s.at;
  s.at = at;
  if (word === undefined || end < 0 || !code.startsWith('::', end)) return undefined;
  let type = typeSpec(s);
  if (type === undefined || !s.sees('::')) {
    s.at = at;
    type = { family: 'derived', name: s.name() };
  }
  s.expect('::');
  return type;
}
