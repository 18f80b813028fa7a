import { useRef } from "preact/hooks";
import { Icon, type IconName } from "./icon.tsx";

interface ButtonProps {
  label: string;
  icon?: IconName;
  /** Only the icon shows. */
  bare?: boolean;
  quiet?: boolean;
  small?: boolean;
  primary?: boolean;
  pressed?: boolean;
  disabled?: boolean;
  submit?: boolean;
  onClick?(): unknown;
}

export function Button({ label, icon, pressed, disabled, submit, onClick, ...looks }: ButtonProps) {
  const classes = Object.entries(looks).flatMap(([name, on]) => (on ? [name] : []));
  return (
    <button
      type={submit ? "submit" : "button"}
      class={["button", ...classes].join(" ")}
      title={icon && label}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={() => onClick?.()}
    >
      {icon && <Icon name={icon} />}
      {!looks.bare && <span>{label}</span>}
    </button>
  );
}

export function FileButton({
  onFiles,
  single,
  ...button
}: ButtonProps & { single?: boolean; onFiles(files: File[]): unknown }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        type="file"
        hidden
        multiple={!single}
        ref={input}
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.length) onFiles([...currentTarget.files]);
          // Otherwise the same file could not be picked twice.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
