/** Marks the steps of a chart that have open threads, and lets a click on a step choose it for a new comment. */

const steps = [...document.querySelectorAll<SVGGElement>('.picture svg [data-kind="step"]')];
const threads = [...document.querySelectorAll<HTMLElement>("[data-thread-step]")];

for (const step of steps) {
  const own = threads.filter((thread) => thread.dataset.threadStep === step.dataset.id);
  if (own[0]) mark(step, own[0], own.length);
}

const choice = document.querySelector<HTMLSelectElement>("#new-thread select");
if (choice) {
  const showChoice = () => {
    for (const step of steps) step.classList.toggle("picked", step.dataset.id === choice.value);
  };
  document.querySelector(".review-chart")?.classList.add("picks");
  choice.addEventListener("change", showChoice);
  showChoice();
  for (const step of steps) {
    step.addEventListener("click", () => {
      choice.value = step.dataset.id ?? "";
      choice.dispatchEvent(new Event("change", { bubbles: true }));
      choice.form?.querySelector("textarea")?.focus();
    });
  }
}

function mark(step: SVGGElement, first: HTMLElement, count: number): void {
  const { x, y, width } = (step.querySelector<SVGGraphicsElement>(".shape") ?? step).getBBox();
  const marker = svg("a", {
    class: "comment-marker",
    href: first.getAttribute("href") ?? `#${first.id}`,
    "aria-label": `${count} open ${count === 1 ? "thread" : "threads"} on step ${step.dataset.id}`,
    transform: `translate(${x + width - 8} ${y - 16})`,
  });
  const number = svg("text", { x: "11", y: "13" });
  number.textContent = `${count}`;
  marker.append(
    svg("path", { d: "M5 0h12a5 5 0 0 1 5 5v8a5 5 0 0 1-5 5h-8l-5 5v-5a5 5 0 0 1-4-5v-8a5 5 0 0 1 5-5z" }),
    number,
  );
  const chart = step.ownerSVGElement;
  // An image may hold no links.
  chart?.setAttribute("role", "group");
  chart?.append(marker);
}

function svg(name: string, attributes: Record<string, string>): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value);
  return element;
}
