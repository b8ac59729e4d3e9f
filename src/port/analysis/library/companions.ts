// Calls of the IMSL routines that `knap-sack/compat` has: KNAP_SACK and its companions.
import { invalid, unsupported, type Place } from '../../diagnostics.js';
import { extended } from '../../extended.js';
import { integerValue } from '../constants.js';
import { noteChange } from '../entities.js';
import { matchAny, parameters, type Given, type Parameter } from '../keywords.js';
import type { Expr, ImslArgument, ImslCall, Scope, Type } from '../model.js';
import { DOUBLE, INTEGER, REAL, typeName } from '../types.js';
import { isDefinable, rootOf } from '../walk.js';

/** The Fortran 90 forms, in the notation of keywords.ts. Optional arguments become keywords. */
const FORTRAN_90: Readonly<Record<string, string | undefined>> = {
  knap_sack: 'depth:i.! a:r[] b:r. c:r[] x_best:r[]! best_value:r.! x_bounds:i[]?',
  sort_real: 'x:r[] y:r[]! nsize:i.? iperm:i[]?! icycle:i[]?! iopt:id[]?',
  show: 'x:irc[] text:s.? image:s.?! iopt:id[]?',
  rnun: 'r:r[]! nr:i.?',
  rnund: 'k:i. ir:i[]! nr:i.?',
  svrgp: 'ra:r[] rb:r[]! iperm:i[]! n:i.?',
  svrgn: 'ra:r[] rb:r[]! n:i.?',
  svigp: 'ia:i[] ib:i[]! iperm:i[]! n:i.?',
  svign: 'ia:i[] ib:i[]! n:i.?',
  permu: 'x:r[] ipermu:i[] xpermu:r[]! n:i.? ipath:i.?',
  wrrrn: 'title:s. a:r[] nra:i.? nca:i.? lda:i.? itring:i.?',
  wrirn: 'title:s. mat:i[] nrmat:i.? ncmat:i.? ldmat:i.? itring:i.?',
};

/** The FORTRAN 77 forms, and the routines with one form. An element may stand for an array. */
const FORTRAN_77: Readonly<Record<string, string | undefined>> = {
  rnun: 'nr:i. r:r!',
  rnund: 'nr:i. k:i. ir:i!',
  svrgp: 'n:i. ra:r rb:r! iperm:i!',
  svrgn: 'n:i. ra:r rb:r!',
  svigp: 'n:i. ia:i ib:i! iperm:i!',
  svign: 'n:i. ia:i ib:i!',
  permu: 'n:i. x:r ipermu:i ipath:i. xpermu:r!',
  wrrrn: 'title:s. nra:i. nca:i. a:r lda:i. itring:i.',
  wrirn: 'title:s. nrmat:i. ncmat:i. mat:i ldmat:i. itring:i.',
  rnset: 'iseed:i.',
  rnget: 'iseed:i.!',
  rnopt: 'iopt:i.',
  erset: 'iersvr:i. ipact:i. isact:i.',
  umach: 'n:i. nunit:i.',
  iercd: '',
  n1rty: 'iopt:i.',
  rnunf: '',
  amach: 'i:i.',
  dmach: 'i:i.',
  cpsec: '',
};

const RESULTS: Readonly<Record<string, Type | undefined>> = {
  iercd: INTEGER,
  n1rty: INTEGER,
  cpsec: REAL,
  rnunf: REAL,
  drnunf: DOUBLE,
  amach: REAL,
  dmach: DOUBLE,
};

const WITH_DOUBLE_NAME = ['rnun', 'rnunf', 'svrgp', 'svrgn', 'permu', 'wrrrn'];
const ROUTINES = [...new Set([...Object.keys(FORTRAN_90), ...Object.keys(FORTRAN_77)])];

/** The routine behind a name such as `DSVRGP` or `S_SORT_REAL`. */
export function companionOf(key: string): string | undefined {
  if (ROUTINES.includes(key)) return key;
  const bare = key.replace(/^([sd]_|d)/, '');
  const isKnown = key.includes('_') ? ROUTINES.includes(bare) : WITH_DOUBLE_NAME.includes(bare);
  return isKnown ? bare : undefined;
}

/** `result` is the type of a function, and absent for a subroutine. */
export function companionCall(
  key: string,
  given: readonly Given[],
  scope: Scope,
  place: Place,
): { call: ImslCall; result?: Type; form: 'fortran77' | 'fortran90' } {
  const routine = companionOf(key) ?? key;
  const isDouble = key !== routine && key.startsWith('d');
  const lists = [key === `d${routine}` ? undefined : FORTRAN_90[routine], FORTRAN_77[routine]];
  const forms = lists.filter((list) => list !== undefined).map(parameters);
  // The argument of AMACH is I in the Fortran 90 manual, and N in the FORTRAN 77 one.
  const spelled = given.map((it) =>
    /^.mach$/.test(routine) && it.keyword === 'n' ? { ...it, keyword: 'i' } : it,
  );
  const { args, form } = matchAny(key, spelled, forms, place);
  const isOld = form === 1 || !lists[0];
  const name = isOld && isDouble ? (routine === 'amach' ? 'dmach' : `d${routine}`) : routine;

  const call = {
    name: name.toUpperCase(),
    positional: [] as ImslArgument[],
    keywords: [] as ImslArgument[],
  };
  // UMACH reads a unit when N is positive, and sets it when N is negative.
  const which = routine === 'umach' ? integerValue(args.n) : undefined;
  const output = routine === 'rnget' ? args.iseed : which && which > 0 ? args.nunit : undefined;
  if (output) noteChange(scope, output, place);
  for (const dummy of forms[form]) {
    const value = args[dummy.name] as Expr | undefined;
    if (!value || (output && value === output)) continue;
    const eitherWay = dummy.name === 'nunit' && which === undefined && isDefinable(value);
    const passing = passingOf({ ...dummy, set: dummy.set || eitherWay }, value, place);
    if (dummy.set || eitherWay) noteChange(scope, value, place);
    if (passing === 'reference' && value.is === 'variable') value.variable.boxed = true;
    const realKind = routine === 'knap_sack' ? 8 : isOld ? (isDouble ? 8 : 4) : value.type.kind;
    const { family, kind } = value.type;
    if ((family === 'integer' && kind !== 4) || (family === 'real' && kind !== realKind)) {
      invalid(
        `${dummy.name.toUpperCase()} of ${call.name} cannot be ${typeName(value.type)}`,
        place,
      );
    }
    const isKeyword = dummy.optional && !['x_bounds', 'text'].includes(dummy.name);
    call[isKeyword ? 'keywords' : 'positional'].push({
      keyword: dummy.name.toUpperCase(),
      value,
      passing,
    });
  }
  return {
    call: extended(call, { output }),
    result: RESULTS[name],
    form: isOld ? 'fortran77' : 'fortran90',
  };
}

function passingOf(
  { name, form, set }: Parameter,
  value: Expr,
  place: Place,
): ImslArgument['passing'] {
  if (form === 'scalar') return set ? 'reference' : 'value';
  if (
    form === 'either' &&
    value.is === 'variable' &&
    value.rank > 0 &&
    value.variable.shape !== 'assumed-shape' &&
    !value.variable.attributes.has('pointer')
  )
    return 'sequence';
  if (value.rank > 0) return set ? 'changed-array' : 'array';
  if (value.is === 'subscript' && rootOf(value)) return 'sequence';
  return unsupported(`a scalar as IMSL's array ${name.toUpperCase()}`, place);
}
