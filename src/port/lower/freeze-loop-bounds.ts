// Fortran works a DO's bounds out once, where `for` does so on each trip. A bound that the loop may
// change, or that costs more than a few operations, is given to a temporary before the loop.
import { mayChange } from '../analysis/dependence.js';
import type { Action, Event, Expr, Loop, Variable } from '../analysis/model.js';
import { operandsOf } from '../analysis/statement-parts.js';
import {
  flattened,
  hasEffects,
  isDynamic,
  partsOf,
  referenceTo,
  type Part,
} from '../analysis/walk.js';
import { assignTo, Lowering } from './lowering.js';

export function freezeLoopBounds(lowering: Lowering): void {
  const { unit } = lowering;
  const jumps = new Map<number, number[]>();
  unit.events.forEach((event, at) => {
    if (event.is === 'jump' && !jumps.get(event.label)?.push(at)) jumps.set(event.label, [at]);
  });

  lowering.rewrite((loop) => {
    if (loop.is !== 'do' || !loop.control || !loop.events) return undefined;
    const { variable, first, last, step } = loop.control;
    const [start, end] = loop.events;
    const inside = unit.events.slice(start, end);
    // If control can leave the loop and come back into it, anything may happen on the way.
    const isEntered = inside.some(
      (event) =>
        event.is === 'label' && jumps.get(event.label)?.some((at) => at < start || at >= end),
    );
    const events: Event[] = [...(isEntered ? unit.events : inside), { is: 'change', variable }];
    const keepsSize = (it: Variable): boolean =>
      !isDynamic(it) || !mayChange(it, unit, events) || (!isEntered && !mayAllocate(loop));
    const isSteady = (part: Part | undefined): boolean => {
      if (part?.is === 'variable') return !mayChange(part.variable, unit, events);
      if (!part || part.is === 'call' || part.is === 'imsl') return !part;
      if (part.is !== 'intrinsic' || /^(min|max|abs|mod)$/.test(part.name))
        return partsOf(part).every(isSteady);
      const [subject] = Object.values(part.args);
      const isLength = subject?.is === 'variable' && !subject.variable.shaped;
      return (
        isLength &&
        /^(len|size)$/.test(part.name) &&
        keepsSize(subject.variable) &&
        isSteady(part.args.dim)
      );
    };

    const stores: Action[] = [];
    const frozen = (e: Expr, role: string): Expr => {
      // What a jump into the loop finds here may have been stored long before.
      const kept = lowering.temporary(
        `${variable.name.text}_${role}`,
        e.type,
        isEntered ? {} : undefined,
      );
      stores.push(assignTo(kept, e));
      return referenceTo(kept);
    };
    const [isLastSteady, isStepSteady] = [isSteady(last), isSteady(step)];
    // A real DO reads its first value twice.
    const isFirstEarly = !isLastSteady || !isStepSteady || variable.type.family === 'real';
    const control = {
      variable,
      first: isFirstEarly && hasEffects(first) ? frozen(first, 'first') : first,
      last: isLastSteady ? last : frozen(last, 'last'),
      step: isStepSteady ? step : step && frozen(step, 'step'),
    };
    return stores.length > 0 ? [...stores, { ...loop, control }] : undefined;
  });
}

/** Whether anything in the loop may give a pointer or an allocatable other storage. */
function mayAllocate({ body }: Loop): boolean {
  return flattened(body).some((it) => {
    if (
      it.is === 'assign' &&
      (it.target.type.family === 'derived' ||
        (it.target.is === 'variable' && isDynamic(it.target.variable)))
    )
      return true;
    return (
      /call|imsl|intrinsic|point|allocate|nullify/.test(it.is) || operandsOf(it).some(hasEffects)
    );
  });
}
