// The benchmark families. Each takes a size and gives rings, to be filled by the even-odd rule.

/** A seeded source of integers from 0 up to, but not including, a limit of at most 2^53. */
function randomIntegers(seed) {
  let state = seed;
  const word = () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const remixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (remixed ^ (remixed >>> 16)) >>> 0;
  };
  return (limit) => ((word() >>> 11) * 2 ** 32 + word()) % limit;
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const rectangle = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

/** The outline of the cells of a square grid for which `keep(x, y)` holds. */
function outline(side, keep) {
  const rows = times(side, (y) => times(side, (x) => keep(x, y)));
  const at = (x, y) => Number(rows[y]?.[x] ?? false);
  const corners = [];
  for (let y = 0; y <= side; y++) {
    for (let x = 0; x <= side; x++) {
      const turns = Math.abs(at(x, y) - at(x - 1, y) - at(x, y - 1) + at(x - 1, y - 1));
      corners.push(...times(turns, () => [x, y]));
    }
  }
  // Corners pair up along each row, as they stand, and along each column, once sorted.
  const byColumn = [...corners.keys()].sort((a, b) => corners[a][0] - corners[b][0]);
  const sameColumn = new Int32Array(corners.length);
  for (const [rank, corner] of byColumn.entries()) sameColumn[corner] = byColumn[rank ^ 1];

  const rings = [];
  const used = new Uint8Array(corners.length);
  for (const first of corners.keys()) {
    const ring = [];
    for (let corner = first; !used[corner]; corner = sameColumn[corner ^ 1]) {
      used[corner] = used[corner ^ 1] = 1;
      ring.push(corners[corner], corners[corner ^ 1]);
    }
    if (ring.length > 0) rings.push(ring);
  }
  return rings;
}

/** A grid with a quarter of its cells missing, whose rows and columns have these widths. */
function stretchedGrid(side, random, width) {
  const lines = () => {
    let position = 0;
    return times(side + 1, () => {
      position += width();
      return position;
    });
  };
  const [xs, ys] = [lines(), lines()];
  const rings = outline(side, () => random(4) > 0);
  return rings.map((ring) => ring.map(([x, y]) => [xs[x], ys[y]]));
}

function holedSquare(holes, random, side) {
  const [place, length] = [() => 1 + random(side - 5), () => 1 + random(3)];
  const hole = () => rectangle(place(), place(), length(), length());
  return [rectangle(0, 0, side, side), ...times(holes, hole)];
}

/** Distinct holes of one cell, well inside a box. They are black for colour 0, and white for 1. */
function colouredHoles(count, colour, random, [left, bottom, width, height]) {
  const holes = new Map();
  while (holes.size < count) {
    const [x, y] = [left + 2 + random(width - 5), bottom + 2 + random(height - 5)];
    const hole = rectangle(x + ((x + y + colour) % 2), y, 1, 1);
    holes.set(String(hole[0]), hole);
  }
  return [...holes.values()];
}

/** Black holes in one box, and as many white ones in another. */
const poles = (count, random, ...boxes) =>
  boxes.flatMap((box, colour) => colouredHoles(count, colour, random, box));

const DIAMOND = outline(101, (x, y) => Math.abs(x - 50) + Math.abs(y - 50) <= 50).flat();
const diamond = (left, bottom) => DIAMOND.map(([x, y]) => [left + x, bottom + y]);

/** The rows of a disc around the origin, whose two halves differ a little. */
const discRows = (radius) =>
  times(2 * radius, (row) => {
    const y = row - radius;
    const half = Math.floor(Math.sqrt(100 * radius ** 2 - (10 * y + 3) ** 2));
    const left = -Math.floor((half + 2) / 10);
    return [y, left, Math.floor((half + 8) / 10)];
  });

/** The ring round rows that follow one another upward, each given as `[y, left, right]`. */
function aroundRows(rows) {
  const side = (end) => rows.flatMap((row) => [0, 1].map((up) => [row[end], row[0] + up]));
  return [...side(2), ...side(1).reverse()];
}

/** Says which cells of a square grid are in the largest connected piece of those kept. */
function largestPiece(side, keep) {
  const row = side + 1;
  const left = new Set(times(side * row, (i) => i).filter((i) => i % row < side && keep()));
  let largest = new Set();
  for (const first of left) {
    const piece = new Set([first]);
    for (const place of piece) {
      left.delete(place);
      const around = [place - 1, place + 1, place - row, place + row];
      for (const next of around.filter((next) => left.has(next))) piece.add(next);
    }
    if (piece.size > largest.size) largest = piece;
  }
  return (x, y) => largest.has(y * row + x);
}

const scaled = (rings, factor) => rings.map((ring) => ring.map((at) => at.map((i) => factor * i)));

const ROOM = 10 ** 12;

const families = {
  /** A disc with 3% of its cells missing. */
  wafer(side, random) {
    const radius = side / 2;
    const inDisc = (x, y) => Math.hypot(x + 0.5 - radius, y + 0.5 - radius) <= radius;
    return outline(side, (x, y) => inDisc(x, y) && random(100) >= 3);
  },

  /** A square with 20% of its cells missing. */
  noise: (side, random) => outline(side, () => random(5) > 0),

  /** The Aztec diamond. */
  aztec: (order) =>
    outline(2 * order, (x, y) => Math.abs(x + 0.5 - order) + Math.abs(y + 0.5 - order) <= order),

  /** A strip 42 or 43 cells wide, at 44°. */
  road(length) {
    const row = (y) => {
      const left = Math.floor((y * 1035) / 1000);
      return [y, left, left + 42 + Number((7 * y) % 11 < 2)];
    };
    return [aroundRows(times(length, row))];
  },

  /** The same, mirrored in its diagonal. */
  "mirrored-road": (length) => families.road(length).map((ring) => ring.map(([x, y]) => [y, x])),

  /** A round corridor, 60 cells wide. */
  ring: (radius) => [radius, radius - 60].map((each) => aroundRows(discRows(each))),

  /** The largest piece of a square with 40.6% of its cells missing, enlarged 1,001 times. */
  cluster(side, random) {
    const isInPiece = largestPiece(side, () => random(1000) >= 406);
    return scaled(outline(side, isInPiece), 1001);
  },

  /** A diagonal band, ten times as long as wide, with a cell missing from about one row in four. */
  band(length, random) {
    const width = 2 * Math.floor(length / 20);
    const hole = (y) => rectangle(y + 2 + random(width - 4), y, 1, 1);
    const holes = times(length / 4, () => hole(1 + random(length - 2)));
    return [...times(length, (y) => rectangle(y, y, width, 1)), ...holes];
  },

  /** A picture with ordered dithering, whose pixels are 11 cells wide. */
  dither(side) {
    const thresholds = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
    const shade = (x, y) => 3 + 4 * Math.sin((6 * x) / side - 3) * Math.cos((4 * y) / side - 2);
    const rings = outline(side, (x, y) => thresholds[4 * (x % 4) + (y % 4)] > shade(x, y));
    return scaled(rings, 11);
  },

  /** A square of side 10^15 with holes of up to 3 × 3 cells. */
  defects: (holes, random) => holedSquare(holes, random, 10 ** 15),

  /** The same on a side of 10^9. */
  "defects-1e9": (holes, random) => holedSquare(holes, random, 10 ** 9),

  /** A square of side 10,000 with holes of one cell, so that nearly every column has some. */
  "tight-defects"(holes, random) {
    const room = [0, 0, 10_000, 10_000];
    return [rectangle(...room), ...poles(holes / 2, random, room, room)];
  },

  /** A noisy grid in which half of the lines are up to 3 cells wide, and half up to 10^12. */
  stretched: (side, random) => stretchedGrid(side, random, () => 1 + random(random(2) ? 3 : ROOM)),

  /** A noisy grid whose lines have even widths, so that 2 × 2 squares tile it. */
  tileable: (side, random) => stretchedGrid(side, random, () => 2 + 2 * random(10 ** 9)),

  /** A square with black holes on the left and white ones on the right, one for each row. */
  "dense-dipole"(side, random) {
    const halves = [0, side / 2].map((left) => [left, 0, side / 2, side]);
    return [rectangle(0, 0, side, side), ...poles(side, random, ...halves)];
  },

  /** A room with black holes, one with white holes, and a corridor too narrow to even them out. */
  bottleneck(holes, random) {
    const rooms = [0, 2 * ROOM].map((left) => [left, 0, ROOM, ROOM]);
    const corridor = rectangle(ROOM, ROOM / 2, ROOM, holes + 1);
    return [
      ...rooms.map((room) => rectangle(...room)),
      corridor,
      ...poles(holes, random, ...rooms),
    ];
  },

  /** A huge square with a block of diamond-shaped holes: black on the left, white on the right. */
  "close-diamonds"(holes) {
    const across = Math.round(Math.sqrt(holes));
    const hole = (i) => {
      const [column, row] = [Math.floor(i / across), i % across];
      return diamond(400 * column + Number(2 * column >= across), 400 * row);
    };
    return [rectangle(-ROOM, -ROOM, 2 * ROOM, 2 * ROOM), ...times(holes, hole)];
  },

  /** A wafer joined to a huge room. */
  "wafer-annex": (side, random) => [
    ...families.wafer(side, random),
    rectangle(side, 0, ROOM, ROOM),
  ],

  /** Tiny rectangles and L shapes, far apart. */
  dust: (specks, random) =>
    times(specks, () => {
      const [x, y] = [random(ROOM), random(ROOM)];
      const speck = rectangle(x, y, 2 + random(2), 2 + random(2));
      return random(2) ? [speck] : [speck, rectangle(x, y, 1, 1)];
    }).flat(),
};

/** The rings for a name such as "wafer 1000". The same name always gives the same shape. */
export function makeShape(name) {
  const [family, size] = name.split(" ");
  return families[family](Number(size), randomIntegers(1));
}
