package biflow.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives every command {@code --help}, with a heading for each mixin whose name ends in a colon. */
final class HelpLayout {
  private HelpLayout() {}

  static void applyTo(CommandLine line) {
    CommandSpec spec = line.getCommandSpec();
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(22);
    spec.usageMessage().sectionMap().put(SECTION_KEY_OPTION_LIST, HelpLayout::optionList);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    line.getSubcommands().values().forEach(HelpLayout::applyTo);
  }

  private static String optionList(Help help) {
    List<OptionSpec> others = new ArrayList<>(help.commandSpec().options());
    StringBuilder sections = new StringBuilder();
    for (Map.Entry<String, CommandSpec> mixin : help.commandSpec().mixins().entrySet()) {
      if (mixin.getKey().endsWith(":")) {
        List<OptionSpec> options = mixin.getValue().options();
        others.removeAll(options);
        sections.append(help.createHeading("%n%s%n", mixin.getKey()));
        sections.append(help.optionListExcludingGroups(options));
      }
    }
    return help.optionListExcludingGroups(others) + sections;
  }
}
