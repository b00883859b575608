export const PANELS = ["Party", "Sky", "Map", "Quests", "Here", "Equipment", "Carrying"] as const;

/** The player's settings, which are kept in this browser. */
export interface Preferences {
  theme: "auto" | "light" | "dark" | "contrast";
  /** The size of the log's text, in pixels. */
  size: number;
  sounds: boolean;
  notifications: boolean;
  numberPad: boolean;
  /** The shortcut buttons, one on each line: `label = command`, or only a command. */
  buttons: string;
  /** The words or phrases to highlight, one on each line. */
  highlights: string;
  folded: string[];
  /**
   * `talk` and `surroundings` are the two sidebars. These settings apply when they are docked
   * beside the log. If `open` is unset, the window's width decides.
   */
  talk: SidebarPreferences;
  surroundings: SidebarPreferences;
}

export interface SidebarPreferences {
  open?: boolean;
  width: number;
}

export const DEFAULT_PREFERENCES: Preferences = {
  theme: "auto",
  size: 17,
  sounds: false,
  notifications: false,
  numberPad: true,
  buttons: "look\ninventory\nwho\nhelp",
  highlights: "",
  folded: [],
  talk: { width: 300 },
  surroundings: { width: 300 },
};

export const nonBlankLines = (text: string) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "");
