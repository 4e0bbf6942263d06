export interface Point {
  x: number;
  y: number;
}

/** What a press does. Points are in the window's coordinates. */
export interface Gesture {
  move?(point: Point): void;
  drop?(point: Point): void;
  click?(): void;
  /** After a drop, a click or Escape. */
  end?(): void;
}

/** A hand that clicks moves this far. */
const slack = 4;

/** Follows a pointer from its press until it is released or Escape is pressed. */
export function trackPointer(press: PointerEvent, gesture: Gesture): void {
  const tracking = new AbortController();
  const options = { signal: tracking.signal, capture: true };
  let isDragging = false;
  const end = () => {
    tracking.abort();
    gesture.end?.();
  };
  const move = ({ pointerId, clientX: x, clientY: y }: PointerEvent) => {
    if (pointerId !== press.pointerId) return;
    isDragging ||= Math.hypot(x - press.clientX, y - press.clientY) > slack;
    if (isDragging) gesture.move?.({ x, y });
  };
  const release = ({ pointerId, clientX: x, clientY: y }: PointerEvent) => {
    if (pointerId !== press.pointerId) return;
    if (isDragging) gesture.drop?.({ x, y });
    else gesture.click?.();
    end();
  };
  const cancel = (event: KeyboardEvent) => {
    if (event.key !== "Escape") return;
    event.stopPropagation();
    end();
  };
  addEventListener("pointermove", move, options);
  addEventListener("pointerup", release, options);
  addEventListener("pointercancel", end, options);
  addEventListener("keydown", cancel, options);
}
