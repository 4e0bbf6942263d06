// Where this browser keeps unsaved work. localStorage is written at once, so a crash loses nothing; IndexedDB takes
// the models that are too large for it.
import { keys } from "idb-keyval";
import { attempt } from "./storage";

/** A saved text and the tag that a save on top of it must name. */
export interface Revision {
  text: string;
  etag: string;
}

/** Each tab's key begins so. */
export function draftPrefix(username: string, architecture: string): string {
  return `apml.draft:${username}:${architecture}:`;
}

/** For a contract that is still being filled in. */
export function newContractKey(username: string, architecture: string): string {
  return `apml.new-contract:${username}:${architecture}`;
}

/** Tells of an architecture whether this browser has unsaved work on it. */
export async function unsavedWorkOf(username: string): Promise<(architecture: string) => boolean> {
  const large = await (async () => keys<string>())().catch(() => []);
  const all = [...(attempt(() => Object.keys(localStorage)) ?? []), ...large];
  return (id) => all.some((key) => key.startsWith(draftPrefix(username, id)) || key === newContractKey(username, id));
}
