package biflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.Version;
import biflow.cli.common.Durations;
import biflow.cli.sweep.GridValues;
import biflow.cli.sweep.Results;
import biflow.landscape.SweepSettings;
import biflow.mapequation.NodeTypeMemory;
import biflow.testing.CommandResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

final class ArgumentsTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --information 1.5             | 1.5 is out of range
          --information 0,abc           | 'abc' is not a number
          --information NaN             | 'NaN' is not a number
          --information 0,,1            | '' is not a number
          --information 0:1             | FROM:TO:STEP
          --information 0:1:0           | the step is zero
          --information 1:0:0.1         | runs backwards
          --information 0:0.05:1        | the order is FROM:TO:STEP
          --information 0:1:1e-12       | take a wider step
          --information 0 1             | '1' is one argument too many
          --alpha -0.1                  | -0.1 is out of range
          --alpha 0.1 --information 1   | give only one
          --trials 0                    | --trials is 0
          --trials many                 | 'many'
          --trails 5                    | did you mean --trials
          --mode flat                   | give both, hierarchical or two-level
          -2 --mode both                | contradicts
          --workers 0                   | --workers is 0
          --time-limit 10               | with its unit
          --output results              | name a directory with --out
          --side up                     | give left or right
          --side right --hide-bipartite-nodes | contradicts
          --detach                      | add --server HOST:PORT
          --tls                         | add --server HOST:PORT
          --server localhost            | is not HOST:PORT
          --server localhost:1 --resume | sweeps watch
          --clu-level 2                 | --clu-level is a flag of Infomap's that biflow lacks
          --clu-level=2                 | --clu-level is a flag of Infomap's that biflow lacks
          -d                            | -d is a flag of Infomap's that biflow lacks
          -M10                          | -M is a flag of Infomap's that biflow lacks
          --clu-level 2                 | --output csv
          -c start.clu                  | biflow score
          """)
  void aBadArgumentGetsItsCureAndWritesNothing(String arguments, String message) {
    Path out = scratch.resolve("out");
    Stream<Object> start = Stream.of("sweep", Results.EXAMPLE, "--out", out);

    CommandResult result = Cli.run(Stream.concat(start, Stream.of(arguments.split(" "))).toArray());

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).startsWith("biflow: ").contains(message).doesNotContain("\tat ");
    assertThat(result.out()).isEmpty();
    assertThat(out).doesNotExist();
  }

  @Test
  void aBadFileGetsOneMessageWithItsLine() throws IOException {
    Path file = Files.writeString(scratch.resolve("bad.csv"), "a,x,1\nb,x,2\nb,y,-3\n");

    CommandResult result = Cli.run("sweep", file, "--out", scratch.resolve("out"));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains("line 3", "-3");
    assertThat(scratch.resolve("out")).doesNotExist();
  }

  @Test
  void aMissingOrMisspeltCommandIsABadArgument() {
    assertThat(Cli.run().status()).isEqualTo(2);
    assertThat(Cli.run("sweeps").status()).isEqualTo(2);
    assertThat(Cli.run("inpsect").err()).contains("no command 'inpsect'", "inspect");
    assertThat(Cli.run(Results.EXAMPLE).err()).contains("as in: biflow sweep ");
  }

  @ParameterizedTest
  @EnumSource(Subcommand.class)
  void everyCommandHasHelp(Subcommand command) {
    assertThat(Cli.run("--help").requireSuccess().out()).contains(command.summary());
    assertThat(Cli.run(command.word(), "--help").requireSuccess().out())
        .contains("Usage: biflow " + command.word())
        .isEqualTo(Cli.run("help", command.word()).out());
  }

  @Test
  void aResultThatCannotBePrintedIsAFailure() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();

    assertThat(Main.run(closed, new PrintWriter(new StringWriter()), "--version")).isEqualTo(1);
  }

  @Test
  void printsItsVersion() {
    assertThat(Cli.run("--version").out().strip()).isEqualTo("biflow " + Version.number());
  }

  @Test
  void theDefaultRangeIsTheDefaultGrid() {
    assertThat(GridValues.parse("--information", "0:1:0.05"))
        .map(NodeTypeMemory::ofInformation)
        .isEqualTo(SweepSettings.defaults().memories());
  }

  @Test
  void listsAndRangesMix() {
    assertThat(GridValues.parse("--alpha", "0:1:0.3, 1e-3,.5:.5:1"))
        .containsExactly(0.0, 0.3, 0.6, 0.9, 0.001, 0.5);
  }

  @ParameterizedTest
  @CsvSource({"250ms,PT0.25S", "90s,PT90S", "10min,PT10M", "1.5h,PT90M", "1h30m,PT90M", "7d,P7D"})
  void readsLengthsOfTime(String text, Duration expected) {
    assertThat(Durations.parse(text)).isEqualTo(expected);
  }
}
