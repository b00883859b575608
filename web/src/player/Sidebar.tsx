import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { PaneHeading } from "../shared/PaneHeading";

const NARROWEST = 220;
const WIDEST = 560;
const KEY_STEP = 20;

interface Props {
  label: string;
  edge: "left" | "right";
  /** In pixels. If it is undefined, the sidebar is a drawer over the page. */
  width: number | undefined;
  resize: (width: number) => void;
  close: () => void;
  children: ComponentChildren;
}

/** A column beside the log that can be resized, or on a narrow screen a drawer. */
export function Sidebar({ label, edge, width, resize, close, children }: Props) {
  const drawer = useRef<HTMLDialogElement>(null);
  const docked = width !== undefined;
  useEffect(() => drawer.current?.showModal(), [docked]);

  if (!docked) {
    return (
      <dialog
        ref={drawer}
        class={`drawer ${edge}`}
        aria-label={label}
        onClose={close}
        onClick={(click) => {
          if (click.target === drawer.current) drawer.current?.close();
        }}
      >
        <div class="side">
          <PaneHeading close={() => drawer.current?.close()}>
            <h2>{label}</h2>
          </PaneHeading>
          {children}
        </div>
      </dialog>
    );
  }

  const set = (pixels: number) => resize(Math.round(Math.max(NARROWEST, Math.min(WIDEST, pixels))));
  return (
    <aside class={`dock ${edge}`} aria-label={label} style={{ width }}>
      <div class="side">{children}</div>
      <div
        class="grip"
        role="separator"
        tabIndex={0}
        aria-orientation="vertical"
        aria-label={`Width of ${label}`}
        aria-valuenow={width}
        aria-valuemin={NARROWEST}
        aria-valuemax={WIDEST}
        onPointerDown={(pointer) => {
          pointer.preventDefault();
          pointer.currentTarget.setPointerCapture(pointer.pointerId);
        }}
        onPointerMove={(pointer) => {
          if (pointer.currentTarget.hasPointerCapture(pointer.pointerId))
            set(edge === "left" ? pointer.clientX : innerWidth - pointer.clientX);
        }}
        onKeyDown={({ key }) => {
          if (key === "ArrowLeft" || key === "ArrowRight")
            set(width + ((key === "ArrowRight") === (edge === "left") ? KEY_STEP : -KEY_STEP));
        }}
      />
    </aside>
  );
}
