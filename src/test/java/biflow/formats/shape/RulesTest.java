package biflow.formats.shape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Each rule alone. For each, {@code rules.cases} has a line "question: rule => answer", a {@link
 * Sketch} on which it gives that answer ("?" for a doubt), and a near miss on which it is silent.
 */
class RulesTest {
  private final Map<String, Function<Sketch, Optional<String>>> rules = new LinkedHashMap<>();

  RulesTest() {
    add("title", TitleRules.ALL, Sketch::top);
    add("header", HeaderRules.ALL, Sketch::top);
    add("subheader", SubheaderRules.ALL, Sketch::underHeader);
    add("comment", CommentRules.ALL, Sketch::commented);
    add("kind", KindRules.ALL, Sketch::grid);
    add("sides", SideRules.ALL, Sketch::free);
    add("weight", WeightRules.ALL, Sketch::besideSides);
    add("row names", RowNameRules.ALL, sketch -> sketch.margin(true));
    add("front", MarginRules.FRONT, sketch -> sketch.margin(true));

    add("back", MarginRules.BACK, sketch -> sketch.margin(false));
    add("suspect", SuspectRules.ALL, Sketch::suspect);
    add("edge row", RowRules.ALL, Sketch::edgeRow);
    add("matrix", MatrixDoubts.ALL, Sketch::foundMatrix);
    add("links", LinkDoubts.ALL, Sketch::foundLinks);
    add("one mode", OneModeDoubts.ALL, Sketch::read);
    add("groups", GroupRules.ALL, Sketch::ragged);
    add("group line", GroupLineRules.TOP, sketch -> new GroupLineRules.Line(sketch.top(), false));
    add("description", GroupLineRules.DESCRIPTION, Sketch::body);
  }

  @Test
  void everyRuleHasItsCases() throws IOException {
    assertThat(cases().stream().map(Case::rule)).hasSameElementsAs(rules.keySet());
  }

  @TestFactory
  Stream<DynamicTest> eachRuleFiresAndMisses() throws IOException {
    return cases().stream().map(each -> dynamicTest(each.rule(), () -> check(each)));
  }

  private record Case(String rule, String answer, String fires, String misses) {}

  private void check(Case each) {
    Function<Sketch, Optional<String>> rule = rules.get(each.rule());
    assertThat(rule.apply(new Sketch(each.fires()))).as(each.fires()).contains(each.answer());
    assertThat(rule.apply(new Sketch(each.misses()))).as(each.misses()).isEmpty();
  }

  private <F, A> void add(String question, Rules<F, A> list, Function<Sketch, F> facts) {
    for (Rule<F, A> rule : list.all()) {
      String name = question + ": " + rule.name();
      assertThat(rules).doesNotContainKey(name);
      rules.put(name, sketch -> rule.test().apply(facts.apply(sketch)).map(RulesTest::spelled));
    }
  }

  // Columns are spelled by their numbers.
  private static String spelled(Object value) {
    if (value instanceof Evidence.Doubt<?> doubt) {
      assertThat(doubt.question()).contains("--");
      return "?";
    } else if (value instanceof Evidence.Answer<?> answer) {
      return spelled(answer.value());
    } else if (value instanceof Optional<?> optional) {
      return spelled(optional.stream().toList());
    } else if (value instanceof List<?> list) {
      return list.stream().map(RulesTest::spelled).collect(Collectors.joining(" ", "[", "]"));
    }
    return value instanceof Column column ? Integer.toString(column.index() + 1) : value.toString();
  }

  private static List<Case> cases() throws IOException {
    try (InputStream stream = RulesTest.class.getResourceAsStream("rules.cases")) {
      List<String> lines =
          new String(stream.readAllBytes(), UTF_8).lines().map(String::strip).toList();
      return Stream.iterate(0, line -> line < lines.size(), line -> line + 1)
          .filter(line -> lines.get(line).contains(" => "))
          .map(
              line -> {
                String[] title = lines.get(line).split(" => ", -1);
                return new Case(title[0], title[1], lines.get(line + 1), lines.get(line + 2));
              })
          .toList();
    }
  }
}
