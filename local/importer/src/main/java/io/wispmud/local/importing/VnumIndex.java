package io.wispmud.local.importing;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.text.Durations;
import io.wispmud.engine.text.Literals;
import io.wispmud.local.diku.AreaRecord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Assigns each record to an area, gives it an id, and looks records up by vnum. */
final class VnumIndex {
  private final ImportReport report;
  private final Set<String> taken;
  private final List<ImportedArea> regions = new ArrayList<>();
  private final List<PlacedRecord<AreaRecord.Zone>> zones = new ArrayList<>();
  private final Map<String, ImportedArea> byStem = new HashMap<>();
  private final Map<String, List<PlacedRecord<?>>> byNumber = new HashMap<>();

  /**
   * Ids are assigned in the order of the sources, so that a later import does not change earlier
   * ids.
   */
  VnumIndex(List<SourceFile> sources, Set<String> otherAreas, ImportReport report) {
    this.report = report;
    taken = new HashSet<>(otherAreas);
    taken.add(Ids.COMMON);
    IdentityHashMap<AreaRecord, ImportedArea> headed = new IdentityHashMap<>();
    for (SourceFile source : sources) {
      for (AreaRecord entry : source.file().entries()) {
        if (entry instanceof AreaRecord.Zone zone) {
          headed.put(zone, found(source, zone));
        }
      }
    }
    for (SourceFile source : sources) {
      ImportedArea current = null;
      for (AreaRecord entry : source.file().entries()) {
        if (entry instanceof AreaRecord.Zone zone) {
          current = requireNonNull(headed.get(zone));
          for (AreaRecord.Reset reset : zone.resets()) {
            place(reset, source, current);
          }
        } else {
          place(entry, source, current != null ? current : regionOf(source, entry));
        }
      }
    }
  }

  List<ImportedArea> regions() {
    return regions;
  }

  <T extends AreaRecord> List<PlacedRecord<T>> all(Class<T> type) {
    return regions.stream().flatMap(region -> region.all(type)).toList();
  }

  /**
   * Finds a record by vnum. If several have it, prefers one in the same area as {@code from}, and
   * then one from the same source world.
   */
  <T extends AreaRecord> Optional<PlacedRecord<T>> find(
      Class<T> type, int vnum, PlacedRecord<?> from) {
    return nearest(type.getSimpleName() + vnum, from).flatMap(found -> found.as(type));
  }

  Optional<PlacedRecord<AreaRecord.Verbatim>> verbatim(
      String kind, int vnum, PlacedRecord<?> from) {
    return nearest(kind + vnum, from).flatMap(found -> found.as(AreaRecord.Verbatim.class));
  }

  private Optional<PlacedRecord<?>> nearest(String key, PlacedRecord<?> from) {
    return byNumber.getOrDefault(key, List.of()).stream()
        .min(
            Comparator.comparing(
                each ->
                    each.region.equals(from.region)
                        ? 0
                        : each.source.family() == from.source.family() ? 1 : 2));
  }

  private ImportedArea found(SourceFile source, AreaRecord.Zone zone) {
    TextConverter wording = source.wording(zone);
    String name = wording.name(zone.name(), source.stem());
    ImportedArea region =
        region(
            zone.origin().dialect().isOneFile() ? source.stem() : name,
            name,
            source,
            zone.origin());
    region
        .head
        .set("credits", wording.prose(zone.credits().replaceAll("\\s+", " ")))
        .set(
            "reset",
            zone.minutes() <= 0
                ? ""
                : Durations.STANDARD.format(
                    Duration.ofMinutes(Math.min(zone.minutes(), Duration.ofDays(365).toMinutes()))))
        .keepAll(zone.others());
    if (zone.origin().vnum() >= 0) {
      region.head.note("vnum", zone.origin().vnum());
      zones.add(new PlacedRecord<>(zone, source, region, region.id));
    }
    return region;
  }

  private ImportedArea region(
      String wanted, String name, SourceFile source, AreaRecord.Origin origin) {
    String slug = Literals.slug(wanted, "area").replaceFirst("^(\\d)", "zone-$1");
    String id = UniqueIds.unused(slug, taken::add);
    ImportedArea region =
        new ImportedArea(
            id,
            name,
            source,
            new DefinitionYaml(report, "area", origin).set("area", id).set("name", name));
    regions.add(region);
    return region;
  }

  /**
   * Chooses the area for a record with no zone header before it: the one zone with the same file
   * name, or else a zone whose vnum range includes it, or else an area named after its file.
   */
  private ImportedArea regionOf(SourceFile source, AreaRecord entry) {
    int vnum = entry.origin().vnum();
    List<PlacedRecord<AreaRecord.Zone>> kin =
        zones.stream().filter(zone -> zone.source.family() == source.family()).toList();
    // The zone files may have been imported separately from the room files.
    List<PlacedRecord<AreaRecord.Zone>> own =
        entry.origin().dialect().isOneFile()
            ? List.of()
            : kin.isEmpty()
                ? zones.stream().filter(zone -> zone.source.stem().equals(source.stem())).toList()
                : kin;
    List<PlacedRecord<AreaRecord.Zone>> named =
        own.stream().filter(zone -> zone.source.stem().equals(source.stem())).toList();
    return (named.size() == 1
            ? named.stream()
            : own.stream().filter(zone -> vnum >= zone.entry.first() && vnum <= zone.entry.last()))
        .min(Comparator.comparing(zone -> zone.entry.last()))
        .map(zone -> zone.region)
        .orElseGet(
            () ->
                byStem.computeIfAbsent(
                    source.family() + "/" + source.stem(),
                    first ->
                        region(
                            source.stem(),
                            source
                                .wording(entry)
                                .name(source.stem().replaceFirst("^\\d+$", "Zone $0"), "Area"),
                            source,
                            entry.origin())));
  }

  private void place(AreaRecord entry, SourceFile source, ImportedArea region) {
    int vnum = entry.origin().vnum();
    TextConverter wording = source.wording(entry);
    String name =
        entry instanceof AreaRecord.Room room
            ? wording.name(room.name(), "room")
            : entry instanceof AreaRecord.Mobile mobile
                ? wording.noun(mobile.texts())
                : entry instanceof AreaRecord.Article article ? wording.noun(article.texts()) : "";
    String id =
        name.isEmpty()
            ? ""
            : region.claim(
                entry instanceof AreaRecord.Room,
                Literals.slug(name.replaceFirst("(?i)^(an?|the) ", ""), "no") + "-" + vnum);
    PlacedRecord<?> placed = new PlacedRecord<>(entry, source, region, id);
    region.members.add(placed);
    if (vnum < 0) {
      return;
    }
    String kind =
        entry instanceof AreaRecord.Verbatim verbatim
            ? verbatim.kind()
            : entry.getClass().getSimpleName();
    List<PlacedRecord<?>> same = byNumber.computeIfAbsent(kind + vnum, first -> new ArrayList<>());
    same.stream()
        .filter(other -> !name.isEmpty() && other.source.family() == source.family())
        .findFirst()
        .ifPresent(
            other ->
                report.warn(
                    entry.origin(),
                    "the number "
                        + vnum
                        + " is also that of "
                        + other.whole()
                        + ". Both are imported."));
    same.add(placed);
  }
}
