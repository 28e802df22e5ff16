package biflow.wire;

import biflow.assessment.Parcel;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An assessment's parcels as bytes, for the cluster and the store: a count and that many doubles,
 * then a count and that many lists, each a count and that many 32-bit numbers. All are big-endian.
 */
public final class ParcelBytes {
  private ParcelBytes() {}

  public static byte[] encode(Parcel parcel) {
    long ints = 2 + parcel.labels().stream().mapToLong(list -> 1L + list.length).sum();
    ByteBuffer bytes =
        ByteBuffer.allocate(
            Math.toIntExact(Integer.BYTES * ints + (long) Double.BYTES * parcel.numbers().size()));
    bytes.putInt(parcel.numbers().size());
    parcel.numbers().forEach(bytes::putDouble);
    bytes.putInt(parcel.labels().size());
    for (int[] list : parcel.labels()) {
      bytes.putInt(list.length);
      Arrays.stream(list).forEach(bytes::putInt);
    }
    return bytes.array();
  }

  /** Throws an {@link IllegalArgumentException} for bytes that are no parcel. */
  public static Parcel decode(byte[] encoded) {
    ByteBuffer bytes = ByteBuffer.wrap(encoded);
    List<Double> numbers = new ArrayList<>();
    for (int left = count(bytes, Double.BYTES); left > 0; left--) {
      numbers.add(bytes.getDouble());
    }
    List<int[]> labels = new ArrayList<>();
    for (int left = count(bytes, Integer.BYTES); left > 0; left--) {
      int[] list = new int[count(bytes, Integer.BYTES)];
      Arrays.setAll(list, index -> bytes.getInt());
      labels.add(list);
    }
    return new Parcel(numbers, labels);
  }

  private static int count(ByteBuffer bytes, int itemBytes) {
    int count = bytes.remaining() < Integer.BYTES ? -1 : bytes.getInt();
    if (count < 0 || count > bytes.remaining() / itemBytes) {
      throw new IllegalArgumentException("a parcel of the assessment is cut short");
    }
    return count;
  }
}
