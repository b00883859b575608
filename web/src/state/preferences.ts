export const PANELS = ["Party", "Sky", "Map", "Quests", "Here", "Equipment", "Carrying"] as const;

/** What a reader has chosen for this browser. */
export interface Preferences {
  theme: "auto" | "light" | "dark" | "contrast";
  /** Of the log's text, in pixels. */
  size: number;
  sounds: boolean;
  notifications: boolean;
  numberPad: boolean;
  /** A line each: `label = command`, or only a command. */
  buttons: string;
  /** A line each. */
  highlights: string;
  folded: string[];
  /** Of the two sides, where they stand beside the log. Without `open`, the window's width decides. */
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
