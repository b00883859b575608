import type { AnchorHTMLAttributes } from "preact";

interface Props extends Omit<AnchorHTMLAttributes, "onClick"> {
  onClick: () => void;
}

/** A link whose click the page handles itself, so that the browser does not follow it. */
export function ActionLink({ onClick, ...attributes }: Props) {
  return (
    <a
      {...attributes}
      onClick={(event) => {
        event.preventDefault();
        onClick();
      }}
    />
  );
}
