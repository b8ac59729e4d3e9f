// Sends each kind of expression to the file that writes it.
import { isElemental } from '../../analysis/elemental.js';
import type { Expr } from '../../analysis/model.js';
import { extended } from '../../extended.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import type { ArrayJs, Context } from '../context.js';
import { structure } from '../declarations/initial-values.js';
import { isIndirect } from '../types.js';
import { arrayIntrinsic, takesArrays } from './array-intrinsics.js';
import { constructor, section, wholeArray } from './arrays.js';
import { procedureCall } from './calls.js';
import { read } from './designators.js';
import { elementwise } from './elemental.js';
import { imslCall } from './imsl-calls.js';
import { scalarIntrinsic } from './intrinsics.js';
import { hollerith, literal } from './literals.js';
import { scalarOperation } from './operations.js';

export function scalarValue(context: Context, e: Expr): Js {
  switch (e.is) {
    case 'code':
      return e.js;
    case 'literal':
      return literal(context, e);
    case 'hollerith':
      return hollerith(context, e);
    case 'operation':
      return scalarOperation(context, e);
    case 'intrinsic':
      return takesArrays(e) ? arrayIntrinsic(context, e) : scalarIntrinsic(context, e);
    case 'imsl':
      return imslCall(context, e.call);
    case 'call': {
      const { result } = e.call.callee.signature();
      const call = procedureCall(context, e.call);
      return result && isIndirect(result) ? js.member(call, 'value') : call;
    }
    case 'structure':
      return structure(context, e);
    default:
      return read(context, e);
  }
}

export function arrayValue(context: Context, e: Expr): ArrayJs {
  if (isElemental(e)) return elementwise(context, e);
  switch (e.is) {
    case 'code':
      return extended(e.js, { shaped: e.shaped ?? false });
    case 'subscript':
      return section(context, e);
    case 'constructor':
      return constructor(context, e);
    case 'intrinsic':
      return arrayIntrinsic(context, e);
    case 'call':
      return extended(procedureCall(context, e.call), {
        shaped: e.call.callee.signature().result?.shaped ?? false,
        offset: true,
      });
    default:
      return wholeArray(context, e);
  }
}
