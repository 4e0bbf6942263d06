// What opens over the page.
import { useSignal } from "@preact/signals";
import { type LucideIcon, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Button, IconButton, type Look } from "./Button";

const focusable = "input:not(:disabled), select, [contenteditable], button:not(:disabled), a[href]";

interface PopoverProps {
  label: string;
  icon: LucideIcon;
  look?: Look | "icon";
  /** The corner of the button that the panel hangs from. */
  corner?: "below-left" | "below-right" | "above-left";
  title?: string;
  disabled?: boolean;
  children(close: () => void): ComponentChildren;
}

/** A button with a small panel. Escape, a click elsewhere or tabbing away closes it. */
export function Popover({ label, icon, look, corner = "below-left", title, disabled, children }: PopoverProps) {
  const isOpen = useSignal(false);
  const root = useRef<HTMLDivElement>(null);
  const close = () => {
    if (root.current?.contains(document.activeElement)) root.current.querySelector("button")?.focus();
    isOpen.value = false;
  };

  useLayoutEffect(() => {
    if (!isOpen.value) return;
    root.current?.querySelector(".popover-panel")?.querySelector<HTMLElement>(focusable)?.focus();
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const leave = (event: Event) => {
      if (!event.composedPath().includes(root.current as EventTarget)) isOpen.value = false;
    };
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== "Escape" || event.defaultPrevented) return;
      event.stopPropagation();
      close();
    };
    addEventListener("pointerdown", leave, options);
    addEventListener("focusin", leave, options);
    root.current?.addEventListener("keydown", onKey, options);
    return () => listening.abort();
  }, [isOpen.value]);

  const button = { icon, disabled, "aria-expanded": isOpen.value, onClick: () => (isOpen.value = !isOpen.value) };
  return (
    <div class="popover" ref={root}>
      {look === "icon" ? (
        <IconButton {...button} label={label} />
      ) : (
        <Button {...button} look={look} title={title}>
          {label}
        </Button>
      )}
      {isOpen.value && (
        <div class="popover-panel" data-corner={corner} role="dialog" aria-label={label}>
          {children(close)}
        </div>
      )}
    </div>
  );
}

interface DialogProps {
  title: string;
  wide?: boolean;
  onClose(): void;
  footer?: ComponentChildren;
  children: ComponentChildren;
}

export function Dialog({ title, wide, onClose, footer, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => void setTimeout(() => opener instanceof HTMLElement && opener.focus());
  }, []);
  return (
    <dialog ref={dialog} class={wide ? "wide" : undefined} aria-labelledby={id} onClose={onClose}>
      <header>
        <h2 id={id}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      <div class="dialog-body" tabIndex={0}>
        {children}
      </div>
      {footer && <footer>{footer}</footer>}
    </dialog>
  );
}
