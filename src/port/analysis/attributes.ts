// A variable's attributes. A program has few different sets of them, so each is made once and shared.
import type { Attribute } from '../syntax/tree.js';

export type Attributes = ReadonlySet<Attribute>;

export const NO_ATTRIBUTES: Attributes = new Set();

const known = new Map<string, Attributes>();

export function addAttribute(holder: { attributes: Attributes }, attribute: Attribute): void {
  const all = [...holder.attributes, attribute].sort();
  const key = all.join();
  if (!known.has(key)) known.set(key, new Set(all));
  holder.attributes = known.get(key) as Attributes;
}
