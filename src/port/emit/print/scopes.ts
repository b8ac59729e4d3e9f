// Block scopes. Fortran declares every variable at the top of its procedure; this moves each plain one
// down to the smallest blocks that give it a value before they read it, and makes it a `const` where it
// has only one. It works on structured steps, since only those show where the blocks are.
import { extended } from '../../extended.js';
import {
  append,
  bodiesOf,
  statement,
  type Group,
  type Loop,
  type Simple,
  type Step,
} from '../../flow/steps.js';
import type { Binding, Declaration, Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import {
  addMentions,
  listen,
  mentionsIn,
  nodesOf,
  noMentions,
  type Listener,
  type Mentions,
} from './mentions.js';

/** A list of steps; or a `for`, which can hold the one variable that its start assigns to. */
interface Block {
  readonly parent?: Block;
  readonly depth: number;
  readonly steps?: Step[];
  readonly loop?: Loop;
  /** The step in hand. */
  step?: Step;
  readonly uses: Map<string, Use>;
}

/** What a block, with those within it, does with a variable. */
interface Use {
  readonly first?: Step;
  /** The blocks directly within that mention it. */
  readonly inner: Block[];
  /** It is mentioned outside those. */
  isOwn: boolean;
  /** It may be read before the block has given it a value. */
  isExposed: boolean;
  writes: number;
}

/**
 * For each variable, the depth of the innermost block that has surely assigned to it since it was
 * entered, or -1. Undefined where control cannot come.
 */
type State = Int16Array | undefined;

function merged(a: State, b: State): State {
  if (!a || !b) return a ?? b;
  for (let i = 0; i < a.length; i++) if (b[i] < a[i]) a[i] = b[i];
  return a;
}

/** Finds each block's uses, by the analysis of definite assignment that TypeScript makes too. */
class Survey implements Listener {
  block: Block = { depth: -1, uses: new Map() };
  /** The names that stand in some test of equality, after which TypeScript may narrow them. */
  readonly compared = new Set<string>();
  private state: State;
  /** The states in which each construct is left by `break`, and gone round by `continue`. */
  private readonly jumps = { break: new Map<Step, State>(), continue: new Map<Step, State>() };
  /** The variables of the loops round the step in hand that declare their own. */
  private readonly hidden: string[] = [];

  constructor(private readonly numbers: ReadonlyMap<string, number>) {
    this.state = new Int16Array(numbers.size).fill(-1);
  }

  /** `assigned` is the depth in the state, for a read; for a write, nothing. */
  private mention(name: string, assigned?: number): void {
    let inner: Block | undefined;
    for (let block: Block | undefined = this.block; block; block = block.parent) {
      let use = block.uses.get(name);
      if (!use) {
        use = { first: block.step, inner: [], isOwn: false, isExposed: false, writes: 0 };
        block.uses.set(name, use);
      }
      if (!inner) use.isOwn = true;
      else if (use.inner.at(-1) !== inner) use.inner.push(inner);
      if (assigned === undefined) use.writes++;
      else if (block.depth > assigned) use.isExposed = true;
      inner = block;
    }
  }

  read(name: string, isCompared: boolean): void {
    if (isCompared) this.compared.add(name);
    const number = this.numbers.get(name);
    if (number === undefined || this.hidden.includes(name)) return;
    // What is never reached is taken to read an older value, which keeps the variable's first one.
    this.mention(name, this.state?.[number] ?? -1);
  }

  write(name: string, isSure: boolean): void {
    const number = this.numbers.get(name);
    if (number === undefined || this.hidden.includes(name)) return;
    if (!isSure) this.read(name, false);
    this.mention(name);
    if (this.state && isSure) this.state[number] = this.block.depth;
  }

  private within({ steps, loop }: Pick<Block, 'steps' | 'loop'>, work: () => void): void {
    const parent = this.block;
    this.block = { parent, depth: parent.depth + 1, steps, loop, step: undefined, uses: new Map() };
    work();
    this.block = parent;
    this.join(undefined);
  }

  /** Adds a way by which control comes here, perhaps from deeper blocks. */
  private join(other: State): void {
    const state = (this.state = merged(this.state, other));
    if (!state) return;
    const { depth } = this.block;
    for (let i = 0; i < state.length; i++) if (state[i] > depth) state[i] = depth;
  }

  list(steps: Step[]): void {
    this.within({ steps }, () => {
      for (const step of steps) this.step((this.block.step = step));
    });
  }

  private step(step: Step): void {
    if (step.is === 'simple') {
      listen(step.js, this);
      if (step.leaves) this.state = undefined;
    } else if (step.is === 'break' || step.is === 'continue') {
      const states = this.jumps[step.is];
      states.set(step.of, merged(this.state, states.get(step.of)));
      this.state = undefined;
    } else if (step.is === 'loop') {
      this.within({ loop: step }, () => this.loop(step));
    } else if (step.is !== 'group' && step.is !== 'comment') {
      const [head] = nodesOf(step);
      listen(step.is === 'switch' ? js.infix(step.value, '===', 0) : head, this);
      const before = this.state;
      let after = undefined as State;
      for (const body of bodiesOf(step)) {
        this.state = before?.slice();
        this.list(body);
        after = merged(after, this.state);
      }
      this.state = after;
      this.join(this.jumps.break.get(step));
    }
  }

  private loop(loop: Loop): void {
    const { start, test, testsLast } = loop;
    listen(start, this);
    if (start?.is === 'declaration') this.hidden.push(start.bindings[0].name);
    if (!testsLast) listen(test, this);
    const atTest = this.state?.slice();
    this.list(loop.body);
    this.join(this.jumps.continue.get(loop));
    // The step of a loop that never goes round reads what its start assigned.
    const isRepeated = this.state !== undefined;
    this.state ??= atTest?.slice();
    listen(testsLast ? test : loop.step, this);
    if (start?.is === 'declaration') this.hidden.pop();
    if (!testsLast || !isRepeated) this.state = test && !testsLast ? atTest : undefined;
    this.join(this.jumps.break.get(loop));
  }
}

/** The value that a node gives to the variable, if it is that plain assignment. */
function valueGiven(it: Js | undefined, name: string): Js | undefined {
  return it?.is === 'infix' && it.operator === '=' && js.isWord(it.left, name)
    ? it.right
    : undefined;
}

/** The blocks that should each declare the variable; undefined if this one and those within cannot. */
function homesOf(block: Block, name: string): Block[] | undefined {
  const { isExposed, isOwn, inner } = block.uses.get(name) as Use;
  if (isExposed) return undefined;
  if (!isOwn) {
    const homes = inner.map((it) => homesOf(it, name));
    if (homes.every((it) => it !== undefined)) return homes.length === 1 ? homes[0] : homes.flat();
  }
  return block.steps || valueGiven(block.loop?.start, name) ? [block] : undefined;
}

/** Whether TypeScript may give it a narrower type than its own, such as `1`. */
function mayBeNarrow(value: Js): boolean {
  if (value.is === 'index') return value.argument.is === 'word';
  return value.is !== 'call' && value.is !== 'infix';
}

/**
 * Left to itself, TypeScript gives `const K = 1` the type `1`, and refuses to compare that with 2. Nor
 * can it infer a boolean that depends, round a loop, on its own narrowing.
 */
function needsType(
  name: string,
  type: Js,
  value: Js,
  writes: number,
  compared: ReadonlySet<string>,
): boolean {
  const size = value.is === 'prefix' ? value.operand : value;
  const isLiteral =
    size.is === 'string' || (size.is === 'word' && /^(\d|true$|false$)/.test(size.text));
  if (js.isWord(type, 'boolean')) return !isLiteral || writes === 1;
  if (!['number', 'bigint', 'string'].some((it) => js.isWord(type, it)))
    return writes > 1 || value.is !== 'call';
  if (!mayBeNarrow(value)) return false;
  if (writes === 1 && compared.has(name)) return true;
  return !isLiteral && [...mentionsIn([statement(value)]).all].some((it) => compared.has(it));
}

/** `X = value; return X;` becomes `return value;`, where nothing else can see X. */
function returnAtOnce(steps: Step[], isOwn: (name: string) => boolean): void {
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at];
    for (const body of bodiesOf(step)) returnAtOnce(body, isOwn);
    const next = steps.at(at + 1);
    if (step.is !== 'simple' || next?.is !== 'simple' || next.remark !== undefined) continue;
    const result =
      next.js.is === 'prefix' && next.js.operator === 'return ' ? next.js.operand : undefined;
    const value = result?.is === 'word' && isOwn(result.text) && valueGiven(step.js, result.text);
    if (value) steps.splice(at, 2, extended(step, { js: js.returning(value), leaves: true }));
  }
}

/** The variables that these steps declare outside any block. */
export function declarationsIn(steps: readonly Step[]): Declaration[] {
  return steps.filter(isDeclaration).map((step) => step.js);
}

function isDeclaration(step: Step): step is Simple & { js: Declaration } {
  return step.is === 'simple' && step.js.is === 'declaration';
}

/**
 * Works on a file, or on the body of a function with these parameters. Returns the names from outside
 * that it mentions. `outer` has those of any functions whose steps have been taken out already.
 */
export function narrowScopes(
  steps: Step[],
  parameters: readonly Binding[] = [],
  outer: Mentions = noMentions(),
): Mentions {
  const own = declarationsIn(steps);
  for (const step of steps)
    if (step.is === 'group' && step.steps.length > 0) addMentions(outer, narrowGroup(step));
  // What a nested function refers to must stay where it is.
  const movable = new Map<string, Js>();
  for (const declaration of own) {
    for (const { name, implied, type = implied, isMovable } of declaration.bindings)
      if (type && isMovable && !outer.all.has(name)) movable.set(name, type);
  }
  if (movable.size > 0) returnAtOnce(steps, (name) => movable.has(name));
  const moved = movable.size > 0 ? move(steps, movable) : new Set<string>();
  const declared = new Set(own);
  const isOwn = (step: Step): step is Simple & { js: Declaration } =>
    isDeclaration(step) && declared.has(step.js);
  mentionsIn(
    steps.filter((step) => !isOwn(step)),
    outer,
  );
  mentionsIn(steps.filter(isOwn), { all: new Set(), written: outer.written });
  for (const step of steps.splice(0)) {
    if (!isOwn(step)) {
      steps.push(step);
      continue;
    }
    const rest = kept(step, step.js, moved, outer.written);
    mentionsIn(rest, outer);
    append(steps, rest);
  }
  for (const bindings of [parameters, ...own.map((it) => it.bindings)]) {
    for (const { name } of bindings) {
      outer.all.delete(name);
      outer.written.delete(name);
    }
  }
  return outer;
}

export function narrowGroup({ head, steps }: Group): Mentions {
  return narrowScopes(steps, head.is === 'heading' ? head.parameters : []);
}

/** What is left of a declaration. A variable to which nothing assigns becomes a constant. */
function kept(
  step: Simple,
  declaration: Declaration,
  moved: ReadonlySet<string>,
  written: ReadonlySet<string>,
): Step[] {
  const left = declaration.bindings.filter(({ name }) => !moved.has(name));
  if (left.length === 0 && step.remark !== undefined) {
    const names = declaration.bindings.map(({ name }) => name).join(', ');
    return [{ is: 'comment', lines: [`${names}: ${step.remark.trim()}`] }];
  }
  const isFixed = ({ name, value }: Binding): boolean =>
    declaration.keyword === 'let' && value !== undefined && !written.has(name);
  if (left.length === declaration.bindings.length && !left.some(isFixed)) return [step];
  if (left.length === 0) return [];
  const parts: Declaration[] = [
    { ...declaration, bindings: left.filter((it) => !isFixed(it)) },
    {
      ...declaration,
      keyword: 'const',
      bindings: left.filter(isFixed).map((it) => ({ ...it, type: it.type ?? it.implied })),
    },
  ];
  return parts
    .filter(({ bindings }) => bindings.length > 0)
    .map((part, i) => extended(step, { js: part, remark: i === 0 ? step.remark : undefined }));
}

/** Declares what it can of these variables further down, and returns their names. */
function move(steps: Step[], types: ReadonlyMap<string, Js>): Set<string> {
  const survey = new Survey(new Map([...types.keys()].map((name, i) => [name, i])));
  survey.list(steps);
  const moved = new Set<string>();
  /** For each list, what takes the place of some of its steps, and what is declared before them. */
  const edits = new Map<Step[], Map<Step, { before: Binding[]; now?: Step }>>();
  for (const [name, type] of types) {
    const [body] = survey.block.uses.get(name)?.inner ?? [];
    const homes = survey.block.uses.has(name) ? homesOf(body, name) : [];
    if (homes) moved.add(name);
    for (const { steps: list = [], loop, uses } of homes ?? []) {
      const { first, writes } = uses.get(name) as Use;
      const value = valueGiven(first?.is === 'simple' ? first.js : loop?.start, name);
      const keyword = writes === 1 ? 'const' : 'let';
      const declaration =
        value &&
        js.declaration(
          keyword,
          js.binding(
            name,
            needsType(name, type, value, writes, survey.compared) ? type : undefined,
            value,
          ),
        );
      if (loop || !first) {
        (loop as Loop).start = declaration;
        continue;
      }
      const own = edits.get(list) ?? new Map<Step, { before: Binding[]; now?: Step }>();
      const edit = own.get(first) ?? { before: [] };
      edits.set(list, own.set(first, edit));
      if (declaration) edit.now = { ...(first as Simple), js: declaration };
      else edit.before.push(js.binding(name, type));
    }
  }
  for (const [list, own] of edits) {
    for (const step of list.splice(0)) {
      const edit = own.get(step);
      if (edit?.before.length) list.push(statement(js.declaration('let', ...edit.before)));
      list.push(edit?.now ?? step);
    }
  }
  return moved;
}
