const box = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** Two rooms with `count` holes each, whose paths must take all `2 count` bends of a corridor. */
export function bends(count) {
  const width = 100_000;
  const length = 2 * count * width;
  const rings = [box(-1e12, 0, 0, 1e12), box(length, 0, 1e12, 1e12)];
  for (let i = 0; i < count; i++) {
    const x = 2 * i * width;
    const y = (i % 2) * 2 * width;
    rings.push(box(x, y, x + width, y + width), box(x + width, 0, x + 2 * width, 3 * width));
    const far = 100 * (i + 1);
    for (const left of [-far, length + far + 1]) rings.push(box(left, far, left + 1, far + 1));
  }
  return { rings };
}
