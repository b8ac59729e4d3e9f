// The passes that change no result, and only make a port's loops quicker.
import type { Pass } from '../lowering.js';
import { stepAlongColumns } from './columns.js';
import { pinCommonBlocks } from './common-blocks.js';
import { splitComplexArithmetic } from './complex-arithmetic.js';
import { splitComplexVariables } from './complex-storage.js';
import { copyArguments } from './copy-arguments.js';
import { dropShapes, reachElementsDirectly } from './flat-arrays.js';
import { keepWorkArrays, useRealBoxes } from './lasting-locals.js';
import { passOffsets } from './offsets.js';
import { readOnce } from './read-once.js';
import { shareSubscripts } from './shared-subscripts.js';

/** A port that checks its subscripts keeps every array as the Fortran declares it. */
function unlessChecked(pass: Pass): Pass {
  return (lowering) => (lowering.options.checkBounds ? undefined : pass(lowering));
}

/** In stages, as lower.ts has them. */
export const FOR_SPEED: readonly (readonly Pass[])[] = [
  [copyArguments],
  [splitComplexVariables, splitComplexArithmetic],
  [dropShapes, passOffsets],
  [
    reachElementsDirectly,
    pinCommonBlocks,
    readOnce,
    stepAlongColumns,
    shareSubscripts,
    keepWorkArrays,
    useRealBoxes,
  ],
].map((passes) => passes.map(unlessChecked));
