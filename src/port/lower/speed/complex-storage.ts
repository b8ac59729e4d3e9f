// A COMPLEX value is an object, and a loop that stores them spends its time collecting garbage. So a
// local scalar that loops use becomes two reals, and such an array a real one with a first dimension
// of 2, as it lies in gfortran's memory. Each use becomes `complex(re, im)`, even as a target, which
// complex-arithmetic.ts then takes apart.
import { integerValue } from '../../analysis/constants.js';
import { identityOf, isSaved, pairsOf } from '../../analysis/effects.js';
import { newName, newVariable } from '../../analysis/entities.js';
import type { Call, Expr, Statement, Type, Unit, Variable } from '../../analysis/model.js';
import { mapOperandsOf } from '../../analysis/statement-parts.js';
import { integer, sameType } from '../../analysis/types.js';
import {
  callsMadeBy,
  contains,
  flattened,
  hasEffects,
  isDynamic,
  isExpr,
  mapCall,
  mapParts,
  namesAny,
  referenceTo,
  rootOf,
  type Part,
} from '../../analysis/walk.js';
import { reachable } from '../../reachable.js';
import { arrayOf, arrayUses, isElement, isLaidOut, type Element } from './array-uses.js';
import {
  callsIn,
  declaredIn,
  expressionsOf,
  repeatedIn,
  surveyOf,
  wholeProgram,
} from './survey.js';

export function partType({ kind }: Type): Type {
  return { family: 'real', kind };
}

export function joined(re: Expr, im: Expr): Expr {
  const type: Type = { family: 'complex', kind: re.type.kind };
  return { is: 'operation', operator: 'complex', type, rank: 0, operands: [re, im] };
}

/** The two reals of `complex(re, im)`. */
export function halvesOf(e: Expr | undefined): readonly Expr[] | undefined {
  return e?.is === 'operation' && e.operator === 'complex' && e.rank === 0 ? e.operands : undefined;
}

const interleaved = new WeakSet<Variable>();

/** Whether an element is the second half of one that was COMPLEX, and so the first half of none. */
export function isImaginary(e: Element): boolean {
  return interleaved.has(arrayOf(e) as Variable) && integerValue(e.subscripts[0] as Expr) === 2;
}

const isComplex = ({ type }: { type: Type }): boolean => type.family === 'complex';

/** Whether it names a COMPLEX variable, or passes anything for a COMPLEX dummy. */
function dealsInComplex(unit: Unit): boolean {
  return (
    namesAny(unit, isComplex) ||
    callsMadeBy([unit]).some((call) => pairsOf(call).some(([, dummy]) => isComplex(dummy)))
  );
}

/** The variables that must stay objects, since something needs a reference to one, or to an element. */
function referredTo(unit: Unit): Set<Variable | undefined> {
  const found = new Set<Variable | undefined>();
  const pinAll = (e: Part): boolean =>
    contains(e, (part) => (part.is === 'variable' && found.add(part.variable), false));
  declaredIn(unit).forEach(pinAll);
  for (const it of flattened(unit.body)) {
    const isInput = it.is === 'io' && (it.verb === 'read' || it.format.is === 'namelist');
    const takesPlaces = isInput || ['imsl', 'intrinsic', 'bind', 'point'].includes(it.is);
    for (const e of expressionsOf(it)) {
      // Both halves of an element work out its subscripts.
      const isAwkward = (part: Part): boolean =>
        part.is === 'imsl' ||
        (isElement(part) &&
          isComplex(part) &&
          (hasEffects(part) ||
            part.subscripts.some((it) =>
              contains(it, (inner) => 'type' in inner && isComplex(inner)),
            )));
      if (takesPlaces) pinAll(e);
      else contains(e, (part) => isAwkward(part) && pinAll(part));
    }
    for (const [actual, dummy] of callsIn(it).flatMap(pairsOf)) {
      const isRun = isLaidOut(dummy) && arrayOf(actual) !== undefined;
      const isValue = dummy.dimensions.length === 0 && !dummy.boxed && !isDynamic(dummy);
      if (!isRun && !(isValue && sameType(actual.type, dummy.type))) found.add(rootOf(actual));
    }
  }
  return found;
}

/** The variables that some statement which runs again and again names. */
function busyIn(unit: Unit, isHot: boolean): Set<Variable> {
  const found = new Set<Variable>();
  for (const it of isHot ? flattened(unit.body) : repeatedIn(unit)) {
    for (const e of it.is === 'io' ? [] : expressionsOf(it)) {
      contains(e, (part) => (part.is === 'variable' && found.add(part.variable), false));
    }
  }
  return found;
}

export const splitComplexVariables = wholeProgram((all) => {
  const units = all.map(({ unit }) => unit);
  const variables = units.flatMap((unit) => unit.variables.filter(isComplex));
  if (variables.length === 0) return;
  const { hot, passed } = surveyOf(all[0].program);
  const users = all.filter(({ unit }) => dealsInComplex(unit));
  const { wholes, shared, handings } = arrayUses(users.map(({ unit }) => unit));
  const pinned = new Set(users.flatMap(({ unit }) => [...referredTo(unit)]));
  const busy = new Set(users.flatMap(({ unit }) => [...busyIn(unit, hot.has(unit))]));
  // The callers of a library are the user's own, and pass the objects that its headings promise.
  const isProgram = units.some(({ sort }) => sort === 'program');

  const isFree = (it: Variable): boolean =>
    isComplex(it) &&
    !pinned.has(it) &&
    !it.initial &&
    it.data.length === 0 &&
    !isDynamic(it) &&
    !it.attributes.has('target') &&
    !it.attributes.has('optional');
  const mayBeReals = (it: Variable): boolean => {
    const { role, owner, common } = it;
    const isOwnDummy =
      role === 'dummy' && owner.sort === 'procedure' && !owner.imported && !passed.has(owner);
    const isSeen = role === 'dummy' || common !== undefined || owner.sort === 'module';
    return (
      isFree(it) &&
      isLaidOut(it) &&
      !wholes.has(it) &&
      (role === 'local' || isOwnDummy) &&
      (isProgram || !isSeen)
    );
  };

  // Arrays that are each other's arguments, or one member of a COMMON block, must have one form.
  const links = new Map<Variable, Variable[]>();
  const link = (a: Variable, b: Variable): void => {
    links
      .set(a, links.get(a) ?? [])
      .get(a)
      ?.push(b);
    links
      .set(b, links.get(b) ?? [])
      .get(b)
      ?.push(a);
  };
  const fixed = variables.filter((it) => !mayBeReals(it));
  for (const { actual, dummy } of handings) {
    const array = arrayOf(actual);
    const ends = [array, dummy].filter((it): it is Variable => it !== undefined && isComplex(it));
    const isAlike = [actual, dummy].every(
      ({ type }) =>
        sameType(partType(dummy.type), type) ||
        sameType({ family: 'complex', kind: dummy.type.kind }, type),
    );
    fixed.push(...ends.filter((it) => !array || !isAlike || !mayBeReals(it)));
    if (ends.length === 2) link(ends[0], ends[1]);
  }
  for (const it of variables) {
    const identity = identityOf(it);
    if (identity.is === 'variable') link(it, identity);
  }
  const kept = reachable(fixed, (it) => links.get(it));
  const arrays = reachable(
    variables.filter((it) => busy.has(it) && !kept.has(it)),
    (it) => links.get(it),
  );
  for (const it of arrays) {
    const dimensions = [{ lower: integer(1), upper: integer(2) }, ...it.dimensions];
    Object.assign(it, { type: partType(it.type), dimensions, shaped: false });
    interleaved.add(it);
  }

  const scalars = new Map<Variable, Expr>();
  for (const it of variables) {
    const { role, owner, name, source, attributes } = it;
    const isOwn =
      role === 'local' && owner.sort !== 'module' && !it.common && !it.storage && !shared.has(it);
    if (
      !isOwn ||
      it.dimensions.length > 0 ||
      it.boxed ||
      isSaved(it) ||
      !isFree(it) ||
      !busy.has(it)
    )
      continue;
    const halves = ['re', 'im'].map((half) =>
      newVariable(newName(`${name.text}_${half}`, name.place), owner, role, partType(it.type), {
        source,
        attributes,
        changed: true,
      }),
    );
    owner.variables.splice(owner.variables.indexOf(it), 1, ...halves);
    scalars.set(it, joined(referenceTo(halves[0]), referenceTo(halves[1])));
  }

  const half = (e: Expr, which: 1 | 2): Expr => {
    const base = referenceTo(arrayOf(e) as Variable);
    if (!isElement(e)) return base;
    const subscripts = [integer(which), ...(e.subscripts as Expr[]).map(mapped)];
    return { ...e, base, subscripts, type: base.type };
  };
  const mappedCall = (call: Call): Call => {
    const { dummies } = call.callee.signature();
    const runs = new Set(
      call.args.filter(
        (it, i) =>
          isExpr(it) &&
          arrays.has(arrayOf(it) as Variable) &&
          typeof dummies[i] === 'object' &&
          dummies[i].is === 'variable' &&
          isLaidOut(dummies[i]),
      ),
    );
    return mapCall(call, (it) => (runs.has(it) ? half(it, 1) : mapped(it)));
  };
  const mapped = (e: Expr): Expr => {
    if (e.is === 'variable') return scalars.get(e.variable) ?? e;
    if (e.is === 'call') return { ...e, call: mappedCall(e.call) };
    if (arrays.has(arrayOf(e) as Variable)) return joined(half(e, 1), half(e, 2));
    return withoutJoining(mapParts(e, mapped));
  };
  const rewritten = (it: Statement): Statement =>
    it.is === 'call' ? { ...it, call: mappedCall(it.call) } : mapOperandsOf(it, mapped);
  if (arrays.size + scalars.size === 0) return;
  for (const lowering of users) lowering.rewrite((it) => [rewritten(it)]);
});

/** The real or the imaginary part of `complex(re, im)` is at hand. */
function withoutJoining(e: Expr): Expr {
  if (e.rank > 0 || e.type.family === 'complex' || hasEffects(e)) return e;
  if (e.is === 'intrinsic' && e.name === 'aimag') return asValue(halvesOf(e.args.z)?.[1]) ?? e;
  const re = e.is === 'operation' && e.operator === 'convert' && halvesOf(e.operands[0])?.[0];
  return re ? { ...e, operands: [re] } : e;
}

/** In parentheses, so that no callee can store into it. */
function asValue(e: Expr | undefined): Expr | undefined {
  return e && { is: 'operation', operator: '()', type: e.type, rank: 0, operands: [e] };
}
