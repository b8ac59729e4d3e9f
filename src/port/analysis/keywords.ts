// Matches actual arguments to the dummies of a built-in procedure, by position and by keyword.
import { invalid, type Place } from '../diagnostics.js';
import type { Actual, Expr } from './model.js';
import { typeName } from './types.js';
import { isExpr } from './walk.js';

export interface Given {
  readonly keyword?: string;
  readonly value: Actual;
}

/** The arguments in the dummies' order, or why they do not fit. */
export function inOrder(
  given: readonly Given[],
  names: readonly string[],
): (Actual | undefined)[] | string {
  const ordered: (Actual | undefined)[] = names.map(() => undefined);
  for (let i = 0; i < given.length; i++) {
    const { keyword, value } = given[i];
    const position = keyword === undefined ? i : names.indexOf(keyword);
    if (position < 0) return `it has no argument ${keyword?.toUpperCase()}`;
    if (position >= names.length) return `it takes ${names.length} arguments, not ${given.length}`;
    if (ordered[position]) return `${names[position].toUpperCase()} is given twice`;
    ordered[position] = value;
  }
  return ordered;
}

/**
 * One dummy, written as `name:families`, such as `x:ir`. The letters are i, r, c, l, s (string) and
 * d (derived), or `*` for any. After them, `.` demands a scalar, `[]` an array, `?` makes it
 * optional, and `!` says that the procedure sets it.
 */
export interface Parameter {
  readonly name: string;
  readonly families: string;
  readonly form: 'scalar' | 'array' | 'either';
  readonly optional: boolean;
  readonly set: boolean;
  /** All that follows the colon, in which a caller may have marks of its own. */
  readonly marks: string;
}

export function parameters(list: string): Parameter[] {
  return (list.match(/\S+/g) ?? []).map((word) => {
    const [name, marks] = word.split(':');
    return {
      name,
      families: marks.replace('*', 'irclsd').replace(/[^a-z]/g, ''),
      form: marks.includes('.') ? 'scalar' : marks.includes('[]') ? 'array' : 'either',
      optional: marks.includes('?'),
      set: marks.includes('!'),
      marks,
    };
  });
}

/** The arguments by name, in the dummies' order and with the absent left out; or why they do not fit. */
export function match(
  given: readonly Given[],
  dummies: readonly Parameter[],
): Record<string, Expr> | string {
  const ordered = inOrder(
    given,
    dummies.map(({ name }) => name),
  );
  if (typeof ordered === 'string') return ordered;
  const args: Record<string, Expr> = {};
  for (let i = 0; i < dummies.length; i++) {
    const { name, families, form, optional } = dummies[i];
    const value = ordered[i];
    if (!value && optional) continue;
    const label = name.toUpperCase();
    if (!isExpr(value)) return value ? `${label} must be data` : `${label} is missing`;
    const letter = value.type.family === 'character' ? 's' : value.type.family[0];
    if (!families.includes(letter)) return `${label} cannot be ${typeName(value.type)}`;
    if (form !== 'either' && (form === 'array') !== value.rank > 0) {
      return `${label} must be ${form === 'array' ? 'an array' : 'a scalar'}`;
    }
    args[name] = value;
  }
  return args;
}

/** The arguments as the first form that fits takes them, and which form that is. */
export function matchAny(
  routine: string,
  given: readonly Given[],
  forms: readonly (readonly Parameter[])[],
  place: Place,
): { args: Record<string, Expr>; form: number } {
  let fault: string | undefined;
  for (let form = 0; form < forms.length; form++) {
    const args = match(given, forms[form]);
    if (typeof args !== 'string') return { args, form };
    fault ??= args;
  }
  return invalid(`in this call of ${routine.toUpperCase()}, ${fault}`, place);
}
