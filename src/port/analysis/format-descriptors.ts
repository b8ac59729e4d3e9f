// What the translator reads in a FORMAT: which descriptor meets which item, and which blanks are idle.
import { piecesOf, rewritten, WIDTHLESS } from '../syntax/format-text.js';
import { evaluate } from './constants.js';
import type { Io, Item, Unit } from './model.js';

/** A FORMAT statement's text, less the runs of blanks that its continuation lines left. */
export function tidied(format: string): string {
  return format.includes('  ') ? rewritten(format, (part) => part.replace(/ {2,}/g, ' ')) : format;
}

/** For each FORMAT statement, which many others may use, and each format that is a constant. */
const known = new WeakMap<object, string>();

/** The descriptors, with a comma for each text; undefined if the format is made as the program runs. */
function descriptorsOf(unit: Unit, { format }: Io): string | undefined {
  const source = format.is === 'label' ? unit.formats.get(format.label) : undefined;
  const text = format.is === 'text' ? evaluate(format.value) : source?.text;
  if (typeof text !== 'string') return undefined;
  const key = source ?? format;
  if (!known.has(key)) known.set(key, descriptorsIn(text));
  return known.get(key);
}

function descriptorsIn(text: string): string {
  const bare = piecesOf(text).flatMap((piece) => (piece.is === 'descriptors' ? piece.text : []));
  return bare
    .join(',')
    .replaceAll(' ', '')
    .toUpperCase()
    .replace(/T[LR]?\d+|B[NZ]/g, ',');
}

/** The letters of the data descriptors that the first `count` items meet, before any reversion. */
function lettersOf(descriptors: string, count: number): string {
  const groups = [{ letters: '', repeat: 1 }];
  const append = (letters: string, repeat: number): void => {
    const group = groups[groups.length - 1];
    group.letters = (group.letters + letters.repeat(Math.min(repeat, count))).slice(0, count);
  };
  for (const [, repeat, token] of descriptors.matchAll(
    /(?<!\d)(\d*)([()]|[AILBOZFD]|[EG][SN]?\d*\.?\d*(?:E\d+)?)/g,
  )) {
    const closed = token === ')' && groups.length > 1 ? groups.pop() : undefined;
    if (closed) append(closed.letters, closed.repeat);
    else if (token === '(') groups.push({ letters: '', repeat: Number(repeat || 1) });
    else append(token[0], Number(repeat || 1));
  }
  return groups[0].letters;
}

function holdsText(item: Item): boolean {
  return item.is === 'implied-do'
    ? item.items.some(holdsText)
    : /character|derived/.test(item.type.family);
}

/** Whether the statement can be seen to take a number under `A`, as programs did before CHARACTER. */
export function takesNumberAsText(unit: Unit, io: Io): boolean {
  const descriptors = descriptorsOf(unit, io);
  if (!descriptors?.includes('A') || io.items.length === 0) return false;
  if (!io.items.some(holdsText)) return true;
  // Which descriptor an item meets is known up to the first item of several values.
  const several = io.items.findIndex(
    (it) => it.is === 'implied-do' || it.rank > 0 || /complex|derived/.test(it.type.family),
  );
  const items = several < 0 ? io.items : io.items.slice(0, several + 1);
  const letters = lettersOf(descriptors, items.length);
  return items.some((item, i) => letters[i % letters.length] === 'A' && !holdsText(item));
}

/**
 * How much of a number's type a statement's editing can show: none, so that a plain number serves; its
 * family and precision; or its very bytes.
 */
export type Editing = 'plain' | 'typed' | 'bytes';

export function editingOf(unit: Unit, io: Io, numbersHoldText: boolean): Editing {
  const isEdited = !['list', 'unformatted', 'namelist'].includes(io.format.is);
  const descriptors = descriptorsOf(unit, io);
  if (descriptors === undefined) return isEdited || numbersHoldText ? 'bytes' : 'typed';
  const showsText = (numbersHoldText && /[AL]/.test(descriptors)) || takesNumberAsText(unit, io);
  if (showsText || /[BOZ]/.test(descriptors)) return 'bytes';
  return /G|EN|[ED]S?0/.test(descriptors) || descriptors.search(WIDTHLESS) >= 0 ? 'typed' : 'plain';
}
