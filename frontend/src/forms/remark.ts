let count = 0;

/** Returns how to show a sentence under a field, or none. */
export function remarkOn(field: HTMLElement, look: string, role: "alert" | "status"): (sentence: string) => void {
  const line = Object.assign(document.createElement("p"), {
    id: `remark-${++count}`,
    className: `small ${look}`,
    role,
  });
  const described = field.getAttribute("aria-describedby") ?? "";
  field.setAttribute("aria-describedby", `${described} ${line.id}`.trim());
  return (sentence) => {
    line.textContent = sentence;
    const row = field.closest(".inline-form");
    if (!sentence) line.remove();
    else if (row) row.append(line);
    // Inside a label it would become part of the field's name.
    else (field.closest("label") ?? field).after(line);
  };
}
