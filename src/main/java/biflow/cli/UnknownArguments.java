package biflow.cli;

import biflow.cli.common.TerminalText;
import java.io.File;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what was probably meant by an argument that a command does not take. */
final class UnknownArguments {
  private UnknownArguments() {}

  static String explain(UnmatchedArgumentException mistake) {
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    boolean sweep = command.name().equals(Subcommand.SWEEP.word());
    List<String> words = mistake.getUnmatched();
    Optional<String> infomap =
        words.stream().map(InfomapFlags::explain).flatMap(Optional::stream).findFirst();
    if (sweep && infomap.isPresent()) {
      return infomap.get();
    }
    String word = words.isEmpty() ? "" : words.get(0);
    List<String> suggestions = mistake.getSuggestions();
    String hint =
        suggestions.isEmpty() ? "" : "; did you mean " + String.join(" or ", suggestions) + "?";
    if (word.startsWith("-")) {
      return "there is no option '" + word + "'" + hint;
    }
    if (command.subcommands().isEmpty()) {
      return "'%s' is one argument too many; put a name with spaces in quotes%s"
          .formatted(
              word, sweep ? ", name the directory with --out, and join lists by commas" : "");
    }
    return new File(word).isFile()
        ? "a command comes first, as in: biflow sweep " + TerminalText.shellWord(word)
        : "there is no command '" + word + "'" + hint;
  }
}
