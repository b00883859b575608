import { useState } from "preact/hooks";
import type { Game } from "../state/game";
import { plainText } from "../state/transcript";
import { fieldValue, Form } from "../shared/Form";
import { findRefusal } from "../connection/protocol";

/** The forms to sign in and to sign up. They type the same lines that a player could. */
export function SignInForm({ game }: { game: Game }) {
  const [signingUp, setSigningUp] = useState(false);
  const [problem, setProblem] = useState("");
  const [busy, setBusy] = useState(false);

  async function submit(form: HTMLFormElement) {
    const field = (name: string) => fieldValue(form, name).trim();
    const mistake = /\s/.test(field("username"))
      ? "A name is one word."
      : signingUp && field("password") !== field("again")
        ? "The two passwords differ."
        : "";
    setProblem(mistake);
    if (mistake) return;
    setBusy(true);
    const reply = await game.connection.request(
      `${signingUp ? "create" : "connect"} ${field("username")} ${field("password")}`,
    );
    const refusal = findRefusal(reply);
    setBusy(false);
    setProblem(
      refusal ? plainText(refusal.spans) : reply ? "" : "The session ended meanwhile. Try again.",
    );
    if (!refusal) game.show(reply);
  }

  const mode = (label: string, value: boolean) => (
    <button
      type="button"
      aria-pressed={signingUp === value}
      onClick={() => {
        setSigningUp(value);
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
      <Form key={signingUp} method="post" onSubmit={(form) => void submit(form)}>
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
            autocomplete={signingUp ? "new-password" : "current-password"}
            required
            minLength={signingUp ? 8 : 1}
            maxLength={200}
            pattern=".*\S.*"
          />
        </label>
        {signingUp && (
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
          {signingUp ? "Sign up" : "Sign in"}
        </button>
      </Form>
    </section>
  );
}
