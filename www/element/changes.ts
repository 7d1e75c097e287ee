/** Gives a function that says whether a topic's value differs from the one it was last given. */
export function watchChanges(known = new Map<string, unknown>()) {
  return (topic: string, value: unknown): boolean => {
    const isNew = known.get(topic) !== value;
    known.set(topic, value);
    return isNew;
  };
}
