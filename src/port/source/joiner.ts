// Joins the statement fields of lines into statements. It knows what both source forms share:
// literals, Hollerith constants, `!` and `;`.
import { invalid, type Diagnostics } from '../diagnostics.js';
import type { BuildOptions } from '../options.js';
import { unescaped } from './escapes.js';
import { LIMITS, spelled } from './limits.js';
import type { SourceText } from './source-text.js';
import { HOLLERITH, STRING, type SourceStatement, type Statements } from './statement.js';

/** After these, digits and an H can only start a Hollerith constant. */
const BEFORE_HOLLERITH = '([),/=*+-.<>';
/** But not here: `REAL*8 HEIGHT`. */
const TYPE_AND_STAR = /^[a-z ]*(integer|real|complex|logical|character)\*$/i;

/** The vendors' directives that choose code, kinds or the source form. They look like comments. */
const DIRECTIVE = /^(dec|dir|ms)\$\s*(if|else|integer|real|(no)?freeform|fixedformlinesize|pack)/i;

const ascii = new TextDecoder();

export function isBlank(char: string): boolean {
  return char === ' ' || char === '\t' || char === '\f' || char === '\r';
}

export function isDigit(char: string): boolean {
  // To compare codes is several times faster than to compare strings.
  const code = char.charCodeAt(0);
  return code >= 0x30 && code <= 0x39;
}

export function isLetter(char: string): boolean {
  const lowerCase = char.charCodeAt(0) | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x7a;
}

function isNameCharacter(char: string): boolean {
  return isLetter(char) || isDigit(char) || char === '_' || char === '$';
}

/** Whether it could be taken for more of a name or a number. */
function mayRunOn(char: string): boolean {
  return isNameCharacter(char) || char === '.';
}

/** The first offset from `from` that holds no blank, or else `to`. */
export function skipBlanks(text: string, from: number, to: number): number {
  while (from < to && isBlank(text[from])) from++;
  return from;
}

export class Joiner {
  private readonly statements: SourceStatement[] = [];
  /** The code of every statement, end to end, and where each character came from. */
  private readonly code: Uint8Array;
  private readonly offsets: Uint32Array;
  private length = 0;
  /** Comment lines that belong to whichever statement has the next line. */
  private waiting: (string | null)[] = [];

  // The statement in hand.
  private start = 0;
  private label?: number;
  private labelOffset = 0;
  private lastOffset = 0;
  private comments: (string | null)[] = [];
  private remark?: string;
  private literals?: Map<number, string>;
  private format?: string;
  /** Blanks that `format` has yet to be given. Those that end a line count as one. */
  private blanks = 0;
  private damaged = false;
  private depth = 0;
  private afterBlank = false;
  private afterSemicolon = false;

  // The literal in hand: its quote, or how many characters a Hollerith constant still lacks.
  private quote = '';
  private lacking = 0;
  private value = '';
  /** The quote that closed a literal at the last character, since the next may double it. */
  private closed = '';

  constructor(
    private readonly source: SourceText,
    private readonly free: boolean,
    private readonly options: BuildOptions,
    private readonly diagnostics: Diagnostics,
  ) {
    this.code = new Uint8Array(source.text.length + 1);
    this.offsets = new Uint32Array(source.text.length + 1);
  }

  get inLiteral(): boolean {
    return this.quote !== '' || this.lacking > 0;
  }

  /** Whether the last field ended in a comment. */
  get remarked(): boolean {
    return this.remark !== undefined;
  }

  /** Takes a comment line, from just after its mark. */
  comment(from: number, to: number): void {
    const text = this.source.decoded(from, to).trimEnd();
    this.waiting.push(text);
    if (!DIRECTIVE.test(text)) return;
    const note =
      "this directive changes the program for Intel's and Compaq's compilers; gfortran and a port ignore it";
    this.diagnostics.add('note', this.source.placeOf(from), note);
  }

  blankLine(): void {
    this.waiting.push(null);
  }

  /** The line markers that a preprocessor leaves in its output mean nothing here. */
  preprocessorLine(offset: number): void {
    if (/^# \d+ "/.test(this.source.text.slice(offset, offset + 16))) return;
    const message = 'a preprocessor line needs -cpp in --compiler-flags, and its # in column 1';
    this.diagnostics.add('error', this.source.placeOf(offset), message);
  }

  /** Records an error in the statement in hand, unless it has one. */
  fault(offset: number, message: string): void {
    if (!this.damaged) this.diagnostics.add('error', this.source.placeOf(offset), message);
    this.damaged = true;
  }

  setLabel(digits: string, offset: number): void {
    if (digits.length > 5 || Number(digits) === 0) {
      this.fault(offset, 'a label has 1 to 5 digits, and is not 0');
    }
    this.label = Number(digits);
    this.labelOffset = offset;
  }

  /** Notes blanks that are not in the field: they end a name in free form. */
  gap(): void {
    this.afterBlank = true;
    this.closed = '';
  }

  /** Fills out a short line of fixed form with the blanks that its card would have had. */
  pad(count: number): void {
    if (count <= 0) return;
    this.gap();
    if (!this.inLiteral) return;
    const blanks = ' '.repeat(this.quote ? count : Math.min(count, this.lacking));
    this.addToLiteral(blanks);
    if (this.format !== undefined) this.format += blanks;
  }

  /**
   * Takes a line's statement field, and says whether it ends in free form's `&`. A remark may run
   * on to `lineEnd`.
   */
  field(from: number, to: number, lineEnd = to): boolean {
    const { text } = this.source;
    if (this.remark !== undefined) this.comments.push(this.remark);
    this.remark = undefined;
    this.blanks = Math.min(this.blanks, 1);
    if (this.waiting.length > 0) {
      for (const line of this.waiting.splice(0))
        if (line !== null || this.length === this.start) this.comments.push(line);
    }
    for (let at = from; at < to; at++) {
      const char = text[at];
      if (char === '&' && this.free) {
        const next = skipBlanks(text, at + 1, to);
        const remarked = next < to && text[next] === '!' && !this.inLiteral;
        if (remarked) this.takeRemark(next, to);
        if (remarked || next === to) return true;
      }
      if (this.inLiteral) {
        this.inside(char);
        this.lastOffset = at;
      } else if (char === '!') {
        this.takeRemark(at, lineEnd);
        break;
      } else if (char === ';') {
        this.afterSemicolon = true;
      } else if (isBlank(char)) {
        const next = skipBlanks(text, at, to);
        this.gap();
        this.blanks += next - at;
        at = next - 1;
      } else {
        if (this.afterSemicolon) this.finishStatement();
        const first = this.length === this.start && this.label === undefined;
        if (first && this.free && isDigit(char)) at = this.takeLabel(at, to) - 1;
        else this.outside(char, at);
        this.lastOffset = at;
      }
    }
    return false;
  }

  private takeRemark(mark: number, to: number): void {
    this.remark = this.source.decoded(mark + 1, to).trimEnd();
    this.gap();
  }

  private takeLabel(from: number, to: number): number {
    const { text } = this.source;
    let end = from;
    while (end < to && isDigit(text[end])) end++;
    this.setLabel(text.slice(from, end), from);
    return end;
  }

  private inside(char: string): void {
    if (this.format !== undefined) this.format += char;
    if (char === this.quote) {
      this.closed = char;
      this.quote = '';
      this.closeLiteral();
    } else {
      this.addToLiteral(char);
    }
  }

  private addToLiteral(chars: string): void {
    this.value += chars;
    if (!this.quote && (this.lacking -= chars.length) === 0) this.closeLiteral();
  }

  private closeLiteral(): void {
    const isEscaped = this.options.backslash && this.closed !== '';
    const value = isEscaped ? unescaped(this.value) : this.value;
    (this.literals ??= new Map()).set(this.length - 1 - this.start, value);
  }

  private outside(char: string, at: number): void {
    const doubled = char === this.closed;
    const parted = this.afterBlank && this.free;
    this.closed = '';
    this.afterBlank = false;
    if (this.format !== undefined) this.format += ' '.repeat(this.blanks) + char;
    this.blanks = 0;
    if (char === "'" || char === '"') {
      this.quote = char;
      this.value = doubled ? this.value + char : '';
      if (!doubled) this.put(STRING, at);
      return;
    }
    if ((char === 'H' || char === 'h') && !parted && this.openHollerith()) return;
    if (parted && mayRunOn(char) && mayRunOn(this.charAt(this.length - 1))) {
      this.put(' ', at);
    }
    if (char === '(' || char === '[') this.open(at);
    else if (char === ')' || char === ']') this.depth--;
    this.put(char, at);
  }

  private open(at: number): void {
    if (this.length - this.start === 6 && this.spellsFormat()) {
      this.format = '(';
    }
    if (++this.depth > LIMITS.parentheses) {
      this.fault(at, `parentheses nest deeper than the limit of ${LIMITS.parentheses}`);
    }
  }

  private spellsFormat(): boolean {
    return (
      'Ff'.includes(this.charAt(this.start)) &&
      this.codeUpTo(this.length).toLowerCase() === 'format'
    );
  }

  /** At an H: if the digits before it are a Hollerith constant's count, starts that constant. */
  private openHollerith(): boolean {
    let first = this.length;
    while (isDigit(this.charAt(first - 1))) first--;
    if (first === this.length || first === this.start) return false;
    if (this.format === undefined || this.label === undefined) {
      if (!BEFORE_HOLLERITH.includes(this.charAt(first - 1))) return false;
      if (first - this.start < 40 && TYPE_AND_STAR.test(this.codeUpTo(first))) return false;
    }
    const count = Number(this.codeUpTo(this.length, first));
    if (count === 0) return false;
    this.length = first;
    this.put(HOLLERITH, this.offsets[first]);
    this.lacking = count;
    this.value = '';
    return true;
  }

  private charAt(index: number): string {
    return index < this.start ? ' ' : String.fromCharCode(this.code[index]);
  }

  private codeUpTo(end: number, from = this.start): string {
    return ascii.decode(this.code.subarray(from, end));
  }

  private put(char: string, offset: number): void {
    // Outside literals and comments, any byte past ASCII is as wrong as any other.
    this.code[this.length] = Math.min(char.charCodeAt(0), 0x7f);
    this.offsets[this.length++] = offset;
  }

  /** Ends the statement in hand, if there is one. */
  finishStatement(): void {
    const { start, label, source, offsets, free } = this;
    if (this.inLiteral) {
      const what = this.quote ? 'this text has no closing quote' : 'this Hollerith text ends early';
      this.fault(offsets[this.length - 1], what);
    }
    if (this.length - start > LIMITS.statementLength) {
      const limit = spelled(LIMITS.statementLength);
      this.fault(offsets[start], `the statement is longer than the limit of ${limit} characters`);
    }
    if (this.length === start && label !== undefined) {
      this.fault(this.labelOffset, 'this label has no statement');
    }
    const { literals, comments, remark, damaged, lastOffset } = this;
    const format = this.format && this.options.backslash ? unescaped(this.format) : this.format;
    const written = this.codeUpTo(this.length);
    if (written !== '') {
      if (this.statements.length === LIMITS.statements) {
        const message = `the file passes the limit of ${spelled(LIMITS.statements)} statements`;
        invalid(message, source.placeOf(offsets[start]));
      }
      const code = written.toLowerCase();
      this.statements.push({
        code,
        written,
        literals,
        format,
        label,
        comments,
        remark,
        damaged,
        free,
        source,
        offsets,
        start,
        firstOffset: label === undefined ? offsets[start] : this.labelOffset,
        lastOffset,
      });
      this.comments = [];
    } else if (remark !== undefined) {
      comments.push(remark);
    }
    this.start = this.length;
    this.label = this.remark = this.literals = this.format = undefined;
    this.damaged = this.afterBlank = this.afterSemicolon = false;
    this.depth = this.lacking = 0;
    this.quote = this.closed = '';
  }

  finish(): Statements {
    this.finishStatement();
    return { statements: this.statements, comments: [...this.comments, ...this.waiting] };
  }
}
