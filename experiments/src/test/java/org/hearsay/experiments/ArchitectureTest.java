package org.hearsay.experiments;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.hearsay");
  private static final String[] ON_A_RESULTS_PATH = {
    "org.hearsay.api..", "org.hearsay.settings..", "org.hearsay.host..", "org.hearsay.protocols.."
  };

  private static void forbid(String layer, String... others) {
    noClasses()
        .that()
        .resideInAPackage("org.hearsay." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Arrays.stream(others).map(o -> "org.hearsay." + o + "..").toArray(String[]::new))
        .check(CODE);
  }

  @Test
  void theApiUsesOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.hearsay.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.hearsay.api..", "java..", "org.jspecify..")
        .check(CODE);
  }

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    forbid("settings", "host", "protocols", "bridge", "cosim", "experiments");
    forbid("host", "protocols", "bridge", "cosim", "experiments");
    forbid("protocols", "settings", "host", "testkit", "bridge", "cosim", "experiments");
    forbid("bridge", "protocols", "experiments");
    forbid("experiments", "protocols");
  }

  @Test
  void noPackageIsPartOfACycle() {
    slices().matching("org.hearsay.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theCampaignLayersUseOnlyEarlierOnes() {
    List<String> layers =
        List.of("run", "store", "plan", "sweep", "execution", "figure", "report", "cli");
    for (int i = 1; i < layers.size(); i++) {
      forbid(
          "experiments." + layers.get(i - 1),
          layers.stream().skip(i).map(later -> "experiments." + later).toArray(String[]::new));
    }
  }

  @Test
  void agentsCannotReachTheGroundTruth() {
    noClasses()
        .that()
        .resideInAPackage("org.hearsay.protocols..")
        .and()
        .resideOutsideOfPackage("..workload..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..workload..")
        .check(CODE);
  }

  @Test
  void resultsDependOnNoWallClockGlobalDiceOrStaticState() {
    noClasses()
        .that()
        .resideInAnyPackage(ON_A_RESULTS_PATH)
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(Math.class, "random")
        .orShould()
        .callConstructor(Random.class)
        .check(CODE);
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(ON_A_RESULTS_PATH)
        .should()
        .beFinal()
        .check(CODE);
  }
}
