// Reads the tokens of one statement. Fortran reserves no words, so the parser says what it is
// looking for, and the scanner says whether that comes next.
import { invalid, type Place } from '../diagnostics.js';
import type { SourceOptions } from '../options.js';
import type { Span } from '../source/respellings.js';
import { isDigit, isLetter } from '../source/joiner.js';
import { HOLLERITH, placeIn, STRING, type SourceStatement } from '../source/statement.js';
import type { Label, Name } from './tree.js';

/** The index just past the bracket that closes the one at `at`, or -1. */
export function pastGroup(code: string, at: number): number {
  for (let depth = 0; at < code.length; at++) {
    const char = code[at];
    if (char === '(' || char === '[') depth++;
    else if ((char === ')' || char === ']') && --depth === 0) return at + 1;
  }
  return -1;
}

const NAME = /[A-Za-z][\w$]*/y;

/** The index just past the name at `at`, which is `at` itself if none starts there. */
export function pastName(code: string, at: number): number {
  NAME.lastIndex = at;
  return NAME.test(code) ? NAME.lastIndex : at;
}

/** The index of the first `wanted` from `at` that is in no deeper brackets and no shallower, or -1. */
export function findOutside(code: string, at: number, wanted: string): number {
  for (let depth = 0; at < code.length && depth >= 0; at++) {
    const char = code[at];
    if (depth === 0 && char === wanted[0] && code.startsWith(wanted, at)) return at;
    if (char === '(' || char === '[') depth++;
    else if (char === ')' || char === ']') depth--;
  }
  return -1;
}

export type ParserOptions = Omit<SourceOptions, 'include'>;

/** The names that one file's statements have had so far. */
export class Vocabulary {
  /** Those of the components and fields that it has declared. */
  readonly fields = new Set<string>();
  /** All the mentions of a name share its strings, which saves memory and makes them quick to look up. */
  readonly spellings = new Map<string, Pick<Name, 'text' | 'key'>>();
}

export class Scanner {
  readonly code: string;
  at = 0;
  /** Where the keyword of the statement last classified starts. */
  keywordAt = 0;
  /** How deep the expression parser has recursed, and how tall its last result is. */
  depth = 0;
  height = 0;
  private placedAt = -1;
  private lastPlace?: Place;

  constructor(
    readonly statement: SourceStatement,
    readonly vocabulary: Vocabulary = new Vocabulary(),
    readonly options: ParserOptions = {},
  ) {
    this.code = statement.code;
  }

  get place(): Place {
    // An expression starts where its first name does, and the two share one place.
    if (this.placedAt !== this.at)
      this.lastPlace = placeIn(this.statement, (this.placedAt = this.at));
    return this.lastPlace as Place;
  }

  get done(): boolean {
    return this.at >= this.code.length;
  }

  /** The next character, or '' at the end. */
  get next(): string {
    return this.code.charAt(this.at);
  }

  /** Goes to an index, and past the blank that may be there. */
  moveTo(index: number): void {
    this.at = this.code[index] === ' ' ? index + 1 : index;
  }

  sees(text: string): boolean {
    return this.code[this.at] === text[0] && this.code.startsWith(text, this.at);
  }

  /** Takes punctuation, or the start of a word. */
  take(text: string): boolean {
    if (!this.sees(text)) return false;
    this.moveTo(this.at + text.length);
    return true;
  }

  /** Takes a keyword, in which a blank is optional. In free form, no name may run on from it. */
  keyword(words: string): boolean {
    const { code } = this;
    let at = this.at;
    for (let index = 0; index < words.length; index++) {
      if (code[at] === words[index]) at++;
      else if (words[index] !== ' ') return false;
    }
    if (this.statement.free && (isLetter(code.charAt(at)) || code[at] === '_')) return false;
    this.moveTo(at);
    return true;
  }

  /** Takes what a sticky pattern matches. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.code)) return undefined;
    const text = this.code.slice(this.at, pattern.lastIndex);
    this.moveTo(pattern.lastIndex);
    return text;
  }

  expect(text: string): void {
    if (!this.take(text)) this.expected(`'${text}'`);
  }

  expectEnd(): void {
    if (!this.done) this.expected('the end of the statement');
  }

  expected(what: string): never {
    invalid(`expected ${what}, but ${this.found()}`, this.place);
  }

  private found(): string {
    const { next, at } = this;
    if (this.done) return 'the statement ends';
    if (next === STRING || next === HOLLERITH) return 'found text';
    if (next < ' ' || next > '~') return 'found a character that Fortran does not use';
    const end = Math.min(Math.max(pastName(this.code, at), at + 1), at + 31);
    return `found '${this.statement.written.slice(at, end)}'`;
  }

  get seesName(): boolean {
    return isLetter(this.next);
  }

  get seesDigit(): boolean {
    return isDigit(this.next);
  }

  /** Whether `NAME =` comes next, and not `NAME ==` or `NAME =>`. */
  get seesKeyword(): boolean {
    const { code } = this;
    const end = pastName(code, this.at);
    return end > this.at && code[end] === '=' && code[end + 1] !== '=' && code[end + 1] !== '>';
  }

  /** Takes `NAME =`, if that comes next. */
  keywordName(): Name | undefined {
    if (!this.seesKeyword) return undefined;
    const name = this.name();
    this.at++;
    return name;
  }

  name(): Name {
    const { at, place } = this;
    const end = pastName(this.code, at);
    if (end === at) this.expected('a name');
    this.moveTo(end);
    const written = this.statement.written.slice(at, end);
    const { spellings } = this.vocabulary;
    let known = spellings.get(written);
    if (!known) spellings.set(written, (known = { text: written, key: this.code.slice(at, end) }));
    return this.spanning({ text: known.text, key: known.key, place }, at);
  }

  digits(): string {
    return this.match(DIGITS) ?? this.expected('a number');
  }

  label(): Label {
    const { place } = this;
    const digits = this.match(DIGITS) ?? this.expected('a label');
    const label = Number(digits);
    if (label === 0 || label > 99999) invalid('a label has 1 to 5 digits, and is not 0', place);
    return label;
  }

  /** Takes the literal that comes next. */
  literal(): string {
    return this.statement.literals?.get(this.at++) ?? '';
  }

  /** Moves past the parentheses that come next, whatever they hold. */
  skipGroup(): void {
    const end = pastGroup(this.code, this.at);
    this.moveTo(end < 0 ? this.code.length : end);
    if (end < 0) this.expected("')'");
  }

  /** Notes, for the respeller, that a part of the tree was read from `from` up to here. */
  spanning<T extends object>(node: T, from: number): T {
    this.options.respellings?.spans.set(node, this.span(from, this.at));
    return node;
  }

  /** Notes, for the respeller, what gfortran needs in place of some code. */
  respell(from: number, to: number, text: string): void {
    this.options.respellings?.edits.push({ ...this.span(from, to), text });
  }

  /** Notes, for the respeller, a flag that gfortran needs for this statement. */
  needs(flag: string): void {
    this.options.respellings?.flags.add(flag);
  }

  private span(from: number, to: number): Span {
    const { statement, code, options } = this;
    const unit = options.respellings?.unit as Span['unit'];
    return { statement, from, to: to > from && code[to - 1] === ' ' ? to - 1 : to, unit };
  }

  /** One or more items, with commas between. */
  list<T>(item: (scanner: Scanner) => T): T[] {
    const items = [item(this)];
    while (this.take(',')) items.push(item(this));
    // A list that has grown keeps room for 16 more, and a copy does not.
    return items.length > 1 ? items.slice() : items;
  }

  /** Whatever `inner` reads, in parentheses. */
  enclosed<T>(inner: (scanner: Scanner) => T): T {
    this.expect('(');
    const result = inner(this);
    this.expect(')');
    return result;
  }

  /** One or more items in parentheses. */
  enclosedList<T>(item: (scanner: Scanner) => T): T[] {
    return this.enclosed(() => this.list(item));
  }
}

const DIGITS = /\d+/y;
