package biflow.report;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.testing.BiflowProcess;
import biflow.testing.CommandResult;
import java.io.File;
import org.junit.jupiter.api.Test;

final class ReportScriptsIT {
  @Test
  void theScriptsMatchTheirTypesAndAreLaidOut() {
    run("npm", "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund")
        .requireSuccess();
    CommandResult check = run("npm", "run", "check");
    assertThat(check.status()).as(check.out() + check.err()).isZero();
  }

  private static CommandResult run(String... command) {
    return BiflowProcess.complete(
        new ProcessBuilder(command).directory(new File("src/test/report-scripts")));
  }
}
