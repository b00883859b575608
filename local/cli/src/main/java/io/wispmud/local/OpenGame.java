package io.wispmud.local;

import io.wispmud.engine.Engine;
import io.wispmud.engine.Registry;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.storage.AccountRows;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.upgrade.GameUpgrade;
import io.wispmud.local.process.InstallFolder;
import java.util.function.Consumer;

/** A game that an operator's command has opened, with an engine that accepts no players. */
record OpenGame(Registry registry, WholeStore store, Engine engine) {
  GameUpgrade upgrade(Consumer<String> operator) {
    return new GameUpgrade(
        registry, store, engine.turns(), InstallFolder.find().common(), operator);
  }

  AccountRows accountRows() {
    return new AccountRows(registry.storage(), engine.turns());
  }

  /** Refuses if no account has the name. */
  Account account(String name) {
    return engine.turns().call(turn -> turn.accounts().require(name));
  }
}
