// The types of the names that a unit does not declare.
import { invalid } from '../diagnostics.js';
import type { BuildOptions } from '../options.js';
import type * as syntax from '../syntax/tree.js';
import { Lazy, newName } from './entities.js';
import { defaultType } from './kinds.js';
import type { Type } from './model.js';

export class ImplicitRules {
  private readonly rules: { letters: string; type: Lazy<Type> }[] = [];
  private isNone = false;

  /** `inherited` are the host's rules, which hold for the letters that these leave open. */
  constructor(
    declarations: readonly syntax.Declaration[],
    private readonly options: BuildOptions,
    typeOf: (spec: syntax.TypeSpec) => Type,
    private readonly inherited?: ImplicitRules,
  ) {
    for (const declaration of declarations) {
      if (declaration.is !== 'implicit') continue;
      this.isNone ||= declaration.rules.length === 0;
      for (const { type, letters } of declaration.rules) {
        const resolved = new Lazy(newName('IMPLICIT', declaration.place), () => typeOf(type));
        this.rules.push({ letters, type: resolved });
      }
    }
  }

  /** Undefined under IMPLICIT NONE. */
  find(name: syntax.Name): Type | undefined {
    const rule = this.rules.findLast(({ letters }) => letters.includes(name.key[0]));
    if (rule || this.isNone) return rule?.type.get();
    if (this.inherited) return this.inherited.find(name);
    return defaultType(this.options, /^[i-n]/.test(name.key) ? 'integer' : 'real');
  }

  typeOf(name: syntax.Name): Type {
    return this.find(name) ?? invalid(`${name.text} has no type`, name.place);
  }
}
