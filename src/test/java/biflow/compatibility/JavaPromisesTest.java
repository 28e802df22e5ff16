package biflow.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The Java API is the table in docs/java.md: a type in each row, then its members. */
final class JavaPromisesTest {
  private static final Pattern CODE = Pattern.compile("`([\\w.]+)[^`]*`");

  @Test
  void noDocumentedTypeOrMemberGoesAway() throws IOException, ClassNotFoundException {
    List<String> today = new ArrayList<>();
    for (String row : Files.readAllLines(Path.of("docs", "java.md"))) {
      if (row.startsWith("| `biflow.")) {
        List<String> names = CODE.matcher(row).results().map(code -> code.group(1)).toList();
        Class<?> type = Class.forName(names.get(0));
        assertThat(type).isPublic();
        today.add(type.getName());
        names.stream().skip(1).forEach(name -> today.addAll(signatures(type, name)));
      }
    }
    Promises.check("java-api.txt", today);
  }

  private static List<String> signatures(Class<?> type, String name) {
    List<String> signatures =
        Stream.concat(
                Arrays.stream(type.getMethods())
                    .filter(method -> method.getName().equals(name) && !method.isBridge())
                    .map(JavaPromisesTest::signature),
                Arrays.stream(type.getFields()).map(Field::getName).filter(name::equals))
            .map(signature -> type.getName() + " " + signature)
            .toList();
    assertThat(signatures).as("public members of %s called %s", type, name).isNotEmpty();
    return signatures;
  }

  private static String signature(Method method) {
    return "%s(%s): %s%s%s"
        .formatted(
            method.getName(),
            names(method.getGenericParameterTypes()),
            method.getGenericReturnType().getTypeName(),
            Modifier.isStatic(method.getModifiers()) ? " static" : "",
            method.getExceptionTypes().length == 0
                ? ""
                : " throws " + names(method.getGenericExceptionTypes()));
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(", "));
  }
}
