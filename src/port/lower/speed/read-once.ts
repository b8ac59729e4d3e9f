// The engine reads an element of a typed array each time that the text names it. One that a loop
// cannot change is read once: before the loop if it is the same on every trip, or else at the start
// of each trip if it is named often.
import { isSame, mayAliasByCalls } from '../../analysis/dependence.js';
import type { Action, Expr, Variable } from '../../analysis/model.js';
import { contains, mentions, referenceTo } from '../../analysis/walk.js';
import { assignTo, type Lowering } from '../lowering.js';
import { arrayOf, isElement, isLaidOut, type Element } from './array-uses.js';
import {
  isKnownEarly,
  isSurelyPresent,
  isUnshared,
  mapDeep,
  mapValues,
  nameFor,
  rewriteQuietLoops,
  type QuietLoop,
} from './quiet-loops.js';
import { expressionsOf } from './survey.js';

/** How often a trip must name an element for a constant to be worth its line. */
const OFTEN = 3;

/** The mentions of one element. */
interface Reading {
  readonly element: Element;
  readonly mentions: Element[];
}

export function readOnce(lowering: Lowering): void {
  rewriteQuietLoops(lowering, (quiet) => {
    const { loop, isInnermost } = quiet;
    const [before, atStart]: Action[][] = [[], []];
    const constants = new Map<Expr, Expr>();
    for (const { element, mentions: all } of readingsIn(quiet, lowering)) {
      const varies = mentions(element, (it) => it === loop.control.variable);
      if (varies ? all.length < OFTEN : !isInnermost) continue;
      const name = nameFor(arrayOf(element) as Variable, element.subscripts as Expr[]);
      const constant = lowering.temporary(name, element.type);
      (varies ? atStart : before).push(assignTo(constant, element));
      for (const it of all) constants.set(it, referenceTo(constant));
    }

    let { control } = loop;
    if (isInnermost && contains(control.last, (it) => isInMemory(it as Expr))) {
      const last = lowering.temporary(`${control.variable.name.text}_last`, control.last.type);
      before.push(assignTo(last, control.last));
      control = { ...control, last: referenceTo(last) };
    }
    if (before.length + atStart.length === 0) return undefined;
    const replaced = (e: Expr): Expr => constants.get(e) ?? mapValues(e, replaced);
    return [
      ...before,
      { ...loop, control, body: [...lowering.located(atStart), ...mapDeep(loop.body, replaced)] },
    ];
  });
}

function isInMemory(e: Expr): boolean {
  return (
    isElement(e) || (e.is === 'operation' && e.operator === 'extent' && e.operands[0].rank > 1)
  );
}

/** The elements that the loop cannot change, and that it reads other than under a condition. */
function readingsIn(quiet: QuietLoop, { unit, program }: Lowering): Reading[] {
  const stored = [...quiet.stored].filter((it) => !isUnshared(it));
  const byArray = new Map<Variable, Reading[] | undefined>();
  const isSteady = (array: Variable): boolean =>
    (array.type.family === 'real' || array.type.family === 'integer') &&
    (!array.shaped || isLaidOut(array)) &&
    !array.attributes.has('parameter') &&
    isSurelyPresent(array) &&
    !stored.some((it) => mayAliasByCalls(array, it, unit, program));

  const visit = (e: Expr, isConditional: boolean): Expr => {
    const array = isElement(e) ? arrayOf(e) : undefined;
    if (array && !byArray.has(array)) byArray.set(array, isSteady(array) ? [] : undefined);
    const readings = array && byArray.get(array);
    const isEarly =
      readings &&
      isElement(e) &&
      (e.isDirect || !array.shaped) &&
      e.subscripts.every((it) => isKnownEarly(it as Expr, quiet));
    if (!isEarly) return mapValues(e, (part) => visit(part, isConditional));
    const reading = readings.find(({ element }) => isSame(element, e));
    if (reading) reading.mentions.push(e);
    else if (!isConditional) readings.push({ element: e, mentions: [e] });
    return e;
  };
  const own = new Set(quiet.loop.body);
  for (const it of quiet.within) for (const e of expressionsOf(it)) visit(e, !own.has(it));
  return [...byArray.values()].flatMap((readings) => readings ?? []);
}
