// Array expressions that go element by element: `elementwise(Kind, [A, B], (A, B) => A * B)`.
import { isElemental, mapOperands } from '../../analysis/elemental.js';
import type { Expr } from '../../analysis/model.js';
import { namedBy, rootOf } from '../../analysis/walk.js';
import { extended } from '../../extended.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import { spell } from '../../target/spelling.js';
import { code, type ArrayJs, type Context } from '../context.js';
import { storeKind } from '../types.js';

/** A scalar that costs nothing to evaluate again for each element. */
function isCheap(e: Expr): boolean {
  if (e.is === 'operation') return e.operands.every(isCheap) && e.operator !== '**';
  return ['literal', 'variable', 'code', 'hollerith'].includes(e.is);
}

/** The operands of an elemental expression, and the callback's names for their elements. */
class Operands {
  private readonly all: { operand: Js; name: string }[] = [];
  private isShaped = false;

  constructor(private readonly context: Context) {}

  /** The expression for one element. Its arrays, and its costlier scalars, become operands. */
  lift(e: Expr): Expr {
    if (e.rank === 0)
      return isCheap(e) ? e : code(this.add(this.context.value(e), undefined, false), e);
    if (!isElemental(e)) {
      const array = this.context.array(e);
      return code(this.add(array, this.ownName(e), array.shaped), e);
    }
    return mapOperands(e, (part) => this.lift(part));
  }

  /** An array's elements go by the array's own name, unless the callback may ask it for a length. */
  private ownName(e: Expr): string | undefined {
    const variable = rootOf(e) && namedBy(e);
    const mayLend = variable && variable.role !== 'component' && e.type.family !== 'character';
    return mayLend ? this.context.loopName(variable) : undefined;
  }

  /** Returns the callback's name for it. */
  private add(operand: Js, own: string | undefined, shaped: boolean): string {
    this.isShaped ||= shaped;
    // Two calls that read alike need not give the same, so only variables are taken for one operand.
    const known = own && this.all.find((it) => spell(it.operand) === spell(operand));
    if (known) return known.name;
    const taken = this.all.map(({ name }) => name);
    const name = own && !taken.includes(own) ? own : this.context.fresh(own ?? 'x', taken);
    this.all.push({ operand, name });
    return name;
  }

  /** The whole expression, given that for one element. */
  apply(kind: string, element: Js): ArrayJs {
    const operands = js.tuple(this.all.map(({ operand }) => operand));
    const callback = js.arrow(
      this.all.map(({ name }) => name),
      (kind !== 'Array' && element.bare) || element,
    );
    return extended(js.call(this.context.runtime('elementwise'), kind, operands, callback), {
      shaped: this.isShaped,
    });
  }
}

/** `finish` makes the value of one element, where that is more than the expression's own. */
export function elementwise(context: Context, e: Expr, finish?: (element: Expr) => Js): ArrayJs {
  const operands = new Operands(context);
  const element = operands.lift(e);
  return operands.apply(storeKind(e.type), finish ? finish(element) : context.value(element));
}
