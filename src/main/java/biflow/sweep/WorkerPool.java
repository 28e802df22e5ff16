package biflow.sweep;

import akka.actor.typed.ActorRef;
import biflow.sweep.worker.WorkResult;
import biflow.sweep.worker.WorkerSupervisor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Shares workers between sweeps. A free worker goes to the sweep that has the fewest, and among
 * those to the one that has had the least time.
 *
 * <p>A trial cannot be interrupted and may take minutes. So when a crew has nothing but work on
 * much larger networks, a small sweep gets a spare worker there, which shares the cores.
 */
final class WorkerPool {
  private static final int SPARE_WORKERS = 2;
  private static final int MUCH_LARGER = 4;

  /** Below this size work is over too soon for a spare worker to matter. */
  private static final long SLOW_LINKS = 20_000;

  /** After this many failures in a row, a crew leaves a sweep to the others. */
  private static final int STRIKES = 3;

  /** One process's workers. */
  static final class Member {
    final ActorRef<WorkerSupervisor.Command> crew;
    final Gauges.CrewGauge gauge;
    private final Set<Lease> leases = new HashSet<>();

    Member(ActorRef<WorkerSupervisor.Command> crew, Gauges.CrewGauge gauge) {
      this.crew = crew;
      this.gauge = gauge;
    }
  }

  /** One sweep's claim on the workers. */
  static final class Share {
    final Submission sweep;
    final ActorRef<SweepSupervisor.Command> supervisor;

    /** The crews that have had its work, and how often in a row each has failed. */
    private final Map<Member, Integer> strikes = new HashMap<>();

    private int leases;
    private long nanosUsed;

    Share(Submission sweep, ActorRef<SweepSupervisor.Command> supervisor) {
      this.sweep = sweep;
      this.supervisor = supervisor;
    }

    private boolean isStruckOut(Member member) {
      return strikes.getOrDefault(member, 0) >= STRIKES;
    }
  }

  /** One worker lent to one sweep. It is only on offer until the sweep has given it work. */
  static final class Lease {
    final long id;
    final Member member;
    final Share share;
    boolean working;

    private Lease(long id, Member member, Share share) {
      this.id = id;
      this.member = member;
      this.share = share;
    }
  }

  private static final Comparator<Share> NEEDIEST =
      Comparator.<Share>comparingInt(share -> share.leases)
          .thenComparingLong(share -> share.nanosUsed);

  private final List<Member> members = new ArrayList<>();
  private final Set<Member> withFreeWorkers = new LinkedHashSet<>();
  private final Set<Share> wanting = new LinkedHashSet<>();
  private final Map<Long, Lease> leases = new HashMap<>();
  private int workers;
  private long nextLease;

  /** The time used by the sweep served last. Newcomers start here, so they starve no elder. */
  private long servedUpTo;

  int workers() {
    return workers;
  }

  void add(Member member) {
    members.add(member);
    withFreeWorkers.add(member);
    workers += member.gauge.workers;
  }

  /** Returns the leases that are lost with it. */
  List<Lease> remove(Member member, Collection<Share> shares) {
    List<Lease> lost = List.copyOf(member.leases);
    lost.forEach(this::end);
    members.remove(member);
    withFreeWorkers.remove(member);
    workers -= member.gauge.workers;
    shares.forEach(share -> share.strikes.remove(member));
    return lost;
  }

  void want(Share share) {
    if (wanting.add(share)) {
      share.nanosUsed = Math.max(share.nanosUsed, servedUpTo);
    }
  }

  void stopWanting(Share share) {
    wanting.remove(share);
  }

  /** Ends a sweep's offers, and returns the crews that may hold something of it. */
  List<Member> release(Share share) {
    wanting.remove(share);
    leases.values().stream()
        .filter(lease -> lease.share.equals(share) && !lease.working)
        .toList()
        .forEach(this::end);
    List<Member> used = List.copyOf(share.strikes.keySet());
    share.strikes.clear();
    return used;
  }

  /** The next worker to offer to a sweep, if any sweep wants one that it can have. */
  Optional<Lease> nextOffer() {
    if (wanting.isEmpty()) {
      return Optional.empty();
    }
    for (Member member : withFreeWorkers) {
      Share neediest = null;
      for (Share share : wanting) {
        if (accepts(share, member) && (neediest == null || NEEDIEST.compare(share, neediest) < 0)) {
          neediest = share;
        }
      }
      if (neediest != null) {
        return Optional.of(lend(member, neediest));
      }
    }
    return nextSpareOffer();
  }

  private Optional<Lease> nextSpareOffer() {
    Share neediest = null;
    Member host = null;
    for (Share share : wanting) {
      if (share.leases == 0 && (neediest == null || NEEDIEST.compare(share, neediest) < 0)) {
        for (Member member : members) {
          if (hasSpareFor(share, member)) {
            neediest = share;
            host = member;
            break;
          }
        }
      }
    }
    return neediest == null || host == null ? Optional.empty() : Optional.of(lend(host, neediest));
  }

  private boolean hasSpareFor(Share share, Member member) {
    long slow = Math.max(SLOW_LINKS, MUCH_LARGER * share.sweep.job().size().links());
    for (Lease lease : member.leases) {
      if (lease.share.sweep.job().size().links() < slow) {
        return false;
      }
    }
    return member.leases.size() < member.gauge.workers + SPARE_WORKERS && accepts(share, member);
  }

  private boolean accepts(Share share, Member member) {
    return !share.isStruckOut(member) || members.stream().allMatch(share::isStruckOut);
  }

  private Lease lend(Member member, Share share) {
    Lease lease = new Lease(nextLease++, member, share);
    leases.put(lease.id, lease);
    member.leases.add(lease);
    share.leases++;
    share.strikes.putIfAbsent(member, 0);
    servedUpTo = share.nanosUsed;
    // Going to the back spreads a few pieces of work over the machines.
    withFreeWorkers.remove(member);
    recount(member);
    return lease;
  }

  Optional<Lease> find(long lease) {
    return Optional.ofNullable(leases.get(lease));
  }

  void end(Lease lease, WorkResult report) {
    if (report instanceof WorkResult.Finished finished) {
      lease.share.nanosUsed += finished.nanos();
    }
    lease.share.strikes.computeIfPresent(
        lease.member, (member, strikes) -> report instanceof WorkResult.Failed ? strikes + 1 : 0);
    end(lease);
  }

  void end(Lease lease) {
    leases.remove(lease.id);
    lease.member.leases.remove(lease);
    lease.share.leases--;
    recount(lease.member);
  }

  private void recount(Member member) {
    member.gauge.busy = Math.min(member.leases.size(), member.gauge.workers);
    if (member.leases.size() < member.gauge.workers) {
      withFreeWorkers.add(member);
    }
  }
}
