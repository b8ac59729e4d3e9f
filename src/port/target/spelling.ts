// How each node of the tree is spelled, with parentheses only where they are needed. The result keeps
// its brackets and operators apart, so that layout.ts can choose where to break a line.
import type { Binding, Js } from './js.js';
import * as js from './js.js';

export type Doc = { readonly text: string } & (
  | { readonly is: 'word' }
  /** A literal that may be split into a sum, since it is a whole argument or value. */
  | { readonly is: 'string' }
  /** Parts with no break between them. */
  | { readonly is: 'run'; readonly parts: readonly Doc[] }
  /** Operands, each but the last followed by its mark, after which a line may end. */
  | {
      readonly is: 'chain';
      readonly parts: readonly Doc[];
      readonly marks: readonly string[];
      readonly precedence: number;
    }
  | {
      readonly is: 'brackets';
      readonly open: string;
      readonly inner: Doc;
      readonly close: string;
      /** They make an array or an object. */
      readonly isList: boolean;
    }
);

export const LIST = 0;
export const ASSIGNMENT = 1;
const [ARROW, UNARY, PRIMARY] = [2, 14, 17];

const PRECEDENCE: Readonly<Record<string, number>> = {
  ',': LIST,
  '=': ASSIGNMENT,
  '+=': ASSIGNMENT,
  '-=': ASSIGNMENT,
  '||': 3,
  '&&': 4,
  '|': 5,
  '&': 7,
  '===': 8,
  '!==': 8,
  '<': 9,
  '<=': 9,
  '>': 9,
  '>=': 9,
  as: 9,
  '<<': 10,
  '>>': 10,
  '+': 11,
  '-': 11,
  '*': 12,
  '/': 12,
  '**': 13,
};

export function word(text: string): Doc {
  return { is: 'word', text };
}

export function run(...given: (Doc | string)[]): Doc {
  const parts: Doc[] = [];
  let text = '';
  for (const it of given) {
    const part = typeof it === 'string' ? word(it) : it;
    if (part.is === 'run') for (const inner of part.parts) parts.push(inner);
    else parts.push(part);
    text += part.text;
  }
  return { is: 'run', parts, text };
}

export function chain(parts: readonly Doc[], marks: readonly string[], precedence: number): Doc {
  if (parts.length === 1) return parts[0];
  let text = parts[0]?.text ?? '';
  for (let i = 1; i < parts.length; i++) text += `${marks[i - 1]} ${parts[i].text}`;
  return { is: 'chain', parts, marks, precedence, text };
}

export function brackets(open: string, inner: Doc, close: string, isList: boolean = false): Doc {
  const pad = open === '{' && inner.text ? ' ' : '';
  return {
    is: 'brackets',
    open,
    inner,
    close,
    isList,
    text: open + pad + inner.text + pad + close,
  };
}

function listed(items: readonly Doc[]): Doc {
  return chain(
    items,
    items.map(() => ','),
    LIST,
  );
}

function precedenceOf(it: Js): number {
  if (it.is === 'infix') return PRECEDENCE[it.operator];
  if (it.is === 'prefix') return it.operator === 'new ' ? PRIMARY : UNARY;
  return it.is === 'choice' || it.is === 'arrow' ? ARROW : PRIMARY;
}

/** A long REAL sum nests a thousand calls. To spare the stack, their code gives `doc` itself. */
function within(it: Js, least: number, doc: Doc = docOf(it)): Doc {
  return precedenceOf(it) < least ? brackets('(', doc, ')') : doc;
}

function callOf({ callee, args }: Js & { is: 'call' }): Doc {
  const items: Doc[] = [];
  for (const it of args)
    items.push(it.is === 'string' ? whole(it) : within(it, ASSIGNMENT, docOf(it)));
  return run(within(callee, PRIMARY), brackets('(', listed(items), ')'));
}

/** An argument, an item or a value: a place where a long string may become a sum. */
function whole(it: Js): Doc {
  return it.is === 'string' ? { is: 'string', text: literalOf(it.value) } : within(it, ASSIGNMENT);
}

export function docOf(it: Js): Doc {
  switch (it.is) {
    case 'word':
      return word(it.text);
    case 'string':
      return word(literalOf(it.value));
    case 'call':
      return callOf(it);
    case 'member':
      return run(within(it.base, PRIMARY), `.${it.name}`);
    case 'index':
      return run(within(it.base, PRIMARY), brackets('[', docOf(it.argument), ']'));
    case 'generic':
      return word(`${spell(it.base)}<${spell(it.argument)}>`);
    case 'array':
      return brackets('[', listed(it.items.map(whole)), ']', true);
    case 'object': {
      const entries = it.entries.map(([key, value]) =>
        key === undefined || js.isWord(value, key) ? docOf(value) : run(`${key}: `, whole(value)),
      );
      return brackets('{', listed(entries), '}', true);
    }
    case 'prefix':
      return run(it.operator, within(it.operand, /^[-!]$/.test(it.operator) ? PRIMARY : LIST));
    case 'postfix':
      return run(within(it.operand, PRIMARY), it.operator);
    case 'infix':
      return operation(it);
    case 'choice':
      return chain(
        [within(it.test, 3), within(it.yes, 3), within(it.no, ARROW)],
        [' ?', ' :'],
        ARROW,
      );
    case 'arrow': {
      const head = run(parametersOf(it.parameters), it.result ? `: ${spell(it.result)}` : '');
      const body = within(it.body, it.body.is === 'object' ? Infinity : ARROW);
      return chain([head, body], [' =>'], ASSIGNMENT);
    }
    case 'binding': {
      const name = word(
        it.name + (it.isOptional ? '?' : '') + (it.type ? `: ${spell(it.type)}` : ''),
      );
      return it.value ? chain([name, whole(it.value)], [' ='], ASSIGNMENT) : name;
    }
    case 'declaration':
      return run(`${it.isExported ? 'export ' : ''}${it.keyword} `, listed(it.bindings.map(docOf)));
    case 'heading': {
      const name = `${it.isExported ? 'export ' : ''}function ${it.name}`;
      return run(name, parametersOf(it.parameters), `: ${spell(it.result)}`);
    }
  }
}

function parametersOf(parameters: readonly Binding[]): Doc {
  return brackets('(', listed(parameters.map(docOf)), ')');
}

/** Operators of one precedence make one chain, from the left. */
function operation(last: Js & { is: 'infix' }): Doc {
  const precedence = PRECEDENCE[last.operator];
  if (precedence === ASSIGNMENT)
    return chain([docOf(last.left), whole(last.right)], [` ${last.operator}`], precedence);
  // Readers do not carry these operators' precedence in their heads.
  const least =
    last.operator === '|' || last.operator === '<<' || last.operator === '>>'
      ? UNARY
      : last.operator === '||'
        ? 5
        : precedence + 1;
  const parts: Doc[] = [];
  const marks: string[] = [];
  let left: Js = last;
  while (
    left.is === 'infix' &&
    precedenceOf(left) === precedence &&
    (precedence !== 8 || left === last)
  ) {
    parts.push(within(left.right, least));
    marks.push(left.operator === ',' ? ',' : ` ${left.operator}`);
    left = left.left;
  }
  parts.push(within(left, least, docOf(left)));
  return chain(parts.reverse(), marks.reverse(), precedence);
}

/** On one line. */
export function spell(it: Js): string {
  return it.is === 'word' ? it.text : docOf(it).text;
}

/** A string literal. Whatever an editor or a parser might act on is escaped. */
function literalOf(text: string): string {
  if (/^[ !#-&(-[\]-~]*$/.test(text)) return `'${text}'`;
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/['"\\\p{C}\p{Zl}\p{Zp}]/gu, (character) => {
    if (`'"`.includes(character)) return character === mark ? `\\${mark}` : character;
    const named = { '\\': '\\\\', '\n': '\\n', '\t': '\\t' }[character];
    const units = character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
    return named ?? units.join('');
  });
  return mark + escaped + mark;
}
