// Turns the forward jumps that are left into `break`, `continue` and `return`, and puts a labelled
// block round whatever no loop or switch already leaves (Ramsey, "Beyond Relooper", 2022).
import { extended } from '../extended.js';
import { spellOut, type Dispatch } from './dispatch.js';
import { numberOf, survey } from './labels.js';
import {
  append,
  bodiesOf,
  changeGotos,
  fallsOff,
  lastStep,
  remainsOf,
  replaceAll,
  type Block,
  type Goto,
  type Label,
  type Loop,
  type Step,
  type Switch,
} from './steps.js';

/** How deep the blocks of one list may nest; and the depth in all past which they hardly may. */
const BLOCK_DEPTH = 48;
const TOTAL_DEPTH = 100;

/** Works on a surveyed body. */
export function makeBreaks(body: Step[], dispatch: Dispatch): void {
  if (flattenDeepBlocks(body, dispatch, 0)) {
    spellOut(body);
    survey(body);
  }
  resolve(body, [], undefined);
  if (!survey(body)) return;
  const blocks = new Map<Label, Block>();
  enclose(body, blocks);
  changeGotos(body, ({ target, remark }) => [
    { is: 'break', of: blocks.get(target) as Block, far: true, remark },
  ]);
}

/** The steps of a list from `start` up to the label at `end`. */
interface Extent {
  readonly start: number;
  readonly end: number;
  /** How deep the blocks nest within it, itself included. */
  readonly depth: number;
}

/**
 * The block that each label of a list closes, inner ones first. It starts at the first jump to its
 * label; or, where that is within another block, at the start of that one.
 */
function extents(steps: readonly Step[]): { all: Extent[]; outermost: Extent[] } {
  const all: Extent[] = [];
  const outermost: Extent[] = [];
  /** The steps that may hold a goto, with their positions, which ascend. */
  const holders: { at: number; position: number }[] = [];
  steps.forEach((step, end) => {
    if (step.is !== 'label') {
      if ('position' in step) holders.push({ at: end, position: step.position as number });
      return;
    }
    let start = end;
    let depth = 1;
    for (let last; (last = holders.at(-1)) && last.position > step.first; holders.pop()) {
      start = last.at;
    }
    for (let last; (last = outermost.at(-1)) && last.start >= start; outermost.pop()) {
      depth = Math.max(depth, last.depth + 1);
    }
    holders.push({ at: start, position: step.position });
    outermost.push({ start, end, depth });
    all.push({ start, end, depth });
  });
  return { all, outermost };
}

function flattenDeepBlocks(steps: Step[], dispatch: Dispatch, depth: number): boolean {
  const allowed = Math.max(3, Math.min(BLOCK_DEPTH, TOTAL_DEPTH - depth));
  const { outermost } = extents(steps);
  const own = outermost.reduce((most, block) => Math.max(most, Math.min(block.depth, allowed)), 0);
  let changed = false;
  for (const step of steps) {
    for (const body of bodiesOf(step)) {
      const chained = step.is === 'if' && body === step.otherwise && own === 0;
      if (flattenDeepBlocks(body, dispatch, depth + own + (chained ? 0 : 1))) changed = true;
    }
  }
  for (const { start, end } of outermost.filter((block) => block.depth > allowed).reverse()) {
    steps.splice(start, 0, ...dispatch.flattened(steps.splice(start, end - start)));
    changed = true;
  }
  return changed;
}

/** A loop or switch round the step in hand. */
interface Enclosure {
  readonly construct: Loop | Switch;
  /** The labels that its `break` leads to, and the one that its `continue` does. */
  readonly after: readonly Label[];
  readonly again?: Label;
  readonly outer?: Enclosure;
}

function resolve(steps: Step[], after: readonly Label[], within: Enclosure | undefined): void {
  const result: Step[] = [];
  let next = after;
  for (const step of steps.toReversed()) {
    if (step.is === 'goto') {
      append(result, next.includes(step.target) ? remainsOf(step) : [jumpFor(step, within)]);
    } else {
      result.push(step);
    }
    if (step.is === 'loop') {
      const last = lastStep(step.body);
      const again = last?.is === 'label' ? last : undefined;
      resolve(step.body, [], { construct: step, after: next, again, outer: within });
    } else {
      const inner = step.is === 'switch' ? { construct: step, after: next, outer: within } : within;
      for (const body of bodiesOf(step)) resolve(body, next, inner);
    }
    if (step.is === 'label') next = [step, ...next];
    else if (step.is === 'goto') next = [step.target];
    else if (step.is !== 'comment' && next.length > 0) next = [];
  }
  replaceAll(steps, withoutSpentExits(result.reverse()));
}

/** A plain `break` or `continue` is best, then the exit itself, and then one that names its loop. */
function jumpFor(jump: Goto, within: Enclosure | undefined): Step {
  const { target, remark } = jump;
  let pastLoop = false;
  for (let around = within; around; around = around.outer) {
    const { construct: of, after, again } = around;
    const is = again === target ? 'continue' : after.includes(target) ? 'break' : undefined;
    const far = is === 'continue' ? pastLoop : around !== within;
    if (is && far && target.exit) break;
    if (is) {
      const number = numberOf(again ?? target);
      if (far) of.name ??= of.is === 'switch' ? 'choice' : number ? `loop${number}` : 'outer';
      if (is === 'break') of.broken = true;
      else (of as Loop).continued = true;
      return { is, of, far, remark };
    }
    pastLoop ||= of.is === 'loop';
  }
  if (!target.exit) return jump;
  target.uses--;
  return extended(target.exit, { remark });
}

/** Drops an exit that has been repeated at every jump to it, and is reached in no other way. */
function withoutSpentExits(steps: Step[]): Step[] {
  const kept: Step[] = [];
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at];
    const spent = step.is === 'label' && step.uses === 0 && step.exit === steps[at + 1];
    if (spent && step.exit && !fallsOff(kept)) {
      append(kept, remainsOf(step.exit));
      at++;
    } else {
      kept.push(step);
    }
  }
  return kept;
}

function enclose(steps: Step[], blocks: Map<Label, Block>): void {
  for (const step of steps) for (const body of bodiesOf(step)) enclose(body, blocks);
  const starts = new Map(extents(steps).all.map(({ start, end }) => [end, start]));
  if (starts.size === 0) return;
  const result: Step[] = [];
  /** Where in `result` each of `steps` went. */
  const went: number[] = [];
  steps.forEach((step, at) => {
    went.push(result.length);
    if (step.is !== 'label') {
      result.push(step);
      return;
    }
    const body = result.splice(went[starts.get(at) as number]);
    const name = numberOf(step) ? step.name : 'block';
    const block: Block = { is: 'block', name, body, broken: true };
    blocks.set(step, block);
    result.push(block);
  });
  replaceAll(steps, result);
}
