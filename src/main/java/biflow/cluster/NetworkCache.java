package biflow.cluster;

import biflow.network.Network;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A worker process's networks by digest. Each counts with the memory to search it, and the one
 * unused for longest goes first. It outlives links, so a network survives a restart of the server.
 */
final class NetworkCache {
  /** The network is null while it is on its way. */
  private record Slot(long bytes, @Nullable Network network) {}

  private final long budget;
  private final Map<String, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

  NetworkCache(long budget) {
    this.budget = budget;
  }

  synchronized Optional<Network> get(String digest) {
    return Optional.ofNullable(slots.get(digest)).map(Slot::network);
  }

  /** Whether the network is here or on its way. */
  synchronized boolean hasSlotFor(String digest) {
    return slots.containsKey(digest);
  }

  /** Sets room aside if evicting networks that are not in use makes enough, and says whether. */
  synchronized boolean reserve(String digest, long bytes, Predicate<String> inUse) {
    long excess = bytes - budget + slots.values().stream().mapToLong(Slot::bytes).sum();
    List<String> evicted = new ArrayList<>();
    for (Map.Entry<String, Slot> slot : slots.entrySet()) {
      if (excess > 0 && slot.getValue().network != null && !inUse.test(slot.getKey())) {
        evicted.add(slot.getKey());
        excess -= slot.getValue().bytes;
      }
    }
    if (excess > 0) {
      return false;
    }
    evicted.forEach(slots::remove);
    slots.put(digest, new Slot(bytes, null));
    return true;
  }

  /** Fills a reserved slot, unless the network is not the one that the digest names. */
  synchronized void fill(String digest, Network network) {
    if (!network.digest().equals(digest)) {
      throw new IllegalArgumentException("the network arrived damaged: its digest differs");
    }
    slots.computeIfPresent(digest, (key, slot) -> new Slot(slot.bytes, network));
  }

  /** Frees the slots of networks that will not arrive now. */
  synchronized void cancelReservations() {
    slots.values().removeIf(slot -> slot.network == null);
  }
}
