package biflow.wire;

import biflow.v1.BiflowProto;
import java.io.IOException;

/**
 * Prints the API as a {@code FileDescriptorProto}. The Python package makes its messages from that,
 * because generated Python code fits only some versions of protobuf.
 */
final class ApiDescriptor {
  private ApiDescriptor() {}

  public static void main(String[] args) throws IOException {
    BiflowProto.getDescriptor().toProto().writeTo(System.out);
    System.out.flush();
  }
}
