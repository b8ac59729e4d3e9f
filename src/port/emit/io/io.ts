// I/O statements: the call, and then what their IOSTAT=, END= and other specifiers ask for.

import { isContiguous } from '../../analysis/elemental.js';
import { editingOf } from '../../analysis/format-descriptors.js';
import type { Expr, Io } from '../../analysis/model.js';
import { isLong } from '../../analysis/types.js';
import { wholeOf } from '../../analysis/walk.js';
import type { Code } from '../../target/code.js';
import type { Js, Term } from '../../target/js.js';
import * as js from '../../target/js.js';
import { code, type Context } from '../context.js';
import { arrayPlace, elementsOf } from '../expressions/arrays.js';
import { reference, write } from '../expressions/designators.js';
import { printedText } from '../expressions/literals.js';
import { fitted } from '../expressions/operations.js';
import { jump, line, when } from '../lines.js';
import { inputList, placeOf } from './input-lists.js';
import { outputList } from './io-lists.js';
import { namelist } from './namelists.js';

/** The specifiers that every statement sets in its control object, with their types and first values. */
const STATUS: Readonly<Record<string, [type: string, blank: Term] | undefined>> = {
  IOSTAT: ['number', '0'],
  IOMSG: ['string', js.quoted('')],
  SIZE: ['number', '0'],
  NEWUNIT: ['number', '0'],
};

function formatOf(context: Context, { format }: Io): Js {
  switch (format.is) {
    case 'list':
      return js.quoted('*');
    case 'unformatted':
      return js.node(context.runtime('UNFORMATTED'));
    case 'label':
      return js.node(context.format(format.label));
    case 'namelist':
      return namelist(context, format);
    case 'assigned':
      return format.labels
        .map((label) => js.node(context.format(label)))
        .reduceRight((rest, name, i) =>
          js.choice(
            js.infix(context.value(format.value), '===', String(format.labels[i])),
            name,
            rest,
          ),
        );
    case 'variable': {
      const { items } = format.value as Expr & { is: 'constructor' };
      const withNumber = (sum: Js, text: Js, i: number): Js =>
        js.infix(js.infix(sum, '+', context.value(items[i - 1] as Expr)), '+', text);
      return js.call(
        context.runtime('runtimeFormat'),
        format.texts.map(printedText).reduce(withNumber),
      );
    }
    case 'text': {
      const { value } = format;
      if (value.is === 'literal' && /\)\s*$/.test(String(value.value)))
        return printedText(String(value.value));
      return js.call(
        context.runtime('runtimeFormat'),
        value.rank > 0 ? elementsOf(context, value) : context.value(value),
      );
    }
  }
}

function unitOf(context: Context, { unit, verb, inputs }: Io): Js {
  if (!unit) return js.quoted('*');
  const count = inputs.get('BYTES');
  if (count)
    return js.call(context.runtime('bufferFile'), context.value(count), placeOf(context, unit));
  if (unit.type.family !== 'character') return context.value(unit);
  if (unit.rank > 0)
    return js.call(
      context.runtime('internalFile'),
      wholeOf(unit) && isContiguous(unit) ? elementsOf(context, unit) : arrayPlace(context, unit),
    );
  const isRead = verb === 'read' && !(unit.is === 'variable' && unit.variable.boxed);
  return js.call(
    context.runtime('internalFile'),
    isRead ? js.object([['value', context.value(unit)]]) : reference(context, unit),
  );
}

/** Stores a number, a LOGICAL or text that `compat` has given. */
export function receive(context: Context, target: Expr, given: Js): Code {
  const value =
    target.type.family === 'character'
      ? fitted(context, code(given, { type: { family: 'character', kind: 1 } }), target)
      : given;
  return line(write(context, target, isLong(target.type) ? js.call('BigInt', value) : value));
}

export function ioStatement(context: Context, io: Io): Code[] {
  const { verb, inputs, outputs, jumps, items } = io;
  const lengthWanted = outputs.get('IOLENGTH');
  if (lengthWanted)
    return [
      receive(
        context,
        lengthWanted,
        js.call(context.runtime('IOLENGTH'), ...outputList(context, items, 'typed')),
      ),
    ];
  const isStatus = (key: string): boolean =>
    STATUS[key] !== undefined && !(verb === 'inquire' && key === 'SIZE');
  const statuses = [...outputs.keys()].filter(isStatus);
  const takesUnit = verb !== 'open' && verb !== 'close' && (verb !== 'inquire' || io.unit);
  const entries: [key: string, value: Term][] = takesUnit ? [['UNIT', unitOf(context, io)]] : [];
  for (const [key, value] of inputs) {
    const isText = value.is === 'literal' && typeof value.value === 'string';
    if (key !== 'BYTES')
      entries.push([key, isText ? printedText(value.value) : context.value(value)]);
  }
  for (const key of statuses) entries.push([key, STATUS[key]?.[1] ?? '']);
  for (const key of jumps.keys()) entries.push([key, 'false']);
  const codes: Code[] = [];
  let control =
    entries.length === 1 && takesUnit && verb !== 'inquire'
      ? js.node(entries[0][1])
      : js.object(entries);
  if (statuses.length + jumps.size > 0) {
    const base =
      { open: 'OpenOptions', close: 'CloseOptions', inquire: 'InquireOptions' }[verb as string] ??
      'IoControl';
    const sure = js.object(statuses.map((key) => [key, STATUS[key]?.[0] ?? '']));
    const type = context.runtimeType(base);
    const name = context.temporary(
      base === 'IoControl' ? 'io' : verb,
      statuses.length > 0 ? js.infix(type, '&', sure) : type,
    );
    codes.push(line(js.assignment(name, control)));
    control = js.node(name);
  }

  codes.push(...statementCall(context, io, control, entries.length > 0, isStatus));
  for (const key of statuses) {
    const store = receive(context, outputs.get(key) as Expr, js.member(control, key));
    // These two are left as they were unless the statement has something to put in them.
    const isOptional = key === 'IOMSG' || (key === 'NEWUNIT' && statuses.length + jumps.size > 1);
    codes.push(isOptional ? when(js.member(control, key), [store]) : store);
  }
  for (const [key, label] of jumps) codes.push(when(js.member(control, key), [jump(label)]));
  return codes;
}

function statementCall(
  context: Context,
  io: Io,
  control: Js,
  hasKeywords: boolean,
  isStatus: (key: string) => boolean,
): Code[] {
  const { verb, items } = io;
  const name = context.runtime(verb.toUpperCase());
  switch (verb) {
    case 'print':
    case 'write': {
      const list = outputList(context, items, editingOf(context.unit, io, context.numbersHoldText));
      return [
        line(js.call(name, ...(verb === 'write' ? [control] : []), formatOf(context, io), ...list)),
      ];
    }
    case 'read': {
      const { targets, returned } = inputList(context, items);
      const call = js.call(name, control, formatOf(context, io), ...targets);
      return [line(returned.length > 0 ? js.assignment(js.tuple(returned), call) : call)];
    }
    case 'open':
    case 'close':
      if (!io.unit) return [line(js.call(name, control))];
      return [line(js.call(name, unitOf(context, io), ...(hasKeywords ? [control] : [])))];
    case 'inquire': {
      const wanted = [...io.outputs].filter(([key]) => !isStatus(key));
      const call = js.call(name, control);
      if (wanted.length === 1 && wanted[0][0] !== 'NAME')
        return [receive(context, wanted[0][1], js.member(call, wanted[0][0]))];
      const answer = context.temporary('inquiry', context.runtimeType('Inquiry'));
      return [
        line(js.assignment(answer, call)),
        ...wanted.map(([key, target]) => {
          const store = receive(context, target, js.member(answer, key));
          return key === 'NAME'
            ? when(js.infix(js.member(answer, key), '!==', 'undefined'), [store])
            : store;
        }),
      ];
    }
    default:
      return [line(js.call(name, control))];
  }
}
