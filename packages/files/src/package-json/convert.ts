/** An object's entries as a map, for editing a section such as `dependencies`. */
export function convertToMap<Value = string>(
  object: Record<string, Value> = {},
): Map<string, Value> {
  return new Map(Object.entries(object));
}

/** A map's entries as an object, sorted by key. */
export function convertToObject<Value = string>(
  map: Map<string, Value> = new Map(),
): Record<string, Value> {
  return Object.fromEntries([...map].sort(([one], [other]) => (one < other ? -1 : 1)));
}
