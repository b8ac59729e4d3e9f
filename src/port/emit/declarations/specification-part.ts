// A unit's declarations, in the source's order and with its comments. What is never used is left out.
import { tidied } from '../../analysis/format-descriptors.js';
import type { Area, Variable } from '../../analysis/model.js';
import type { Code } from '../../target/code.js';
import type { Binding, Declaration } from '../../target/js.js';
import * as js from '../../target/js.js';
import { spell } from '../../target/spelling.js';
import { printedText } from '../expressions/literals.js';
import { BLANK_LINE, comments, constantLine, line, remarked } from '../lines.js';
import type { UnitContext } from '../unit-context.js';
import { declareArea, declareKept, declareVariable, prepareDummy } from './declarations.js';
import { declareType } from './derived-types.js';
import { dataStatements } from './initial-values.js';
import { isAreaAtTop, isAtTop } from './placement.js';

/** Declarations for within the unit's function, and for the top level before it. */
export interface Specification {
  readonly inside: Code[];
  readonly atTop: Code[];
}

/** What one variable brings. */
interface Piece {
  readonly bindings: Declaration[];
  readonly statements: Code[];
  /** DATA for a COMMON block, which is given once, when the file is loaded; or a workspace. */
  readonly shared: Code[];
}

/** The longest declaration that shares its statement with its neighbours, and the most of them all. */
const LONGEST_SHARED = 24;
const WIDEST_SHARED = 86;

/** Call after the body is written. `arriving` names the parameters of dummies that change their form. */
export function specificationPart(
  context: UnitContext,
  arriving: ReadonlyMap<Variable, string>,
): Specification {
  const { unit } = context;
  const pieces = piecesOf(context, arriving);
  const isModule = unit.sort === 'module';
  const result: Specification = { inside: [], atTop: [] };
  const bySource = new Map<object | undefined, Variable[]>();
  for (const variable of unit.variables) {
    // Nothing can name it from now on, and a small set is a fast one.
    context.file.used.delete(variable);
    if (!isEmpty(pieces.get(variable)))
      bySource
        .set(variable.source, bySource.get(variable.source) ?? [])
        .get(variable.source)
        ?.push(variable);
  }
  const areas = new Set<Area>();
  const write = (variables: readonly Variable[], isTop: boolean): Code[] => {
    const own = variables.filter((variable) => isAtTop(variable) === isTop);
    if (own.length === 0) return [];
    const buffers = own.flatMap(({ storage }) => {
      const area = storage?.area;
      const isNew =
        area?.owner && isAreaAtTop(area) === isTop && !areas.has(area) && areas.add(area);
      return isNew ? [declareArea(context, area)] : [];
    });
    const mine = own.flatMap((variable) => pieces.get(variable) ?? []);
    const bindings = [...buffers, ...mine.flatMap((piece) => piece.bindings)];
    return [
      ...joined(bindings, isTop && isModule),
      ...mine.flatMap(({ statements }) => statements),
    ];
  };

  const declarations = unit.source?.declarations ?? [];
  for (const source of [...declarations, undefined]) {
    const variables = bySource.get(source) ?? [];
    const type = unit.types.find((it) => it.source === source);
    if (variables.length === 0 && !type && !source?.comments.length && source?.remark === undefined)
      continue;
    const atTop = [
      ...(type
        ? [BLANK_LINE, ...declareType(context.with({ isForeign: true }), type, isModule)]
        : []),
      ...write(variables, true),
    ];
    const inside = write(variables, false);
    const shared = variables.flatMap((variable) => pieces.get(variable)?.shared ?? []);
    (unit.sort === 'block-data' ? inside : atTop).push(...shared);
    const goesUp =
      isModule || (inside.length === 0 && atTop.length > 0 && source !== declarations[0]);
    const [commented, other] = goesUp ? [atTop, inside] : [inside, atTop];
    const remark = type ? undefined : source?.remark;
    (goesUp ? result.atTop : result.inside).push(
      ...comments(source?.comments),
      ...remarked(commented, remark),
    );
    (goesUp ? result.inside : result.atTop).push(...other);
  }
  return result;
}

function isEmpty(piece: Piece | undefined): boolean {
  return !piece || piece.bindings.length + piece.statements.length + piece.shared.length === 0;
}

/** Writing one declaration may name more variables, so this goes on until none is new. */
function piecesOf(
  context: UnitContext,
  arriving: ReadonlyMap<Variable, string>,
): Map<Variable, Piece> {
  const { unit, file } = context;
  const pieces = new Map<Variable, Piece>();
  const isWanted = (variable: Variable): boolean => {
    const { role, common, storage, data, initial } = variable;
    if (role === 'index') return false;
    const givesData = (common ?? storage) && (data.length > 0 || initial);
    return (
      role === 'dummy' || unit.sort === 'module' || Boolean(givesData) || file.used.has(variable)
    );
  };
  const left = unit.variables.toReversed();
  for (let count = -1; count < pieces.size;) {
    count = pieces.size;
    for (const variable of left.splice(0)) {
      if (isWanted(variable)) pieces.set(variable, pieceOf(context, variable, arriving));
      else left.push(variable);
    }
  }
  return pieces;
}

function pieceOf(
  around: UnitContext,
  variable: Variable,
  arriving: ReadonlyMap<Variable, string>,
): Piece {
  const { unit } = around;
  if (variable.role === 'dummy') {
    const name = arriving.get(variable) ?? around.loopName(variable);
    return {
      bindings: [],
      shared: [],
      statements: prepareDummy(around, variable, name, unit.entries.length > 0),
    };
  }
  if (variable.isKept && !isAtTop(variable)) {
    const space = around.file.port.names.top(unit.file, `${around.loopName(variable)}_space`);
    const [workspace, array] = declareKept(around, variable, space);
    return { bindings: [array], statements: [], shared: [line(workspace)] };
  }
  const context = around.with({ isForeign: isAtTop(variable) && unit.sort !== 'module' });
  const isField = variable.common && !variable.storage;
  const data = dataStatements(
    isField && unit.sort !== 'block-data' ? around.with({ isForeign: true }) : context,
    variable,
  ).map(line);
  const isNamed = around.file.used.has(variable) || unit.sort === 'module';
  const binding =
    isNamed || !isField
      ? declareVariable(context, variable, around.additions.resultLength)
      : undefined;
  const isShared = isField || unit.sort === 'block-data';
  return {
    bindings: binding ? [binding] : [],
    statements: isShared ? [] : data,
    shared: isShared ? data : [],
  };
}

/** Short declarations of one kind share a statement, as they did in the Fortran. */
function joined(declarations: readonly Declaration[], isExported: boolean): Code[] {
  const widthOf = (binding: Binding): number => {
    const isComposite = binding.value?.is === 'call' || binding.value?.is === 'object';
    const length = isComposite || declarations.length === 1 ? Infinity : spell(binding).length;
    return length <= LONGEST_SHARED ? length + 2 : Infinity;
  };
  const groups: (Declaration & { bindings: Binding[] })[] = [];
  let width = 0;
  for (const {
    keyword,
    bindings: [binding],
  } of declarations) {
    const group = groups.at(-1);
    const own = widthOf(binding);
    if (group?.keyword === keyword && (width += own) < WIDEST_SHARED) {
      group.bindings.push(binding);
    } else {
      groups.push({ is: 'declaration', keyword, isExported, bindings: [binding] });
      width = own;
    }
  }
  return groups.map(line);
}

/** The FORMATs that were used, and the temporaries. */
export function additionsPart({ unit, additions }: UnitContext): Code[] {
  const formats = [...unit.formats].flatMap(([label, at]) => {
    const name = additions.formats.get(label);
    return [
      ...comments(at.comments.filter((it) => it !== null)),
      ...remarked(name ? [constantLine(name, printedText(tidied(at.text)))] : [], at.remark),
    ];
  });
  const temporaries = [...additions.temporaries.values()].map((it) => js.declaration('let', it));
  return [...joined(temporaries, false), ...formats];
}
