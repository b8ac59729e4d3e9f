// Copies a body's Code into Steps.
import type { Code, Target } from '../target/code.js';
import { numberOf } from './labels.js';
import {
  bodiesOf,
  goTo,
  isLoneGoto,
  newIf,
  newLabel,
  replaceAll,
  type Case,
  type Label,
  type Step,
} from './steps.js';

/** `structure` is given the body of each group. `jumps` says whether there is any goto, without which there is nothing to structure. */
export function copy(
  code: readonly Code[],
  structure: (body: readonly Code[]) => Step[],
): { steps: Step[]; jumps: boolean } {
  const labels = new Map<Target, Label>();
  const placed = new Set<Target>();
  const wanted = new Set<Target>();

  function labelled(name: Target): Label {
    if (!labels.has(name)) labels.set(name, newLabel(name));
    return labels.get(name) as Label;
  }

  function copyAll(list: readonly Code[]): Step[] {
    const steps: Step[] = [];
    for (const item of list) {
      if (item.is !== 'comment' || item.lines.length > 0) steps.push(copyOne(item));
    }
    return steps;
  }

  function copyOne(item: Code): Step {
    switch (item.is) {
      case 'label':
        if (placed.has(item.name)) throw new Error(`the label ${item.name} stands twice`);
        placed.add(item.name);
        return labelled(item.name);
      case 'goto': {
        wanted.add(item.target);
        const target = labelled(item.target);
        return goTo(target, item.remark, !numberOf(target));
      }
      case 'if': {
        const then = copyAll(item.then);
        let { remark } = item;
        if (isLoneGoto(then) && remark === undefined) {
          [remark, then[0].remark] = [then[0].remark, undefined];
        }
        return newIf(item.test, then, copyAll(item.otherwise), remark, item.place);
      }
      case 'loop': {
        const { is, name, start, test, step, remark, place } = item;
        return {
          is,
          name,
          start,
          test,
          step,
          remark,
          place,
          body: copyAll(item.body),
          position: 0,
          weight: 0,
          height: 0,
        };
      }
      case 'switch': {
        const cases = item.cases.map(({ values, body }) => ({
          values: [...values],
          isDefault: values.length === 0,
          body: copyAll(body),
        }));
        const computed = cases.every((arm) => arm.isDefault || isNumberedGoto(arm.body));
        if (!cases.some((arm) => arm.isDefault)) {
          cases.push({ values: [], isDefault: true, body: [] });
        }
        const { is, value, remark, place } = item;
        return {
          is,
          value,
          remark,
          place,
          computed,
          cases: computed ? joinedByTarget(cases) : cases,
        };
      }
      case 'group':
        return {
          is: 'group',
          head: item.head,
          remark: item.remark,
          place: item.place,
          steps: structure(item.body),
        };
      default:
        return item;
    }
  }

  const steps = copyAll(code);
  for (const name of wanted) if (!placed.has(name)) throw new Error(`no label is named ${name}`);
  if (wanted.size === 0 && placed.size > 0) dropLabels(steps);
  return { steps, jumps: wanted.size > 0 };
}

function dropLabels(steps: Step[]): void {
  replaceAll(
    steps,
    steps.filter(({ is }) => is !== 'label'),
  );
  for (const step of steps) bodiesOf(step).forEach(dropLabels);
}

function isNumberedGoto(steps: Step[]): boolean {
  return isLoneGoto(steps) && steps[0].remark === undefined && !!numberOf(steps[0].target);
}

function joinedByTarget(cases: Case[]): Case[] {
  const byTarget = new Map<Label, Case>();
  return cases.filter((arm) => {
    if (!isLoneGoto(arm.body) || arm.body[0].remark !== undefined) return true;
    const same = byTarget.get(arm.body[0].target);
    if (same) joinCase(same, arm);
    else byTarget.set(arm.body[0].target, arm);
    return !same;
  });
}

export function joinCase(kept: Case, other: Case): void {
  for (const value of other.values) kept.values.push(value);
  kept.isDefault ||= other.isDefault;
}
