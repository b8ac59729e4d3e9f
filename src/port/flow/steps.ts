// The tree that the passes of this folder rewrite in place. It starts as a copy of a body's Code,
// and ends with no label or goto left in it.
import type { Place } from '../diagnostics.js';
import type { Code } from '../target/code.js';
import type { Js } from '../target/js.js';

export type Comment = Extract<Code, { is: 'comment' }> & {
  /** It stood before the label that now stands before it. */
  readonly heading?: boolean;
};
export type Simple = Extract<Code, { is: 'simple' }>;
export type Group = Omit<Extract<Code, { is: 'group' }>, 'body'> & { readonly steps: Step[] };

/**
 * `survey` numbers the gotos of a body in order. A step's `position` is how many come before its
 * end, so a jump to a label comes from before a step if the label's `first` is below that.
 */
export interface Label {
  readonly is: 'label';
  name?: string;
  /** Another label of the same place, which has taken over from this one. */
  replacement?: Label;
  position: number;
  /** The numbers of the first and last gotos to it. */
  first: number;
  last: number;
  uses: number;
  /** How many of its uses are the whole of an `if`. */
  guards: number;
  /** Whether it is last in the body of a loop. */
  endsLoop?: boolean;
  /** A short statement that leaves the procedure, and does all that a jump here would do. */
  exit?: Simple;
}

export interface Goto {
  readonly is: 'goto';
  target: Label;
  position: number;
  remark?: string;
  /** It was a CYCLE or an EXIT, and should stay a jump. */
  readonly deliberate?: boolean;
  /** Assignments to a dispatch variable, which are yet to be put before it. */
  sets?: Js[];
}

/** What `fold` knows of a compound step. */
interface Measured {
  position?: number;
  /** Its statements, and how deep they nest. */
  weight?: number;
  height?: number;
  remark?: string;
  place?: Place;
}

export interface If extends Measured {
  readonly is: 'if';
  test: Js;
  then: Step[];
  otherwise: Step[];
  /** The source had no ELSE here, so we may give it one and take that away again. */
  loose?: boolean;
  /** In the source it only jumped, so it may be turned round, or joined with another. */
  guard?: boolean;
}

export interface Case {
  values: Js[];
  isDefault: boolean;
  body: Step[];
}

export interface Switch extends Measured {
  readonly is: 'switch';
  readonly value: Js;
  /** One of them is the default. */
  cases: Case[];
  /** In the source it only jumped, so its cases may be joined and reordered. */
  readonly computed?: boolean;
  name?: string;
  /** Whether any `break` leaves it. */
  broken?: boolean;
}

export interface Loop extends Measured {
  readonly is: 'loop';
  start?: Js;
  test?: Js;
  readonly step?: Js;
  /** `do ... while`. */
  testsLast?: boolean;
  body: Step[];
  name?: string;
  broken?: boolean;
  continued?: boolean;
}

export interface Block {
  readonly is: 'block';
  body: Step[];
  name?: string;
  broken?: boolean;
}

export interface Jump {
  readonly is: 'break' | 'continue';
  readonly of: Loop | Switch | Block;
  /** Whether it must name what it acts on. */
  readonly far: boolean;
  readonly remark?: string;
}

export type Step = Comment | Simple | Group | Label | Goto | If | Switch | Loop | Block | Jump;

export function newLabel(name?: string): Label {
  return {
    is: 'label',
    name,
    replacement: undefined,
    position: 0,
    first: 0,
    last: 0,
    uses: 0,
    guards: 0,
    endsLoop: false,
    exit: undefined,
  };
}

/** Every field is set from the start, since objects of one shape are much faster to walk. */
export function newIf(
  test: Js,
  then: Step[],
  otherwise: Step[],
  remark?: string,
  place?: Place,
): If {
  const guard = isLoneGoto(then) && (otherwise.length === 0 || onlyJumps(otherwise));
  const loose = guard || otherwise.length === 0;
  return {
    is: 'if',
    test,
    then,
    otherwise,
    remark,
    place,
    guard,
    loose,
    position: 0,
    weight: 0,
    height: 0,
  };
}

export function goTo(target: Label, remark?: string, deliberate = false): Goto {
  return { is: 'goto', target, position: 0, remark, deliberate };
}

export function statement(node: Js): Simple {
  return { is: 'simple', js: node };
}

/** What is left of a jump that is not needed. */
export function remainsOf({ remark }: { remark?: string }): Comment[] {
  return remark === undefined ? [] : [{ is: 'comment', lines: [remark] }];
}

/** What is left of a jump that is never reached, to the Fortran's label `number` if that is known. */
export function neverReached({ remark }: { remark?: string }, number?: string): Comment {
  const note = `Never reached: a jump${number ? ` to ${number}` : ''}.`;
  return { is: 'comment', lines: remark === undefined ? [note] : [remark, note] };
}

const NONE: readonly Step[][] = [];

/** The lists of steps directly within a step. A group is a body of its own, and has none. */
export function bodiesOf(step: Step): readonly Step[][] {
  if (step.is === 'if') return [step.then, step.otherwise];
  if (step.is === 'switch') return step.cases.map(({ body }) => body);
  return step.is === 'loop' || step.is === 'block' ? [step.body] : NONE;
}

/** Like `push(...more)`, which overflows the stack when there are very many. */
export function append<T>(list: T[], more: readonly T[]): void {
  for (const item of more) list.push(item);
}

export function replaceAll(steps: Step[], others: readonly Step[]): void {
  for (let at = 0; at < others.length; at++) steps[at] = others[at];
  // Even to set it to what it is takes long.
  if (steps.length !== others.length) steps.length = others.length;
}

export function lastIndex(steps: readonly Step[]): number {
  let at = steps.length - 1;
  while (at >= 0 && steps[at].is === 'comment') at--;
  return at;
}

export function lastStep(steps: readonly Step[]): Step | undefined {
  const at = lastIndex(steps);
  return at < 0 ? undefined : steps[at];
}

/** The only step of a list, comments aside. */
export function loneStep(steps: readonly Step[]): Step | undefined {
  const last = lastIndex(steps);
  return steps.findIndex((step) => step.is !== 'comment') === last ? lastStep(steps) : undefined;
}

export function isLoneGoto(steps: readonly Step[]): steps is [Goto] {
  return steps.length === 1 && steps[0].is === 'goto';
}

/** Whether these steps do nothing but choose a place to jump to. */
export function onlyJumps(steps: readonly Step[]): boolean {
  while (steps.length === 1) {
    const [step] = steps;
    if (step.is !== 'if' || !isLoneGoto(step.then)) return step.is === 'goto';
    steps = step.otherwise;
  }
  return false;
}

/** Whether control may run off the end of these steps. In doubt, it may. */
export function fallsOff(steps: readonly Step[]): boolean {
  const last = lastIndex(steps);
  return last < 0 || fallsPast(steps[last]);
}

export function fallsPast(step: Step): boolean {
  switch (step.is) {
    case 'simple':
      return !step.leaves;
    case 'goto':
    case 'break':
    case 'continue':
      return false;
    case 'if':
      return fallsOff(step.then) || fallsOff(step.otherwise);
    case 'loop':
      return step.test !== undefined || step.broken === true;
    case 'switch':
    case 'block':
      return step.broken === true || bodiesOf(step).some(fallsOff);
    default:
      return true;
  }
}

/** Calls `visit` on each goto within a step, in order. */
export function eachGoto(step: Step, visit: (jump: Goto) => void): void {
  if (step.is === 'goto') visit(step);
  for (const body of bodiesOf(step)) for (const inner of body) eachGoto(inner, visit);
}

/** Replaces each goto within these steps by what `change` returns for it. */
export function changeGotos(steps: Step[], change: (jump: Goto) => Step[]): void {
  for (const step of steps) for (const body of bodiesOf(step)) changeGotos(body, change);
  if (!steps.some((step) => step.is === 'goto')) return;
  replaceAll(
    steps,
    steps.flatMap((step) => (step.is === 'goto' ? change(step) : step)),
  );
}
