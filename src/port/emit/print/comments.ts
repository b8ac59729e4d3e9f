// Fortran's comments as `//` lines, which neither JavaScript nor any tool can take for more.
import { printable } from '../../../text/printable.js';
import type { Place } from '../../diagnostics.js';
import { baseName } from '../../target/places.js';

/** Words that compilers, linters and bundlers obey. Each is broken where its group ends. */
const DIRECTIVES =
  /(@(?=ts-|jsx|flow|vite-|__\w+__)|#(?=__\w+__)|<(?=reference|amd-)|source(?=(?:Mapping)?URL)|(?:[et]slint|prettier|biome|oxlint|deno|dprint)(?=-)|(?:c8|v8|istanbul|node:coverage) (?=ignore|disable))/gi;

/** One comment, without its leading blanks if it is a remark. */
export function commentText(text: string): string {
  // Of ASCII, only the controls need more than to be copied.
  const shown = /[^ -~\t]/.test(text) ? text.split('\t').map(printable).join('\t') : text;
  const safe = shown.replace(DIRECTIVES, '$1\\');
  return `// ${safe}`.trimEnd();
}

/** Says where a function came from. */
export function originComment({ file, line }: Place): string {
  return `/** From ${commentText(baseName(file)).slice(3)}, line ${line}. */`;
}

/**
 * A run of comment lines, less the margin that they share; '' is a blank line. Fortran sets off a
 * comment with empty ones, where TypeScript has a blank line before it.
 */
export function commentLines(lines: readonly (string | null)[]): string[] {
  let margin = Infinity;
  for (const line of lines) {
    // A line that starts at its mark, such as a row of stars, says nothing of the margin.
    const indent = line?.search(/[^ \t]/) ?? -1;
    if (indent > 0) margin = Math.min(margin, indent);
  }
  const result: string[] = [];
  let gap: 'none' | 'empty' | 'blank' = 'none';
  for (const line of lines) {
    if (line === null) {
      gap = 'blank';
    } else if (line.trim() === '') {
      if (gap === 'none') gap = 'empty';
    } else {
      if (gap !== 'none') result.push(gap === 'empty' && result.length > 0 ? '//' : '');
      result.push(commentText(/^[ \t]/.test(line) ? line.slice(margin) : line));
      gap = 'none';
    }
  }
  if (gap === 'blank' || (gap === 'empty' && result.length === 0)) result.push('');
  return result;
}
