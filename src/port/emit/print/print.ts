// The one printer: structured statements, as lines of TypeScript.
import type { Place } from '../../diagnostics.js';
import {
  append,
  fallsOff,
  loneStep,
  type Block,
  type Case,
  type If,
  type Jump,
  type Loop,
  type Simple,
  type Step,
  type Switch,
} from '../../flow/steps.js';
import { layOut, WIDTH } from '../../target/layout.js';
import { brackets, chain, docOf, LIST, run, spell, word, type Doc } from '../../target/spelling.js';
import { commentLines, commentText, originComment } from './comments.js';

export interface Printed {
  readonly text: string;
  /** For each line, where in the Fortran its statement came from. */
  readonly origins: readonly (Place | undefined)[];
}

/** `done` has the text of those steps that have been printed already. */
export function print(steps: readonly Step[], done?: ReadonlyMap<Step, Printed>): Printed {
  const printer = new Printer(done);
  printer.steps(steps, 0);
  printer.dropBlankLine();
  const { lines, origins } = printer;
  lines.push('');
  return { text: lines.join('\n'), origins };
}

function statementOf(step: Simple | Jump): Doc {
  if (step.is === 'simple') return run(docOf(step.js), ';');
  return word(step.far ? `${step.is} ${step.of.name};` : `${step.is};`);
}

function headed(keyword: string, inner: Doc): Doc {
  return run(keyword, brackets('(', inner, ')'));
}

/** A declaration cannot be the whole of an `if` or a loop, and within a case it wants braces. */
function declares(step: Step): boolean {
  return step.is === 'simple' && step.js.is === 'declaration';
}

function labelText({ name }: { name?: string }): string {
  return name === undefined ? '' : `${name}: `;
}

function loopHead(loop: Loop): Doc {
  const [label, { start, test, step }] = [labelText(loop), loop];
  if (!start && !step)
    return test ? headed(`${label}while `, docOf(test)) : word(`${label}for (;;)`);
  const parts = [start, test, step].map((it) => (it ? docOf(it) : word('')));
  return headed(`${label}for `, chain(parts, [';', ';'], LIST));
}

/** So many blocks that begin together are not indented one within another. */
const FEWEST_STACKED = 3;

/** A block, and those within it that begin where it does. */
function stackedIn(block: Block): Block[] {
  const first = block.body.find((step) => step.is !== 'comment' && !declares(step));
  return first?.is === 'block' ? [block, ...stackedIn(first)] : [block];
}

/** What a statement has besides its own text. */
interface Notes {
  readonly remark?: string;
  readonly place?: Place;
}

class Printer {
  readonly lines: string[] = [];
  readonly origins: (Place | undefined)[] = [];
  /** Whether a blank line would be needless here. */
  private parted = true;

  constructor(private readonly done?: ReadonlyMap<Step, Printed>) {}

  private push(line: string, place?: Place): void {
    this.lines.push(line);
    this.origins.push(place);
    this.parted = line === '';
  }

  /** Adds several lines as one entry of `lines`. */
  private paste({ text, origins }: Printed): void {
    this.lines.push(text.slice(0, -1));
    append(this.origins, origins);
    this.parted = false;
  }

  dropBlankLine(): void {
    if (this.lines.at(-1) !== '') return;
    this.lines.pop();
    this.origins.pop();
  }

  /** A remark goes at the end of the line if there is room, and else above it. */
  private line(text: Doc | string, indent: number, { remark, place }: Notes = {}): void {
    const lines = layOut(typeof text === 'string' ? word(text) : text, indent);
    if (remark?.trim()) {
      const comment = commentText(remark.trim());
      const fits = lines.length === 1 && lines[0].length + 1 + comment.length <= WIDTH;
      if (fits) lines[0] += ` ${comment}`;
      else this.push(' '.repeat(indent) + comment);
    }
    for (const line of lines) this.push(line, place);
  }

  private comments(lines: readonly (string | null)[], indent: number): void {
    for (const line of commentLines(lines)) {
      if (line !== '') this.push(' '.repeat(indent) + line);
      else if (!this.parted) this.push('');
    }
  }

  steps(steps: readonly Step[], indent: number): void {
    const comments: (string | null)[] = [];
    for (const step of steps) {
      if (step.is === 'comment') {
        for (const line of step.lines) comments.push(line);
      } else {
        if (comments.length > 0) this.comments(comments.splice(0), indent);
        this.step(step, indent);
      }
    }
    if (comments.length > 0) this.comments(comments, indent);
  }

  /** Prints an opening line and what it holds, but not the closing line. */
  private open(head: Doc | string, body: readonly Step[], indent: number, notes?: Notes): void {
    this.line(run(head, ' {'), indent, notes);
    this.inside(body, indent + 2);
  }

  private inside(body: readonly Step[], indent: number): void {
    this.parted = true;
    this.steps(body, indent);
    this.dropBlankLine();
  }

  private step(step: Step, indent: number): void {
    const done = step.is === 'group' ? this.done?.get(step) : undefined;
    if (done) return this.paste(done);
    switch (step.is) {
      case 'simple':
      case 'break':
      case 'continue':
        return this.line(statementOf(step), indent, step);
      case 'if':
        return this.branch(step, indent);
      case 'loop':
        return this.loop(step, indent);
      case 'switch':
        return this.choice(step, indent);
      case 'block':
        return this.block(step, indent, stackedIn(step).length >= FEWEST_STACKED);
      case 'group':
        if (step.head.is === 'heading' && step.place) this.line(originComment(step.place), indent);
        this.open(docOf(step.head), step.steps, indent, step);
        return this.line('}', indent);
    }
  }

  /** Stacked blocks share one indentation, and each closing brace stands where the Fortran's label did. */
  private block(block: Block, indent: number, isStacked: boolean): void {
    const inner = isStacked ? stackedIn(block).at(1) : undefined;
    const at = inner ? block.body.indexOf(inner) : block.body.length;
    this.open(`${block.name}:`, block.body.slice(0, at), indent);
    if (inner) {
      this.block(inner, indent, true);
      this.inside(block.body.slice(at + 1), indent + 2);
    }
    this.line('}', indent, { remark: isStacked ? block.name : undefined });
  }

  /** Prints `head` and its body on one line, if that is one short statement. */
  private oneLine(
    head: Doc,
    body: readonly Step[],
    indent: number,
    { remark, place }: Notes,
  ): boolean {
    if (body.length > 1) return false;
    let text = '{}';
    const step = body.at(0);
    if (step) {
      if (step.is !== 'simple' && step.is !== 'break' && step.is !== 'continue') return false;
      if (declares(step) || (remark !== undefined && step.remark !== undefined)) return false;
      ({ text } = statementOf(step));
      remark ??= step.remark;
    }
    if (indent + head.text.length + 1 + text.length > WIDTH) return false;
    this.line(`${head.text} ${text}`, indent, { remark, place });
    return true;
  }

  private branch(first: If, indent: number): void {
    const head = headed('if ', docOf(first.test));
    if (first.otherwise.length === 0 && this.oneLine(head, first.then, indent, first)) return;
    this.open(head, first.then, indent, first);
    let { otherwise } = first;
    let trailing: Step[] = [];
    for (let next = loneStep(otherwise); next?.is === 'if'; next = loneStep(otherwise)) {
      // The comments before an ELSE IF go first in its arm.
      const at = otherwise.indexOf(next);
      const body = [...otherwise.slice(0, at), ...next.then];
      trailing = [...otherwise.slice(at + 1), ...trailing];
      this.open(headed('} else if ', docOf(next.test)), body, indent, next);
      ({ otherwise } = next);
    }
    if (otherwise.length > 0) this.open('} else', otherwise, indent);
    this.line('}', indent);
    this.steps(trailing, indent);
  }

  private loop(loop: Loop, indent: number): void {
    const { body, test } = loop;
    if (loop.testsLast && test) {
      this.open(`${labelText(loop)}do`, body, indent);
      this.line(run(headed('} while ', docOf(test)), ';'), indent, loop);
      return;
    }
    const head = loopHead(loop);
    if (this.oneLine(head, body, indent, loop)) return;
    this.open(head, body, indent, loop);
    this.line('}', indent);
  }

  private choice(step: Switch, indent: number): void {
    this.line(run(headed(`${labelText(step)}switch `, docOf(step.value)), ' {'), indent, step);
    const cases = step.cases.filter(({ isDefault, body }) => !isDefault || body.length > 0);
    for (const arm of cases) {
      const isBraced = arm.body.some(declares);
      const heads = caseLines(arm, WIDTH - indent - (isBraced ? 4 : 2));
      for (const [i, head] of heads.entries())
        this.line(isBraced && i === heads.length - 1 ? `${head} {` : head, indent + 2);
      this.inside(arm.body, indent + 4);
      if (fallsOff(arm.body)) this.line('break;', indent + 4);
      if (isBraced) this.line('}', indent + 2);
    }
    this.line('}', indent);
  }
}

/** One value a line; or, where there are many, as many as fit. */
function caseLines({ values, isDefault }: Case, width: number): string[] {
  const heads = values.map((value) => `case ${spell(value)}:`);
  if (isDefault) heads.push('default:');
  if (heads.length <= 4) return heads;
  const lines: string[] = [];
  for (const head of heads) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + head.length <= width) lines[last] += ` ${head}`;
    else lines.push(head);
  }
  return lines;
}
