// The declaration of one variable.
import { isOptional } from '../../analysis/calls.js';
import { lengthOf, sizeOf } from '../../analysis/constants.js';
import { isImmediate, isSaved } from '../../analysis/effects.js';
import type { Area, DerivedType, Variable } from '../../analysis/model.js';
import { countInStorage } from '../../analysis/storage.js';
import { isDynamic, referenceTo } from '../../analysis/walk.js';
import { extended } from '../../extended.js';
import type { Code } from '../../target/code.js';
import type { Declaration, Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import { code, type Context } from '../context.js';
import { unallocated } from '../expressions/array-intrinsics.js';
import { held } from '../expressions/designators.js';
import { blank } from '../expressions/literals.js';
import { boundsOf, safeCount } from '../expressions/subscripts.js';
import { constantLine, line, when } from '../lines.js';
import { assignment } from '../statements/assignments.js';
import { heldType, isTyped, refType, storeKind } from '../types.js';
import { initialValue } from './initial-values.js';
import { isAliased } from './placement.js';

function declare(keyword: Declaration['keyword'], name: string, value: Js, type?: Js): Declaration {
  return js.declaration(keyword, js.binding(name, type, value));
}

function inShape(context: Context, variable: Variable, store: Js): Js {
  return variable.shaped
    ? js.call(context.runtime('shaped'), store, ...boundsOf(context, variable))
    : store;
}

export function declareArea(context: Context, area: Area): Declaration {
  const name = context.name(area);
  const size = js.numeral(area.size);
  return declare(
    'const',
    name,
    area.owner
      ? js.construct('ArrayBuffer', size)
      : js.call(context.runtime('COMMON'), js.quoted(area.name), size),
  );
}

/** Undefined for a scalar in COMMON, which goes by its block's field. `length` is a `CHARACTER*(*)` result's. */
export function declareVariable(
  context: Context,
  variable: Variable,
  length?: string,
): Declaration | undefined {
  const { type, storage, common, dimensions, attributes } = variable;
  const name = context.loopName(variable);
  if (storage) {
    const place = [
      context.name(storage.area),
      String(storage.offset),
      String(variable.runsOn ? countInStorage(variable) : sizeOf(variable)),
    ];
    const view = { character: 'textsIn', logical: 'logicalsIn', complex: 'complexesIn' }[
      type.family as string
    ];
    const store = view
      ? js.call(context.runtime(view), ...place, String(lengthOf(type) ?? type.kind))
      : js.construct(storeKind(type), ...place);
    return declare('const', name, inShape(context, variable, store));
  }
  if (common) {
    if (!isAliased(variable)) return undefined;
    return declare(
      'const',
      name,
      inShape(context, variable, held(context.with({ isForeign: true }), referenceTo(variable))),
    );
  }
  if (variable.role === 'temporary') {
    if (variable.initial) return declare('const', name, context.index(variable.initial));
    const held = heldType(context, variable);
    const value =
      isTyped(type) && isImmediate(variable) && !variable.boxed ? blank(context, type) : undefined;
    const binding = value
      ? js.binding(name, undefined, value)
      : js.binding(name, variable.boxed ? refType(context, held) : held);
    return js.declaration('let', extended(binding, { implied: held, isMovable: true }));
  }
  const takesLength =
    length && variable.role === 'result' && type.family === 'character' && !type.length;
  const value = takesLength
    ? js.call(context.runtime('fit'), js.quoted(''), length)
    : initialValue(context, variable);
  const isPlain = dimensions.length === 0 && type.family !== 'derived';
  // TypeScript cannot tell the type from NULL, nor from an object's literal.
  const needsType =
    isDynamic(variable) || (type.family === 'derived' && (variable.initial ?? variable.data[0]));
  const heldAs = needsType ? heldType(context, variable) : undefined;
  if (variable.boxed && variable.isRealBox)
    return declare('const', name, js.call(context.runtime('realRef'), value));
  if (variable.boxed)
    return declare(
      'const',
      name,
      js.object([['value', value]]),
      heldAs && refType(context, heldAs),
    );
  const isFleeting = !isSaved(variable) && variable.owner.sort !== 'module';
  if (isDynamic(variable))
    return js.declaration(
      'let',
      extended(js.binding(name, heldAs, value), { isMovable: isFleeting }),
    );
  if (!isPlain || attributes.has('parameter')) return declare('const', name, value, heldAs);
  // A length that is not constant is known only from the text that the variable holds.
  const isMovable = isFleeting && (type.family !== 'character' || lengthOf(type) !== undefined);
  return js.declaration(
    'let',
    extended(js.binding(name, undefined, value), {
      implied: heldType(context, variable),
      isMovable,
    }),
  );
}

/** An automatic array whose storage is kept: the workspace for the top level, and the array itself. */
export function declareKept(
  context: Context,
  variable: Variable,
  space: string,
): [Declaration, Declaration] {
  const workspace = js.call(context.runtime('workspace'), storeKind(variable.type));
  const store = js.call(space, safeCount(context, variable));
  return [
    declare('const', space, workspace),
    declare('const', context.loopName(variable), inShape(context, variable, store)),
  ];
}

/** Makes a block's variable afresh. */
export function creation(context: Context, variable: Variable): Js {
  const value = initialValue(context, variable);
  return js.assignment(
    context.name(variable),
    variable.boxed ? js.object([['value', value]]) : value,
  );
}

/** Whether a dummy arrives in another form than the function wants, and so under another name. */
export function isReshaped(variable: Variable): boolean {
  const { shaped, shape, dimensions, role } = variable;
  if (role !== 'dummy' || !shaped || shape === 'deferred') return false;
  return (
    shape !== 'assumed-shape' ||
    dimensions.some(({ lower }) => lower.is !== 'literal' || lower.value !== 1)
  );
}

/** What a function does with a dummy on entry. `arriving` is its parameter's name. */
export function prepareDummy(
  context: Context,
  variable: Variable,
  arriving: string,
  mayBeAbsent: boolean,
): Code[] {
  const { type, attributes, dimensions, shape } = variable;
  if (!variable.refitted && !isReshaped(variable) && !attributes.has('intent(out)')) return [];
  const whole = referenceTo(variable);
  const statements: Code[] = [];
  const guard =
    mayBeAbsent || isOptional(variable) ? js.call(context.runtime('PRESENT'), arriving) : undefined;
  const run = (statement: Js): void =>
    void statements.push(guard ? when(guard, [line(statement)]) : line(statement));

  if (
    variable.refitted &&
    type.family === 'character' &&
    type.length &&
    shape !== 'assumed-shape' &&
    !isDynamic(variable)
  ) {
    const length = context.index(type.length);
    const [helper, ...more] =
      dimensions.length > 0 ? ['regrouped'] : variable.boxed ? ['textPart', '1'] : ['fit'];
    run(js.assignment(arriving, js.call(context.runtime(helper), arriving, ...more, length)));
  }
  if (isReshaped(variable)) {
    const lowers = dimensions.map(({ lower }) => context.index(lower));
    const view =
      shape === 'assumed-shape'
        ? js.call(context.runtime('rebased'), arriving, ...lowers)
        : inShape(context, variable, js.node(arriving));
    statements.push(
      constantLine(
        context.loopName(variable),
        guard ? js.choice(guard, view, context.runtime('ABSENT')) : view,
      ),
    );
  }
  if (attributes.has('intent(out)') && attributes.has('allocatable')) {
    run(js.assignment(held(context, whole), unallocated(context, variable)));
  } else if (
    attributes.has('intent(out)') &&
    type.family === 'derived' &&
    !isDynamic(variable) &&
    shape !== 'assumed-size'
  ) {
    if (hasDefaults(type.definition))
      run(assignment(context, whole, code(blank(context, type), whole)));
  }
  return statements;
}

const withDefaults = new WeakMap<DerivedType, boolean>();

/** Whether a new value of the type has some component set. */
function hasDefaults(definition: DerivedType): boolean {
  const isSet = (it: Variable): boolean =>
    Boolean(it.initial) ||
    it.attributes.has('allocatable') ||
    (it.type.family === 'derived' && !isDynamic(it) && hasDefaults(it.type.definition));
  const has = withDefaults.get(definition) ?? definition.components.some(isSet);
  withDefaults.set(definition, has);
  return has;
}
