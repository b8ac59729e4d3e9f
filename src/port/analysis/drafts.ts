// Gathers what a unit's declarations say of each name, which may be spread over many statements.
import { invalid, type Diagnostics } from '../diagnostics.js';
import type * as syntax from '../syntax/tree.js';
import { addAttribute, NO_ATTRIBUTES, type Attributes } from './attributes.js';

export interface Draft {
  readonly name: syntax.Name;
  attributes: Attributes;
  type?: syntax.TypeSpec;
  length?: syntax.Length;
  bounds?: readonly syntax.Bound[];
  initial?: syntax.Expression;
  /** The old `/1, 2/` after its name. */
  data?: readonly syntax.DataValue[];
  /** It stands in DATA or EQUIVALENCE. Known only within a host. */
  isStored?: boolean;
  /** The interface of `PROCEDURE(LIKE)`. */
  like?: syntax.Name;
  /** The declaration that completes it. */
  source?: syntax.Declaration;
}

/** Every field is set from the start, since objects of one shape are faster to read. */
function newDraft(name: syntax.Name): Draft {
  return {
    name,
    attributes: NO_ATTRIBUTES,
    type: undefined,
    length: undefined,
    bounds: undefined,
    initial: undefined,
    data: undefined,
    isStored: false,
    like: undefined,
    source: undefined,
  };
}

export class Drafts {
  readonly byKey = new Map<string, Draft>();
  /** PUBLIC (true) or PRIVATE (false). Unlike other attributes, these declare nothing. */
  readonly access = new Map<string, boolean>();
  isPublic = true;
  savesAll = false;

  constructor(declarations: readonly syntax.Declaration[], diagnostics: Diagnostics) {
    for (const declaration of declarations) {
      diagnostics.attempt(declaration.place, () => this.read(declaration));
    }
  }

  of(name: syntax.Name): Draft {
    let draft = this.byKey.get(name.key);
    if (!draft) this.byKey.set(name.key, (draft = newDraft(name)));
    return draft;
  }

  /** What stands in DATA or EQUIVALENCE is the unit's own, and hides a name of its host. */
  addStorageObjects(declarations: readonly syntax.Declaration[]): void {
    const add = (item: syntax.ListItem): void => {
      if (item.is === 'name') this.of(item.name).isStored = true;
      else if (item.is === 'implied-do') item.items.forEach(add);
      else if ('base' in item) add(item.base);
    };
    for (const it of declarations) {
      if (it.is === 'equivalence') it.sets.flat().forEach(add);
      if (it.is === 'data') it.sets.flatMap(({ targets }) => targets).forEach(add);
    }
  }

  private read(declaration: syntax.Declaration): void {
    if (declaration.is === 'common') {
      for (const { entities } of declaration.blocks) {
        for (const entity of entities) this.add(entity, declaration);
      }
    } else if (declaration.is === 'type') {
      this.setAccess(declaration.name, declaration.attributes);
    } else if (declaration.is === 'procedure') {
      const { like, attributes, entities } = declaration;
      for (const entity of entities) {
        this.setAccess(entity.name, attributes);
        const draft = this.add(entity, declaration);
        draft.like = like;
        for (const attribute of [...attributes, 'external' as const])
          addAttribute(draft, attribute);
      }
    } else if (declaration.is === 'declare') {
      const { type, attributes, entities } = declaration;
      if (entities.length === 0 && attributes.includes('save')) this.savesAll = true;
      if (entities.length === 0 && attributes.includes('private')) this.isPublic = false;
      // VOLATILE may name a host's or a module's variable, and means nothing to a port.
      if (!type && attributes[0] === 'volatile') return;
      for (const entity of entities) {
        if (this.setAccess(entity.name, attributes) && !type) continue;
        const draft = this.add(entity, declaration, entity.bounds ?? declaration.bounds);
        for (const attribute of attributes) addAttribute(draft, attribute);
        if (type && draft.type)
          invalid(`${entity.name.text} already has a type`, entity.name.place);
        draft.type ??= type;
      }
    }
  }

  private setAccess({ key }: syntax.Name, attributes: readonly syntax.Attribute[]): boolean {
    const says = attributes.includes('public') || attributes.includes('private');
    if (says) this.access.set(key, attributes.includes('public'));
    return says;
  }

  private add(
    entity: syntax.Entity,
    source: syntax.Declaration,
    bounds: Draft['bounds'] = entity.bounds,
  ): Draft {
    const { name, length, initial, data } = entity;
    const draft = this.of(name);
    if (bounds && draft.bounds) invalid(`${name.text} already has dimensions`, name.place);
    draft.bounds ??= bounds;
    draft.length ??= length;
    draft.data ??= data;
    // It is declared where its value or its bounds are, which others' bounds may rest on.
    if (initial || (!draft.initial && (bounds || (source.is === 'declare' && source.type))))
      draft.source = source;
    draft.initial ??= initial;
    draft.source ??= source;
    return draft;
  }
}
