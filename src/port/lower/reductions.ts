// SUM and its kin over a section or an array expression, as loops before their statement, so that no
// array is made only to be added up. One of a whole array stays a call of `compat`.
import { evaluate } from '../analysis/constants.js';
import { arraysIn } from '../analysis/elemental.js';
import { isOptional } from '../analysis/entities.js';
import type { Expr, Statement, Variable } from '../analysis/model.js';
import { convert, operation } from '../analysis/operators.js';
import { mapOperandsOf, operandsOf } from '../analysis/statement-parts.js';
import { integer, literal, LOGICAL } from '../analysis/types.js';
import {
  contains,
  hasEffects,
  isDynamic,
  mapParts,
  mentions,
  referenceTo,
  wholeOf,
  type Part,
} from '../analysis/walk.js';
import { Frame, isIndexable } from './frame.js';
import { assignTo, increased, intrinsic, Lowering, type Replacement } from './lowering.js';
import { masked } from './nest.js';

/** The reductions that become loops, each with a name for its result. */
const RESULTS: Readonly<Record<string, string>> = {
  sum: 'sum',
  product: 'product',
  dot_product: 'dot',
  maxval: 'greatest',
  minval: 'least',
  count: 'count',
  any: 'some',
  all: 'every',
};

/** The statements before which such a loop may be put. */
const HOLDERS = new Set(['assign', 'bind', 'call', 'if', 'select', 'arithmetic-if', 'do']);

export function lowerReductions(lowering: Lowering): void {
  lowering.rewrite((statement) => {
    if (!HOLDERS.has(statement.is)) return undefined;
    const operands = operandsOf(statement);
    // What a function changes must be seen in the order in which it is written.
    if (!operands.some((e) => contains(e, isLowered)) || operands.some(hasEffects))
      return undefined;
    if (statement.is === 'do' && statement.while) {
      const test = operation('.not.', LOGICAL, statement.while);
      const exit = lowering.located([lowering.when(test, [{ is: 'exit', loop: statement.id }])]);
      return [{ ...statement, while: undefined, body: [...exit, ...statement.body] }];
    }
    if (statement.is === 'if') statement = withOneTest(statement);

    const before: Replacement[] = [];
    const lowered = (e: Expr, isSure: boolean): Expr => {
      // An array that may have no storage is often asked for only after a test that it has.
      const mayLack = (it: Variable): boolean => isOptional(it) || isDynamic(it);
      if (e.is === 'constructor' || (!isSure && mentions(e, mayLack))) return e;
      const isChoice =
        (e.is === 'operation' && /^\.(and|or)\.$/.test(e.operator)) ||
        (e.is === 'intrinsic' && e.name === 'merge');
      const first = e.is === 'operation' ? e.operands[0] : undefined;
      const own = mapParts(e, (part) => lowered(part, isSure && (!isChoice || part === first)));
      if (!isLowered(own)) return own;
      const [result, statements] = reduction(lowering, own);
      before.push(statements);
      return referenceTo(result);
    };
    const rest = mapOperandsOf(statement, (e) => lowered(e, true));
    return [...before.flat(), rest];
  });
}

/** An IF whose further arms stand within its ELSE, if their tests need statements before them. */
function withOneTest(statement: Statement & { is: 'if' }): Statement {
  const { arms } = statement;
  const at = arms.findIndex(({ test }, i) => i > 0 && contains(test, isLowered));
  if (at < 0) return statement;
  const { place, comments, remark } = arms[at];
  const rest: Statement = { is: 'if', place, comments, remark, arms: arms.slice(at) };
  return { ...statement, arms: [...arms.slice(0, at), { place, comments: [], body: [rest] }] };
}

function isLowered(e: Part): e is Expr & { is: 'intrinsic' } {
  if (
    e.is !== 'intrinsic' ||
    e.rank > 0 ||
    !Object.hasOwn(RESULTS, e.name) ||
    evaluate(e) !== undefined
  )
    return false;
  const { family } = e.type;
  const arrays = Object.values(e.args).filter((it): it is Expr => it !== undefined && it.rank > 0);
  const isExtreme = e.name.endsWith('val');
  if (family === 'character' || (isExtreme && family === 'real' && e.args.mask)) return false;
  if (e.name === 'dot_product' && (family === 'logical' || family === 'complex')) return false;
  if (e.args.mask && mentions(e.args.mask, isOptional)) return false;
  return arrays.some((it) => !wholeOf(it)) && arrays.flatMap(arraysIn).every(isIndexable);
}

/** The variable that receives the result, and the statements that work it out. */
function reduction(lowering: Lowering, e: Expr & { is: 'intrinsic' }): [Variable, Replacement] {
  const { name, type, args, place } = e;
  const frame = new Frame(lowering, []);
  const isOfMask = !args.array && !args.vector_a;
  const factors = [args.vector_a, args.vector_b].flatMap((it) => (it ? [convert(it, type)] : []));
  const array = frame.prepared(args.array ?? args.mask ?? operation('*', type, ...factors));
  const mask = args.mask && !isOfMask ? frame.prepared(args.mask) : undefined;
  const term = frame.over([array]).element(array);
  const nest = mask ? masked(lowering, frame.nest(), frame.element(mask)) : frame.nest();
  const result = lowering.temporary(RESULTS[name], type);
  const now = referenceTo(result);
  const loops = (start: Expr, ...body: Replacement): [Variable, Replacement] => [
    result,
    [...frame.setUp(), assignTo(result, start), ...nest.around(body)],
  ];
  const number = (value: number): Expr => convert(integer(value), type);

  if (name === 'count')
    return loops(
      number(0),
      lowering.when(term, [
        assignTo(result, type.kind === 4 ? increased(now) : operation('+', type, now, number(1))),
      ]),
    );
  if (name === 'any' || name === 'all') {
    const [start, whole] = loops(literal(type, name === 'all'), assignTo(result, term));
    // The loops go on only while the answer is open.
    const isOpen = name === 'all' ? now : operation('.not.', type, now);
    const guarded = (it: Statement): Statement =>
      it.is === 'do' ? { ...it, while: isOpen, body: it.body.map(guarded) } : it;
    return [start, lowering.located(whole).map(guarded)];
  }
  if (!name.endsWith('val')) {
    const operator = name === 'product' ? '*' : '+';
    return loops(
      number(name === 'product' ? 1 : 0),
      assignTo(result, operation(operator, type, now, term)),
    );
  }

  const huge = intrinsic('huge', type, { x: now }, place);
  const isMax = name === 'maxval';
  if (type.family === 'integer') {
    const least = operation('-', type, operation('negate', type, huge), number(1));
    const better = intrinsic(isMax ? 'max' : 'min', type, { a1: now, a2: term }, place);
    return loops(isMax ? least : huge, assignTo(result, better));
  }
  // A NaN never wins, unless all are NaNs. Only of no elements at all is the result HUGE.
  const element = lowering.temporary('element', type);
  const isEmpty = frame
    .extents()
    .map((extent) => operation('<', LOGICAL, extent, integer(1)))
    .reduce((a, b) => operation('.or.', LOGICAL, a, b));
  const choices = {
    tsource: isMax ? operation('negate', type, huge) : huge,
    fsource: literal(type, NaN),
    mask: isEmpty,
  };
  const isBetter = operation(isMax ? '>' : '<', LOGICAL, referenceTo(element), now);
  const isNone = intrinsic('isnan', LOGICAL, { x: now }, place);
  return loops(
    evaluate(isEmpty) === false ? choices.fsource : intrinsic('merge', type, choices, place),
    assignTo(element, term),
    lowering.when(operation('.or.', LOGICAL, isBetter, isNone), [
      assignTo(result, referenceTo(element)),
    ]),
  );
}
