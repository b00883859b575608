package io.wispmud.bridges.links;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.command.Arg;

/**
 * The parts of the link commands that differ from one network to another. A bridge passes this to
 * {@link Choice}.
 *
 * @param command the first word of its commands, such as {@code discordadmin}
 * @param remote the argument that parses and checks the name or id of a remote channel
 * @param example a valid remote channel, for the help
 */
@PluginApi
public record Wording(String command, Arg<String> remote, String example) {}
