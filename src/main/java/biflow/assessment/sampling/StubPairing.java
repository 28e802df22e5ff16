package biflow.assessment.sampling;

import biflow.network.Network;
import biflow.network.NetworkBuilder;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Gives each node a stub for each unit of weight, and pairs left with right stubs at random: the
 * tables of Patefield (Appl. Stat. 30, 91).
 *
 * <p>A binary tree over the right nodes counts their free stubs. A left node's stubs go down it,
 * divided at each fork by one hypergeometric draw, so neither empty cells nor large weights cost
 * much.
 */
final class StubPairing {
  private static final double NEGLIGIBLE_ODDS = 1e-16;

  private final Draws draws;
  private final NetworkBuilder builder;
  private final long[] leftStubs;
  // A heap: fork k has children 2k and 2k + 1, and the right nodes fill the second half.
  private final long[] free;
  private final int rightNodes;

  StubPairing(Links real, Draws draws) {
    this.draws = draws;
    builder = real.builder();
    rightNodes = real.nodes - real.leftNodes;
    leftStubs = new long[real.leftNodes];
    free = new long[2 * rightNodes];
    for (int link = 0; link < real.count(); link++) {
      leftStubs[real.left(link)] += (long) real.weight(link);
      free[rightNodes + real.right(link) - real.leftNodes] += (long) real.weight(link);
    }
    for (int fork = rightNodes - 1; fork >= 1; fork--) {
      free[fork] = free[2 * fork] + free[2 * fork + 1];
    }
  }

  Network network(BooleanSupplier cancelled) {
    for (int left = 0; left < leftStubs.length; left++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      deal(left, leftStubs[left], 1);
    }
    return builder.build();
  }

  private void deal(int left, long stubs, int fork) {
    if (stubs == 0) {
      return;
    }
    free[fork] -= stubs;
    if (fork >= rightNodes) {
      builder.addLink(left, fork - rightNodes, (double) stubs);
      return;
    }
    long first = hypergeometric(stubs, free[2 * fork], free[2 * fork + 1]);
    deal(left, first, 2 * fork);
    deal(left, stubs - first, 2 * fork + 1);
  }

  /** How many of those drawn are white. Works with odds against the mode, not factorials. */
  private long hypergeometric(long drawn, long white, long black) {
    long low = (long) ((drawn + 1.0) * (white + 1.0) / (white + black + 2.0));
    low = Math.max(drawn - black, Math.min(low, Math.min(drawn, white)));
    double lowOdds = 1;
    for (; low > Math.max(0, drawn - black) && lowOdds > NEGLIGIBLE_ODDS; low--) {
      lowOdds /= oddsOfOneMore(low - 1, drawn, white, black);
    }
    double total = 0;
    long high = low;
    for (double odds = lowOdds; odds > total * NEGLIGIBLE_ODDS; high++) {
      total += odds;
      odds *= oddsOfOneMore(high, drawn, white, black);
    }
    double rest = draws.fraction() * total;
    long count = low;
    for (double odds = lowOdds; count < high - 1 && rest >= odds; count++) {
      rest -= odds;
      odds *= oddsOfOneMore(count, drawn, white, black);
    }
    return count;
  }

  private static double oddsOfOneMore(long count, long drawn, long white, long black) {
    return (double) (white - count)
        * (drawn - count)
        / ((count + 1.0) * (black - drawn + count + 1));
  }
}
