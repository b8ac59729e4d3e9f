// Resolves the format of an I/O statement. One whose text is known is checked here, by the parser
// that the port will run it with.
import { decodeBytewise } from '../../../compat/fortran/bytes.js';
import { parseFormatStart } from '../../../compat/fortran/format/parse.js';
import { FortranIoError } from '../../../compat/fortran/io/io-error.js';
import { invalid, unsupported, type Place } from '../diagnostics.js';
import { bracketedExpression, piecesOf, rewritten } from '../syntax/format-text.js';
import type * as syntax from '../syntax/tree.js';
import { evaluate } from './constants.js';
import { expression } from './expressions.js';
import type { Expr, Format, Item, Scope, Variable } from './model.js';
import { assignable, asText, scalar } from './operators.js';
import { INTEGER } from './types.js';
import { hasEffects, mentions, rootOf } from './walk.js';

/** What a format's meaning depends on. `assigned` gives the labels that ASSIGN stores in a variable. */
export interface Transfer {
  readonly items: readonly Item[];
  readonly isRead: boolean;
  assigned(variable: Variable): syntax.Label[];
}

/** The places of the FORMAT statements that have passed their check. Many others may use each. */
const sound = new WeakSet<Place>();

export function resolveFormat(scope: Scope, given: syntax.Specifier, transfer: Transfer): Format {
  if (given === '*') return { is: 'list' };
  const { formats } = scope.unit;
  if (given.is === 'integer') {
    const label = Number(given.digits);
    const { text, place } =
      formats.get(label) ?? invalid(`no FORMAT has the label ${label}`, given.place);
    const format = known(scope, given, text, place, transfer) ?? { is: 'label', label };
    sound.add(place);
    return format;
  }
  const group = given.is === 'name' ? scope.lookup(given.name.key) : undefined;
  if (group?.is === 'namelist') return group;
  const value = asText(expression(scope, given));
  const isNumber = value.type.family === 'integer' || value.type.family === 'real';
  if (value.type.family === 'character' || (isNumber && value.rank > 0)) {
    const text = value.rank === 0 ? evaluate(value) : undefined;
    const variable =
      typeof text === 'string' ? known(scope, given, text, given.place, transfer) : undefined;
    return variable ?? { is: 'text', value };
  }
  const labels =
    value.is === 'variable'
      ? transfer.assigned(value.variable).filter((label) => formats.has(label))
      : [];
  if (labels.length === 0 && isNumber && value.is === 'subscript') {
    unsupported('an element of a numeric array as a format', given.place);
  }
  if (labels.length === 0) invalid('this is no format', given.place);
  for (const [label, { text, place }] of formats) if (labels.includes(label)) check(text, place);
  return { is: 'assigned', value, labels };
}

/** Checks a FORMAT's text. If that has an expression in `<` and `>`, returns the format. */
function known(
  scope: Scope,
  node: syntax.Expression,
  text: string,
  place: Place,
  { items, isRead }: Transfer,
): Format | undefined {
  // A number of the same length stands for each expression, so that a fault keeps its column.
  const standIn = (inner: string): string => '1'.padStart(inner.length + 2);
  const hasBrackets = text.includes('<');
  if (!sound.has(place))
    check(hasBrackets ? rewritten(text, (part) => part, standIn) : text, place);
  const inputs = isRead ? valuesIn(items).map(({ type }) => type) : [];
  scope.options.onHabit?.({ is: 'format', node, text, inputs });
  const pieces = hasBrackets ? piecesOf(text) : [];
  if (!pieces.some(({ is }) => is === 'expression')) return undefined;

  const changed = changedBy(items, isRead);
  const [texts, values]: [string[], Expr[]] = [[''], []];
  for (const piece of pieces) {
    if (piece.is !== 'expression') {
      texts[values.length] += piece.text;
      continue;
    }
    const value = assignable(
      scalar(expression(scope, bracketedExpression(piece.text, place)), place),
      INTEGER,
      place,
    );
    // The vendors work it out each time that they reach it, and a port once for the statement.
    if (hasEffects(value) || mentions(value, (variable) => changed.has(variable))) {
      unsupported(
        `<${piece.text}> in a FORMAT, where it may change as the statement runs`,
        node.place,
      );
    }
    values.push(value);
    texts.push('');
  }
  return {
    is: 'variable',
    texts,
    value: { is: 'constructor', items: values, type: INTEGER, rank: 1 },
  };
}

function check(text: string, place: Place): void {
  try {
    parseFormatStart(decodeBytewise(text));
  } catch (error) {
    if (!(error instanceof FortranIoError)) throw error;
    const [, lacked] = /: (\S+) is not supported$/.exec(error.message) ?? [];
    if (lacked) unsupported(`${lacked} in a FORMAT`, place);
    invalid(error.message, place);
  }
}

function valuesIn(items: readonly Item[]): Expr[] {
  return items.flatMap((item) => (item.is === 'implied-do' ? valuesIn(item.items) : item));
}

function changedBy(items: readonly Item[], isRead: boolean): Set<Variable | undefined> {
  return new Set(
    items.flatMap((item) => {
      if (item.is !== 'implied-do') return isRead ? rootOf(item) : [];
      return [item.control.variable, ...changedBy(item.items, isRead)];
    }),
  );
}
