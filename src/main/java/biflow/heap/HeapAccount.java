package biflow.heap;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Lends the heap to running sweeps, calls and stored data. Safe for any thread, and never waits.
 *
 * <p>Two rules keep the three from shutting each other out.
 *
 * <ul>
 *   <li>Calls have a reserve, so that a server full of sweeps can still be asked about them;
 *       several sweeps together leave them an eighth of the heap. Stored data may take half of the
 *       reserve, which is how sweeps can queue behind one that fills the heap.
 *   <li>Each accepted sweep is promised its memory, and calls and stored data leave room for the
 *       largest promise. So every sweep runs at the latest when those before it have ended, however
 *       long its own watchers stay.
 * </ul>
 */
public final class HeapAccount {
  private static final long SMALL_RESERVE = 8 << 20;

  /** Who holds a lease. */
  public enum Use {
    SWEEP,
    CALL,
    /** What stays until a sweep ends, or until someone deletes it. */
    STORE
  }

  private final long capacity;
  private final long reserve;
  private final Map<Use, Long> lent = new EnumMap<>(Use.class);

  /** How often each size has been promised. */
  private final TreeMap<Long, Integer> promises = new TreeMap<>();

  private List<Runnable> waiting = new ArrayList<>();
  private volatile Runnable makeRoom = () -> {};

  public HeapAccount(long capacity) {
    this.capacity = capacity;
    reserve = Math.max(capacity / 32, Math.min(capacity / 4, SMALL_RESERVE));
  }

  public long capacity() {
    return capacity;
  }

  /** The most that one sweep may need. */
  public long largestSweep() {
    return capacity - reserve;
  }

  /** What calls can have together, whatever has been promised or stored. */
  public long assuredToCalls() {
    return reserve / 2;
  }

  public synchronized long lentTo(Use use) {
    return lent.getOrDefault(use, 0L);
  }

  /** What can be lent now; negative while more is out than the rules allow. */
  public synchronized long roomFor(Use use) {
    long sweeps = lentTo(Use.SWEEP);
    long calls = lentTo(Use.CALL);
    long left = capacity - lentTo(Use.STORE);
    long promised = promises.isEmpty() ? 0 : promises.lastKey();
    return switch (use) {
      case SWEEP ->
          left - sweeps - Math.max(calls, sweeps == 0 ? 0 : Math.max(reserve, capacity / 8));
      case CALL -> left - calls - Math.max(sweeps, promised);
      case STORE -> left - Math.max(sweeps + calls, promised + Math.max(calls, assuredToCalls()));
    };
  }

  /** A lease of nothing yet. */
  public Lease lease(Use use) {
    return new Lease(use, new Holder());
  }

  /** Runs a quick action once, on the thread that next gives something back. */
  public synchronized void whenFreed(Runnable action) {
    waiting.add(action);
  }

  /** Sets what gives back memory that is kept only in case, before anyone is refused. */
  public void whenShort(Runnable action) {
    makeRoom = action;
  }

  /** The sum of one holder's leases, which is what a refusal says that it needs. */
  private static final class Holder {
    long bytes;
  }

  /** An amount that one holder has drawn. Once closed, it stays at nothing. */
  public final class Lease implements AutoCloseable {
    private final Use use;
    private final Holder holder;
    private long bytes;
    private long promised;
    private boolean closed;

    private Lease(Use use, Holder holder) {
      this.use = use;
      this.holder = holder;
    }

    /** A second lease of the same holder. */
    public Lease another(Use otherUse) {
      return new Lease(otherUse, holder);
    }

    /** Holds at least this much if there is room, and says whether there was. */
    public boolean tryGrowTo(long needed) {
      synchronized (HeapAccount.this) {
        if (needed > bytes && !closed) {
          if (needed - bytes > roomFor(use)) {
            return false;
          }
          change(needed);
        }
        return true;
      }
    }

    /**
     * Holds at least this much.
     *
     * @throws NoRoomException if that cannot be
     */
    public void growTo(long needed) {
      if (!tryGrowTo(needed)) {
        makeRoom.run();
        if (!tryGrowTo(needed)) {
          throw refusal(needed, 0);
        }
      }
    }

    /**
     * Holds this much for a sweep, and keeps until the lease is closed a promise of what it needs
     * to run. Calls that are under way need not leave room for that: they end, and later ones do.
     *
     * @throws NoRoomException if either cannot be
     */
    public void promise(long needed, long toRun) {
      if (!tryPromise(needed, toRun)) {
        makeRoom.run();
        if (!tryPromise(needed, toRun)) {
          throw refusal(needed, toRun);
        }
      }
    }

    /** Holds exactly this much without asking: for less than before, or for what exists already. */
    public void setTo(long held) {
      List<Runnable> woken = List.of();
      synchronized (HeapAccount.this) {
        long amount = closed ? 0 : held;
        if (amount < bytes && !waiting.isEmpty()) {
          woken = waiting;
          waiting = new ArrayList<>();
        }
        change(amount);
      }
      woken.forEach(Runnable::run);
    }

    @Override
    public void close() {
      synchronized (HeapAccount.this) {
        closed = true;
        promises.computeIfPresent(promised, (size, count) -> count == 1 ? null : count - 1);
        promised = 0;
      }
      setTo(0);
    }

    private boolean tryPromise(long needed, long toRun) {
      synchronized (HeapAccount.this) {
        if (!fitsBesideTheStore(needed + toRun + assuredToCalls()) || !tryGrowTo(needed)) {
          return false;
        }
        if (toRun > 0) {
          promised = toRun;
          promises.merge(toRun, 1, Integer::sum);
        }
        return true;
      }
    }

    private boolean fitsBesideTheStore(long needed) {
      return lentTo(Use.STORE) - (use == Use.STORE ? bytes : 0) + needed <= capacity;
    }

    private void change(long held) {
      lent.merge(use, held - bytes, Long::sum);
      holder.bytes += held - bytes;
      bytes = held;
    }

    private NoRoomException refusal(long needed, long toRun) {
      synchronized (HeapAccount.this) {
        long total = Math.max(holder.bytes - bytes, toRun) + needed;
        return total > capacity
            ? NoRoomException.ever("this call needs at least", total, capacity, "")
            : NoRoomException.now(
                total,
                lentTo(Use.STORE) > assuredToCalls() && !fitsBesideTheStore(total + reserve));
      }
    }
  }
}
