package biflow.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.formats.text.Decimals;
import biflow.formats.writers.PartitionFormat;
import biflow.formats.writers.PartitionWriter;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoundTripTest {
  @Property(tries = 25, seed = "1")
  void everyFormatGivesTheSameNetworkAndCodeLength(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    RandomNetwork source = new RandomNetwork(random);
    Network network = source.network();
    Partition partition = RandomNetwork.partition(network, random);
    String tree = Partitions.written(PartitionWriter.of(network), PartitionFormat.TREE, partition);
    double expected = codelength(network, partition);
    for (Map.Entry<String, byte[]> file : source.namedFiles().entrySet()) {
      Network read = Networks.read(file.getValue(), Networks.DEFAULTS).network();
      assertThat(Networks.spelled(read)).as(file.getKey()).isEqualTo(Networks.spelled(network));
      assertThat(codelength(read, Partitions.read(tree, read)))
          .as(file.getKey())
          .isCloseTo(expected, within(1e-12));
    }
    for (Map.Entry<String, byte[]> file : source.numberedFiles().entrySet()) {
      Network read = Networks.read(file.getValue(), Networks.DEFAULTS).network();
      assertThat(codelength(read, partition)).as(file.getKey()).isEqualTo(expected);
    }
  }

  @Property(tries = 40, seed = "2")
  void everyWritersOutputReadsBack(@ForAll long seed, @ForAll boolean awkward) throws IOException {
    Random random = new Random(seed);
    Network network = awkward ? Partitions.awkwardNetwork() : new RandomNetwork(random).network();
    Partition partition = RandomNetwork.partition(network, random);
    PartitionWriter writer = PartitionWriter.of(network);
    for (PartitionFormat format : PartitionFormat.values()) {
      assertThat(Partitions.read(Partitions.written(writer, format, partition), network))
          .as(format.label())
          .isEqualTo(
              format == PartitionFormat.CLU
                  ? Partitions.topModules(network, partition)
                  : partition);
    }
  }

  @Property(tries = 2_000, seed = "3")
  void numbersAreWrittenAndReadExactly(@ForAll long seed) {
    Random random = new Random(seed);
    double any =
        Double.longBitsToDouble(random.nextLong(Double.doubleToLongBits(Double.MAX_VALUE)));
    assertThat(Decimals.parse(Decimals.format(any), '.')).isEqualTo(any);
    assertThat(Decimals.format(any)).doesNotContain("E");
    String typed =
        BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20))
            .toPlainString();
    assertThat(Decimals.parse(typed.replace('.', ','), ',')).isEqualTo(Double.parseDouble(typed));
  }

  private static double codelength(Network network, Partition partition) {
    return Score.of(network, partition, Partitions.PROVENANCE.objective()).codelength();
  }
}
