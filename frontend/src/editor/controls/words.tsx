// Names and formulas as they are read.
import { Fragment } from "preact";

/** Lets a long name break between its words, and not in the middle of one. */
export function Words({ text }: { text: string }) {
  return text.split(/(?<=[\p{L}\p{N}][_.[])(?=\p{L})|(?<=\p{Ll})(?=\p{Lu})/u).map((piece, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {piece}
    </Fragment>
  ));
}

/** A contract's description, cut short where a list has no room for it. */
export function Described({ text }: { text: string | undefined }) {
  return text ? (
    <span class="described" title={text}>
      {text}
    </span>
  ) : null;
}

export function Formula({ prose }: { prose: string }) {
  return (
    <code class="formula">
      <Words text={prose} />
    </code>
  );
}
