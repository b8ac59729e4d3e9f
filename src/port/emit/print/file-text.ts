// One file on its way to text. Each function is printed as soon as it is written, so that the trees of a
// large program are never all in memory at once.
import { statement, type Step } from '../../flow/steps.js';
import { structure } from '../../flow/structure.js';
import type { Code } from '../../target/code.js';
import type { Declaration, Js } from '../../target/js.js';
import * as js from '../../target/js.js';
import { addMentions, mentionsIn, nodesOf, noMentions } from './mentions.js';
import { print, type Printed } from './print.js';
import { declarationsIn, narrowGroup, narrowScopes } from './scopes.js';

export class FileText {
  private steps: Step[] = [];
  private readonly functions = new Map<Step, Printed>();
  private readonly mentions = noMentions();

  append(codes: readonly Code[]): void {
    for (const step of structure(codes)) {
      if (step.is !== 'group') {
        this.steps.push(step);
        continue;
      }
      addMentions(this.mentions, narrowGroup(step));
      mentionsIn([step], this.mentions);
      const head = step.head.is === 'heading' ? { ...step.head, parameters: [] } : step.head;
      const stub: Step = { is: 'group', head, steps: [] };
      this.functions.set(stub, print([step]));
      this.steps.push(stub);
    }
  }

  prepend(codes: readonly Code[]): void {
    const rest = this.steps.splice(0);
    this.append(codes);
    this.steps = this.steps.concat(rest);
  }

  /** Call once every function is in. Returns the declarations of the top level. */
  settle(): Declaration[] {
    narrowScopes(this.steps, [], this.mentions);
    return declarationsIn(this.steps);
  }

  /** Puts the imports in front. TypeScript takes a file with no import or export for a script. */
  print(ending: readonly Code[], importsOf: (names: ReadonlySet<string>) => Js[]): Printed {
    const last = structure(ending);
    const imports = importsOf(mentionsIn(last, this.mentions).all).map(statement);
    const isExport = (it: Js | undefined): boolean =>
      it !== undefined && 'isExported' in it && it.isExported === true;
    if (imports.length === 0 && !this.steps.flatMap(nodesOf).some(isExport))
      last.push(statement(js.prefix('export ', js.object([]))));
    return print(
      [...imports, { is: 'comment', lines: [null] }, ...this.steps, ...last],
      this.functions,
    );
  }
}
