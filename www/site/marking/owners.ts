// Whose a file is, by the name that a course system has given it.

export interface Owner {
  system: "Moodle" | "Canvas";
  /** The system's own, which its grade sheet has too. */
  id: string;
  name: string;
}

/** `Ada Lovelace_411_assignsubmission_file/x.txt`, or with `_` for the `/`. */
const MOODLE = /(?:^|\/)(?<name>[^/]*?)_(?<id>\d+)_assignsubmission_/;
/** `lovelaceada_LATE_77_9001_x.txt`, where 77 is the student and 9001 the file. */
const CANVAS =
  /(?:^|\/)(?<name>[^/\s_A-Z]*)(?:_LATE)?_(?<id>\d+)_(?:\d+_[^/]|(?:text|link)\.html$)/;
const CANVAS_ANONYMOUS = /(?:^|\/)(?:LATE_)?(?<id>(?<name>anon_[A-Za-z\d]{5}))_/;

export function ownerOf(path: string): Owner | undefined {
  const moodle = path.match(MOODLE)?.groups;
  const canvas = (path.match(CANVAS_ANONYMOUS) ?? path.match(CANVAS))?.groups;
  const { id, name = "" } = moodle ?? canvas ?? {};
  return id ? { system: moodle ? "Moodle" : "Canvas", id, name } : undefined;
}

export function keyOf({ system, id }: Owner): string {
  return `${system} ${id}`;
}
