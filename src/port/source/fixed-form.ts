// Fixed form: a label in columns 1 to 5, a continuation mark in column 6, the statement up to
// column 72, and then a sequence number. A tab in the first six columns leads to column 7.
import type { Diagnostics } from '../diagnostics.js';
import type { SourceOptions } from '../options.js';
import { isBlank, isDigit, Joiner, skipBlanks } from './joiner.js';
import type { SourceText } from './source-text.js';
import type { Statements } from './statement.js';

/** Columns 73 to 80 of a numbered card. */
const SEQUENCE_FIELD = /^[\w .$-]{2,6}\d\d *$/;
/** What a card's last eight columns may hold, unless it goes on from the statement. */
const CARD_LABEL = /^[\w .$*-]{0,8}$/;
/** The marks that Compaq's compiler takes after a tab, beside the digits that gfortran takes. */
const VENDORS_MARKS = '*&$\\';
/** OpenMP's conditional line: a comment mark and `$`, and then a label or a continuation mark. */
const CONDITIONAL = /^[Cc*!]\$([ \d]{3}|[ \d]{0,3}\t)/;

export function readFixedForm(
  source: SourceText,
  options: SourceOptions,
  diagnostics: Diagnostics,
): Statements {
  const { text, starts, ends } = source;
  const { fixedLineLength: lineLength = 72, dLines } = options;
  const joiner = new Joiner(source, false, options, diagnostics);
  const isNumbered = (line: number): boolean =>
    lineLength === 72 &&
    ends[line] > starts[line] + 72 &&
    SEQUENCE_FIELD.test(text.slice(starts[line] + 72, ends[line]));
  const numbered = starts.filter((start, line) => text[start] === ' ' && isNumbered(line)).length;
  const cutShort = `text past column ${lineLength} is ignored; if it is code, give --line-length`;
  let begun = false;

  for (let line = 0; line < starts.length; line++) {
    const start = starts[line];
    const end = ends[line];
    // A comment may run past column 72, so it is cut there only in a deck whose code is numbered.
    const lastOfText = numbered > 0 && isNumbered(line) ? start + 72 : end;
    const isDebugging = 'Dd'.includes(text[start]);
    const isConditional = options.openmp && CONDITIONAL.test(text.slice(start, start + 6));
    const skipped = isConditional ? 2 : isDebugging && dLines === 'code' ? 1 : 0;
    const first = skipBlanks(text, start + skipped, end);
    const { labelEnd, mark, field } = columnsOf(text, start, end);
    const limit = lineLength === 0 ? end : field + lineLength - 6;
    if (first >= Math.min(end, limit)) {
      if (first < end && text[first] === '!') joiner.comment(first + 1, end);
      else joiner.blankLine();
    } else if (first === start && ('Cc*'.includes(text[start]) || (isDebugging && dLines))) {
      joiner.comment(start + 1, lastOfText);
    } else if (text[first] === '!' && first !== mark) {
      joiner.comment(first + 1, lastOfText);
    } else if (text[first] === '#' && first !== mark) {
      joiner.preprocessorLine(first);
    } else if (first === start && /^[Dd][ \t\d]/.test(text.slice(start, start + 2))) {
      const message =
        'a line with D in column 1 needs -fd-lines-as-code or -fd-lines-as-comments in --compiler-flags';
      diagnostics.add('error', source.placeOf(start), message);
    } else {
      const continues = mark < end && !isBlank(text[mark]) && text[mark] !== '0';
      const label = first < labelEnd ? text.slice(first, labelEnd).replace(/\s/g, '') : '';
      const misplaced = label !== '' && /\D/.test(label);
      if (!continues || misplaced) joiner.finishStatement();
      if (misplaced) {
        joiner.fault(first, 'columns 1 to 5 of fixed form may hold only a label');
      } else if (continues && (label !== '' || !begun)) {
        joiner.fault(mark, `column 6 marks a continuation, but ${whyNot(begun)}`);
      } else if (label !== '') {
        joiner.setLabel(label, first);
      }
      if (continues && text[mark - 1] === '\t' && !isDigit(text[mark])) {
        options.respellings?.marks.push(source.originOf(line));
      }
      begun = true;
      joiner.field(field, Math.min(end, limit), lastOfText);
      if (end > limit && !joiner.remarked && mayBeCode(text, limit, end, numbered)) {
        diagnostics.add('note', source.placeOf(limit), cutShort);
      }
      if (lineLength > 0 && !options.noPadding) joiner.pad(limit - Math.max(end, field));
    }
  }
  return joiner.finish();
}

/** Whether what stands past the last column could be more of the statement, and no card's label. */
function mayBeCode(text: string, limit: number, end: number, numberedCards: number): boolean {
  const tail = text.slice(limit, end).trimEnd();
  if (/^\s*([&!]|$)/.test(tail)) return false;
  if (!CARD_LABEL.test(tail)) return true;
  if (numberedCards > 2 && /^[\w ]{4}/.test(tail)) return false;
  const standsApart = isBlank(text[limit - 1]) && isBlank(text[limit - 2]);
  return !standsApart || /^ *[-*.]+ *\w/.test(tail);
}

function whyNot(begun: boolean): string {
  return begun ? 'the line has a label' : 'no statement comes before it';
}

/** Where a line's label ends, where its continuation mark would be, and where column 7 is. */
function columnsOf(
  text: string,
  start: number,
  end: number,
): { labelEnd: number; mark: number; field: number } {
  for (let at = start; at < Math.min(end, start + 6); at++) {
    if (text[at] !== '\t') continue;
    const next = text[at + 1];
    const marked = at + 1 < end && next !== '0' && (isDigit(next) || VENDORS_MARKS.includes(next));
    return { labelEnd: at, mark: marked ? at + 1 : at, field: at + (marked ? 2 : 1) };
  }
  return { labelEnd: Math.min(end, start + 5), mark: start + 5, field: start + 6 };
}
