// What a statement other than an I/O statement may not be, and where it departs from gfortran.
import { isCarried } from '../analysis/carried.js';
import { isSame, mayBeMoved, mayOverlap, mayRead, selectorsOf } from '../analysis/dependence.js';
import { pairsOf } from '../analysis/effects.js';
import { isContiguous, isElemental } from '../analysis/elemental.js';
import type { Call, Expr, Statement } from '../analysis/model.js';
import { contains, type Part } from '../analysis/walk.js';
import { Diagnostics, unsupported } from '../diagnostics.js';
import { checkCall } from './calls.js';
import { checkLibraryCall } from './expressions.js';
import { needSize } from './sizes.js';

export function checkStatement(it: Statement, diagnostics: Diagnostics): void {
  switch (it.is) {
    case 'assign':
      noteOwnSubscript(it, diagnostics);
      noteOwnPlace(it, diagnostics);
      return needSize(it.value);
    case 'point':
      if (it.value.rank > 0 && isElemental(it.value) && /integer|real/.test(it.value.type.family))
        unsupported('a pointer to a numeric component of an array');
      return needSize(it.value);
    case 'call':
      noteTextInParentheses(it.call, diagnostics);
      return checkCall(it.call);
    case 'imsl':
      return checkLibraryCall(it.call);
    case 'intrinsic':
      Object.values(it.args).forEach(needSize);
      return checkFilled(it.name === 'date_and_time' ? it.args.values : it.args.get);
    case 'where':
      return checkWhere(it, diagnostics);
    case 'forall':
      return checkForall(it, diagnostics);
    default:
      return undefined;
  }
}

/** `compat` fills the arrays of DATE_AND_TIME and RANDOM_SEED in place, as default INTEGERs. */
function checkFilled(array: Expr | undefined): void {
  if (!array) return;
  const isStrided =
    array.is === 'subscript'
      ? array.subscripts.length > 1 || array.subscripts.some((it) => it.is !== 'range' || it.step)
      : !isContiguous(array);
  if (array.type.kind !== 4 || isStrided)
    unsupported('this kind or section of array in an intrinsic subroutine');
}

/** As in `A = B(A(4:1:-1)) + 1`. */
function noteOwnSubscript(
  { target, value, place }: Statement & { is: 'assign' | 'point' },
  diagnostics: Diagnostics,
): void {
  const isOwn = (it: Part): boolean =>
    it.is !== 'range' &&
    it.is !== 'implied-do' &&
    it.rank > 0 &&
    mayOverlap(it, target) &&
    !isSame(it, target);
  if (
    target.rank > 0 &&
    contains(value, (it) => it.is === 'subscript' && it.subscripts.some(isOwn))
  )
    diagnostics.add(
      'note',
      place,
      'this assignment may change its own vector subscript; the port reads it first, as the standard says, and gfortran may not',
    );
}

/** As in `B(F(B(1))) = C`, where gfortran finds the element again for each allocatable component. */
function noteOwnPlace(
  { target, place }: Statement & { is: 'assign' | 'point' },
  diagnostics: Diagnostics,
): void {
  if (target.type.family !== 'derived') return;
  const { components } = target.type.definition;
  const hasAllocatable = components.some(({ attributes }) => attributes.has('allocatable'));
  if (hasAllocatable && mayBeMoved(target, target))
    diagnostics.add(
      'note',
      place,
      "this assignment may change its target's subscript; the port reads it once, as the standard says, and gfortran may not",
    );
}

/** As in `CALL S(T, (T))`, where gfortran passes T itself twice. */
function noteTextInParentheses(call: Call, diagnostics: Diagnostics): void {
  const isChanged = (e: Expr): boolean =>
    pairsOf(call).some(([actual, dummy]) => dummy.changed && mayOverlap(actual, e));
  for (const it of call.args) {
    if (it?.is !== 'operation' || it.operator !== '()' || it.type.family !== 'character') continue;
    if (isChanged(it.operands[0]))
      diagnostics.add(
        'note',
        call.place,
        'this call may change text that it is also given in parentheses; the port passes a copy, as the standard says, and gfortran may not',
      );
  }
}

function checkWhere({ arms, place }: Statement & { is: 'where' }, diagnostics: Diagnostics): void {
  const statements = arms.flatMap(({ body }) => body);
  for (const it of statements) {
    const isAssignment =
      it.is === 'assign' ? it.target.rank > 0 : it.is === 'call' && it.call.callee.elemental;
    if (!isAssignment && it.is !== 'where' && it.is !== 'continue')
      diagnostics.add('unsupported', it.place, 'this statement within WHERE');
    const isElement = (part: Part): boolean =>
      it.is === 'assign' &&
      part.is === 'subscript' &&
      part.rank === 0 &&
      mayOverlap(part, it.target);
    if (
      it.is === 'assign' &&
      [it.value, ...arms.map(({ test }) => test)].some((e) => contains(e, isElement))
    )
      diagnostics.add(
        'note',
        place,
        'this WHERE reads an element that it may change; the port reads it first, as the standard says, and gfortran may not',
      );
  }
}

function checkForall(forall: Statement & { is: 'forall' }, diagnostics: Diagnostics): void {
  const counters = forall.controls.map(({ variable }) => variable);
  for (const it of forall.body) {
    if (!['assign', 'call', 'forall', 'continue'].includes(it.is))
      diagnostics.add('unsupported', it.place, 'this statement within FORALL');
    if (it.is !== 'assign') continue;
    const { target, value, place } = it;
    if (selectorsOf(target).some((part) => part?.is === 'range' && mayRead(part, target)))
      diagnostics.add(
        'unsupported',
        place,
        "a FORALL that changes the bounds of its own target's section",
      );
    else if (
      [value, forall.mask, ...selectorsOf(target)].some((e) => isCarried(e, target, counters))
    )
      diagnostics.add(
        'note',
        place,
        'this FORALL may read what it changes; the port reads first, as the standard says, and gfortran may not',
      );
  }
}
