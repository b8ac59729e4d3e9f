// The transitive closure of a relation.

/** Those given, and all that they lead to, directly or not. */
export function reachable<T>(from: Iterable<T>, next: (it: T) => Iterable<T> | undefined): Set<T> {
  const found = new Set(from);
  for (const it of found) for (const other of next(it) ?? []) found.add(other);
  return found;
}
