// Which names a part of the tree reads and which it assigns to.
import { bodiesOf, type Step } from '../../flow/steps.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';

export interface Listener {
  /** `isCompared` says that it stands within a test of equality. */
  read(name: string, isCompared: boolean): void;
  /** `isSure` says that it has a new value once the whole has been evaluated. */
  write(name: string, isSure: boolean): void;
}

interface Around {
  /** The parameters of the callbacks round it. */
  readonly hidden: readonly string[];
  readonly isSure: boolean;
  readonly isCompared: boolean;
}

const OUTERMOST: Around = { hidden: [], isSure: true, isCompared: false };

/** Tells the listener of each mention, in the order of evaluation. */
export function listen(it: Js | undefined, listener: Listener, around: Around = OUTERMOST): void {
  if (!it) return;
  const { is } = it;
  if (is === 'word') {
    if (it.value === undefined && !isHidden(it.text, around))
      listener.read(it.text, around.isCompared);
  } else if (is === 'infix') {
    const { operator, left, right } = it;
    let inner = around;
    if (operator === '===' || operator === '!==') inner = { ...around, isCompared: true };
    else if (operator === '&&' || operator === '||') inner = { ...around, isSure: false };
    if (operator !== '=') listen(left, listener, inner);
    listen(right, listener, inner);
    if (operator === '=' || operator === '+=' || operator === '-=') store(left, listener, around);
  } else if (is === 'index') {
    listen(it.base, listener, around);
    listen(it.argument, listener, around);
  } else if (is === 'member') {
    listen(it.base, listener, around);
  } else if (is === 'binding') {
    listen(it.type, listener, around);
    listen(it.value, listener, around);
  } else if (is === 'call') {
    listen(it.callee, listener, around);
    for (const argument of it.args) listen(argument, listener, around);
  } else if (is !== 'string') {
    let inner = is === 'choice' ? { ...around, isSure: false } : around;
    if (it.is === 'arrow')
      inner = {
        ...around,
        isSure: false,
        hidden: [...around.hidden, ...it.parameters.map(({ name }) => name)],
      };
    for (const child of js.childrenOf(it)) listen(child, listener, inner);
    if (it.is === 'postfix' && (it.operator === '++' || it.operator === '--'))
      store(it.operand, listener, around);
  }
}

function isHidden(name: string, { hidden }: Around): boolean {
  return hidden.length > 0 && hidden.includes(name);
}

function store(target: Js, listener: Listener, around: Around): void {
  if (target.is === 'array') for (const item of target.items) store(item, listener, around);
  else if (target.is !== 'word') listen(target, listener, around);
  else if (!isHidden(target.text, around)) listener.write(target.text, around.isSure);
}

/** The nodes on a step's own lines. */
export function nodesOf(step: Step): readonly (Js | undefined)[] {
  switch (step.is) {
    case 'simple':
      return [step.js];
    case 'group':
      return [step.head];
    case 'if':
      return [step.test];
    case 'switch':
      return [step.value, ...step.cases.flatMap(({ values }) => values)];
    case 'loop':
      return [step.start, step.test, step.step];
    default:
      return [];
  }
}

export interface Mentions {
  readonly all: Set<string>;
  readonly written: Set<string>;
}

export function noMentions(): Mentions {
  return { all: new Set(), written: new Set() };
}

export function addMentions(sum: Mentions, { all, written }: Mentions): void {
  for (const name of all) sum.all.add(name);
  for (const name of written) sum.written.add(name);
}

/** Adds to `found` every name in these steps, short of the bodies of functions. */
export function mentionsIn(steps: readonly Step[], found: Mentions = noMentions()): Mentions {
  new Recorder(found).steps(steps);
  return found;
}

class Recorder implements Listener {
  constructor(private readonly found: Mentions) {}

  read(name: string): void {
    this.found.all.add(name);
  }

  write(name: string): void {
    this.found.all.add(name);
    this.found.written.add(name);
  }

  steps(steps: readonly Step[]): void {
    for (const step of steps) {
      if (step.is === 'simple') {
        listen(step.js, this);
      } else if (step.is !== 'comment') {
        for (const node of nodesOf(step)) listen(node, this);
        for (const body of bodiesOf(step)) this.steps(body);
      }
    }
  }
}
