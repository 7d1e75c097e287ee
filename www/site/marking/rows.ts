// One row for each submission, under its owner, and what the teacher has to look into.

import type { Mark } from "../../api/mark.js";
import { keyOf, type Owner } from "./owners.js";
import type { Piece } from "./pieces.js";

/** One of the different hand-ins of a submission. */
export interface Version {
  handIn: string;
  typed: string | undefined;
  mark: Mark;
  /** More than one, if it has come several times. */
  sources: string[];
}

export interface Row {
  id: string;
  owner: Owner | undefined;
  name: string;
  pieces: Piece[];
  versions: Version[];
  /** Whether it gets no mark until the teacher has said which hand-in counts, if any. */
  isInDoubt: boolean;
  notes: string[];
}

/** By row, the hand-in that counts, or nothing for no mark. */
export type Choices = Map<string, string | undefined>;

export type MarkOf = (handIn: string) => Mark;

/** In order of name. `names` has those of the grade sheet, by `keyOf`. */
export function rowsOf(pieces: Piece[], markOf: MarkOf, names: Map<string, string>): Row[] {
  const rows = [...grouped(pieces, idOf)].map(([id, own]) => rowOf(id, own, markOf, names));
  noteShared(rows);
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return rows.sort((a, b) => compare(a.name, b.name));
}

/** The hand-in that counts, if there is one. */
export function countedOf(row: Row, choices: Choices): Version | undefined {
  const sound = row.versions.filter(isSound);
  if (!row.isInDoubt) return sound[0];
  return sound.find(({ handIn }) => handIn === choices.get(row.id));
}

export function solvedOf(version: Version | undefined): boolean[] | undefined {
  return version && "solved" in version.mark ? version.mark.solved : undefined;
}

export function isSound({ mark }: Version): boolean {
  return "solved" in mark;
}

export function sentence(message: string): string {
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
}

/** A row of an export is a submission. So are all the loose files under one typed name. */
function idOf({ owner, label, typed, source }: Piece, index: number): string {
  if (owner) return keyOf(owner);
  if (label !== undefined) return `row ${source.replace(/ \(\d+\)$/, "")} ${label}`;
  return typed ? `typed ${typed.toLowerCase()}` : `file ${index}`;
}

function rowOf(id: string, pieces: Piece[], markOf: MarkOf, names: Map<string, string>): Row {
  const withHandIn = pieces.filter(({ handIn }) => handIn !== undefined);
  const versions = [...grouped(withHandIn, ({ handIn }) => `${handIn}`)].map(([handIn, copies]) => {
    const sources = copies.map(({ source }) => source);
    return { handIn, typed: copies[0]?.typed, mark: markOf(handIn), sources };
  });
  const sound = versions.filter(isSound);

  const notes = versions.flatMap(({ mark, sources }) => {
    if ("error" in mark) return sentence(mark.error);
    return sources.length > 1 ? `${sources.length} copies are identical.` : [];
  });
  if (sound.length > 1) notes.push(`There are ${sound.length} different hand-ins.`);
  // Beside a hand-in, an empty text box or a picture says nothing.
  if (versions.length === 0) {
    const files = pieces.filter(({ source }) => !source.endsWith("/"));
    const faults = (files.length > 0 ? files : pieces).map(({ fault }) => sentence(`${fault}`));
    notes.push(...new Set(faults));
  }

  const [{ owner, label } = {}] = pieces;
  const typed = (sound[0] ?? versions[0])?.typed;
  const name = names.get(id) ?? (owner ? owner.name || owner.id : label || typed || "");
  return { id, owner, name, pieces, versions, isInDoubt: sound.length > 1, notes };
}

/** A typed name gives the shapes, so two submissions under one name may be one student's work. */
function noteShared(rows: Row[]): void {
  const sound = rows.flatMap((row) => row.versions.filter(isSound).map((it) => ({ row, ...it })));
  for (const sharers of grouped(sound, ({ typed }) => `${typed}`.toLowerCase()).values())
    for (const { row, handIn, typed } of sharers) {
      const others = sharers.filter((other) => other.row !== row);
      const other = others.find((other) => other.handIn === handIn) ?? others[0];
      if (!other) continue;
      const note =
        other.handIn === handIn
          ? `It is identical to the hand-in of ${other.row.name}.`
          : `The name “${typed}” is also in a different hand-in, of ${other.row.name}.`;
      if (!row.notes.includes(note)) row.notes.push(note);
      row.isInDoubt = true;
    }
}

function grouped<Item>(items: Item[], keyFor: (item: Item, index: number) => string) {
  const groups = new Map<string, Item[]>();
  for (const [index, item] of items.entries()) {
    const key = keyFor(item, index);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}
