// A unit's statements as a flow tree, one for one and with their comments.
import { evaluate } from '../../analysis/constants.js';
import type { Arm, Expr, Loop, Range, Statement } from '../../analysis/model.js';
import { isLong, literal } from '../../analysis/types.js';
import type { Code } from '../../target/code.js';
import type { Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import { spell } from '../../target/spelling.js';
import { code, type Context } from '../context.js';
import { creation } from '../declarations/declarations.js';
import { procedureCall } from '../expressions/calls.js';
import { comparison, widened } from '../expressions/conditions.js';
import { imslCall } from '../expressions/imsl-calls.js';
import { constant, printedText } from '../expressions/literals.js';
import { ioStatement, receive } from '../io/io.js';
import { comments, jump, leaving, line, remarked, when } from '../lines.js';
import { scalarType } from '../types.js';
import { allocation } from './allocation.js';
import { assignment, bind, pointerAssignment } from './assignments.js';
import { loopHeading } from './loops.js';
import { after, assuming, either, NO_BELIEFS, type Beliefs } from './narrowing.js';
import { intrinsicSubroutine } from './subroutines.js';

type Of<K> = Statement & { is: K };

export class BodyWriter {
  /** What TypeScript believes at this point; undefined where control cannot come from above. */
  private beliefs: Beliefs | undefined = NO_BELIEFS;
  private current?: Statement;
  private readonly loopTargets = new Set<string>();
  private readonly beliefsAtLabels = new Map<string, Beliefs>();

  constructor(
    private readonly outer: Context,
    /** What a RETURN gives, from its alternate-return number if it has one. */
    private readonly result: (alternate?: Js) => Js | undefined,
  ) {}

  private get context(): Context {
    return this.outer.with({ beliefs: this.beliefs ?? NO_BELIEFS, statement: this.current });
  }

  block(statements: readonly Statement[]): Code[] {
    const all: Code[] = [];
    for (const statement of statements) {
      const { is, label, place, remark } = (this.current = statement);
      if (statement.comments.length > 0) all.push(...comments(statement.comments));
      if (label !== undefined) all.push(this.label(`L${label}`));
      const codes = this.statement(statement);
      for (const it of codes) it.place ??= place;
      if (is !== 'if' && is !== 'select' && is !== 'do' && is !== 'block') this.follow(codes);
      for (const it of remarked(codes, remark)) all.push(it);
    }
    return all;
  }

  private label(name: string): Code {
    this.beliefs = either([this.beliefs, this.beliefsAtLabels.get(name)]);
    return { is: 'label', name, place: undefined };
  }

  /** Updates the beliefs over statements that test nothing of the program's. */
  private follow(codes: readonly Code[]): void {
    for (const it of codes) {
      const before = this.beliefs;
      if (it.is === 'goto' && before)
        this.beliefsAtLabels.set(it.target, either([before, this.beliefsAtLabels.get(it.target)]));
      if (it.is === 'goto' || (it.is === 'simple' && it.leaves)) this.beliefs = undefined;
      else if (it.is === 'simple') this.beliefs &&= after(this.beliefs, it.js);
    }
  }

  private statement(statement: Statement): Code[] {
    const { context } = this;
    switch (statement.is) {
      case 'assign':
        return [line(assignment(context, statement.target, statement.value, statement.isExact))];
      case 'point':
        return [line(pointerAssignment(context, statement.target, statement.value))];
      case 'allocate':
      case 'deallocate':
      case 'nullify':
        return allocation(context, statement);
      case 'where':
      case 'forall':
        throw new Error(`${statement.is} was not lowered`);
      case 'call':
        return [this.call(statement)];
      case 'imsl': {
        const call = imslCall(context, statement.call);
        return [statement.call.output ? receive(context, statement.call.output, call) : line(call)];
      }
      case 'intrinsic':
        return intrinsicSubroutine(context, statement.name, statement.args);
      case 'io':
        return ioStatement(context, statement);
      case 'if':
        return this.chain(
          statement.arms,
          ({ test }, at) => test && at.value(test),
          ({ test }) => test,
        );
      case 'select':
        return this.select(statement);
      case 'do':
        return this.loop(statement);
      case 'block':
        return [
          ...statement.variables.map((it) => line(creation(context, it))),
          ...this.block(statement.body),
        ];
      case 'bind':
        return [line(bind(context, statement.variable, statement.value))];
      case 'exit':
      case 'cycle':
        return [this.leaveLoop(`${statement.is}${statement.loop}`)];
      case 'goto':
        return [jump(statement.target)];
      case 'branch': {
        const targets = [...new Set(statement.cases.map(([, target]) => target))];
        const cases = targets.map((target) => ({
          values: statement.cases.filter((it) => it[1] === target).map(([value]) => js.node(value)),
          body: [jump(target)],
        }));
        return [
          {
            is: 'switch',
            value: this.selector(
              statement.value,
              cases.flatMap(({ values }) => values),
            ),
            cases,
          },
        ];
      }
      case 'arithmetic-if':
        return this.arithmeticIf(statement);
      case 'continue':
        return [];
      case 'entry':
        this.beliefs = NO_BELIEFS;
        return [{ is: 'label', name: `entry${context.unit.entries.indexOf(statement.entry) + 1}` }];
      case 'return':
        return [this.leave(statement.value && context.value(statement.value))];
      case 'stop':
      case 'error-stop':
      case 'pause': {
        const { value } = statement;
        const isText = value?.is === 'literal' && typeof value.value === 'string';
        const given =
          value &&
          (isText
            ? printedText(String(value.value))
            : isLong(value.type)
              ? js.call('Number', context.value(value))
              : context.value(value));
        const call = js.call(
          context.runtime(statement.is.toUpperCase().replace('-', '_')),
          ...(given ? [given] : []),
        );
        return [statement.is === 'pause' ? line(call) : leaving(call)];
      }
    }
  }

  private leaveLoop(target: string): Code {
    this.loopTargets.add(target);
    return { is: 'goto', target, place: undefined };
  }

  /** The label to which a loop's EXIT or CYCLE goes, if it has one. */
  private loopLabel(name: string): Code[] {
    const label = this.label(name);
    return this.loopTargets.has(name) ? [label] : [];
  }

  leave(alternate?: Js): Code {
    const value = this.result(alternate);
    return leaving(js.returning(value));
  }

  private call({ call }: Of<'call'>): Code {
    const { context } = this;
    const labels = call.args.flatMap((it) => (it?.is === 'label' ? [it.label] : []));
    const text = procedureCall(context, call);
    if (labels.length === 0) return line(text);
    return {
      is: 'switch',
      value: text,
      cases: labels.map((label, i) => ({ values: [js.node(i + 1)], body: [jump(label)] })),
    };
  }

  /** IF, ELSE IF and ELSE. The comments above an ELSE go first within it. */
  private chain<Test>(
    arms: readonly Arm<Test>[],
    written: (arm: Arm<Test>, at: Context) => Js | undefined,
    condition: (arm: Arm<Test>) => Expr | undefined,
  ): Code[] {
    const ends: Beliefs[] = [];
    const parts = arms.map((arm, i) => {
      const test = condition(arm);
      const before = this.beliefs ?? NO_BELIEFS;
      const text = written(arm, this.context);
      this.beliefs = test && text ? assuming(this.context, before, test, true) : before;
      const body = this.block(arm.body);
      const codes =
        i > 0 ? [...comments(arm.comments), ...remarked([], arm.remark), ...body] : body;
      if (this.beliefs) ends.push(this.beliefs);
      this.beliefs = test && text ? assuming(this.outer, before, test, false) : text && before;
      return { text, codes };
    });
    if (this.beliefs) ends.push(this.beliefs);
    this.beliefs = ends.length > 0 ? either(ends) : undefined;
    return parts.reduceRight(
      (otherwise: Code[], { text, codes }) => (text ? [when(text, codes, otherwise)] : codes),
      [],
    );
  }

  /** A value to switch on, whose type TypeScript will not find at odds with the cases. */
  private selector(value: Expr, cases: readonly Js[]): Js {
    const { context } = this;
    const text = context.value(value);
    return evaluate(value) !== undefined || cases.some((it) => context.isNarrowed(text, it))
      ? widened(text, value.type)
      : text;
  }

  /** A value that is tested more than once, kept in a variable unless it is one. */
  private once(value: Expr, base: string): [Expr, Code[]] {
    const { context } = this;
    if (value.is === 'variable') return [value, []];
    const name = context.temporary(base, scalarType(context, value.type));
    const store = line(js.assignment(name, context.value(value)));
    this.follow([store]);
    return [code(name, value), [store]];
  }

  private select({ value, arms }: Of<'select'>): Code[] {
    const { context } = this;
    const isText = value.type.family === 'character';
    const single = (it: Expr | Range): it is Expr => it.is !== 'range';
    if (value.type.family !== 'logical' && arms.every(({ test = [] }) => test.every(single))) {
      const caseOf = (it: Expr): Js =>
        isText
          ? constant(context, String(evaluate(it)).replace(/(?<! ) +$/, ''), it.type)
          : context.value(it);
      const lists = arms.map(({ test = [] }) => test.filter(single).map(caseOf));
      const selector = isText
        ? js.call(context.runtime('TRIM'), context.value(value))
        : this.selector(value, lists.flat());
      const before = this.beliefs ?? NO_BELIEFS;
      const cases = arms.map(({ body, ...at }, i) => {
        this.beliefs =
          lists[i].length > 0 ? new Map(before).set(spell(selector), lists[i].map(spell)) : before;
        return {
          values: lists[i],
          body: [...comments(at.comments), ...remarked([], at.remark), ...this.block(body)],
        };
      });
      this.beliefs = before;
      return [{ is: 'switch', value: selector, cases }];
    }
    const [subject, setUp] = this.once(value, 'selector');
    const matches = (at: Context, it: Expr | Range): Js => {
      if (value.type.family === 'logical' && single(it))
        return evaluate(it) ? at.value(subject) : js.not(at.value(subject));
      if (single(it)) return comparison(at, '==', subject, it);
      const ends = [
        it.first && comparison(at, '>=', subject, it.first),
        it.last && comparison(at, '<=', subject, it.last),
      ];
      return ends.filter((end) => end !== undefined).reduce((a, b) => js.infix(a, '&&', b));
    };
    const ordered = [...arms.filter(({ test }) => test), ...arms.filter(({ test }) => !test)];
    const chain = this.chain(
      ordered,
      ({ test }, at) => test?.map((it) => matches(at, it)).reduce((a, b) => js.infix(a, '||', b)),
      () => undefined,
    );
    return [...setUp, ...comments(ordered[0]?.comments), ...remarked(chain, ordered[0]?.remark)];
  }

  private loop(loop: Loop): Code[] {
    const { context } = this;
    const { id, name, control } = loop;
    const heading = control && loopHeading(context, control);
    const own = loop.while && context.value(loop.while);
    const test = own && heading ? js.infix(own, '&&', heading.test) : (own ?? heading?.test);
    this.beliefs &&= after(this.beliefs, heading?.start);
    const before = this.beliefs ?? NO_BELIEFS;
    this.beliefs = loop.while ? assuming(context, before, loop.while, true) : before;
    const body = this.block(loop.body).concat(this.loopLabel(`cycle${id}`));
    const isEndless = !control && !loop.while;
    this.beliefs = isEndless
      ? undefined
      : loop.while && !control
        ? assuming(context, before, loop.while, false)
        : before;
    const { start, step } = heading ?? {};
    return [
      { is: 'loop', name, start, test, step, body, place: undefined },
      ...this.loopLabel(`exit${id}`),
    ];
  }

  /** A NaN takes the third way, unless the first and third are one. */
  private arithmeticIf({ value, targets: [below, zero, above] }: Of<'arithmetic-if'>): Code[] {
    const test = (subject: Expr, operator: string): Js =>
      comparison(this.context, operator, subject, literal(value.type, isLong(value.type) ? 0n : 0));
    if (below === above && below !== zero)
      return [when(test(value, '/='), [jump(below)], [jump(zero)])];
    if (below === zero) return [when(test(value, '<='), [jump(below)], [jump(above)])];
    if (zero === above) return [when(test(value, '<'), [jump(below)], [jump(above)])];
    const [subject, setUp] = this.once(value, 'tested');
    return [
      ...setUp,
      when(
        test(subject, '<'),
        [jump(below)],
        [
          when(
            test(subject, value.type.family === 'integer' ? '==' : '<='),
            [jump(zero)],
            [jump(above)],
          ),
        ],
      ),
    ];
  }
}
