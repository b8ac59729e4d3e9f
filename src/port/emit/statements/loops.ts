// The heading of a counted DO, whose bounds lowering has made steady.
import { evaluate } from '../../analysis/constants.js';
import { isSame } from '../../analysis/dependence.js';
import type { LoopControl } from '../../analysis/model.js';
import { operation } from '../../analysis/operators.js';
import { literal } from '../../analysis/types.js';
import { referenceTo } from '../../analysis/walk.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import type { Context } from '../context.js';
import { write } from '../expressions/designators.js';

interface LoopHeading {
  readonly start?: Js;
  readonly test: Js;
  readonly step: Js;
}

export function loopHeading(context: Context, control: LoopControl): LoopHeading {
  const { variable, first, last, step } = control;
  if (variable.type.family === 'real') return realHeading(context, control);
  const counter = referenceTo(variable);
  const now = context.value(counter);
  const from = context.index(first);
  const to = context.index(last);
  const by = step && context.index(step);
  const size = step ? Number(evaluate(step)) : 1;
  const up = js.comparison(now, '<=', to, '>');
  const down = js.comparison(now, '>=', to, '<');
  const test =
    by && Number.isNaN(size) ? js.choice(js.infix(by, '>', 0), up, down) : size > 0 ? up : down;
  let advance = js.postfix(now, size > 0 ? '++' : '--');
  if (by && Math.abs(size) !== 1)
    advance =
      by.is === 'prefix' && size < 0 ? js.infix(now, '-=', by.operand) : js.infix(now, '+=', by);
  const start =
    variable.role === 'index'
      ? js.declaration('let', js.binding(context.loopName(variable), undefined, from))
      : write(context, counter, from);
  return { start: isSame(first, counter) ? undefined : start, test, step: advance };
}

/** gfortran divides the distance by the step, in the variable's precision, to count the trips after the first. */
function realHeading(context: Context, { variable, first, last, step }: LoopControl): LoopHeading {
  const { type } = variable;
  const [counter, by] = [referenceTo(variable), step ?? literal(type, 1)];
  const trips = context.temporary(`${context.loopName(variable)}_trips`, js.node('number'));
  const count = context.value(operation('/', type, operation('-', type, last, first), by));
  const advance = write(context, counter, context.value(operation('+', type, counter, by)));
  return {
    start: js.infix(
      js.assignment(trips, count),
      ',',
      write(context, counter, context.value(first)),
    ),
    test: js.infix(trips, '>=', 0),
    step: js.infix(advance, ',', js.postfix(trips, '--')),
  };
}
