// Lowering: the model, made simpler by one named pass after another. A pass refuses nothing, since
// every check has been made by then, and leaves a model that any later pass and the emitter can take.
import { unitsOf } from '../analysis/call-graph.js';
import type { Program } from '../analysis/model.js';
import type { PortOptions } from '../options.js';
import { lowerArrayAssignments } from './array-assignments.js';
import { boxAtCalls } from './box-at-calls.js';
import { checkSubscripts } from './check-subscripts.js';
import { evaluateOnce } from './evaluate-once.js';
import { freezeArrayBounds } from './freeze-array-bounds.js';
import { freezeLoopBounds } from './freeze-loop-bounds.js';
import { markSafeIntegers } from './integer-ranges.js';
import { keepBits } from './keep-bits.js';
import { Lowering, type Pass } from './lowering.js';
import { lowerWhereAndForall } from './masked-assignments.js';
import { lowerReductions } from './reductions.js';
import { FOR_SPEED } from './speed/index.js';

/**
 * In the order in which they run. A stage is done for every unit before the next begins, since that may
 * look at any of them. Within a stage, a unit gets all the passes while it is in the processor's cache.
 * Those that read a unit's `events` must come first.
 */
const STAGES: readonly (readonly Pass[])[] = [
  [freezeArrayBounds],
  [freezeLoopBounds, evaluateOnce, lowerWhereAndForall, lowerReductions, lowerArrayAssignments],
  [keepBits],
  ...FOR_SPEED,
  [boxAtCalls, markSafeIntegers, checkSubscripts],
];

export function lower(program: Program, options: PortOptions): void {
  const units = unitsOf(program);
  for (const passes of STAGES) {
    for (const unit of units) {
      for (const pass of passes) {
        // A statement function must stay one expression.
        if (unit.sort !== 'formula' || pass === checkSubscripts)
          pass(new Lowering(unit, program, options));
      }
    }
  }
}
