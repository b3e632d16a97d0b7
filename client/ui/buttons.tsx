import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';

interface ButtonProps {
  icon?: LucideIcon;
  onClick: () => void;
  tone?: 'primary' | 'quiet';
  disabled?: boolean;
  children: ComponentChildren;
}

export function Button({ icon: Icon, tone, children, ...rest }: ButtonProps): VNode {
  return (
    <button type="button" class={`button ${tone ?? ''}`} {...rest}>
      {Icon && <Icon size={15} />}
      {children}
    </button>
  );
}

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  onClick: () => void;
  disabled?: boolean;
}

export function IconButton({ icon: Icon, label, ...rest }: IconButtonProps): VNode {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} {...rest}>
      <Icon size={16} />
    </button>
  );
}

export function chooseFile(use: (file: File) => void): void {
  chooseFiles(([file]) => use(file), false);
}

export function chooseFiles(use: (files: File[]) => void, multiple = true): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true, multiple });
  // A browser may collect an input that is not in the page while its dialog is still open.
  document.querySelector('body > input[type=file]')?.remove();
  document.body.append(input);
  input.onchange = () => input.files?.[0] && use([...input.files]);
  input.click();
}
