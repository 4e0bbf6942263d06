import { diff3Merge } from "node-diff3";

/** Lines that the two sides changed in different ways. */
export interface Clash {
  mine: string[];
  theirs: string[];
}
export type Region = { lines: string[] } | Clash;
export type Choice = "mine" | "theirs" | "both";

export function isClash(region: Region): region is Clash {
  return "mine" in region;
}

/** A three-way merge by lines. */
export function merge(baseText: string, myText: string, theirText: string): Region[] {
  const [base, mine, theirs] = [baseText.split("\n"), myText.split("\n"), theirText.split("\n")];
  // The library's time grows with the square of the repeated lines, so it gets only the part that differs.
  const agree = (index: number) => base.at(index) === mine.at(index) && base.at(index) === theirs.at(index);
  const shortest = Math.min(base.length, mine.length, theirs.length);
  let head = 0;
  while (head < shortest && agree(head)) head++;
  let tail = 0;
  while (head + tail < shortest && agree(-1 - tail)) tail++;
  const middle = (lines: string[]) => lines.slice(head, lines.length - tail);

  const regions = diff3Merge(middle(mine), middle(base), middle(theirs), { excludeFalseConflicts: true });
  return [
    { lines: base.slice(0, head) },
    ...regions.map(({ ok, conflict }) => (conflict ? { mine: conflict.a, theirs: conflict.b } : { lines: ok ?? [] })),
    { lines: base.slice(base.length - tail) },
  ];
}

export function resolve(regions: readonly Region[], choose: (clash: Clash) => Choice): string {
  const linesOf = (region: Region) => {
    if (!isClash(region)) return region.lines;
    const choice = choose(region);
    return choice === "both" ? [...region.theirs, ...region.mine] : region[choice];
  };
  return regions.flatMap(linesOf).join("\n");
}
