// Input and output statements.
import { invalid } from '../diagnostics.js';
import { placeIn } from '../source/statement.js';
import type { Bare } from './declarations.js';
import { expression, transferItems, withinLimit } from './expressions.js';
import { findOutside, pastGroup, type Scanner } from './scanner.js';
import type { IoVerb, Specifier, Statement } from './tree.js';
import { BARE_KEYWORD, bufferSpecifiers, standardSpecifiers, type Written } from './vendor-io.js';

/** With `isBuffered`, it is an ENCODE or a DECODE. */
export function io(s: Scanner, verb: IoVerb, isBuffered = false): Bare<Statement> {
  const specifiers = new Map<string, Specifier>();
  const transfers = verb === 'read' || verb === 'write' || verb === 'print';
  if (isBuffered || hasControlList(s, verb)) {
    for (const { key, value, from } of controlList(s, verb, isBuffered)) {
      if (specifiers.has(key))
        invalid(`${key.toUpperCase()}= is given twice`, placeIn(s.statement, from));
      specifiers.set(key, value);
    }
    if (transfers) s.take(',');
  } else if (transfers) {
    specifiers.set('unit', '*').set('fmt', specifier(s));
    if (!s.done) s.expect(',');
  } else {
    specifiers.set('unit', expression(s));
  }
  const listed = !s.done && (transfers || specifiers.has('iolength'));
  return {
    is: 'io',
    verb,
    specifiers,
    items: listed ? withinLimit(s.list(transferItems).flat()) : [],
  };
}

function controlList(s: Scanner, verb: IoVerb, isBuffered: boolean): Written[] {
  const transfers = verb === 'read' || verb === 'write';
  const unnamed = isBuffered ? [] : transfers ? ['unit', 'fmt'] : ['unit'];
  const next = (): Written => {
    const from = s.at;
    const bare = verb === 'open' && s.code[from - 1] === ',' && s.match(BARE_KEYWORD);
    if (bare)
      return {
        key: bare,
        value: { is: 'logical', value: true, place: placeIn(s.statement, from) },
        from,
        to: s.at,
      };
    const key = s.keywordName()?.key ?? unnamed.shift() ?? s.expected('a keyword and =');
    return { key, value: specifier(s), from, to: s.at };
  };
  if (transfers && isBuffered) {
    const list = bufferSpecifiers(s, verb, specifier);
    while (s.take(',')) list.push(next());
    s.expect(')');
    return list;
  }
  const list = s.enclosedList(next);
  return verb === 'open' || verb === 'close' ? standardSpecifiers(s, verb, list) : list;
}

function specifier(s: Scanner): Specifier {
  return s.take('*') ? '*' : expression(s);
}

/** A parenthesis may also open a format or a unit: `READ (F) // G, X` and `REWIND (N) + 1`. */
function hasControlList(s: Scanner, verb: IoVerb): boolean {
  const { code, at } = s;
  if (verb === 'print') return false;
  if (verb === 'write' || verb === 'open' || verb === 'close' || verb === 'inquire') return true;
  if (s.next !== '(') return false;
  const after = code.charAt(pastGroup(code, at));
  return after === '' || !'+-*/'.includes(after) || findOutside(code, at + 1, ',') >= 0;
}
