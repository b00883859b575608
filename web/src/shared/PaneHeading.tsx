import type { ComponentChildren } from "preact";
import { IconButton } from "./IconButton";

/** The top row of a dialog, a drawer or a pane. The caller supplies the heading, at its own level. */
export function PaneHeading({
  close,
  children,
}: {
  close: () => void;
  children: ComponentChildren;
}) {
  return (
    <div class="row heading">
      {children}
      <IconButton icon="close" label="Close" onClick={close} />
    </div>
  );
}
