// The built-in shapes. Their names are public.

import type { Settings } from "./state/attributes.js";

export interface Example {
  name: string;
  title: string;
  /** What to notice. */
  note: string;
  shape: string;
  settings?: Partial<Settings>;
}

export const OPENING_EXAMPLE = "rooms";

export const EXAMPLES: Example[] = [
  {
    name: "rooms",
    title: "Two rooms",
    note: "Drag Stretch: however large the shape grows, only the cells near its corners are searched. Press Play to see how, or draw on it.",
    shape: `
      ...###############.........############.
      ...###############........##############
      ...###############........##############
      ...###############........##############
      ##################........##############
      ########################################
      ##########.#######........##############
      ##################........##############
      ##################........##############
      ##################........########.#####
      ##################........##############
      ####.#############........##############
      ##################........##############
      ##################........##############
      ##################........##########....
      ##################........##########....
      ##################........##########....
      #############.............##########....
      #############...........................
      #############...........................`,
  },
  {
    name: "chessboard",
    title: "The mutilated chessboard",
    note: "The two missing corners had the same colour, and every domino needs one cell of each.",
    shape: "0 1, 1 1, 1 0, 8 0, 8 7, 7 7, 7 8, 0 8",
  },
  {
    name: "huge-chessboard",
    title: "The same board, 10¹⁵ wide",
    note: "It has the same 8 corners, so the search gets about a hundred cells, as it would on any large board. The bands hide the dull stretches; turn Folded off for true scale.",
    shape: `0 1, 1 1, 1 0, 1e15 0, 1e15 999999999999999,
      999999999999999 999999999999999, 999999999999999 1e15, 0 1e15`,
  },
  {
    name: "balanced",
    title: "Equal colours, no tiling",
    note: "The colours balance overall, but not on either side of the neck, and only one domino can cross it.",
    shape: `
      #.###....###.#
      #####....#####
      ##############
      #####....#####
      #####....#####`,
    settings: { stage: "proof" },
  },
  {
    name: "tight-offset",
    title: "Too small an offset",
    note: "Each notch on the left needs a lane to one on the right. At offset 3 there are too few lanes round Q. Try 4.",
    shape: `
      ########################
      ########################
      ########################
      ########################
      ########################
      .######################.
      ########################
      .######################.
      ########################
      .######################.
      ########################
      .######################.
      ########################
      ########################
      ########################
      ########################`,
    settings: { offset: 3 },
  },
  {
    name: "corridors",
    title: "Long corridors",
    note: "The corridors are millions of cells long, yet each becomes a few edges of G*.",
    shape: `0 1, 1 1, 1 0, 9 0, 9 3, 5000000 3, 5000000 0, 5000009 0, 5000009 9, 5000006 9,
      5000006 2000000, 5000009 2000000, 5000009 2000009, 0 2000009, 0 2000000, 9 2000000,
      9 2000008, 5000000 2000008, 5000000 2000000, 5000003 2000000, 5000003 9, 5000000 9,
      5000000 5, 9 5, 9 9, 0 9`,
    settings: { stage: "pipes" },
  },
  {
    name: "paper-offset",
    title: "At the paper’s offset",
    note: "With 10 corners the paper asks for an offset of 15, and this hall is large enough for that. Press Play to see every stage.",
    shape: `[[[0,0],[321,0],[321,141],[241,141],[241,241],[0,241]],
      [[116,119],[117,119],[117,120],[116,120]]]`,
    settings: { offset: "paper", stage: "graph", view: "scale" },
  },
  {
    name: "aztec",
    title: "An Aztec diamond",
    note: "It has 2³⁶ tilings. Its edge turns at every cell, so counting corners saves little here.",
    shape: `
      .......##.......
      ......####......
      .....######.....
      ....########....
      ...##########...
      ..############..
      .##############.
      ################
      ################
      .##############.
      ..############..
      ...##########...
      ....########....
      .....######.....
      ......####......
      .......##.......`,
  },
  {
    name: "wafer",
    title: "A wafer with defects",
    note: "Each cell is a chip, each hole a faulty one, and the job is to cut out pairs. Step back to Channels to see the holes opened.",
    shape: `
      .........#####.##.........
      .......############.......
      .....################.....
      ....##################....
      ...####################...
      ..######.####.##########..
      ..#########..###.#######..
      .########################.
      .##.#######.#############.
      ##########################
      ##############.########.##
      ##########################
      #.##.###.########.#######.
      #.#####.######.###########
      ###.######################
      #####.####################
      ##########################
      .####.###################.
      .####.######.############.
      ..###.#################...
      ..######################..
      ...################.###...
      ....##################....
      .....##########.#####.....
      ........###########.......
      .........########.........`,
  },
  {
    name: "shifted-rows",
    title: "Shifted rows",
    note: "The rows of squares are out of step, so the sweep keeps a separate interval for each.",
    shape: `
      ..##########..
      ..##########..
      .############.
      .############.
      ######..######
      ######..######
      ..########....
      ..########....
      ##########....
      ##########....`,
    settings: { problem: "squares" },
  },
  {
    name: "misaligned",
    title: "An edge that cuts a square",
    note: "Every height is even, but the notch begins half way through a square.",
    shape: `
      .##########
      .##########
      #######....
      #######....
      ##########.
      ##########.`,
    settings: { problem: "squares" },
  },
  {
    name: "odd-length",
    title: "An interval of odd length",
    note: "Every edge is in step, but the hole leaves heights that no column of squares can fill.",
    shape: `
      ..########
      ..########
      ##########
      ######..##
      ######..##
      ##########
      ##########
      ##########`,
    settings: { problem: "squares" },
  },
];
