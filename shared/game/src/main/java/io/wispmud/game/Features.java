package io.wispmud.game;

import io.wispmud.engine.Feature;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.game.accounts.AccountsFeature;
import io.wispmud.game.actions.ActionsFeature;
import io.wispmud.game.aggression.AggressionFeature;
import io.wispmud.game.ailments.AilmentsFeature;
import io.wispmud.game.areas.AreasFeature;
import io.wispmud.game.behaviours.BehavioursFeature;
import io.wispmud.game.bots.BotsFeature;
import io.wispmud.game.building.BuildingFeature;
import io.wispmud.game.channels.ChannelsFeature;
import io.wispmud.game.channels.gifs.GifsFeature;
import io.wispmud.game.chatter.ChatterFeature;
import io.wispmud.game.combat.CombatFeature;
import io.wispmud.game.companions.CompanionsFeature;
import io.wispmud.game.config.ConfigFeature;
import io.wispmud.game.corpses.CorpsesFeature;
import io.wispmud.game.desk.DeskFeature;
import io.wispmud.game.doors.DoorsFeature;
import io.wispmud.game.experience.ExperienceFeature;
import io.wispmud.game.exploring.ExploringFeature;
import io.wispmud.game.faith.FaithFeature;
import io.wispmud.game.friendship.FriendshipFeature;
import io.wispmud.game.guilds.GuildsFeature;
import io.wispmud.game.help.HelpFeature;
import io.wispmud.game.ignoring.IgnoringFeature;
import io.wispmud.game.items.ItemsFeature;
import io.wispmud.game.loot.LootFeature;
import io.wispmud.game.lore.LoreFeature;
import io.wispmud.game.mail.MailFeature;
import io.wispmud.game.models.ModelsFeature;
import io.wispmud.game.nicks.NicksFeature;
import io.wispmud.game.noises.NoisesFeature;
import io.wispmud.game.options.OptionsFeature;
import io.wispmud.game.pages.PagesFeature;
import io.wispmud.game.panels.PanelsFeature;
import io.wispmud.game.parties.PartiesFeature;
import io.wispmud.game.populace.PopulaceFeature;
import io.wispmud.game.portraits.PortraitsFeature;
import io.wispmud.game.professions.ProfessionsFeature;
import io.wispmud.game.provisions.ProvisionsFeature;
import io.wispmud.game.quests.QuestsFeature;
import io.wispmud.game.races.RacesFeature;
import io.wispmud.game.resets.ResetsFeature;
import io.wispmud.game.responses.ResponsesFeature;
import io.wispmud.game.rooms.RoomsFeature;
import io.wispmud.game.scripts.ScriptsFeature;
import io.wispmud.game.shops.ShopsFeature;
import io.wispmud.game.smithing.SmithingFeature;
import io.wispmud.game.socials.SocialsFeature;
import io.wispmud.game.staff.StaffFeature;
import io.wispmud.game.talk.TalkFeature;
import io.wispmud.game.terrain.TerrainFeature;
import io.wispmud.game.time.TimeFeature;
import io.wispmud.game.topics.TopicsFeature;
import io.wispmud.game.vehicles.VehiclesFeature;
import io.wispmud.game.vitals.VitalsFeature;
import java.util.List;

/** The features that every host runs. */
public final class Features {
  /**
   * What a feature is about. The groups are for finding one's way, and have no effect on the game.
   */
  public enum Group {
    /** Places, things, time, and what NPCs and scripts do there. */
    WORLD,
    /** Accounts, and the ways in which players reach each other. */
    TALK,
    /** Fights, quests, trade, and how a character grows. */
    ADVENTURE,
    /** Building and running the game. */
    STAFF;

    private Member has(Feature feature) {
      return new Member(this, feature);
    }
  }

  /** One feature and its group. */
  public record Member(Group group, Feature feature) {}

  private Features() {}

  /** With no outside services. */
  public static List<Feature> standard() {
    return standard(OutsideServices.NONE);
  }

  public static List<Feature> standard(OutsideServices services) {
    return grouped(services).stream().map(Member::feature).toList();
  }

  /**
   * In the order in which help lists them, and in which they hear an event. So this list cannot be
   * sorted by group.
   */
  public static List<Member> grouped(OutsideServices services) {
    return List.of(
        Group.WORLD.has(new RoomsFeature()),
        Group.WORLD.has(new DoorsFeature()),
        Group.WORLD.has(new ExploringFeature()),
        Group.WORLD.has(new ItemsFeature()),
        Group.TALK.has(new TalkFeature()),
        Group.TALK.has(new SocialsFeature()),
        Group.WORLD.has(new VehiclesFeature()),
        Group.ADVENTURE.has(new VitalsFeature()),
        Group.ADVENTURE.has(new CombatFeature()),
        Group.ADVENTURE.has(new LootFeature()),
        Group.ADVENTURE.has(new CorpsesFeature()),
        Group.ADVENTURE.has(new AggressionFeature()),
        Group.ADVENTURE.has(new ShopsFeature()),
        Group.ADVENTURE.has(new ProvisionsFeature()),
        Group.ADVENTURE.has(new SmithingFeature()),
        Group.ADVENTURE.has(new RacesFeature()),
        Group.ADVENTURE.has(new ExperienceFeature()),
        Group.ADVENTURE.has(new GuildsFeature()),
        Group.ADVENTURE.has(new ProfessionsFeature()),
        Group.ADVENTURE.has(new PartiesFeature()),
        Group.ADVENTURE.has(new CompanionsFeature()),
        Group.ADVENTURE.has(new TopicsFeature()),
        Group.ADVENTURE.has(new FriendshipFeature()),
        Group.ADVENTURE.has(new FaithFeature()),
        Group.ADVENTURE.has(new AilmentsFeature()),
        Group.TALK.has(new ChannelsFeature()),
        Group.TALK.has(new GifsFeature(services.gifs())),
        Group.TALK.has(new PagesFeature()),
        Group.TALK.has(new MailFeature()),
        Group.TALK.has(new IgnoringFeature()),
        Group.TALK.has(new AccountsFeature()),
        Group.TALK.has(new OptionsFeature()),
        Group.TALK.has(new NicksFeature()),
        Group.TALK.has(new HelpFeature()),
        Group.STAFF.has(new BuildingFeature()),
        Group.STAFF.has(new AreasFeature()),
        Group.WORLD.has(new TerrainFeature()),
        Group.WORLD.has(new ActionsFeature()),
        Group.WORLD.has(new ChatterFeature()),
        Group.WORLD.has(new ResetsFeature()),
        Group.WORLD.has(new TimeFeature()),
        Group.WORLD.has(new NoisesFeature()),
        Group.WORLD.has(new PopulaceFeature()),
        Group.WORLD.has(new BehavioursFeature()),
        Group.WORLD.has(new ResponsesFeature()),
        Group.ADVENTURE.has(new QuestsFeature()),
        Group.WORLD.has(new ScriptsFeature()),
        Group.WORLD.has(new LoreFeature()),
        Group.WORLD.has(new ModelsFeature(services)),
        Group.WORLD.has(new PortraitsFeature()),
        Group.STAFF.has(new StaffFeature()),
        Group.WORLD.has(new BotsFeature()),
        Group.STAFF.has(new ConfigFeature()),
        Group.STAFF.has(new DeskFeature()),
        Group.WORLD.has(new PanelsFeature()));
  }
}
