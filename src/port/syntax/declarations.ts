// The declarations that take one statement each.
import { invalid, unsupported } from '../diagnostics.js';
import { ATTRIBUTE_STATEMENTS, isAmong, type DECLARATIONS } from './classify.js';
import {
  designator,
  expression,
  impliedDoOr,
  operator,
  primary,
  starLength,
  typeSpec,
} from './expressions.js';
import { findOutside, type Scanner } from './scanner.js';
import type {
  Attribute,
  Bound,
  DataValue,
  Declaration,
  Entity,
  Expression,
  ListItem,
  Located,
  Name,
  TypeSpec,
} from './tree.js';

/** A statement's own part, without what every statement carries. */
export type Bare<T> = T extends unknown ? Omit<T, keyof Located> : never;

export type DeclarationKind = Exclude<
  (typeof DECLARATIONS)[number] | 'typed',
  'module procedure' | 'sequence'
>;

const REFUSED_ATTRIBUTES = new Map([
  ['abstract', 'abstract type'],
  ['asynchronous', 'ASYNCHRONOUS'],
  ['bind', 'BIND (C binding)'],
  ['codimension', 'coarray'],
  ['extends', 'type extension'],
  ['kind', 'parameterized derived type'],
  ['len', 'parameterized derived type'],
]);

/** Reads what follows the keyword. */
export function declaration(s: Scanner, kind: DeclarationKind): Bare<Declaration> {
  switch (kind) {
    case 'typed':
      return typeDeclaration(s);
    case 'use':
      return use(s);
    case 'import':
      s.at = s.code.length;
      return { is: 'import' };
    case 'implicit':
      return { is: 'implicit', rules: s.match(/none(\(.*\))?$/y) ? [] : s.list(implicitRule) };
    case 'parameter': {
      const entities = s.next === '(' ? s.enclosedList(constant) : s.list(constant);
      return { is: 'declare', attributes: ['parameter'], entities };
    }
    case 'common': {
      const blocks = groups(s, () => entity(s, false));
      return { is: 'common', blocks: blocks.map(([name, entities]) => ({ name, entities })) };
    }
    case 'namelist': {
      const named = groups(s, () => s.name()).map(([name, members]) => ({
        name: name ?? invalid('a NAMELIST group needs a name'),
        members,
      }));
      return { is: 'namelist', groups: named };
    }
    case 'equivalence':
      return { is: 'equivalence', sets: s.list(() => s.enclosedList(designator)) };
    case 'data':
      return data(s);
    case 'procedure':
      return procedureDeclaration(s);
    default:
      return attributeStatement(s, kind);
  }
}

function typeDeclaration(s: Scanner): Bare<Declaration> {
  const type = typeSpec(s);
  let given: ReturnType<typeof attributeList> = { attributes: [] };
  if (findOutside(s.code, s.at, '::') >= 0) given = attributeList(s);
  else if (type?.length) s.take(',');
  const { attributes, bounds } = given;
  return { is: 'declare', type, attributes, bounds, entities: s.list(() => entity(s, true)) };
}

function procedureDeclaration(s: Scanner): Bare<Declaration> {
  s.expect('(');
  const { at } = s;
  let type = typeSpec(s);
  if (s.next !== ')') [s.at, type] = [at, undefined];
  const like = s.next === ')' ? undefined : s.name();
  s.expect(')');
  const { attributes } = s.seesName ? { attributes: [] } : attributeList(s);
  const entities = s.list((): Entity => {
    const name = s.name();
    return { name, initial: s.take('=>') ? expression(s) : undefined };
  });
  if (like) return { is: 'procedure', like, attributes, entities };
  if (attributes.includes('pointer')) unsupported('procedure pointer');
  return { is: 'declare', type, attributes: [...attributes, 'external'], entities };
}

/** Reads `, attribute, attribute ::`. */
export function attributeList(s: Scanner): { attributes: Attribute[]; bounds?: Bound[] } {
  const attributes: Attribute[] = [];
  let bounds: Bound[] | undefined;
  while (s.take(',')) {
    const { key, text, place } = s.name();
    const refused = REFUSED_ATTRIBUTES.get(key);
    if (refused) unsupported(refused, place);
    if (key === 'dimension') bounds = s.enclosedList(bound);
    else if (key === 'parameter') attributes.push(key);
    else if (isAmong(ATTRIBUTE_STATEMENTS, key)) attributes.push(...attribute(s, key));
    else invalid(`${text} is not an attribute`, place);
  }
  s.expect('::');
  return { attributes, bounds };
}

type AttributeWord = (typeof ATTRIBUTE_STATEMENTS)[number];

/** CONTIGUOUS changes no result, and DIMENSION, or DEC's VIRTUAL, shows in the bounds. */
function attribute(s: Scanner, word: AttributeWord): Attribute[] {
  if ((word === 'static' || word === 'automatic') && !s.options.decStatic) s.needs('-fdec-static');
  if (word === 'contiguous' || word === 'dimension' || word === 'virtual') return [];
  if (word === 'static') return ['save'];
  if (word !== 'intent') return [word];
  return s.enclosed(() => {
    if (s.keyword('in out')) return ['intent(inout)'];
    if (s.keyword('in')) return ['intent(in)'];
    return s.keyword('out') ? ['intent(out)'] : s.expected('IN, OUT or INOUT');
  });
}

function attributeStatement(s: Scanner, word: AttributeWord): Bare<Declaration> {
  if (word === 'pointer' && s.next === '(') unsupported('Cray pointer');
  if (word === 'virtual') s.respell(s.keywordAt, s.at, 'DIMENSION');
  const attributes = attribute(s, word);
  const access = word === 'public' || word === 'private';
  if (s.done && (access || word === 'save')) return { is: 'declare', attributes, entities: [] };
  s.take('::');
  const entities = s
    .list((): Entity[] => {
      if (access) return [{ name: genericName(s) }];
      if (word === 'save' && s.take('/')) {
        s.name();
        s.expect('/');
        return [];
      }
      const declared = entity(s, false);
      if (word === 'dimension' && !declared.bounds) s.expected("'('");
      return [declared];
    })
    .flat();
  return { is: 'declare', attributes: entities.length > 0 ? attributes : [], entities };
}

/** A field that only takes up room. Each is given a name of its own. */
function fillField(s: Scanner): Name | undefined {
  const { place, at } = s;
  if (!s.take('%fill')) return undefined;
  return { text: 'FILL', key: `%fill ${place.line} ${at}`, place };
}

export function entity(s: Scanner, typed: boolean): Entity {
  const name = fillField(s) ?? s.name();
  let bounds = s.next === '(' ? s.enclosedList(bound) : undefined;
  if (s.next === '[') unsupported('coarray', s.place);
  if (!typed) return { name, bounds };
  const length = s.take('*') ? starLength(s) : undefined;
  if (s.next === '(') bounds ??= s.enclosedList(bound);
  if (s.take('=>') || s.take('=')) return { name, bounds, length, initial: expression(s) };
  return { name, bounds, length, data: s.next === '/' ? dataValues(s) : undefined };
}

function bound(s: Scanner): Bound {
  if (s.sees('..')) unsupported('assumed rank', s.place);
  if (s.take('*')) return { upper: '*' };
  if (s.take(':')) return {};
  const first = expression(s);
  if (!s.take(':')) return { upper: first };
  if (s.next === ',' || s.next === ')') return { lower: first };
  return { lower: first, upper: s.take('*') ? '*' : expression(s) };
}

function constant(s: Scanner): Entity {
  const name = s.name();
  s.expect('=');
  return { name, initial: expression(s) };
}

/** `/NAME/ a, b /NAME/ c`, where a name may be left out, and at the start its slashes too. */
function groups<T>(s: Scanner, member: () => T): [Name | undefined, T[]][] {
  const found: [Name | undefined, T[]][] = [];
  do {
    let name: Name | undefined;
    if (s.take('/')) {
      if (s.seesName) name = s.name();
      s.expect('/');
    }
    const members = [member()];
    while (s.take(',') && s.next !== '/') members.push(member());
    found.push([name, members]);
  } while (s.next === '/');
  return found;
}

function implicitRule(s: Scanner): { type: TypeSpec; letters: string } {
  const type = typeSpec(s, true) ?? s.expected('a type or NONE');
  const letter = (): number => (s.match(/[a-z]/y) ?? s.expected('a letter')).charCodeAt(0);
  const ranges = s.enclosedList(() => {
    if (s.take('$')) return '$';
    const { place } = s;
    const first = letter();
    const last = s.take('-') ? letter() : first;
    if (last < first) invalid('these letters are not in alphabetical order', place);
    return String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
  });
  return { type, letters: ranges.join('') };
}

function data(s: Scanner): Bare<Declaration> {
  const target = (): ListItem => impliedDoOr(s, designator, target);
  const sets = [];
  do sets.push({ targets: s.list(target), values: dataValues(s) });
  while (s.take(',') || !s.done);
  return { is: 'data', sets };
}

function dataValues(s: Scanner): DataValue[] {
  s.expect('/');
  const values = s.list(() => {
    const first = signedConstant(s);
    return s.take('*') ? { repeat: first, value: signedConstant(s) } : { value: first };
  });
  s.expect('/');
  return values;
}

function signedConstant(s: Scanner): Expression {
  const { place, at } = s;
  const sign = s.match(/[-+]/y);
  const constant: Expression = sign
    ? { is: 'unary', operator: sign, operand: primary(s), place }
    : primary(s, place);
  return s.spanning(constant, at);
}

/** A name, `OPERATOR(+)` or `ASSIGNMENT(=)`. */
export function genericName(s: Scanner): Name {
  const { at } = s;
  const name = s.name();
  if (s.next !== '(') return name;
  if (name.key === 'read' || name.key === 'write') unsupported('defined I/O', name.place);
  if (name.key !== 'operator' && name.key !== 'assignment') return name;
  const inner = s.enclosed(() => {
    if (name.key === 'operator') return operator(s) ?? s.expected('an operator');
    s.expect('=');
    return '=';
  });
  const text = s.statement.written.slice(at, s.at);
  return { text, key: `${name.key}(${inner})`, place: name.place };
}

function use(s: Scanner): Bare<Declaration> {
  s.match(/(,(non_)?intrinsic)?::/y);
  const module = s.name();
  if (module.key === 'iso_c_binding') unsupported('ISO_C_BINDING (C binding)', module.place);
  if (!s.take(',')) return { is: 'use', module, only: false, names: [] };
  const only = s.take('only:');
  const rename = (): { local: Name; remote: Name } => {
    const local = genericName(s);
    if (s.take('=>')) return { local, remote: genericName(s) };
    return only ? { local, remote: local } : s.expected("'=>'");
  };
  return { is: 'use', module, only, names: only && s.done ? [] : s.list(rename) };
}
