// References to the intrinsic functions that take or give whole arrays.
import { bytesOf } from '../../analysis/bytes.js';
import { integerValue, lengthOf } from '../../analysis/constants.js';
import { mayBeLonger } from '../../analysis/elemental.js';
import type { Expr, Variable } from '../../analysis/model.js';
import { INTEGER } from '../../analysis/types.js';
import { wholeOf } from '../../analysis/walk.js';
import { extended } from '../../extended.js';
import { recordOf } from '../../intrinsics/index.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import type { ArrayJs, Context } from '../context.js';
import { flatType, isTyped, storeKind } from '../types.js';
import { elementsOf, filledWith, listed, withBounds } from './arrays.js';
import { fitted } from './operations.js';
import { lowerBound, plus, safeCount } from './subscripts.js';

type Intrinsic = Expr & { is: 'intrinsic' };

export function takesArrays(e: Intrinsic): boolean {
  return recordOf(e.name).positional !== undefined || (e.name === 'null' && e.rank > 0);
}

/** The result may be a scalar; then `shaped` means nothing. */
export function arrayIntrinsic(context: Context, e: Intrinsic): ArrayJs {
  const { name, args } = e;
  const [first] = Object.values(args) as Expr[];
  if (name === 'null')
    return extended(
      unallocated(context, { type: e.type, shaped: true, dimensions: { length: e.rank } }),
      { shaped: true },
    );
  if (name === 'transfer') return extended(transfer(context, e), { shaped: false });
  if (/^(size|[lu]bound)$/.test(name))
    return extended(inquiry(context, e, first), { shaped: false });
  if (name === 'spread' && first.rank === 0) {
    const count = js.call('Math.max', context.index(args.ncopies as Expr), '0');
    const copies = integerValue(args.ncopies);
    return extended(
      filledWith(
        context,
        copies !== undefined && copies >= 0 ? context.index(args.ncopies as Expr) : count,
        first,
        first,
      ),
      { shaped: false },
    );
  }
  // On a vector, DIM changes nothing but that MAXLOC and MINLOC give a scalar.
  const dropsDim = first.rank === 1 && name !== 'spread';
  const given = Object.entries(args).filter(
    (entry): entry is [string, Expr] => entry[1] !== undefined && !(dropsDim && entry[0] === 'dim'),
  );
  const values = given.map(([key, it]): ArrayJs => {
    if (it.rank > 0) return context.array(it);
    const isFill = it.type.family === 'character' && key !== 'source';
    return extended(isFill ? fitted(context, it, first) : context.value(it), { shaped: false });
  });
  const count = recordOf(name).positional ?? 0;
  const keywords = given
    .slice(count)
    .map(([key], i) => [key.toUpperCase(), values[count + i]] as const);
  const result = js.call(
    context.runtime(name.toUpperCase()),
    ...values.slice(0, count),
    ...(keywords.length > 0 ? [js.object(keywords)] : []),
    // Empty arrays cannot show their type.
    ...(/^(dot_product|matmul)$/.test(name) && e.type.family === 'logical'
      ? [js.quoted('LOGICAL')]
      : []),
  );
  if (name.endsWith('loc') && e.rank === 0)
    return extended(js.indexed(result, '0'), { shaped: false });
  const isFlat = name === 'pack' || name === 'shape' || (name.endsWith('loc') && !args.dim);
  const like = name === 'unpack' ? values[1] : name.endsWith('shift') ? values[0] : undefined;
  return extended(result, { shaped: like ? like.shaped : !isFlat });
}

function inquiry(context: Context, { name, args }: Intrinsic, array: Expr): Js {
  const variable = wholeOf(array);
  const dim = args.dim ? [context.index(args.dim)] : [];
  if (name === 'lbound' && variable?.shape === 'assumed-size') {
    const lowers = variable.dimensions.map((_, d) => lowerBound(context, variable, d));
    if (!args.dim) return listed(INTEGER, lowers);
    return (
      lowers[(integerValue(args.dim) ?? 0) - 1] ??
      js.indexed(js.tuple(lowers), plus(context, args.dim, -1))
    );
  }
  if (name === 'size' && variable && mayBeLonger(variable) && array.rank === 1)
    return safeCount(context, variable);
  const value = context.array(array);
  if (name === 'size')
    return value.shaped
      ? js.call(context.runtime('SIZE'), value, ...dim)
      : js.member(value, 'length');
  const isFromOne =
    !value.shaped && (!variable || integerValue(variable.dimensions[0].lower) === 1);
  return js.call(
    context.runtime(name.toUpperCase()),
    isFromOne ? value : withBounds(context, array),
    ...dim,
  );
}

function transfer(context: Context, { args, type, rank }: Intrinsic): Js {
  const source = args.source as Expr;
  const unit = bytesOf(type) as number;
  const elements =
    source.rank > 0 ? elementsOf(context, source) : listed(source.type, [context.value(source)]);
  const bytes = js.call(context.runtime('bytesOf'), elements, js.numeral(unit));
  const count = rank === 0 ? js.node('1') : args.size && context.index(args.size);
  let result: Js;
  if (isTyped(type))
    result = js.construct(storeKind(type), bytes, ...(rank > 0 && count ? [0, count] : []));
  else
    result = js.call(
      context.runtime(type.family === 'complex' ? 'complexesIn' : 'textsIn'),
      bytes,
      '0',
      count as Js,
      js.numeral(lengthOf(type) ?? type.kind),
    );
  return rank === 0 ? js.indexed(result, '0') : result;
}

/** What a pointer or an allocatable holds while it has no storage. */
export function unallocated(
  context: Context,
  {
    type,
    shaped,
    dimensions,
  }: Pick<Variable, 'type' | 'shaped'> & { dimensions: { length: number } },
): Js {
  if (dimensions.length === 0) return js.node(context.runtime('NULL'));
  const maker = context.runtime('unallocated');
  return js.call(
    isTyped(type) ? maker : js.generic(maker, flatType(context, type)),
    storeKind(type),
    ...(shaped ? [js.numeral(dimensions.length)] : []),
  );
}
