// Turns forward jumps into arms. The steps that follow an `if` or a `switch` move into the one arm
// that leads to them, until the jumps out of the arms go to the very next place, and can be dropped:
//
//     if (c) goto 10;  A;  goto 20;  10: B;  20:     becomes     if (!c) A; else B;
//
// Each list is read from its end, so what moves into an arm has been folded already.
import { spell } from '../target/spelling.js';
import { both, either, turnRound } from './conditions.js';
import { joinCase } from './copy.js';
import {
  append,
  bodiesOf,
  fallsPast,
  isLoneGoto,
  lastIndex,
  lastStep,
  loneStep,
  onlyJumps,
  remainsOf,
  replaceAll,
  type Goto,
  type If,
  type Label,
  type Loop,
  type Step,
  type Switch,
} from './steps.js';

/** The most steps that move into an arm at once, and how deep they may nest. */
const LONGEST_RUN = 500;
const TALLEST_RUN = 24;
/** What an `else if` adds to the height: it does not indent, but whatever reads it must recurse. */
const CHAIN_LINK = 1 / 8;
/** More statements than this read better after an early `continue` or `return` than in an arm. */
const FEW_STATEMENTS = 3;
/** More jumps to one place than this read better in a labelled block than as a staircase of arms. */
const FEW_JUMPS = 3;
/** The longest test that is made by joining two. */
const LONGEST_TEST = 160;

type Choice = If | Switch;

/** An innermost arm of a choice, and how deep in the choice it lies. */
interface End {
  readonly arm: Step[];
  readonly depth: number;
}

/** Steps that are entered only at their top, and the labels of the place just after them. */
interface Run {
  readonly steps: Step[];
  /** How much of the list they take up, counting labels that are no longer used. */
  readonly length: number;
  readonly after: readonly Label[];
}

/** Folds a surveyed body once, and says whether anything changed. */
export function fold(body: Step[]): boolean {
  const progress = { changed: false };
  new Folder([], progress).fold(body);
  return progress.changed;
}

function isCompound(step: Step): step is Choice | Loop {
  return step.is === 'if' || step.is === 'switch' || step.is === 'loop';
}

function weightOf(steps: readonly Step[]): number {
  let weight = 0;
  for (const step of steps) {
    if (isCompound(step)) weight += step.weight ?? 0;
    else if (step.is !== 'comment' && step.is !== 'label') weight++;
  }
  return weight;
}

function heightOf(steps: readonly Step[]): number {
  return steps.reduce((most, step) => Math.max(most, (isCompound(step) && step.height) || 0), 0);
}

function indentOf(step: Step, arm: Step[]): number {
  return step.is === 'if' && arm === step.otherwise && loneStep(arm)?.is === 'if' ? CHAIN_LINK : 1;
}

/** The ways out of a choice. */
class Ends {
  /** The arms that run off their end. */
  open: End[] = [];
  /** Those that end in a goto, by its target. */
  readonly jumping = new Map<Label, End[]>();

  addChoice(choice: Choice, depth: number): this {
    for (const arm of bodiesOf(choice)) this.add({ arm, depth: depth + indentOf(choice, arm) });
    return this;
  }

  add(end: End): void {
    const last = lastStep(end.arm);
    if (last?.is === 'if' || last?.is === 'switch') {
      this.addChoice(last, end.depth);
    } else if (last?.is === 'goto') {
      if (!this.jumping.get(last.target)?.push(end)) this.jumping.set(last.target, [end]);
    } else if (!last || fallsPast(last)) {
      this.open.push(end);
    }
  }

  /** Which of these labels an arm jumps to. */
  targetAmong(labels: readonly Label[]): Label | undefined {
    return labels.find((label) => this.jumping.has(label));
  }
}

/** Folds one list of steps. */
class Folder {
  /** The steps after the one in hand, the nearest last. */
  private readonly rest: Step[] = [];

  /** A jump to any of `after` is as good as running off the end of the list. */
  constructor(
    private readonly after: readonly Label[],
    private readonly progress: { changed: boolean },
  ) {}

  fold(steps: Step[]): void {
    const { rest } = this;
    if (steps.every(({ is }) => is === 'simple' || is === 'comment')) return;
    for (let at = steps.length - 1; at >= 0; at--) {
      const step = steps[at];
      if (step.is === 'goto' && this.next().includes(step.target)) {
        append(rest, this.drop(step));
        continue;
      }
      if (isCompound(step)) {
        const after = step.is === 'loop' ? [] : this.next();
        step.weight = 1;
        step.height = 0;
        for (const arm of bodiesOf(step)) {
          if (arm.length > 0) new Folder(after, this.progress).fold(arm);
          step.weight += weightOf(arm);
          step.height = Math.max(step.height, indentOf(step, arm) + heightOf(arm));
        }
        if (step.is !== 'loop') {
          do this.simplify(step);
          while (rest.length > 0 && this.absorb(step));
        }
      }
      rest.push(step);
    }
    replaceAll(steps, rest.reverse());
  }

  private drop(jump: Goto): Step[] {
    jump.target.uses--;
    this.progress.changed = true;
    return remainsOf(jump);
  }

  /** Takes away the goto that ends an arm. */
  private dropLast(arm: Step[]): void {
    const last = lastIndex(arm);
    arm.splice(last, 1, ...this.drop(arm[last] as Goto));
  }

  /** The labels that are as good as the place `skip` steps ahead. */
  private next(skip = 0): readonly Label[] {
    const labels: Label[] = [];
    const top = this.rest.length - 1 - skip;
    for (let at = top; at >= 0; at--) {
      const step = this.rest[at];
      if (step.is === 'label') labels.push(step);
      else if (step.is === 'goto') return [...labels, step.target];
      else if (step.is !== 'comment') return labels;
      if (top - at > LONGEST_RUN) return labels;
    }
    return [...labels, ...this.after];
  }

  /** The run that starts `skip` steps ahead. No goto numbered below `position` jumps into it. */
  private run(skip: number, position: number): Run | undefined {
    const steps: Step[] = [];
    let length = skip;
    for (let step; (step = this.rest[this.rest.length - 1 - length]); length++) {
      if (step.is === 'label' && step.uses === 0) continue;
      if (step.is === 'label' && step.first < position) break;
      if (steps.push(step) > LONGEST_RUN) return undefined;
    }
    return { steps, length, after: this.next(length) };
  }

  /** Moves what it can of the next steps into a choice, and says whether it moved any. */
  private absorb(choice: Choice): boolean {
    const ends = new Ends().addChoice(choice, 0);
    if (ends.jumping.size === 0) return false;
    const filled: Step[][] = [];
    const move = (run: Run, end: End): void => {
      append(end.arm, run.steps);
      this.rest.length -= run.length;
      choice.position = (this.rest.at(-1) as Label | undefined)?.position;
      choice.weight = (choice.weight ?? 0) + weightOf(run.steps);
      const chained = end.depth <= 1 && choice.is === 'if' && loneStep(end.arm)?.is === 'if';
      const depth = chained && end.arm === choice.otherwise ? CHAIN_LINK : end.depth;
      choice.height = Math.max(choice.height ?? 0, depth + heightOf(run.steps));
      ends.add(end);
      filled.push(end.arm);
      this.progress.changed = true;
    };

    if (ends.open.length === 1) {
      const run = this.run(0, choice.position ?? 0);
      const guard = choice.is === 'if' && choice.guard && onlyJumps(choice.then) && choice;
      const chains = guard && run && ends.open[0].arm === guard.otherwise && onlyJumps(run.steps);
      if (run && lastIndex(run.steps) >= 0 && heightOf(run.steps) < TALLEST_RUN) {
        if (chains || isWorthMoving(run, choice, ends)) {
          // The arms should stand in the order of the source, and the run came first there.
          if (guard && !chains && guard.otherwise.length === 0) turnRound(guard);
          move(run, ends.open.pop() as End);
        }
      }
    }
    while (ends.open.length === 0) {
      const skip = this.rest.length - 1 - this.rest.findLastIndex(isUsed);
      const label = this.rest[this.rest.length - 1 - skip];
      if (label?.is !== 'label' || label.uses !== 1) break;
      const [end] = ends.jumping.get(label) ?? [];
      const run = end && this.run(skip + 1, label.position);
      if (!run || heightOf(run.steps) >= TALLEST_RUN) break;
      ends.jumping.delete(label);
      const lastCase = choice.is === 'switch' && filled.length > 0 && !ends.targetAmong(run.after);
      if (!(lastCase || isWorthMoving(run, choice, ends))) {
        ends.jumping.set(label, [end]);
        break;
      }
      this.dropLast(end.arm);
      move(run, end);
    }

    for (const label of new Set(this.next())) {
      for (const { arm } of ends.jumping.get(label) ?? []) this.dropLast(arm);
    }
    if (choice.is === 'switch' && choice.computed && filled.length > 0) {
      const rank = new Map(filled.map((arm, index) => [arm, index]));
      const rankOf = (arm: Step[]): number => rank.get(arm) ?? filled.length;
      choice.cases.sort((a, b) => rankOf(a.body) - rankOf(b.body));
    }
    return filled.length > 0;
  }

  private simplify(choice: Choice): void {
    if (choice.is === 'switch') {
      const empty = choice.computed ? choice.cases.filter(({ body }) => body.length === 0) : [];
      for (const other of empty.slice(1)) joinCase(empty[0], other);
      choice.cases = choice.cases.filter(
        (arm) => empty.length < 2 || arm === empty[0] || arm.body.length > 0,
      );
      return;
    }
    if (choice.loose && choice.then.length === 0 && choice.otherwise.length > 0) turnRound(choice);
    const { then, otherwise } = choice;
    const arm = otherwise.length === 0 ? then : otherwise;
    const inner = arm.length === 1 ? arm[0] : undefined;
    if (inner?.is !== 'if' || !mayJoin(choice, inner)) return;
    if (otherwise.length === 0 && inner.otherwise.length === 0) {
      choice.test = both(choice.test, inner.test);
    } else if (
      isLoneGoto(then) &&
      isLoneGoto(inner.then) &&
      then[0].target === inner.then[0].target
    ) {
      if (then[0].remark !== undefined) return;
      choice.test = either(choice.test, inner.test);
      this.drop(then[0]);
    } else {
      return;
    }
    choice.then = inner.then;
    choice.otherwise = inner.otherwise;
    choice.remark ??= inner.remark;
    choice.height = inner.height;
    this.progress.changed = true;
  }
}

function isUsed(step: Step): boolean {
  return step.is !== 'label' || step.uses > 0;
}

function mayJoin(outer: If, inner: If): boolean {
  if (!outer.guard || !inner.guard) return false;
  const short = spell(outer.test).length + spell(inner.test).length <= LONGEST_TEST;
  const oneRemark = outer.remark === undefined || inner.remark === undefined;
  return short && oneRemark;
}

/** Whether the move lets a jump be dropped, and reads better than that jump would. */
function isWorthMoving(run: Run, choice: Choice, ends: Ends): boolean {
  const target = ends.targetAmong(run.after);
  if (!target) return false;
  if (choice.is === 'switch') return true;
  const [{ arm }] = ends.jumping.get(target) as End[];
  const { deliberate } = arm[lastIndex(arm)] as Goto;
  if (deliberate && target.endsLoop) return false;
  const skips = isLoneGoto(arm);
  const last = lastStep(run.steps);
  // A run that ends in a jump is the first arm of two.
  if (skips && last?.is === 'goto' && !target.endsLoop) return true;
  if (!skips && loneStep(run.steps)?.is === 'if') return true;
  if (target.endsLoop || target.exit) {
    const others = (choice.weight ?? 0) - 2;
    return weightOf(run.steps) <= Math.max(FEW_STATEMENTS, 3 * others);
  }
  return skips ? target.guards <= FEW_JUMPS : target.uses <= FEW_JUMPS || heightOf(run.steps) < 6;
}
