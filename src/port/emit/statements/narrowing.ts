// After `if (N !== 1) return;` TypeScript takes N to be 1, and calls a later `N === 2` an error, even
// where a call has changed N since. This follows what it believes, so that such a test can be reworded.
import { evaluate } from '../../analysis/constants.js';
import type { Expr } from '../../analysis/model.js';
import { rootOf } from '../../analysis/walk.js';
import type { Js } from '../../target/js.js';
import { spell } from '../../target/spelling.js';
import type { Context } from '../context.js';

/** For the text of each variable, the constants that it is believed to be one of. */
export type Beliefs = Context['beliefs'];

export const NO_BELIEFS: Beliefs = new Map();

/** What is believed once a test has had an outcome. */
export function assuming(
  context: Context,
  beliefs: Beliefs,
  test: Expr,
  outcome: boolean,
): Beliefs {
  if (test.is !== 'operation') return beliefs;
  const { operator, operands } = test;
  if (operator === '()' || operator === '.not.') {
    return assuming(context, beliefs, operands[0], operator === '()' ? outcome : !outcome);
  }
  if (operator === '.and.' || operator === '.or.') {
    if (outcome === (operator === '.and.'))
      return operands.reduce((sum, it) => assuming(context, sum, it, outcome), beliefs);
    return either(operands.map((it) => assuming(context, beliefs, it, outcome)));
  }
  if (operator !== (outcome ? '==' : '/=')) return beliefs;
  const [subject, constant] =
    evaluate(operands[0]) === undefined ? operands : operands.toReversed();
  const bare =
    subject.is === 'operation' && subject.operands.length === 1 ? subject.operands[0] : subject;
  if (!rootOf(bare) || evaluate(constant) === undefined) return beliefs;
  return new Map(beliefs).set(spell(context.value(subject)), [spell(context.value(constant))]);
}

/** What is believed where several paths meet. Undefined is one that control cannot take. */
export function either(all: readonly (Beliefs | undefined)[]): Beliefs {
  if (all.includes(NO_BELIEFS)) return NO_BELIEFS;
  const paths = all.filter((path) => path !== undefined);
  const [first = NO_BELIEFS] = paths;
  const shared = [...first.keys()].filter((text) => paths.every((path) => path.has(text)));
  if (shared.length === 0) return NO_BELIEFS;
  return new Map(
    shared.map((text) => [text, [...new Set(paths.flatMap((path) => path.get(text) ?? []))]]),
  );
}

/** What is believed after a statement. An assignment ends the beliefs about its target. */
export function after(beliefs: Beliefs, statement: Js | undefined): Beliefs {
  if (beliefs.size === 0 || statement?.is !== 'infix' || statement.operator !== '=') return beliefs;
  const target = spell(statement.left);
  return new Map([...beliefs].filter(([text]) => text !== target));
}
