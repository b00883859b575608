import { useState } from "preact/hooks";
import type { Game } from "../state/game";
import { plainText } from "../state/transcript";

/** The forms to sign in and to sign up. They type the same lines that a player could. */
export function Welcome({ game }: { game: Game }) {
  const [joining, setJoining] = useState(false);
  const [problem, setProblem] = useState("");
  const [busy, setBusy] = useState(false);

  async function submit(form: HTMLFormElement) {
    const field = (name: string) =>
      (form.elements.namedItem(name) as HTMLInputElement).value.trim();
    const slip = /\s/.test(field("username"))
      ? "A name is one word."
      : joining && field("password") !== field("again")
        ? "The two passwords differ."
        : "";
    setProblem(slip);
    if (slip) return;
    setBusy(true);
    const reply = await game.connection.request(
      `${joining ? "create" : "connect"} ${field("username")} ${field("password")}`,
    );
    const refusal = reply?.find((event) => event.type === "text" && event.kind === "error");
    setBusy(false);
    setProblem(
      refusal?.type === "text"
        ? plainText(refusal.spans)
        : reply
          ? ""
          : "The session ended meanwhile. Try again.",
    );
    if (!refusal) game.show(reply);
  }

  const mode = (label: string, value: boolean) => (
    <button
      type="button"
      aria-pressed={joining === value}
      onClick={() => {
        setJoining(value);
        setProblem("");
      }}
    >
      {label}
    </button>
  );

  return (
    <section class="welcome" aria-label="Your character">
      <div class="segments">
        {mode("I have a character", false)}
        {mode("I am new", true)}
      </div>
      <form
        key={joining}
        method="post"
        onSubmit={(event) => {
          event.preventDefault();
          void submit(event.currentTarget);
        }}
      >
        <label>
          Name
          <input
            name="username"
            autocomplete="username"
            autocapitalize="words"
            spellcheck={false}
            required
            maxLength={20}
          />
        </label>
        <label>
          Password
          <input
            name="password"
            type="password"
            autocomplete={joining ? "new-password" : "current-password"}
            required
            minLength={joining ? 8 : 1}
            maxLength={200}
            pattern=".*\S.*"
          />
        </label>
        {joining && (
          <label>
            Password again
            <input
              name="again"
              type="password"
              autocomplete="new-password"
              required
              maxLength={200}
            />
          </label>
        )}
        <p role="alert" class="problem">
          {problem}
        </p>
        <button type="submit" class="primary" disabled={busy || game.state.prompt !== undefined}>
          {joining ? "Sign up" : "Sign in"}
        </button>
      </form>
    </section>
  );
}
