// Hands a file's statements to the parser one at a time, and records what is wrong with them.
import { invalid, type Diagnostics, type Place, type Severity } from '../diagnostics.js';
import { LIMITS } from '../source/limits.js';
import type { SourceStatement } from '../source/statement.js';
import { classify, type Kind } from './classify.js';
import { pastName, Scanner, Vocabulary, type ParserOptions } from './scanner.js';
import type { Declaration, Label, Located, Name } from './tree.js';

/** A statement whose kind is known, with its scanner just past the keyword. */
export interface Line {
  readonly kind: Kind;
  readonly scanner: Scanner;
  readonly place: Place;
  /** The construct's name, before a colon. */
  readonly name?: Name;
}

/** Gives a statement what every statement carries. It is several times faster than a spread. */
export function locate<const T extends object>(bare: T, located: Located): T & Located {
  return Object.assign(bare, located);
}

export class Stream {
  /** The label of the statement last taken. */
  lastLabel?: Label;
  private index = 0;
  private ahead?: Line;
  private aheadMayStartUnit = false;
  /** The comments of statements that leave nothing in the tree, which go to the next that does. */
  private carried: (string | null)[] = [];
  private depth = 0;
  private readonly vocabulary = new Vocabulary();

  constructor(
    private readonly statements: readonly SourceStatement[],
    private readonly diagnostics: Diagnostics,
    readonly options: ParserOptions = {},
  ) {}

  peek(mayStartUnit = false): Line | undefined {
    if (this.ahead && this.aheadMayStartUnit === mayStartUnit) return this.ahead;
    if (this.index === this.statements.length) return undefined;
    const scanner = new Scanner(this.statements[this.index], this.vocabulary, this.options);
    const { code, place } = scanner;
    const end = pastName(code, 0);
    const named = end > 0 && code[end] === ':' && code[end + 1] !== ':';
    const name = named ? scanner.name() : undefined;
    if (named) scanner.at++;
    this.aheadMayStartUnit = mayStartUnit;
    return (this.ahead = { kind: classify(scanner, mayStartUnit), scanner, place, name });
  }

  /** Moves past the line that was peeked at. */
  take({ scanner, place }: Line): Located {
    const { label, remark, comments } = scanner.statement;
    this.index++;
    this.ahead = undefined;
    this.lastLabel = label;
    const all = this.carried.length > 0 ? this.takeCarried().concat(comments) : comments;
    return { place, label, comments: all, remark };
  }

  /** Moves past a line that leaves nothing in the tree but its comments. */
  drop(line: Line): void {
    const { comments, remark } = line.scanner.statement;
    const { carried } = this;
    this.carried = [];
    this.take(line);
    for (const comment of comments) carried.push(comment);
    if (remark !== undefined) carried.push(remark);
    this.carried = carried;
  }

  /** Learns the names that may follow a point, as in `A.B.C`. */
  noteFields(components: readonly Declaration[]): void {
    for (const component of components) {
      if (component.is === 'declare')
        for (const { name } of component.entities) this.vocabulary.fields.add(name.key);
    }
  }

  takeCarried(): (string | null)[] {
    return this.carried.splice(0);
  }

  /** Reads the rest of a line. If it is at fault, records why and returns undefined. */
  read<T>({ scanner, place }: Line, rest: (s: Scanner) => T): T | undefined {
    if (scanner.statement.damaged) return undefined;
    return this.diagnostics.attempt(place, () => {
      const value = rest(scanner);
      scanner.expectEnd();
      return value;
    });
  }

  fault(place: Place, message: string, severity: Severity = 'error'): void {
    this.diagnostics.add(severity, place, message);
  }

  /** Reads a block. One that is nested too deep ends the reading of the file. */
  nested<T>(place: Place, read: () => T): T {
    if (++this.depth > LIMITS.blockDepth) {
      invalid(`blocks nest deeper than the limit of ${LIMITS.blockDepth}`, place);
    }
    const result = read();
    this.depth--;
    return result;
  }
}
