export function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  // `every` would take a tenth of a second on a large result.
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
