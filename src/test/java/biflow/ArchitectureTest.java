package biflow;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import biflow.cli.Main;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the arrows that docs/architecture.md draws. */
final class ArchitectureTest {
  private static final String ASSESSMENT =
      "assessment assessment.comparison assessment.modularity assessment.prediction assessment.sampling ";
  private static final String DOMAIN = "network mapequation landscape " + ASSESSMENT;
  private static final String COMMANDS =
      DOMAIN + "formats formats.text formats.writers client cli.common ";

  /** Each package, and those that it may use besides the root. v1 is generated from the proto. */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          entry("network", ""),
          entry("mapequation", "network"),
          entry("search", "network mapequation"),
          entry("assessment.sampling", "network"),
          entry("assessment.modularity", "network mapequation assessment.sampling"),
          entry("assessment.prediction", "network assessment.sampling assessment.modularity"),
          entry("assessment.comparison", "mapequation"),
          entry("assessment", "network mapequation " + ASSESSMENT),
          entry("landscape", "network mapequation assessment assessment.comparison"),
          entry("heap", "network"),
          entry("formats.text", ""),
          entry("formats.shape", "formats.text"),
          entry("formats.frame", "formats.text"),
          entry("formats.parquet", "formats.text formats.frame"),
          entry("formats.rdata", "formats.text formats.frame"),
          entry(
              "formats",
              "network mapequation formats.text formats.shape formats.writers formats.frame formats.parquet formats.rdata"),
          entry("formats.writers", "network mapequation assessment formats.text"),
          entry("report", DOMAIN + "wire v1"),
          entry("sweep.state", DOMAIN),
          entry("sweep.worker", DOMAIN + "search"),
          entry("sweep", DOMAIN + "heap search sweep.state sweep.worker"),
          entry("store", DOMAIN + "heap sweep.state wire v1"),
          entry("cluster.proto", "v1"),
          entry("cluster", DOMAIN + "heap sweep sweep.worker search wire v1 cluster.proto"),
          entry("v1", ""),
          entry("wire", DOMAIN + "v1"),
          entry("client", DOMAIN + "wire v1"),
          entry("server", DOMAIN + "heap wire v1 sweep sweep.state store cluster"),
          entry("api", DOMAIN + "client server"),
          entry("cli.common", COMMANDS),
          entry("cli.serve", COMMANDS + "server cluster sweep store"),
          entry("cli.sweep", COMMANDS + "report server"),
          entry("cli", COMMANDS + "cli.serve cli.sweep"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Version.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyPackageHasItsPlace() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackageName).distinct())
        .filteredOn(name -> !name.equals("biflow"))
        .allMatch(name -> MAY_USE.containsKey(name.substring("biflow.".length())));
  }

  @Test
  void packagesUseOnlyWhatTheyMay() {
    MAY_USE.forEach(
        (name, allowed) ->
            noClasses()
                .that()
                .resideInAnyPackage(packages(name))
                .should()
                .dependOnClassesThat(
                    resideInAPackage("biflow.*..")
                        .and(not(resideInAnyPackage(packages(name + " " + allowed)))))
                .allowEmptyShould(true)
                .check(PRODUCT));
    slices().matching("biflow.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theMathematicsNeedsOnlyTheJdkAndNoFiles() {
    classes()
        .that()
        .resideInAnyPackage(packages(DOMAIN + "search"))
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage("biflow..", "java..", "org.jspecify..")
                .and(not(resideInAnyPackage("java.nio.file..", "java.net..", "java.sql.."))))
        .check(PRODUCT);
  }

  @Test
  void librariesStayInTheirPackages() {
    confine("akka..", "sweep.. cluster server");
    confine("java.sql..", "store");
    confine("io.airlift..", "formats.parquet");
    confine("picocli..", "cli..");
  }

  @Test
  void noTwoFilesHaveOneName() {
    assertThat(PRODUCT)
        .filteredOn(JavaClass::isTopLevelClass)
        .filteredOn(not(resideInAnyPackage(packages("v1 cluster.proto"))))
        .map(JavaClass::getSimpleName)
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyMainEndsTheProcess() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Main.class)
        .should()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  private static void confine(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  private static String[] packages(String names) {
    return Arrays.stream(names.strip().split(" "))
        .map(name -> "biflow." + name)
        .toArray(String[]::new);
  }
}
