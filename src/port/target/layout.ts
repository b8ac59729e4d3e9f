// Breaks a statement into lines. It breaks only after a comma, a semicolon, a binary operator or an
// opening bracket, and before a closing one, so no break can bring in an automatic semicolon.
import { ASSIGNMENT, LIST, word, type Doc } from './spelling.js';

export const WIDTH = 100;

/** Brackets are opened out to this depth. What needs more is run on like a paragraph. */
const LEVELS = 3;

type Of<K> = Doc & { is: K };

/** Where a part is written. */
interface Room {
  /** The indentation of its further lines. */
  readonly hang: number;
  /** How many characters must follow it on its last line. */
  readonly tail: number;
  /** How many brackets have been opened out round it. */
  readonly level: number;
}

export function layOut(doc: Doc, indent: number): string[] {
  if (indent + doc.text.length <= WIDTH) return [' '.repeat(indent) + doc.text];
  const writer = new Writer(indent);
  writer.write(doc, { hang: indent + 2, tail: 0, level: 0 });
  return [...writer.lines, writer.line];
}

function longestOf(parts: readonly Doc[]): Doc {
  return parts.reduce((a, b) => (b.text.length > a.text.length ? b : a));
}

/** The longest brackets that stand within no others. */
function mainBrackets(doc: Doc): Of<'brackets'> | undefined {
  if (doc.is === 'brackets') return doc;
  return 'parts' in doc && doc.parts.length > 0 ? mainBrackets(longestOf(doc.parts)) : undefined;
}

/** Text with no break in it, and what it costs to end a line after it; Infinity if none may end there. */
type Token = [text: string, cost: number];

/** By a stack of its own, since a long REAL sum nests a thousand calls. */
function tokensOf(whole: Doc): Token[] {
  const tokens: Token[] = [];
  const waiting: (Token | { doc: Doc; depth: number })[] = [{ doc: whole, depth: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (Array.isArray(next)) {
      tokens.push(next);
      continue;
    }
    const { doc, depth } = next;
    if (doc.is === 'brackets' && doc.inner.text) {
      const pad = doc.open === '{' ? ' ' : '';
      tokens.push([doc.open + pad, doc.open === '(' ? 1e8 - tokens.length : Infinity]);
      waiting.push([pad + doc.close, Infinity], { doc: doc.inner, depth: depth + 1 });
    } else if ('parts' in doc) {
      for (let i = doc.parts.length - 1; i >= 0; i--) {
        waiting.push({ doc: doc.parts[i], depth });
        if (i > 0 && doc.is === 'chain')
          waiting.push([`${doc.marks[i - 1]} `, 20 * depth + doc.precedence]);
      }
    } else {
      tokens.push([doc.text, Infinity]);
    }
  }
  return tokens;
}

class Writer {
  readonly lines: string[] = [];
  line: string;
  /** The indentation of the line in hand. */
  private margin: number;
  /** However deep the statement stands, it is left this much room. */
  private readonly width: number;

  constructor(indent: number) {
    this.line = ' '.repeat((this.margin = indent));
    this.width = Math.max(WIDTH, indent + 50);
  }

  private newLine(indent: number): void {
    this.lines.push(this.line.trimEnd());
    this.line = ' '.repeat((this.margin = indent));
  }

  private fits({ text }: Doc, tail: number, column: number = this.line.length): boolean {
    return column + text.length + tail <= this.width;
  }

  write(doc: Doc, room: Room): void {
    const isList = doc.is === 'chain' && doc.precedence === LIST;
    if (doc.is === 'word' || !doc.text || this.fits(doc, room.tail)) this.line += doc.text;
    else if (doc.is === 'string') this.string(doc.text, room);
    else if (room.level > 0 && !isList && this.isTower(doc)) this.paragraph(doc, room);
    else if (doc.is === 'run') this.run(doc, room);
    else if (doc.is === 'brackets') this.brackets(doc, room);
    else if (doc.precedence === ASSIGNMENT) this.assignment(doc, room);
    else this.fill(doc, room);
  }

  /**
   * Whether its parentheses hold others that are too long for a line as well, as the roundings of a
   * long sum do. To open each of them out would take many lines and show nothing.
   */
  private isTower(doc: Doc): boolean {
    for (let floor = 0; floor < 2; floor++) {
      const main = mainBrackets(doc);
      if (main?.open !== '(' || this.fits(main.inner, 0, this.margin + 4 * floor + 2)) return false;
      doc = main.inner;
    }
    return true;
  }

  /** The longest part is the one to break. */
  private run({ parts, text }: Of<'run'>, room: Room): void {
    const breakable = parts.filter(({ is }) => is !== 'word');
    const main = parts.indexOf(longestOf(breakable.length > 0 ? breakable : parts));
    let rest = text.length;
    for (const [i, part] of parts.entries()) {
      rest -= part.text.length;
      const level = i === main ? room.level : LEVELS;
      this.write(part, { ...room, level, tail: i < main ? 1 : rest + room.tail });
    }
  }

  /** Puts what a pair of brackets holds on lines of its own. */
  private brackets(doc: Of<'brackets'>, room: Room): void {
    if (room.level >= LEVELS || !doc.inner.text) return this.paragraph(doc, room);
    let { open, inner, close } = doc;
    // A last argument that is a list or an object opens on this line: `OPEN(10, {` ... `});`.
    const items = inner.is === 'chain' && inner.precedence === LIST ? inner.parts : [inner];
    const last = items[items.length - 1];
    if (last.is === 'brackets' && last.isList && last === mainBrackets(inner)) {
      const opening = open + inner.text.slice(0, -last.text.length) + last.open;
      if (this.fits(word(opening), 0))
        [open, inner, close] = [opening, last.inner, last.close + close];
    }
    const { margin } = this;
    this.line += open;
    this.newLine(margin + 2);
    this.write(inner, { hang: margin + 2, tail: 0, level: room.level + 1 });
    this.newLine(margin);
    this.line += close;
  }

  private assignment({ parts: [target, value], marks: [sign] }: Of<'chain'>, room: Room): void {
    this.write(target, { ...room, tail: sign.length });
    this.line += `${sign} `;
    // A call, a list or a function opens on this line, and so does `(...) | 0`.
    const first = value.is === 'chain' ? value.parts[0] : value;
    const main = mainBrackets(first);
    const isArrow = value.is === 'chain' && value.precedence === ASSIGNMENT;
    const opens = isArrow
      ? this.fits(first, 3)
      : main && value.text.length - first.text.length < 8 && this.fits(first, 1 - main.text.length);
    const isShort = this.fits(value, room.tail, room.hang) && value.is !== 'brackets' && !isArrow;
    if ((!opens || (isShort && room.level === 0)) && !this.fits(value, room.tail))
      this.newLine(room.hang);
    this.write(value, room);
  }

  /** As many operands on each line as fit. One that needs several lines starts a line. */
  private fill({ parts, marks, precedence }: Of<'chain'>, { hang, tail, level }: Room): void {
    let isTall = false;
    for (const [i, part] of parts.entries()) {
      const mark = i < parts.length - 1 ? marks[i] : '';
      const after = mark ? mark.length : tail;
      if (i > 0 && (!this.fits(part, after) || (isTall && precedence === LIST))) this.newLine(hang);
      const before = this.lines.length;
      this.write(part, { hang: this.margin < hang ? hang : hang + 2, tail: after, level });
      isTall = this.lines.length > before;
      if (mark) this.line += `${mark} `;
    }
  }

  /** Splits a literal into a sum of pieces, after commas if it can and else after blanks. */
  private string(literal: string, { hang, tail }: Room): void {
    const quote = literal[0];
    let rest = literal.slice(1, -1);
    while (!this.fits(word(rest), tail + 2)) {
      const room = rest.slice(
        0,
        Math.max(0, Math.min(rest.length - 1, this.width - this.line.length - 4)),
      );
      const comma = room.lastIndexOf(',') + 1;
      let length = comma > room.length / 2 ? comma : Math.max(comma, room.lastIndexOf(' ') + 1);
      if (length === 0) length = rest.slice(0, -1).search(/[ ,]/) + 1;
      if (length === 0) break;
      if (length < room.length && room[length] === ' ') length++;
      this.line += `${quote}${rest.slice(0, length)}${quote} +`;
      rest = rest.slice(length);
      this.newLine(hang);
    }
    this.line += quote + rest + quote;
  }

  /**
   * Runs a deeply nested part on from line to line. Each line ends at its loosest break in the fewest
   * brackets, among those that leave it at least half full.
   */
  private paragraph(doc: Doc, { hang, tail }: Room): void {
    const tokens = tokensOf(doc);
    let [from, rest] = [0, doc.text.length];
    const copy = (end: number): void => {
      for (; from < end; from++) {
        this.line += tokens[from][0];
        rest -= tokens[from][0].length;
      }
    };
    while (this.line.length + rest + tail > this.width) {
      const room = this.width - this.line.length;
      let best: { end: number; cost: number } | undefined;
      for (let at = from, length = 0; at < tokens.length - 1; at++) {
        const [text, own] = tokens[at];
        if (best && length + text.trimEnd().length > room) break;
        length += text.length;
        const cost = length < room / 2 ? 1e9 - length : own;
        if (own < Infinity && (!best || cost <= best.cost)) best = { end: at + 1, cost };
      }
      if (!best) break;
      copy(best.end);
      this.newLine(hang);
    }
    copy(tokens.length);
  }
}
