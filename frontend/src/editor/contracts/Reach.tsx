import { byId } from "../outline";
import { outline } from "../session/state";
import { ownersIn } from "./owners";

/** A contract belongs to a type, so a change of it reaches each component of that type. */
export function Reach({ owner }: { owner: string | undefined }) {
  const { count = 1 } = byId(ownersIn(outline.value), owner) ?? {};
  return count === 1 ? null : (
    <p class="reach">
      {count === 0
        ? `No component of the system has the type ${owner} yet.`
        : `A change here changes ${count === 2 ? "both" : `all ${count.toLocaleString("en")}`} components of the type ${owner}.`}
    </p>
  );
}
