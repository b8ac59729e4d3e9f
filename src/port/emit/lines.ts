// Small pieces of the flow tree.
import { extended } from '../extended.js';
import type { Code } from '../target/code.js';
import type { Js } from '../target/js.js';
import * as js from '../target/js.js';

export function line(statement: Js): Code {
  return { is: 'simple', js: statement, place: undefined };
}

/** A statement that control does not come back from. */
export function leaving(statement: Js): Code {
  return { is: 'simple', js: statement, place: undefined, leaves: true };
}

export function constantLine(name: string, value: Js): Code {
  return line(js.declaration('const', js.binding(name, undefined, value)));
}

export function comments(lines: readonly (string | null)[] | undefined): Code[] {
  return lines?.length ? [{ is: 'comment', lines }] : [];
}

export const BLANK_LINE: Code = { is: 'comment', lines: [null] };

export function when(test: Js, then: readonly Code[], otherwise: readonly Code[] = []): Code {
  return { is: 'if', test, then, otherwise, place: undefined };
}

export function jump(label: number): Code {
  return { is: 'goto', target: `L${label}`, place: undefined };
}

/** Puts a line's own comment on the first of its statements, or else above them. */
export function remarked(codes: readonly Code[], remark: string | undefined): readonly Code[] {
  if (remark === undefined) return codes;
  const [first, ...rest] = codes as (Code | undefined)[];
  if (!first || first.is === 'comment' || first.is === 'label')
    return [...comments([remark]), ...codes];
  return [extended(first, { remark }), ...(rest as Code[])];
}
