package biflow.server;

import biflow.v1.BiflowProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.Descriptors.DescriptorValidationException;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.rpc.ErrorInfo;
import io.grpc.ServerServiceDefinition;
import io.grpc.ServiceDescriptor;
import io.grpc.protobuf.ProtoFileDescriptorSupplier;

/**
 * Makes reflection serve the messages of errors, so that tools such as grpcurl can show them.
 * Reflection knows only what a service's file imports, and an import in biflow.proto would make
 * everyone who compiles it fetch Google's files. So the service names a file that imports all.
 */
final class ErrorSchema {
  private ErrorSchema() {}

  static ServerServiceDefinition addTo(ServerServiceDefinition service) {
    FileDescriptor file =
        importing(
            BiflowProto.getDescriptor(),
            ErrorInfo.getDescriptor().getFile(),
            com.google.rpc.Status.getDescriptor().getFile());
    ServiceDescriptor.Builder described =
        ServiceDescriptor.newBuilder(service.getServiceDescriptor().getName())
            .setSchemaDescriptor((ProtoFileDescriptorSupplier) () -> file);
    service.getServiceDescriptor().getMethods().forEach(described::addMethod);
    ServerServiceDefinition.Builder whole = ServerServiceDefinition.builder(described.build());
    service.getMethods().forEach(whole::addMethod);
    return whole.build();
  }

  private static FileDescriptor importing(FileDescriptor... imports) {
    FileDescriptorProto.Builder file =
        FileDescriptorProto.newBuilder().setName("biflow/v1/errors.proto").setSyntax("proto3");
    for (FileDescriptor imported : imports) {
      file.addDependency(imported.getName());
    }
    try {
      return FileDescriptor.buildFrom(file.build(), imports);
    } catch (DescriptorValidationException e) {
      throw new IllegalStateException(e);
    }
  }
}
