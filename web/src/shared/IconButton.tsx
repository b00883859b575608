import type { ButtonHTMLAttributes } from "preact";

const PATHS = {
  talk: "M4 5h16v11H10l-4 4v-4H4z",
  surroundings: "M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14",
  search: "M11 4a7 7 0 100 14 7 7 0 000-14zM16 16l5 5",
  settings: "M4 7h9M17 7h3M15 4v6M4 17h3M11 17h9M9 14v6",
  close: "M6 6l12 12M18 6L6 18",
  previous: "M12 19V5M6 11l6-6 6 6",
  complete: "M4 12h12M11 7l5 5-5 5M20 6v12",
  send: "M5 12h14M13 6l6 6-6 6",
};

interface Props extends ButtonHTMLAttributes {
  icon: keyof typeof PATHS;
  /** The button's name for screen readers, from which the icon is hidden. */
  label: string;
}

/** A button that shows an icon in place of words. */
export function IconButton({ icon, label, children, ...attributes }: Props) {
  return (
    <button type="button" class="icon quiet" aria-label={label} {...attributes}>
      <svg class="glyph" viewBox="0 0 24 24" aria-hidden="true">
        <path d={PATHS[icon]} />
      </svg>
      {children}
    </button>
  );
}
