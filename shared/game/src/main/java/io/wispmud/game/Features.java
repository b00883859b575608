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
  private Features() {}

  /** With no outside services. */
  public static List<Feature> standard() {
    return standard(OutsideServices.NONE);
  }

  /** In the order in which help lists them, and in which they hear an event. */
  public static List<Feature> standard(OutsideServices services) {
    return List.of(
        new RoomsFeature(),
        new DoorsFeature(),
        new ExploringFeature(),
        new ItemsFeature(),
        new TalkFeature(),
        new SocialsFeature(),
        new VehiclesFeature(),
        new VitalsFeature(),
        new CombatFeature(),
        new LootFeature(),
        new CorpsesFeature(),
        new AggressionFeature(),
        new ShopsFeature(),
        new ProvisionsFeature(),
        new SmithingFeature(),
        new RacesFeature(),
        new ExperienceFeature(),
        new GuildsFeature(),
        new ProfessionsFeature(),
        new PartiesFeature(),
        new CompanionsFeature(),
        new TopicsFeature(),
        new FriendshipFeature(),
        new FaithFeature(),
        new AilmentsFeature(),
        new ChannelsFeature(),
        new GifsFeature(services.gifs()),
        new PagesFeature(),
        new MailFeature(),
        new IgnoringFeature(),
        new AccountsFeature(),
        new OptionsFeature(),
        new NicksFeature(),
        new HelpFeature(),
        new BuildingFeature(),
        new AreasFeature(),
        new TerrainFeature(),
        new ActionsFeature(),
        new ChatterFeature(),
        new ResetsFeature(),
        new TimeFeature(),
        new NoisesFeature(),
        new PopulaceFeature(),
        new BehavioursFeature(),
        new ResponsesFeature(),
        new QuestsFeature(),
        new ScriptsFeature(),
        new LoreFeature(),
        new ModelsFeature(services),
        new PortraitsFeature(),
        new StaffFeature(),
        new BotsFeature(),
        new ConfigFeature(),
        new DeskFeature(),
        new PanelsFeature());
  }
}
