// Elements and sections that stay within their bounds, whatever the data holds.
import { plus, type Index, type Scope, type Shape, type Storage, type View } from './scope.js';
import type { Type } from './types.js';
import { newPointer, newVariable } from './variables.js';

export interface Designator {
  text: string;
  view: View;
  shape: Shape;
  isWhole: boolean;
}

export interface Wishes {
  /** Writes an integer that reads the data. Without it, no subscript does. */
  data?: (shape: Shape) => string;
  /** Whether it is stored into, so that it must name no element twice. */
  isChanged?: boolean;
  hasNoVector?: boolean;
  /** FORALL's variables: each of their values must give other elements. */
  spread?: Index[];
  among?: (view: View) => boolean;
  avoiding?: Storage[];
}

const EXTENTS = [[], [], [6], [6], [6], [4], [4, 4], [4, 4], [4, 3], [3, 4], [2, 3, 4], [6, 2]];

/** What each dimension must hold: a FORALL's variable, or an extent of the section. */
type Need = Index | number;
const room = (need: Need) => (typeof need === 'number' ? need : need.high - need.low + 1);

/** The needs in order, each at a dimension that is long enough. */
function placed(needs: Need[], extents: Shape, isLate = false): (Need | undefined)[] | undefined {
  if (isLate) return placed(needs.toReversed(), extents.toReversed())?.toReversed();
  const left = [...needs];
  const places = extents.map((n) =>
    left.length > 0 && room(left[0]) <= n ? left.shift() : undefined,
  );
  return left.length === 0 ? places : undefined;
}

/** An integer from `low` to `high`. */
export function within(s: Scope, low: number, high: number, { data }: Wishes = {}): string {
  const index = s.pick(s.indices.filter((it) => it.high - it.low <= high - low));
  if (index && !s.oneIn(4)) return following(s, index, low, high);
  if (data && s.oneIn(4)) return plus(`modulo(${data([])}, ${high - low + 1})`, low);
  return s.number(s.int(low, high));
}

function following(s: Scope, index: Index, low: number, high: number): string {
  const slack = high - low - (index.high - index.low);
  const start = low + s.pick([0, s.int(0, slack)]);
  if (s.oneIn(5)) return `${start + index.high} - ${index.name}`;
  if (s.oneIn(8)) return plus(`modulo(${index.name} + n1, ${room(index)})`, start);
  return plus(index.name, start - index.low);
}

function section(s: Scope, n: number, low: number, high: number, wishes: Wishes, isOpen: boolean) {
  const { data, isChanged, hasNoVector } = wishes;
  if (n === 0) return `${s.number(low + 1)}:${s.number(low - s.int(0, 1))}`;
  if (!hasNoVector && s.oneIn(7)) {
    if (data && !isChanged && s.oneIn(2))
      return plus(`modulo(${data([n])}, ${high - low + 1})`, low);
    const left = Array.from({ length: high - low + 1 }, (_, i) => low + i);
    const drawn = () => s.number(left.splice(s.int(0, left.length - 1), 1)[0]);
    return `[${Array.from({ length: n }, drawn)}]`;
  }
  const step = s.pick(
    [1, 1, 1, 1, -1, -1, 2, -2, 3].filter((it) => Math.abs(it) * (n - 1) <= high - low),
  );
  const span = Math.abs(step) * (n - 1);
  const stride = step === 1 && !s.oneIn(9) ? '' : `:${s.number(step)}`;
  if (high - low > span && s.oneIn(3)) {
    const start = within(s, low, high - span, wishes);
    const ends = [start, plus(start, span)];
    return (step > 0 ? ends : ends.reverse()).join(':') + stride;
  }
  const start = s.int(low, high - span);
  // The last subscript need not be one that the section reaches.
  const beyond = s.int(0, Math.abs(step) - 1);
  if (step < 0) return `${s.number(start + span)}:${s.number(start - beyond)}${stride}`;
  const last = start + span + beyond;
  const first = start === low && s.oneIn(2) ? '' : s.number(start);
  return `${first}:${last === high && isOpen && s.oneIn(2) ? '' : s.number(last)}${stride}`;
}

function viewFor(s: Scope, type: Type, needs: Need[], wishes: Wishes): View {
  const { isChanged, among, avoiding = [] } = wishes;
  const suitable = s.views.filter(
    (it) =>
      it.type === type &&
      placed(needs, it.extents) &&
      !(isChanged && it.storage.isReadOnly) &&
      !avoiding.includes(it.storage) &&
      (!among || among(it)),
  );
  if (suitable.length > 0 && (among || !s.oneIn(3 * suitable.length ** 2 + 1)))
    return s.pick(suitable);
  const extents = s.pick(EXTENTS.filter((it) => placed(needs, it))) ?? needs.map(room);
  const view = newVariable(s, type, extents);
  if (view.isTarget) pointInto(s, view);
  return view;
}

/** Makes pointers to parts of a target. They are set before any loop begins. */
export function pointInto(s: Scope, target: View): void {
  const { indices } = s;
  s.indices = [];
  for (let n = s.int(1, 2); n > 0; n--) {
    const shape = shapeWithin(s, target).map((it) => Math.max(it, 2));
    if (!placed(shape, target.extents)) continue;
    const { text, isWhole } = partOf(s, target, shape, { hasNoVector: true });
    newPointer(s, target, text, isWhole ? target.lowers : shape.map(() => 1), shape);
  }
  s.indices = indices;
}

/** The shape of some part of the view, which is often the whole. */
export function shapeWithin(s: Scope, { extents }: View): Shape {
  if (s.oneIn(3)) return extents;
  return extents
    .filter(() => !s.oneIn(4))
    .map((n) => (s.oneIn(25) ? s.int(0, Math.min(1, n)) : s.int(Math.min(2, n), n)));
}

export function partOf(s: Scope, view: View, shape: Shape, wishes: Wishes): Designator {
  const { lowers, extents, whole } = view;
  const needs = [...shape, ...(wishes.spread ?? [])];
  if (whole && `${needs}` === `${extents}` && (needs.length === 0 || !s.oneIn(3)))
    return { text: whole, view, shape, isWhole: true };
  const subscripts = placed(needs, extents, s.oneIn(2)).map((need, d) => {
    const [low, high] = [lowers[d], lowers[d] + extents[d] - 1];
    if (need === undefined) return within(s, low, high, wishes);
    if (typeof need !== 'number') return following(s, need, low, high);
    return section(s, need, low, high, wishes, whole !== undefined);
  });
  return { text: view.at(subscripts), view, shape, isWhole: false };
}

export function designator(s: Scope, type: Type, shape: Shape, wishes: Wishes): Designator {
  const view = viewFor(s, type, [...shape, ...(wishes.spread ?? [])], wishes);
  return partOf(s, view, shape, wishes);
}

/** A designator of any shape. */
export function anyPart(s: Scope, type: Type, wishes: Wishes, isArray = false): Designator {
  const view = viewFor(s, type, isArray ? [2] : [], wishes);
  const shape = shapeWithin(s, view);
  return partOf(s, view, isArray && shape.length === 0 ? view.extents : shape, wishes);
}
