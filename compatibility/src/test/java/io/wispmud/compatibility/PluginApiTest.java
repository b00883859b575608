package io.wispmud.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.command.Commands;
import io.wispmud.engine.plugins.Plugins;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.turn.Listeners;
import io.wispmud.game.Features;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the plugin API to the release's, and keeps what is public apart from what is internal. */
class PluginApiTest {
  private static final Map<String, String> WITH_DISCORD = Map.of("DISCORD_TOKEN", "unused");
  private static final List<Class<?>> PUBLIC =
      StoredTypes.productClasses().stream().filter(PluginApiTest::isPublicApi).toList();

  @TempDir static Path scratch;
  private static List<Path> todaysJars;

  private static boolean isPublicApi(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.isAnnotationPresent(Internal.class)
        && (type.getEnclosingClass() == null
            ? type.isAnnotationPresent(PluginApi.class)
            : isPublicApi(type.getEnclosingClass()));
  }

  /** Maven gives a test the other modules as folders or as jars, and japicmp reads only jars. */
  @BeforeAll
  static void packTodaysClasses() throws URISyntaxException {
    Set<Path> sources = new LinkedHashSet<>();
    for (Class<?> type : List.of(Registry.class, Features.class, BridgedGame.class)) {
      sources.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
    }
    todaysJars = new ArrayList<>();
    for (Path source : sources) {
      Path jar = Files.isDirectory(source) ? scratch.resolve(todaysJars.size() + ".jar") : source;
      if (!jar.equals(source)) {
        assertThat(
                ToolProvider.findFirst("jar")
                    .orElseThrow()
                    .run(
                        System.out,
                        System.err,
                        "--create",
                        "--no-compress",
                        "--file",
                        jar.toString(),
                        "-C",
                        source.toString(),
                        "io"))
            .isZero();
      }
      todaysJars.add(jar);
    }
  }

  /**
   * Returns japicmp's report on what breaks in some types, or nothing if all are compatible in
   * binary and in source.
   */
  private static Optional<String> breaks(
      List<Path> before, List<Path> after, Collection<String> types) {
    JarArchiveComparatorOptions comparing = new JarArchiveComparatorOptions();
    comparing.setAccessModifier(AccessModifier.PROTECTED);
    comparing.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    comparing.setOldClassPath(withLibraries(before));
    comparing.setNewClassPath(withLibraries(after));
    List<JApiClass> compared =
        new JarArchiveComparator(comparing)
            .compare(archives(before), archives(after)).stream()
                .filter(type -> types.contains(type.getFullyQualifiedName()))
                .toList();
    assertThat(compared).hasSameSizeAs(types);
    Options printing = Options.newDefault();
    printing.setAccessModifier(AccessModifier.PROTECTED);
    List<JApiClass> broken = new ArrayList<>(compared);
    // This drops the members that no plugin could reach.
    new OutputFilter(printing).filter(broken);
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    printing.setOutputOnlyModifications(true);
    return broken.isEmpty()
        ? Optional.empty()
        : Optional.of(new StdoutOutputGenerator(printing, broken).generate());
  }

  private static List<JApiCmpArchive> archives(List<Path> jars) {
    return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "0")).toList();
  }

  private static List<String> withLibraries(List<Path> jars) {
    return Stream.concat(
            jars.stream().map(Path::toString),
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar")))
        .toList();
  }

  @Test
  void whatWasReleasedIsCompatibleInBinaryAndInSource() throws IOException {
    assertThat(breaks(Release.JARS, todaysJars, Release.publicTypes()))
        .as("Plugins use these. Keep them, and add what is new beside them")
        .isEmpty();
  }

  @Test
  void theComparisonNoticesAMethodThatIsGone() {
    assertThat(breaks(todaysJars, Release.JARS, List.of(RowType.class.getName())))
        .get()
        .asString()
        .contains("REMOVED METHOD", "migrating");
  }

  @Test
  void whatWasReleasedIsMarkedAsPublic() throws IOException {
    assertThat(PUBLIC.stream().map(Class::getName)).containsAll(Release.publicTypes());
  }

  @Test
  void noReleasedMemberIsMarkedAsInternal() throws IOException {
    for (String name : Release.publicTypes()) {
      List<String> released =
          members(Reflect.load(Release.LOADER, name)).map(Object::toString).toList();
      assertThat(
              members(Reflect.load(getClass().getClassLoader(), name))
                  .filter(member -> ((AnnotatedElement) member).isAnnotationPresent(Internal.class))
                  .map(Object::toString))
          .noneMatch(released::contains);
    }
  }

  @Test
  void noPublicSignatureHasAnInternalType() {
    Set<String> allowed = PUBLIC.stream().map(Class::getName).collect(Collectors.toSet());
    Pattern own = Pattern.compile("io\\.wispmud[a-z0-9.]+[A-Z][\\w$]*");
    assertThat(
            PUBLIC.stream()
                .flatMap(PluginApiTest::members)
                .filter(member -> !((AnnotatedElement) member).isAnnotationPresent(Internal.class))
                .map(
                    member ->
                        member instanceof Executable call
                            ? call.toGenericString()
                            : ((java.lang.reflect.Field) member).toGenericString()))
        .as("Mark the member @Internal, or the type that it names @PluginApi")
        .allMatch(
            signature ->
                own.matcher(signature).results().allMatch(type -> allowed.contains(type.group())));
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredMethods(), type.getDeclaredConstructors(), type.getDeclaredFields())
        .flatMap(Stream::of)
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic());
  }

  @Test
  void everyReleasedFeatureCanStillBeReplacedByItsName() {
    List<?> released =
        (List<?>)
            Reflect.callStatic(Reflect.load(Release.LOADER, Features.class.getName()), "standard");

    assertThat(BridgedGame.builtIn(Map.of(), OutsideServices.NONE))
        .allMatch(BuiltInFeature.class::isInstance)
        .extracting(Feature::name)
        .doesNotHaveDuplicates()
        .containsSubsequence(
            released.stream().map(feature -> (String) Reflect.call(feature, "name")).toList())
        .contains("discord", "networks", "terminals");
  }

  @Test
  void everyReleasedListenerCanStillBeDeafened() {
    Map<?, ?> released =
        (Map<?, ?>)
            Reflect.field(Reflect.field(Release.registry(WITH_DISCORD), "listeners"), "byType");
    Listeners today =
        Registry.of(BridgedGame.builtIn(WITH_DISCORD, OutsideServices.NONE)).listeners();

    assertThat(released)
        .hasSizeGreaterThan(80)
        .allSatisfy(
            (event, listeners) ->
                assertThat(
                        today.of(
                            Reflect.load(
                                getClass().getClassLoader(), ((Class<?>) event).getName())))
                    .as("%s", event)
                    .containsAll(
                        ((List<?>) listeners)
                            .stream()
                                .map(listener -> (String) Reflect.field(listener, "feature"))
                                .toList()));
  }

  @Test
  void exactlyTheReleasedCommandNamesComeBeforeAGamesOwnWords() {
    Set<String> released =
        ((Map<?, ?>)
                Reflect.field(Reflect.call(Release.registry(WITH_DISCORD), "commands"), "byName"))
            .keySet().stream().map(Object::toString).collect(Collectors.toSet());
    Commands today = StoredTypes.REGISTRY.commands();

    assertThat(
            Stream.of(Optional.of(Rank.OWNER), Optional.<Rank>empty())
                .flatMap(rank -> today.openTo(rank).stream())
                .flatMap(
                    entry ->
                        Stream.concat(
                            Stream.of(entry.spec().name()), entry.spec().aliases().stream()))
                .filter(name -> !today.laterNames().contains(name))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(released);
  }

  @Test
  void theReleasedExamplePluginLoadsAndWorks() {
    MemoryStore store = SavedGame.EVERY_KIND.restored();
    MixedGame game =
        new MixedGame(
            store,
            SavedGame.EVERY_KIND.resumeAt(),
            Plugins.in(Release.FOLDER.resolve("plugins")).features().toArray(Feature[]::new));
    Seat root = game.logIn("Root");

    root.types("wish for rain", "inventory").sawSomewhere("rain");
    root.types(
            "script here = on('say', e => room.tell('The well knows of ' + plugins.wishes({last:"
                + " 1})))",
            "say well?")
        .saw("The well knows of rain");
    root.types("verb here/pray2 = if wished(): grant rain", "pray2")
        .saw("Your wish for rain is granted.");
    game.logIn("Ann").types("inventory").sawSomewhere("You are wishing for rain.");
  }
}
