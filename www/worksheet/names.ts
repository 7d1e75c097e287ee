// Students' names. The seeds are frozen, so names that look alike still get different shapes.

const { compare } = new Intl.Collator("en", { sensitivity: "base", ignorePunctuation: true });

/** One spelling for names that are the same. */
export function tidy(name: string): string {
  return name
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/** Whether they get the same shapes. */
export function areSame(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

/** Whether one person may well have typed both. */
export function areAlike(one: string, other: string): boolean {
  return compare(plain(one), plain(other)) === 0;
}

/** In capitals, ı is i and ß is ss. */
function plain(name: string): string {
  return name
    .normalize("NFKC")
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .toUpperCase();
}
