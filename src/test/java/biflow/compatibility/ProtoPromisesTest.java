package biflow.compatibility;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.v1.BiflowProto;
import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.EnumDescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.MethodDescriptorProto;
import com.google.protobuf.DescriptorProtos.ServiceDescriptorProto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The proto against its kept descriptor: nothing may go, be renamed, renumbered or retyped. */
final class ProtoPromisesTest {
  private static final FileDescriptorProto TODAY = BiflowProto.getDescriptor().toProto();

  @Test
  void theProtoOnlyGrows() throws IOException {
    Path file = Promises.FOLDER.resolve("biflow-v1.binpb");
    List<String> kept =
        Files.exists(file)
            ? facts(FileDescriptorProto.parseFrom(Files.readAllBytes(file)))
            : List.of();
    Promises.check(kept, facts(TODAY), () -> Files.write(file, TODAY.toByteArray()));
  }

  @ParameterizedTest
  @MethodSource("breakingChanges")
  void theGuardCatches(Consumer<FileDescriptorProto.Builder> change) {
    FileDescriptorProto.Builder changed = TODAY.toBuilder();
    change.accept(changed);

    assertThatThrownBy(() -> Promises.check(facts(TODAY), facts(changed.build()), () -> {}))
        .hasMessageContaining("lost or changed");
  }

  static Stream<Consumer<FileDescriptorProto.Builder>> breakingChanges() {
    return Stream.of(
        file -> file.getMessageTypeBuilder(0).removeField(0),
        file -> file.getMessageTypeBuilder(0).getFieldBuilder(0).setNumber(99),
        file -> file.getMessageTypeBuilder(0).getFieldBuilder(0).setName("other"),
        file ->
            file.getMessageTypeBuilder(0)
                .getFieldBuilder(0)
                .setType(FieldDescriptorProto.Type.TYPE_BYTES),
        file -> file.getEnumTypeBuilder(0).getValueBuilder(1).setNumber(99),
        file -> file.getServiceBuilder(0).getMethodBuilder(0).setServerStreaming(false));
  }

  private static List<String> facts(FileDescriptorProto file) {
    List<String> facts = new ArrayList<>();
    facts.add("package " + file.getPackage() + " in Java " + file.getOptions().getJavaPackage());
    for (ServiceDescriptorProto service : file.getServiceList()) {
      for (MethodDescriptorProto call : service.getMethodList()) {
        facts.add(
            "rpc %s.%s(%s%s) returns (%s%s)"
                .formatted(
                    service.getName(),
                    call.getName(),
                    call.getClientStreaming() ? "stream " : "",
                    call.getInputType(),
                    call.getServerStreaming() ? "stream " : "",
                    call.getOutputType()));
      }
    }
    file.getEnumTypeList().forEach(type -> addEnum("", type, facts));
    file.getMessageTypeList().forEach(type -> addMessage("", type, facts));
    return facts;
  }

  private static void addMessage(String scope, DescriptorProto message, List<String> facts) {
    String name = scope + message.getName();
    facts.add("message " + name);
    for (FieldDescriptorProto field : message.getFieldList()) {
      facts.add(
          "field %s.%s = %s: %s %s%s%s"
              .formatted(
                  name,
                  field.getName(),
                  field.getNumber(),
                  field.getLabel(),
                  field.getType(),
                  field.getTypeName(),
                  field.hasOneofIndex()
                      ? " in " + message.getOneofDecl(field.getOneofIndex()).getName()
                      : ""));
    }
    message.getEnumTypeList().forEach(type -> addEnum(name + ".", type, facts));
    message.getNestedTypeList().forEach(type -> addMessage(name + ".", type, facts));
  }

  private static void addEnum(String scope, EnumDescriptorProto type, List<String> facts) {
    for (var value : type.getValueList()) {
      facts.add(
          "value " + scope + type.getName() + "." + value.getName() + " = " + value.getNumber());
    }
  }
}
