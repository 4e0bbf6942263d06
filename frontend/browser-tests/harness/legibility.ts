/**
 * Measures a picture as the browser has set it, and names each text that is clipped, leaves its box, or touches
 * another text, a bar, an arrow, a wire, a frame or a lifeline. It runs in the page, so it stands alone.
 */
export function illegibleTexts(svg: Element): string[] {
  interface Area {
    left: number;
    top: number;
    right: number;
    bottom: number;
  }
  const area = (element: Element): Area => {
    const { x, y, width, height } = (element as SVGGraphicsElement).getBBox();
    return { left: x, top: y, right: x + width, bottom: y + height };
  };
  const all = (selector: string) => [...svg.querySelectorAll(selector)];
  const meet = (a: Area, b: Area) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const holds = (a: Area, b: Area) => a.left <= b.left && b.right <= a.right && a.top <= b.top && b.bottom <= a.bottom;

  /** The straight pieces of a path. A bend counts as the box around it. */
  const pieces = (path: Element): Area[] => {
    let [x, y] = [0, 0];
    return [...(path.getAttribute("d") ?? "").matchAll(/([MLHVQ])([-\d ]+)/g)].flatMap(([, command, numbers = ""]) => {
      const [fromX, fromY] = [x, y];
      const [last = 0, previous = 0] = numbers.trim().split(" ").map(Number).reverse();
      [x, y] = command === "H" ? [last, y] : command === "V" ? [x, last] : [previous, last];
      const [left, right] = [Math.min(x, fromX) - 0.5, Math.max(x, fromX) + 0.5];
      return command === "M" ? [] : [{ left, right, top: Math.min(y, fromY) - 0.5, bottom: Math.max(y, fromY) + 0.5 }];
    });
  };
  const sides = (box: Area): Area[] => [
    { ...box, right: box.left + 0.5 },
    { ...box, left: box.right - 0.5 },
    { ...box, bottom: box.top + 0.5 },
    { ...box, top: box.bottom - 0.5 },
  ];
  const marks = [
    ...all("path.shape, [data-kind=lifeline] > path").map((path) => ({ element: path, areas: pieces(path) })),
    ...all(".chart-bar, circle").map((element) => ({ element, areas: [area(element)] })),
    ...all(".chart-frame, rect.shape").map((element) => ({ element, areas: sides(area(element)) })),
  ];

  // A text's box has room above and below that no glyph uses.
  const texts = all("text").map((element) => {
    const box = area(element);
    return { element, box: { ...box, top: box.top + 1.5, bottom: box.bottom - 1.5 } };
  });
  const { width, height } = (svg as SVGSVGElement).viewBox.baseVal;
  const faults: string[] = [];
  texts.forEach(({ element, box }, index) => {
    const report = (fault: string) => faults.push(`"${element.textContent}" ${fault}`);
    const group = element.parentElement;
    const card = group === svg ? undefined : group?.querySelector(":scope > rect.shape");
    if (!holds({ left: 0, top: 0, right: width, bottom: height }, box)) report("is clipped");
    if (card && !holds(area(card), box)) report("leaves its box");
    for (const other of texts.slice(index + 1)) {
      if (meet(box, other.box)) report(`overlaps "${other.element.textContent}"`);
    }
    for (const mark of marks) {
      // Only a reference box may cover something.
      const hidden =
        group?.hasAttribute("data-lemma") &&
        mark.element.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING &&
        mark.element.matches(".chart-bar");
      if (!hidden && mark.areas.some((piece) => meet(box, piece))) report(`touches ${mark.element.outerHTML}`);
    }
  });
  return faults;
}
