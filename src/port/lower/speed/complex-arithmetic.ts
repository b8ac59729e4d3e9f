// COMPLEX assignments in loops, as arithmetic on real and imaginary parts, which makes no object. The
// operations are gfortran's, in its order: even a real factor is multiplied as (X, 0), since the
// products with 0 decide the sign of a zero. A quotient, a function or a power is still `compat`'s.
import { complexValue } from '../../analysis/complex-constants.js';
import { evaluate, integerValue } from '../../analysis/constants.js';
import { isSame } from '../../analysis/dependence.js';
import type { Action, Expr, Statement } from '../../analysis/model.js';
import { convert, operation } from '../../analysis/operators.js';
import { literal } from '../../analysis/types.js';
import {
  contains,
  hasEffects,
  mapParts,
  namedBy,
  referenceTo,
  rootOf,
  type Part,
} from '../../analysis/walk.js';
import { assignTo, intrinsic, type Lowering } from '../lowering.js';
import { halvesOf, isImaginary, joined, partType } from './complex-storage.js';
import { repeatedIn, surveyOf } from './survey.js';

type Parts = readonly [re: Expr, im: Expr];

export function splitComplexArithmetic(lowering: Lowering): void {
  const { unit, program } = lowering;
  const isHot = surveyOf(program).hot.has(unit);
  lowering.rewrite((it) => {
    if (it.is !== 'assign' || it.target.rank > 0 || it.target.type.family !== 'complex')
      return undefined;
    const isWorth = (isHot || repeatedIn(unit).has(it)) && contains(it.value, isSumOrProduct);
    const isPlain = !hasEffects(it.value) && !hasEffects(it.target);
    return halvesOf(it.target) || (isWorth && isPlain)
      ? new Splitter(lowering, it).statements()
      : undefined;
  });
}

function isSumOrProduct(part: Part): boolean {
  return part.is === 'operation' && part.type.family === 'complex' && '+-*'.includes(part.operator);
}

/** It costs no more to write twice than to keep. */
function isSimple(e: Expr): boolean {
  if (e.is === 'intrinsic') return e.name === 'aimag' && isSimple(e.args.z as Expr);
  if (e.is === 'operation')
    return ['negate', 'convert'].includes(e.operator) && isSimple(e.operands[0]);
  return e.is === 'literal' || (rootOf(e) !== undefined && !contains(e, ({ is }) => is === 'call'));
}

function arithmetic(a: Expr, operator: string, b: Expr): Expr {
  return operation(operator, a.type, a, b);
}

function negated(e: Expr): Expr {
  return operation('negate', e.type, e);
}

class Splitter {
  private readonly before: Action[] = [];

  constructor(
    private readonly lowering: Lowering,
    private readonly assignment: Statement & { readonly target: Expr; readonly value: Expr },
  ) {}

  statements(): Action[] {
    const { target, value } = this.assignment;
    const halves = halvesOf(target);
    if (!halves) {
      const whole = this.whole(value);
      return [...this.before, { is: 'assign', target, value: whole }];
    }
    const [re, im] = this.parts(hasEffects(value) ? this.kept(value, 'z') : value);
    const [toRe, toIm] = halves;
    // A real element may be any other's, since old programs pass one array under two names.
    const mayRead = (part: Part): boolean => {
      if (toRe.is === 'variable') return isSame(part, toRe);
      if (part.is === 'subscript') return part.type.family !== 'integer' && !isImaginary(part);
      return (
        part.is === 'call' ||
        (part.is === 'variable' && part.rank === 0 && part.variable.storage !== undefined)
      );
    };
    const stores = (first: Expr, second: Expr): Action[] => [
      ...this.before,
      ...[
        [toRe, first],
        [toIm, second],
      ].flatMap(([to, from]): Action[] =>
        isSame(to, from) ? [] : [{ is: 'assign', target: to, value: from }],
      ),
    ];
    return contains(im, mayRead)
      ? stores(this.kept(re, 're'), this.kept(im, 'im'))
      : stores(re, im);
  }

  private kept(e: Expr, base: string): Expr {
    const variable = this.lowering.temporary(base, e.type);
    this.before.push(assignTo(variable, e));
    return referenceTo(variable);
  }

  private simpleParts(e: Expr): Parts {
    const [re, im] = this.parts(e).map((part, k) => {
      const half = k ? 'im' : 're';
      if (part.is === 'subscript') return this.kept(part, `${namedBy(part).name.text}_${half}`);
      return isSimple(part) ? part : this.kept(part, half);
    });
    return [re, im];
  }

  private parts(e: Expr): Parts {
    const parts = this.split(e);
    if (parts) return parts;
    const [type, z] = [partType(e.type), isSimple(e) ? e : this.kept(this.whole(e), 'z')];
    return [operation('convert', type, z), intrinsic('aimag', type, { z }, this.assignment.place)];
  }

  /** One object, and no more than `compat`'s functions need for their arguments. */
  private whole(e: Expr): Expr {
    const parts = this.split(e);
    if (parts) return joined(...parts);
    const isStrict = e.is === 'operation' || (e.is === 'intrinsic' && e.name !== 'merge');
    const isOperand = (part: Expr): boolean => part.type.family === 'complex' && part.rank === 0;
    return isStrict ? mapParts(e, (part) => (isOperand(part) ? this.whole(part) : part)) : e;
  }

  /** Undefined where the value is an object's. */
  private split(e: Expr): Parts | undefined {
    const type = partType(e.type);
    const known = e.is === 'variable' ? undefined : complexValue(e, evaluate);
    if (known) return [literal(type, known[0]), literal(type, known[1])];
    if (e.is === 'intrinsic' && e.name === 'conjg') {
      const [re, im] = this.parts(e.args.z as Expr);
      return [re, negated(im)];
    }
    return e.is === 'operation' ? this.ofOperation(e) : undefined;
  }

  private ofOperation(e: Expr & { is: 'operation' }): Parts | undefined {
    const type = partType(e.type);
    const [x, y] = e.operands;
    const each = (map: (part: Expr) => Expr): Parts => {
      const [re, im] = this.parts(x);
      return [map(re), map(im)];
    };
    switch (e.operator) {
      case 'complex':
        return [x, y];
      case '()':
        return this.parts(x);
      case 'negate':
        return each(negated);
      case 'convert':
        return x.type.family === 'complex'
          ? each((part) => convert(part, type))
          : [convert(x, type), literal(type, 0)];
      case '+':
      case '-': {
        const [[a, b], [c, d]] = [this.parts(x), this.parts(y)];
        return [arithmetic(a, e.operator, c), arithmetic(b, e.operator, d)];
      }
      case '*':
        return product(this.simpleParts(x), this.simpleParts(y));
      case '**': {
        if (integerValue(y) !== 2) return undefined;
        const base = this.simpleParts(x);
        return product(base, base);
      }
      default: {
        if (
          y.is !== 'operation' ||
          y.operator !== 'convert' ||
          y.operands[0].type.family === 'complex'
        )
          return undefined;
        // Smith's quotient, whose ratio for a real divisor is a zero with a sign.
        const [[a, b], [c, zero]] = [this.simpleParts(x), this.simpleParts(y)];
        const ratio = this.kept(arithmetic(zero, '/', c), 'zero');
        return [
          arithmetic(arithmetic(arithmetic(b, '*', ratio), '+', a), '/', c),
          arithmetic(arithmetic(b, '-', arithmetic(a, '*', ratio)), '/', c),
        ];
      }
    }
  }
}

function product([a, b]: Parts, [c, d]: Parts): Parts {
  return [
    arithmetic(arithmetic(a, '*', c), '-', arithmetic(b, '*', d)),
    arithmetic(arithmetic(a, '*', d), '+', arithmetic(b, '*', c)),
  ];
}
