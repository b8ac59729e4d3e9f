// Gives a TypeScript label to each statement that a far jump acts on, and to no other. The compiler
// does not count a jump that is never reached as a use of its label, so such a jump goes.
import { append, bodiesOf, neverReached, replaceAll, type Step } from './steps.js';

export function nameTargets(body: Step[]): void {
  const jumps = new Jumps();
  jumps.follow(body, true);
  name(body, jumps.named, new Set());
}

/** What the jumps that can be reached act on. */
class Jumps {
  readonly named = new Set<Step>();
  private readonly broken = new Set<Step>();

  /** Says whether the end of these steps is reached, given whether their start is. */
  follow(steps: Step[], reached: boolean): boolean {
    steps.forEach((step, at) => {
      if (step.is === 'break' || step.is === 'continue') {
        if (reached && step.is === 'break') this.broken.add(step.of);
        if (reached && step.far) this.named.add(step.of);
        else if (step.far) steps[at] = neverReached(step);
        reached = false;
      } else if (step.is === 'simple') {
        reached &&= !step.leaves;
      } else if (step.is !== 'comment' && step.is !== 'group') {
        let runsOff = false;
        for (const body of bodiesOf(step)) if (this.follow(body, reached)) runsOff = true;
        if (step.is !== 'loop' || step.testsLast) reached = runsOff;
        else reached &&= step.test !== undefined;
        reached ||= this.broken.has(step);
      }
    });
    return reached;
  }
}

/** `around` are the names in use round these steps. */
function name(steps: Step[], named: ReadonlySet<Step>, around: Set<string>): void {
  const result: Step[] = [];
  for (const step of steps) {
    let chosen: string | undefined;
    if (step.is === 'loop' || step.is === 'switch' || step.is === 'block') {
      chosen = named.has(step) ? step.name : undefined;
      for (let count = 2; chosen && around.has(chosen); count++) chosen = `${step.name}_${count}`;
      step.name = chosen;
    }
    if (chosen) around.add(chosen);
    for (const body of bodiesOf(step)) name(body, named, around);
    if (chosen) around.delete(chosen);
    if (step.is === 'block' && !chosen) append(result, step.body);
    else result.push(step);
  }
  replaceAll(steps, result);
}
