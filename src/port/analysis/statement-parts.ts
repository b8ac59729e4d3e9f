// Questions about the parts of a resolved statement.
import type { Arm, Expr, Io, Item, Statement } from './model.js';
import {
  isExpr,
  mapAll,
  mapCall,
  mapControl,
  mapImslCall,
  mapItem,
  mapKeywords,
  referenceTo,
} from './walk.js';

const NONE: readonly never[] = [];

/** The expressions on a statement's own line. The whole target of an assignment is none of them. */
export function operandsOf(it: Statement): readonly (Item | undefined)[] {
  switch (it.is) {
    case 'assign':
      return it.target.is === 'variable' ? [it.value] : [it.target, it.value];
    case 'point':
      return [it.target, it.value];
    case 'block':
      return it.variables.flatMap(({ dimensions }) =>
        dimensions.flatMap(({ lower, upper }) => [lower, upper]),
      );
    case 'call':
      return it.call.args.filter(isExpr);
    case 'imsl':
      return [...it.call.positional, ...it.call.keywords]
        .map(({ value }) => value)
        .concat(it.call.output ?? []);
    case 'intrinsic':
      return Object.values(it.args);
    case 'if':
      return it.arms.map(({ test }) => test);
    case 'where':
      return it.arms.flatMap(({ test, body }) => [test, ...body.flatMap(operandsOf)]);
    case 'forall':
      return [
        it.mask,
        ...it.controls.flatMap(({ first, last, step }) => [first, last, step]),
        ...it.body.flatMap(operandsOf),
      ];
    case 'do':
      return [it.while, it.control?.first, it.control?.last, it.control?.step];
    case 'io': {
      const { format } = it;
      const own =
        format.is === 'namelist'
          ? format.members.map(referenceTo)
          : 'value' in format
            ? [format.value]
            : [];
      const operands: (Item | undefined)[] = [it.unit, ...own];
      if (it.inputs.size + it.outputs.size > 0)
        operands.push(...it.inputs.values(), ...it.outputs.values());
      return operands.concat(it.items);
    }
    case 'allocate':
    case 'deallocate':
    case 'nullify':
      return [
        it.length,
        it.source,
        it.stat,
        ...it.allocations.flatMap(({ object, dimensions }) => [
          object,
          ...dimensions.flatMap(({ lower, upper }) => [lower, upper]),
        ]),
      ];
    case 'continue':
    case 'goto':
      return NONE;
    default:
      return 'value' in it ? [it.value] : NONE;
  }
}

/** The labels to which a statement may jump. */
export function labelsTaken(it: Statement): readonly number[] {
  if (it.is === 'goto') return [it.target];
  if (it.is === 'branch') return it.cases.map(([, target]) => target);
  if (it.is === 'arithmetic-if') return it.targets;
  if (it.is === 'io' && it.jumps.size > 0) return [...it.jumps.values()];
  if (it.is !== 'call') return NONE;
  return it.call.args.filter((actual) => actual?.is === 'label').map(({ label }) => label);
}

/** A statement with `map` applied to each expression on its own lines, targets included. */
export function mapOperandsOf(it: Statement, map: (operand: Expr) => Expr): Statement {
  const maybe = (e: Expr | undefined): Expr | undefined => e && map(e);
  switch (it.is) {
    case 'assign':
    case 'point': {
      const value = map(it.value);
      const target = map(it.target);
      return value === it.value && target === it.target ? it : { ...it, value, target };
    }
    case 'call': {
      const call = mapCall(it.call, map);
      return call === it.call ? it : { ...it, call };
    }
    case 'imsl':
      return { ...it, call: mapImslCall(it.call, map) };
    case 'intrinsic':
      return { ...it, args: mapKeywords(it.args, map) };
    case 'if':
    case 'where': {
      const arms = mapAll(it.arms, (arm) => {
        const test = maybe(arm.test);
        return test === arm.test ? arm : { ...arm, test };
      });
      return arms === it.arms ? it : { ...it, arms };
    }
    case 'forall':
      return {
        ...it,
        controls: it.controls.map((each) => mapControl(each, map)),
        mask: maybe(it.mask),
      };
    case 'do': {
      const control = it.control && mapControl(it.control, map);
      const test = maybe(it.while);
      return control === it.control && test === it.while ? it : { ...it, control, while: test };
    }
    case 'io': {
      const unit = maybe(it.unit);
      const format =
        'value' in it.format ? { ...it.format, value: map(it.format.value) } : it.format;
      const inputs = mapSpecifiers(it.inputs, map);
      const items = mapAll(it.items, (item) => mapItem(item, map));
      const outputs = mapSpecifiers(it.outputs, map);
      const isKept =
        unit === it.unit &&
        format === it.format &&
        inputs === it.inputs &&
        items === it.items &&
        outputs === it.outputs;
      return isKept ? it : { ...it, unit, format, inputs, items, outputs };
    }
    case 'allocate':
    case 'deallocate':
    case 'nullify': {
      const allocations = it.allocations.map(({ object, dimensions }) => ({
        object: map(object),
        dimensions: dimensions.map(({ lower, upper }) => ({
          lower: map(lower),
          upper: maybe(upper),
        })),
      }));
      const [length, source, stat] = [it.length, it.source, it.stat].map(maybe);
      return { ...it, allocations, length, source, stat };
    }
    default: {
      if (!('value' in it) || !it.value) return it;
      const value = map(it.value);
      return value === it.value ? it : { ...it, value };
    }
  }
}

function mapSpecifiers(specifiers: Io['inputs'], map: (operand: Expr) => Expr): Io['inputs'] {
  if (specifiers.size === 0) return specifiers;
  return new Map([...specifiers].map(([key, value]) => [key, map(value)]));
}

/** A statement with `map` applied to each list of statements directly within it. */
export function mapBodiesOf(
  it: Statement,
  map: (body: readonly Statement[]) => readonly Statement[],
): Statement {
  switch (it.is) {
    case 'do':
    case 'block':
    case 'forall': {
      const body = map(it.body);
      return body === it.body ? it : { ...it, body };
    }
    case 'if':
    case 'select':
    case 'where': {
      const arms = mapAll<Arm<unknown>>(it.arms, (arm) => {
        const body = map(arm.body);
        return body === arm.body ? arm : { ...arm, body };
      });
      return arms === it.arms ? it : ({ ...it, arms } as Statement);
    }
    default:
      return it;
  }
}
