// How each Fortran type is held in TypeScript.
import { isOptional } from '../analysis/calls.js';
import type { Dummy, Type, Unit, Variable } from '../analysis/model.js';
import { isLong } from '../analysis/types.js';
import type { Js } from '../target/js.js';
import * as js from '../target/js.js';
import type { Context } from './context.js';
import { freeName } from './names.js';

/** The typed array that holds the type, or `Array`. */
export function storeKind({ family, kind }: Type): string {
  if (family === 'real') return `Float${8 * kind}Array`;
  if (family === 'integer') return kind === 8 ? 'BigInt64Array' : `Int${8 * kind}Array`;
  return 'Array';
}

export function isTyped({ family }: Type): boolean {
  return family === 'real' || family === 'integer';
}

export function scalarType(context: Context, type: Type): Js {
  if (type.family === 'derived') return js.node(context.name(type.definition));
  if (type.family === 'complex') return context.runtimeType('Complex');
  if (type.family === 'character') return js.node('string');
  return js.node(type.family === 'logical' ? 'boolean' : isLong(type) ? 'bigint' : 'number');
}

export function flatType(context: Context, type: Type): Js {
  return isTyped(type) ? js.node(storeKind(type)) : js.postfix(scalarType(context, type), '[]');
}

export function refType(context: Context, held: Js): Js {
  return js.generic(context.runtimeType('Ref'), held);
}

/** A scalar pointer to anything but an object is itself a reference. */
export function isIndirect({ attributes, dimensions, type }: Variable): boolean {
  return attributes.has('pointer') && dimensions.length === 0 && type.family !== 'derived';
}

/** The type of what a variable holds, its `{ value }` aside. */
export function heldType(
  context: Context,
  variable: Variable,
  shaped: boolean = variable.shaped,
): Js {
  const { type, dimensions } = variable;
  if (isIndirect(variable)) return refType(context, scalarType(context, type));
  if (dimensions.length === 0) return scalarType(context, type);
  return shaped
    ? js.generic(context.runtimeType('FortranArray'), flatType(context, type))
    : flatType(context, type);
}

/** Whether a dummy arrives as a FortranArray. One of explicit shape arrives flat, whatever it becomes. */
export function arrivesShaped({ shaped, shape }: Variable): boolean {
  return shaped && (shape === 'assumed-shape' || shape === 'deferred');
}

export function dummyType(context: Context, dummy: Variable | Unit): Js {
  if (dummy.is === 'variable') {
    const held = heldType(context, dummy, arrivesShaped(dummy));
    return dummy.boxed ? refType(context, held) : held;
  }
  const dummies = realDummies(dummy);
  const names = parameterNames(dummies);
  const parameters = dummies.map((it, i) => {
    const type = dummyType(context, it);
    if (!isOptional(it)) return js.binding(names[i], type);
    return dummies.slice(i).every(isOptional)
      ? { ...js.binding(names[i], type), isOptional: true }
      : js.binding(names[i], js.infix(type, '|', 'undefined'));
  });
  return js.arrow(parameters, resultType(context, dummy));
}

/** The dummies that are parameters: an alternate return is the function's result. */
export function realDummies(unit: Unit): (Variable | Unit)[] {
  return unit.signature().dummies.filter((dummy: Dummy) => dummy !== '*');
}

function parameterNames(dummies: readonly (Variable | Unit)[]): string[] {
  const names: string[] = [];
  for (const { name } of dummies) names.push(freeName(name.text, (it) => names.includes(it)));
  return names;
}

export function resultType(context: Context, unit: Unit): Js {
  const { result, dummies } = unit.signature();
  return result ? heldType(context, result) : js.node(dummies.includes('*') ? 'number' : 'void');
}
