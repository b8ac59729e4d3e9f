// Keeps one label for each place that is jumped to, and counts the jumps.
import * as js from '../target/js.js';
import { spell } from '../target/spelling.js';
import {
  append,
  bodiesOf,
  isLoneGoto,
  lastIndex,
  replaceAll,
  statement,
  type Comment,
  type Label,
  type Simple,
  type Step,
} from './steps.js';

/** The longest statement that is repeated in place of a jump to it. */
const SHORT_EXIT = 40;

export const RETURN: Simple = { ...statement(js.returning()), leaves: true };

/** The digits of a label that the Fortran wrote. */
export function numberOf({ name }: Pick<Label, 'name'>): string | undefined {
  return name !== undefined && /^L\d+$/.test(name) ? name.slice(1) : undefined;
}

/**
 * Brings all that a Label records up to date, for a whole body. Labels move ahead of comments and
 * out of the ends of arms, those of one place become one, and those with no use go. Returns whether
 * the body has any goto.
 */
export function survey(body: Step[]): boolean {
  gather(body);
  const jumps = count(body, 0);
  prune(body, (label) => (label.exit = RETURN));
  return jumps > 0;
}

function gather(steps: Step[]): void {
  if (steps.every(({ is }) => is === 'simple' || is === 'goto' || is === 'comment')) return;
  const result: Step[] = [];
  let comments: Comment[] = [];
  let here: Label | undefined;
  const meet = (label: Label): void => {
    if (here) {
      label.replacement = here;
      if (!numberOf(here)) here.name = label.name ?? here.name;
      return;
    }
    result.push((here = label));
    label.uses = label.guards = 0;
    label.endsLoop = false;
    label.exit = undefined;
    comments = comments.map(({ is, lines }) => ({ is, lines, heading: true }));
  };
  for (const step of steps) {
    if (step.is === 'comment') {
      comments.push(step);
    } else if (step.is === 'label') {
      meet(step);
    } else {
      if (comments.length > 0) append(result, comments.splice(0));
      result.push(step);
      here = undefined;
      for (const body of bodiesOf(step)) {
        gather(body);
        const last = step.is === 'loop' ? -1 : lastIndex(body);
        if (last >= 0 && body[last].is === 'label') meet(body.splice(last, 1)[0] as Label);
      }
    }
  }
  append(result, comments);
  replaceAll(steps, result);
}

function count(steps: Step[], position: number): number {
  for (const step of steps) {
    if (step.is === 'goto') {
      while (step.target.replacement) step.target = step.target.replacement;
      if (step.target.uses++ === 0) step.target.first = position;
      step.target.last = position++;
    }
    if (step.is === 'simple' || step.is === 'comment') continue;
    for (const body of bodiesOf(step)) position = count(body, position);
    if (step.is === 'if' && isLoneGoto(step.then)) step.then[0].target.guards++;
    if (step.is === 'label' || step.is === 'goto') step.position = position;
    if (step.is === 'if' || step.is === 'switch' || step.is === 'loop') step.position = position;
  }
  return position;
}

/** `atEnd` is told of a label that is last in these steps. */
function prune(steps: Step[], atEnd?: (label: Label) => void): void {
  let kept = 0;
  let label: Label | undefined;
  for (const step of steps) {
    if (step.is === 'label' && step.uses === 0) continue;
    steps[kept++] = step;
    if (step.is === 'comment') continue;
    if (label && step.is === 'simple' && step.leaves && spell(step.js).length < SHORT_EXIT) {
      label.exit = step;
    }
    label = step.is === 'label' ? step : undefined;
    for (const body of bodiesOf(step)) prune(body, step.is === 'loop' ? endLoop : undefined);
  }
  if (kept < steps.length) steps.length = kept;
  if (label) atEnd?.(label);
}

function endLoop(label: Label): void {
  label.endsLoop = true;
}
