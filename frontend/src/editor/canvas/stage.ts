import { signal } from "@preact/signals";
import type { Gesture, Point } from "./pointer";

export interface Box extends Point {
  width: number;
  height: number;
}

export function centreOf(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

const [smallest, largest] = [0.02, 3];
/** A small picture is not blown up to fill the frame. */
const largestFit = 1.2;
/** Room for the floating tools. */
const margin = { side: 12, top: 14, bottom: 40 };
const stages = new Map<string, Stage>();

/** Each picture keeps its pan and zoom while the user is elsewhere. */
export function stageFor(key: string, options: StageOptions): Stage {
  const stage = stages.get(key) ?? new Stage(options);
  stages.set(key, stage);
  return stage;
}

interface StageOptions {
  /** Unless asked to fit, the picture is not made smaller than this. */
  readable: number;
  /** Charts hang from the top, so that they stay put as they grow. */
  anchor: "top" | "centre";
  /** The page already says what the chart's caption does. */
  hidesCaption?: boolean;
}

/** A picture in a frame. There are three spaces: the picture's own units, the frame's pixels and the window's. */
export class Stage {
  readonly svg = signal<SVGSVGElement | undefined>(undefined);
  readonly size = signal({ width: 0, height: 0 });
  readonly view = signal({ x: 0, y: 0, scale: 1 });
  /** Pixels at the frame's right that a fitted picture leaves free. */
  reserve = 0;
  frame: HTMLElement | undefined;
  private isUntouched = true;
  /** Where what is shown of the picture begins. */
  private top = 0;
  private readonly boxes = new WeakMap<Element, Box>();

  constructor(private readonly options: StageOptions) {}

  find(kind: string, id: string): SVGElement | undefined {
    return this.svg.value?.querySelector<SVGElement>(`[data-kind="${kind}"][data-id="${CSS.escape(id)}"]`) ?? undefined;
  }

  all(kind: string): SVGElement[] {
    return [...(this.svg.value?.querySelectorAll<SVGElement>(`[data-kind="${kind}"]`) ?? [])];
  }

  get extent(): Box {
    const { width = 0, height = 0 } = this.svg.value?.viewBox.baseVal ?? {};
    return { x: 0, y: 0, width, height };
  }

  /** In the picture's units. */
  boxOf(element: Element): Box {
    const known = this.boxes.get(element);
    const whole = known ? undefined : this.svg.peek()?.getBoundingClientRect();
    if (!whole?.width) return known ?? { x: 0, y: 0, width: 0, height: 0 };
    const scale = whole.width / this.extent.width;
    const { x, y, width, height } = element.getBoundingClientRect();
    const box = { x: (x - whole.x) / scale, y: (y - whole.y) / scale, width: width / scale, height: height / scale };
    this.boxes.set(element, box);
    return box;
  }

  /** The box of a group's main shape, without its labels. */
  shapeOf(element: Element): Box {
    return this.boxOf(element.querySelector(".shape") ?? element);
  }

  inFrame(box: Point & Partial<Box>): Box {
    const { x, y, scale } = this.view.value;
    return {
      x: x + box.x * scale,
      y: y + box.y * scale,
      width: (box.width ?? 0) * scale,
      height: (box.height ?? 0) * scale,
    };
  }

  fromWindow(point: Point): Point {
    const { x = 0, y = 0 } = this.frame?.getBoundingClientRect() ?? {};
    return { x: point.x - x, y: point.y - y };
  }

  inPicture(framePoint: Point): Point {
    const { x, y, scale } = this.view.value;
    return { x: (framePoint.x - x) / scale, y: (framePoint.y - y) / scale };
  }

  /** Takes a newly drawn picture. */
  show(svg: SVGSVGElement | undefined): void {
    this.svg.value = svg;
    const [lifeline] = this.options.hidesCaption ? this.all("lifeline") : [];
    this.top = lifeline ? Math.max(0, this.shapeOf(lifeline).y - 2) : 0;
    if (svg && lifeline) svg.style.clipPath = `inset(${this.top}px -50px -50px)`;
    this.settle();
  }

  /** Until the user pans or zooms, the view follows the picture and the frame as they change. */
  settle(): void {
    if (this.isUntouched) this.arrange(this.options.readable, this.options.anchor === "centre");
  }

  fit(): void {
    this.arrange(smallest, true);
    this.isUntouched = this.options.anchor === "centre" && this.view.peek().scale >= this.options.readable;
  }

  panBy(dx: number, dy: number): void {
    const { x, y, scale } = this.view.peek();
    this.moveTo(x + dx, y + dy, scale);
  }

  zoomBy(factor: number, around: Point = centreOf({ x: 0, y: 0, ...this.size.peek() })): void {
    const fixed = this.inPicture(around);
    const scale = clamp(this.view.peek().scale * factor, smallest, largest);
    this.moveTo(around.x - fixed.x * scale, around.y - fixed.y * scale, scale);
  }

  /** Pans as little as it takes to bring a box into the frame. One that is out of sight comes to the middle. */
  reveal(box: Box): void {
    const { width, height } = this.size.peek();
    const seen = this.inFrame(box);
    const shift = (start: number, length: number, least: number, most: number) => {
      const isFar = (start > most || start + length < least) && length < most - least;
      return isFar ? (least + most - length) / 2 - start : Math.max(least - start, Math.min(0, most - start - length));
    };
    const { x, y, scale } = this.view.peek();
    // A chart that has scrolled has its rulers over the top and the left.
    const ruled = (offset: number, room: number) => (this.options.anchor === "top" && offset < 0 ? room : 0);
    const dx = shift(seen.x, seen.width, ruled(x, 40), width - 20);
    const dy = shift(seen.y, seen.height, ruled(y + this.top * scale, 70), height - margin.bottom);
    if (width > 0 && (dx !== 0 || dy !== 0)) this.view.value = { x: x + dx, y: y + dy, scale };
  }

  /** Brings a box to the middle, large enough to read. */
  centreOn(box: Box): void {
    const { width, height } = this.size.peek();
    const scale = Math.max(this.view.peek().scale, 0.9);
    const centre = centreOf(box);
    this.moveTo(width / 2 - centre.x * scale, height / 2 - centre.y * scale, scale);
  }

  /** The gesture, with the picture scrolling while the pointer rests at the frame's edge. */
  scrolling(gesture: Gesture): Gesture {
    let pointer: Point | undefined;
    const push = (at: number, length: number) => (at < 12 ? 12 : at > length - 12 ? -12 : 0);
    const timer = setInterval(() => {
      if (!pointer) return;
      const { x, y } = this.fromWindow(pointer);
      const [dx, dy] = [push(x, this.size.peek().width), push(y, this.size.peek().height)];
      if (dx === 0 && dy === 0) return;
      this.panBy(dx, dy);
      gesture.move?.(pointer);
    }, 20);
    return {
      ...gesture,
      move: (point) => {
        pointer = point;
        gesture.move?.(point);
      },
      end: () => {
        clearInterval(timer);
        gesture.end?.();
      },
    };
  }

  private arrange(least: number, whole: boolean): void {
    const [width, height] = [this.extent.width, this.extent.height - this.top];
    const frame = this.size.peek();
    if (!width || !frame.width) return;
    const room = {
      width: frame.width - 2 * margin.side - this.reserve,
      height: frame.height - margin.top - margin.bottom,
    };
    const fitting = Math.min(room.width / width, room.height / height);
    const scale = clamp(
      whole ? fitting : Math.min(1.1, Math.max(fitting, 0.85), room.width / width),
      least,
      largestFit,
    );
    this.view.value = {
      x: margin.side + Math.max(0, (room.width - width * scale) / 2),
      y: margin.top - this.top * scale + (whole ? Math.max(0, (room.height - height * scale) / 2) : 0),
      scale,
    };
  }

  /** Some of the picture always stays in the frame. */
  private moveTo(x: number, y: number, scale: number): void {
    const { width, height } = this.size.peek();
    const kept = 80;
    this.isUntouched = false;
    this.view.value = {
      x: clamp(x, kept - this.extent.width * scale, width - kept),
      y: clamp(y, kept - this.extent.height * scale, height - kept),
      scale,
    };
  }
}
