// From a body with labels and gotos to one with only loops, arms and labelled blocks.
import type { Code } from '../target/code.js';
import * as js from '../target/js.js';
import { makeBreaks } from './breaks.js';
import { copy } from './copy.js';
import { Dispatch, spellOut } from './dispatch.js';
import { openEnteredConstructs } from './entries.js';
import { fold } from './fold.js';
import { copyShortExits, inlineFarExits, inlineHandlers } from './handlers.js';
import { survey } from './labels.js';
import { makeLoops } from './loops.js';
import { nameTargets } from './names.js';
import { shape } from './shape.js';
import { statement, type Step } from './steps.js';

/** One fold may make way for another. What is left after so many gets labelled blocks. */
const FOLDS = 8;

/** The result has no `label` or `goto`. Each group within it is structured on its own. */
export function structure(code: readonly Code[]): Step[] {
  const { steps, jumps } = copy(code, structure);
  const dispatch = new Dispatch();
  if (jumps) {
    const functions = takeFunctions(steps);
    survey(steps);
    if (openEnteredConstructs(steps)) survey(steps);
    if (makeLoops(steps, dispatch)) {
      spellOut(steps);
      survey(steps);
    }
    if (inlineFarExits(steps)) survey(steps);
    let hasJumps = true;
    for (let round = 0; round < FOLDS; round++) {
      if (!fold(steps) && !(hasJumps && inlineHandlers(steps))) break;
      hasJumps = survey(steps);
    }
    if (hasJumps && copyShortExits(steps)) hasJumps = survey(steps);
    if (hasJumps) makeBreaks(steps, dispatch);
    shape(steps);
    for (const step of functions) steps.push(step);
  }
  nameTargets(steps);
  const variables = [...dispatch.variables].map((name) =>
    statement(
      js.declaration('let', {
        ...js.binding(name, undefined, 0),
        implied: js.node('number'),
        isMovable: true,
      }),
    ),
  );
  return variables.length > 0 ? [...variables, ...steps] : steps;
}

/**
 * Takes out the nested functions that follow a label or a construct, with their comments. Moved into a
 * block with the steps round them, they could not be called from outside it.
 */
function takeFunctions(steps: Step[]): Step[] {
  const functions: Step[] = [];
  const first = steps.findIndex(({ is }) => is !== 'simple' && is !== 'comment' && is !== 'group');
  for (const step of steps.splice(first)) {
    if (step.is === 'group') {
      const comments = steps.splice(steps.findLastIndex(({ is }) => is !== 'comment') + 1);
      for (const moved of [...comments, step]) functions.push(moved);
    } else {
      steps.push(step);
    }
  }
  return functions;
}
