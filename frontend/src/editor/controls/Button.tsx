import type { LucideIcon } from "lucide-preact";
import type { ButtonHTMLAttributes, ComponentChildren } from "preact";

type Attributes = Pick<ButtonHTMLAttributes, "onClick" | "disabled" | "title" | "aria-pressed" | "aria-expanded">;

export type Look = "primary" | "quiet" | "danger" | "caution";

interface ButtonProps extends Attributes {
  icon?: LucideIcon;
  look?: Look;
  submit?: boolean;
  children: ComponentChildren;
}

export function Button({ icon: Icon, look, submit, children, ...attributes }: ButtonProps) {
  return (
    <button type={submit ? "submit" : "button"} class={look} {...attributes}>
      {Icon && <Icon size={15} aria-hidden="true" />}
      <span>{children}</span>
    </button>
  );
}

interface IconButtonProps extends Attributes {
  icon: LucideIcon;
  label: string;
  keys?: string;
  submit?: boolean;
}

export function IconButton({ icon: Icon, label, keys, submit, ...attributes }: IconButtonProps) {
  return (
    <button
      type={submit ? "submit" : "button"}
      class={submit ? "icon" : "quiet icon"}
      aria-label={label}
      title={keys ? `${label} (${keys})` : label}
      {...attributes}
    >
      <Icon size={16} aria-hidden="true" />
    </button>
  );
}
