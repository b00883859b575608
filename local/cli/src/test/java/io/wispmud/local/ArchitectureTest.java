package io.wispmud.local;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.wispmud.engine.events.Event;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.turn.Profile;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/**
 * Enforces the module dependencies in the table in docs/architecture.md, and the limits on code,
 * such as that game rules do no I/O and take the time and random numbers from the turn.
 */
class ArchitectureTest {
  private static final String ENGINE = "io.wispmud.engine..";
  private static final String GAME = "io.wispmud.game..";
  private static final String BRIDGES = "io.wispmud.bridges..";
  private static final String PORTAL = "io.wispmud.bridges.portal..";
  private static final String FUNCTIONS = "io.wispmud.functions..";

  /**
   * The modules' main classes, except those that Micronaut generates, whose names start with a
   * dollar sign.
   */
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/$") && !location.contains("/%24"))
          .importPaths(
              Stream.of(
                      "shared/engine",
                      "shared/game",
                      "bridges",
                      "functions",
                      "infrastructure",
                      "local/process",
                      "local/sqlite",
                      "local/backup",
                      "local/importer",
                      "local/cost",
                      "local/server",
                      "local/bench",
                      "local/cli")
                  .map(module -> Rig.home().resolve(module + "/target/classes"))
                  .toList());

  private static void mayUseOnly(String module, String... others) {
    String[] allowed =
        Stream.concat(
                Stream.of(
                    module, "java..", "org.jspecify..", "org.slf4j..", "com.fasterxml.jackson.."),
                Stream.of(others))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(module)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(ALL);
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.sql..")
        .check(ALL);
  }

  @Test
  void eachModuleUsesOnlyWhatItMay() {
    mayUseOnly(
        ENGINE,
        "org.snakeyaml..",
        "org.jline..",
        "run.endive..",
        "io.roastedroot..",
        "javax.xml.stream");
    mayUseOnly(GAME, ENGINE, "org.bouncycastle..", "com.google.re2j");
    mayUseOnly(
        BRIDGES,
        ENGINE,
        "io.wispmud.game",
        "io.wispmud.game.channels",
        "io.wispmud.game.pages",
        "net.dv8tion.jda..",
        "io.netty..",
        "javax.net.ssl",
        "org.kitteh..",
        "net.engio..");
    mayUseOnly(
        FUNCTIONS,
        ENGINE,
        GAME,
        BRIDGES,
        "software.amazon.awssdk..",
        "com.amazonaws..",
        "org.crac",
        "com.sun.net.httpserver");
    mayUseOnly("io.wispmud.infrastructure..", "software.amazon.awscdk..", "software.constructs..");
  }

  @Test
  void theServerCarriesNoBenchmark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.wispmud.local.bench")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.wispmud.local.bench", "org.HdrHistogram")
        .check(ALL);
  }

  /** Two released events are called Destroyed, and neither can be renamed. */
  @Test
  void noTwoClassesShareAName() {
    assertThat(
            ALL.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !Set.of("package-info", "Destroyed").contains(name)))
        .doesNotHaveDuplicates();
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.wispmud.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void featuresMeetOnlyThroughEvents() {
    slices()
        .matching("io.wispmud.game.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            describe("anything", (JavaClass any) -> true),
            describe(
                "an event, or a type within one",
                (JavaClass type) ->
                    type.getEnclosingClass().orElse(type).isAssignableTo(Event.class)))
        .check(ALL);
  }

  @Test
  void rulesDoNoIoAndTakeTimeAndDiceFromTheTurn() {
    noClasses()
        .that()
        .resideInAPackage(GAME)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..",
            "java.nio.file..",
            "java.net.http..",
            "java.lang.reflect..",
            "io.wispmud.engine.store..")
        .check(ALL);
    noClasses()
        .that()
        .resideInAnyPackage(GAME, BRIDGES)
        .and()
        .resideOutsideOfPackage(PORTAL)
        .should()
        .callMethodWhere(
            describe(
                "reads the clock or makes randomness",
                (JavaMethodCall call) ->
                    call.getTarget()
                        .getFullName()
                        .matches(
                            "java\\..*\\.(now|currentTimeMillis|nanoTime|random|randomUUID|current)\\(.*")))
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(Random.class)
        .check(ALL);
  }

  /**
   * StoredShapesTest finds the stored types by following constants, so one that is made in passing
   * would escape it.
   */
  @Test
  void storedTypesAreConstants() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.wispmud.engine.rows", "io.wispmud.engine.definitions")
        .and()
        .areNotAssignableTo(Profile.class)
        .should()
        .callMethodWhere(
            describe(
                "makes a stored type outside a constant",
                (JavaMethodCall call) ->
                    call.getTarget()
                            .getFullName()
                            .matches(".*\\.(RowType\\.of|DefinitionType\\.of|Field\\.memory)\\(.*")
                        && !call.getOrigin().getName().equals("<clinit>")))
        .check(ALL);
  }

  @Test
  void thereIsNoStaticState() {
    fields().that().areStatic().should().beFinal().check(ALL);
  }

  @Test
  void namesComeFromTheGame() {
    noClasses().should().haveNameMatching(".*(Manager|Helper|Utils?|Impl)").check(ALL);
  }

  @Test
  void everyPackageIsCheckedForNulls() {
    assertThat(ALL).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }

  @Test
  void noFunctionCanHoldASocket() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.wispmud.bridges.gateway", PORTAL, "io.wispmud.local..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "net.dv8tion.jda..", "io.netty..", "org.kitteh..", "io.wispmud.bridges.gateway", PORTAL)
        .check(ALL);
  }
}
