import type { Game } from "../state/game";

/** Kept apart from the admin, so that App can name it without importing the admin's code. */
export interface AdminProps {
  game: Game;
  leave: () => void;
}
