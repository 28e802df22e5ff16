package biflow.sweep;

import static biflow.sweep.worker.TrialRank.TICKS_PER_BIT;

import biflow.landscape.TrialSpread;
import biflow.sweep.worker.TrialRank;
import java.math.BigInteger;
import java.util.List;

/**
 * The finished trials of one grid point. All sums are of whole ticks, so a tally is exactly the
 * same for any order of arrival, and its size does not grow with the trials.
 *
 * @param atBest the trials as short as the best
 * @param nearBest the trials one tick longer, which are within the tolerance too
 */
record TrialTally(
    Ranges done,
    TrialRank best,
    int atBest,
    int nearBest,
    long longest,
    BigInteger sum,
    BigInteger squares) {

  static final TrialTally EMPTY =
      new TrialTally(
          Ranges.NONE, TrialRank.LAST, 0, 0, Long.MIN_VALUE, BigInteger.ZERO, BigInteger.ZERO);

  /** Adds the code lengths of the trials from {@code first} on. */
  TrialTally plus(int first, List<Long> ticks) {
    TrialRank newBest = best;
    int at = atBest;
    int near = nearBest;
    long newLongest = longest;
    BigInteger newSum = sum;
    BigInteger newSquares = squares;
    int trial = first;
    for (long length : ticks) {
      if (length < newBest.ticks()) {
        near = length + 1 == newBest.ticks() ? at : 0;
        at = 1;
      } else if (length == newBest.ticks()) {
        at++;
      } else if (length - 1 == newBest.ticks()) {
        near++;
      }
      if (newBest.isBeatenBy(length, trial)) {
        newBest = new TrialRank(length, trial);
      }
      newLongest = Math.max(newLongest, length);
      BigInteger exact = BigInteger.valueOf(length);
      newSum = newSum.add(exact);
      newSquares = newSquares.add(exact.multiply(exact));
      trial++;
    }
    Ranges newDone = done.plus(new Ranges.Range(first, trial));
    return new TrialTally(newDone, newBest, at, near, newLongest, newSum, newSquares);
  }

  int count() {
    return done.size();
  }

  /** Needs at least one trial. */
  TrialSpread spread() {
    int count = count();
    BigInteger exactCount = BigInteger.valueOf(count);
    // Measuring from the best keeps the mean of equal trials equal to them.
    double excess =
        sum.subtract(exactCount.multiply(BigInteger.valueOf(best.ticks()))).doubleValue() / count;
    double scatter = squares.multiply(exactCount).subtract(sum.multiply(sum)).doubleValue();
    return new TrialSpread(
        count,
        atBest + nearBest,
        best.ticks() / TICKS_PER_BIT,
        (best.ticks() + excess) / TICKS_PER_BIT,
        longest / TICKS_PER_BIT,
        Math.sqrt(scatter) / count / TICKS_PER_BIT);
  }
}
