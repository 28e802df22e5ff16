package biflow.cli.sweep;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.BadInputException;
import biflow.cli.common.Durations;
import biflow.cli.common.JsonOutput;
import biflow.landscape.SweepSettings;
import biflow.wire.SettingsMessages;
import com.google.protobuf.UnknownFieldSet;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Fails when a new setting is forgotten in the options, the message, the JSON or a copy. */
final class EverySettingTest {
  private static final SweepSettings DEFAULTS = SweepSettings.defaults();

  /** For each setting: options that it needs, then those that change it. */
  private static final Map<String, String> OPTIONS =
      Map.ofEntries(
          entry("memories", "| --alpha 0.1,0.25"),
          entry("modes", "| --two-level"),
          entry("trials", "| --trials 7"),
          entry("seed", "| --seed -3"),
          entry("independent", "| --independent"),
          entry("timeLimit", "| --time-limit 90s"),
          entry("markovTime", "| --markov-time 2.5"),
          entry("quick", "--trials 7 | --quick"),
          entry("refinementRounds", "| --refine 0"),
          entry("assessment", "| --no-assessment"),
          entry("minModuleSize", "| --min-module-size 4"),
          entry("nullModel", "| --null shuffled-weights"),
          entry("nullCopies", "--null degrees | --null-copies 19"));

  static RecordComponent[] settings() {
    return SweepSettings.class.getRecordComponents();
  }

  @ParameterizedTest
  @MethodSource("settings")
  void isGivenKeptAndShown(RecordComponent setting) throws Exception {
    assertThat(OPTIONS).containsKey(setting.getName());
    String options = OPTIONS.get(setting.getName());
    SweepSettings before = parse(options.substring(0, options.indexOf('|')));
    SweepSettings after = parse(options.replace("|", ""));

    assertThat(setting.getAccessor().invoke(after))
        .isNotEqualTo(setting.getAccessor().invoke(before));
    assertThat(after.withSeed(after.seed())).isEqualTo(after);
    assertThat(SettingsMessages.fromBytes(SettingsMessages.encode(after).toByteArray()))
        .contains(after);
    assertThat(JsonOutput.object(after, JsonOutput::writeSettings))
        .isNotEqualTo(JsonOutput.object(before, JsonOutput::writeSettings));
  }

  @Test
  void aStoredSettingOfALaterReleaseIsNotIgnored() throws Exception {
    var later = UnknownFieldSet.Field.newBuilder().addVarint(1).build();
    var message =
        SettingsMessages.encode(DEFAULTS).toBuilder()
            .setUnknownFields(UnknownFieldSet.newBuilder().addField(999, later).build());
    assertThat(SettingsMessages.fromBytes(message.build().toByteArray())).isEmpty();
  }

  @Test
  void quickHasFewTrialsUnlessTheyAreGiven() {
    assertThat(parse("--quick").trials()).isEqualTo(1);
    assertThat(parse("--quick --trials 100").trials()).isEqualTo(100);
    assertThat(parse("--quick").withQuick(false)).isEqualTo(DEFAULTS);
    assertThat(SettingsMessages.decode(biflow.v1.SweepSettings.newBuilder().setQuick(true).build()))
        .isEqualTo(parse("--quick"));
  }

  @ParameterizedTest
  @CsvSource({
    "--quick --independent, --independent: an independent sweep has no refinement",
    "--refine -1, '--refine: the number of rounds is -1; give a number from 0'",
    "--markov-time 0, '--markov-time: the Markov time is 0.0; give'",
    "--markov-time NaN, '--markov-time: the Markov time is NaN; give'",
    "--null r00, 'give degrees, strengths or shuffled-weights'",
    "--null-copies 9, add --null degrees",
    "--null degrees --null-copies 1, --null-copies: the number of copies is 1",
    "--null degrees --no-assessment, --no-assessment: a null model",
    "--min-module-size 0, --min-module-size: the least module size is 0"
  })
  void aBadValueIsNamedWithItsCure(String options, String message) {
    assertThatThrownBy(() -> parse(options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static SweepSettings parse(String options) {
    SearchOptions search = new SearchOptions();
    new CommandLine(search)
        .registerConverter(Duration.class, Durations::parse)
        .parseArgs(options.isBlank() ? new String[0] : options.strip().split(" +"));
    return search.applyTo(DEFAULTS);
  }
}
