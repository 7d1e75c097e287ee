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

function dipole(holes, random, side) {
  const halves = [0, side / 2].map((left) => [left, 0, side / 2, side]);
  return [rectangle(0, 0, side, side), ...poles(holes, random, ...halves)];
}

/** A square with two opposite corners cut off at 45°. */
function cutSquare(steps) {
  const corners = (i) => [i, i + 1].map((x) => [x, steps - i]);
  const low = [...times(steps, corners).flat(), [steps, 0]];
  return [[...low, [ROOM, 0], ...low.map(([x, y]) => [ROOM - x, ROOM + 1 - y]), [0, ROOM + 1]]];
}

const DIAMOND = outline(101, (x, y) => Math.abs(x - 50) + Math.abs(y - 50) <= 50).flat();
const diamond = (left, bottom) => DIAMOND.map(([x, y]) => [left + x, bottom + y]);

/** The places of a square grid, and the passages of a random tree that joins them all. */
function mazePlan(side, random) {
  const [seen, passages, trail] = [new Set(["0,0"]), [], [[0, 0]]];
  while (trail.length > 0) {
    const [x, y] = trail.at(-1);
    const around = [-1, 1].flatMap((step) => [
      [x + step, y],
      [x, y + step],
    ]);
    const open = around.filter((to) => to.every((i) => i >= 0 && i < side) && !seen.has(`${to}`));
    if (open.length === 0) {
      trail.pop();
      continue;
    }
    const to = open[random(open.length)];
    seen.add(`${to}`);
    trail.push(to);
    passages.push([x + to[0], y + to[1]]);
  }
  return [...times(side * side, (i) => [2 * (i % side), 2 * Math.floor(i / side)]), ...passages];
}

/** A room of black holes and one of white holes, joined by a maze of 8 × 8 places. */
function maze(holes, random, width) {
  const [across, corner] = [15 * width, (place) => place.map((i) => ROOM + i * width)];
  const rooms = [
    [0, width, ROOM, ROOM],
    [ROOM + across, ROOM + across - width, ROOM, ROOM],
  ];
  return [
    ...mazePlan(8, random).map((place) => rectangle(...corner(place), width, width)),
    ...rooms.map((room) => rectangle(...room)),
    ...poles(holes, random, ...rooms),
  ];
}

/** The rows of the Aztec diamond of this order, around the origin. */
const aztecRows = (order) =>
  times(2 * order, (index) => {
    const half = order - Math.floor(Math.abs(index - order + 0.5));
    return rectangle(-half, index - order, 2 * half, 1);
  });

/** The rows of a disc. */
const discRows = (radius, x, y) =>
  times(2 * radius + 1, (row) => {
    const half = Math.floor(Math.sqrt(radius ** 2 - (row - radius) ** 2));
    return rectangle(x - half, y - radius + row, 2 * half + 1, 1);
  });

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

  /** An Aztec diamond with 10 cells missing from its middle. */
  "holed-aztec"(order, random) {
    const place = () => random(order / 2) - order / 4;
    return [...aztecRows(order), ...times(10, () => rectangle(place(), place(), 1, 1))];
  },

  /** An Aztec diamond with 30 round holes, on 30 of 41 evenly spaced places. */
  "tilted-plate"(order, random) {
    const grid = times(81, (i) => [(i % 9) - 4, Math.floor(i / 9) - 4]);
    const places = grid.filter(([x, y]) => Math.abs(x) + Math.abs(y) <= 4);
    const [least, most] = [40, 13].map((share) => Math.floor(order / share));
    const hole = () => {
      const [place] = places.splice(random(places.length), 1);
      const centre = place.map((i) => Math.floor((i * order) / 6));
      return discRows(least + random(most - least), ...centre);
    };
    return [...aztecRows(order), ...times(30, hole).flat()];
  },

  /** A diagonal band, ten times as long as wide, with a cell missing from about one row in four. */
  band(length, random) {
    const width = 2 * Math.floor(length / 20);
    const hole = (y) => rectangle(y + 2 + random(width - 4), y, 1, 1);
    const holes = times(length / 4, () => hole(1 + random(length - 2)));
    return [...times(length, (y) => rectangle(y, y, width, 1)), ...holes];
  },

  /** A square of side 8,100 with its holes in one small spot: black below, and white above. */
  spot(holes, random) {
    const half = Math.floor(Math.sqrt(50 * holes) / 2);
    const halves = [0, half].map((bottom) => [0, bottom, 2 * half, half]);
    return [rectangle(-4050, -4050, 8100, 8100), ...poles(holes / 2, random, ...halves)];
  },

  /** A picture with ordered dithering, whose pixels are 11 cells wide. */
  dither(side) {
    const thresholds = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
    const shade = (x, y) => 3 + 4 * Math.sin((6 * x) / side - 3) * Math.cos((4 * y) / side - 2);
    const rings = outline(side, (x, y) => thresholds[4 * (x % 4) + (y % 4)] > shade(x, y));
    return rings.map((ring) => ring.map(([x, y]) => [11 * x, 11 * y]));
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

  /** A huge square with black holes on the left, and white ones on the right. */
  dipole: (holes, random) => dipole(holes, random, ROOM),

  /** The same on a side no longer than the number of holes. */
  "dense-dipole": (holes, random) => dipole(holes, random, holes),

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

  /** Such rooms at the two ends of a maze with wide passages. */
  maze: (holes, random) => maze(holes, random, 10 ** 9 + 1),

  /** A huge square with diamond-shaped holes, 101 cells across. */
  diamonds(holes, random) {
    const across = Math.floor(Math.sqrt(holes)) + 1;
    const plot = Math.floor(ROOM / across);
    const hole = (i) => {
      const [dx, dy] = [Math.floor(i / across), i % across].map(
        (k) => plot * k + 2 + random(plot - 104),
      );
      return diamond(dx, dy);
    };
    return [rectangle(0, 0, ROOM, ROOM), ...times(holes, hole)];
  },

  /** A block of such holes, 300 cells apart: the left half of one colour, the right of the other. */
  "close-diamonds"(holes) {
    const across = Math.round(Math.sqrt(holes));
    const hole = (i) => {
      const [column, row] = [Math.floor(i / across), i % across];
      return diamond(400 * column + Number(2 * column >= across), 400 * row);
    };
    return [rectangle(-ROOM, -ROOM, 2 * ROOM, 2 * ROOM), ...times(holes, hole)];
  },

  stairs: cutSquare,

  /** A wafer joined to a huge room. */
  "wafer-annex": (side, random) => [
    ...families.wafer(side, random),
    rectangle(side, 0, ROOM, ROOM),
  ],

  /** A thin diagonal band with ragged sides. */
  staircase: (steps, random) => times(steps, (x) => rectangle(x, x - random(3), 1, 6 + random(3))),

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
