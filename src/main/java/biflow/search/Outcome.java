package biflow.search;

import biflow.mapequation.Partition;

/** What one search found. */
public interface Outcome {
  /** The code length in bits, as the search tracked it: within 1e-9 of the partition's score. */
  double codelength();

  /** Builds the partition, which takes a pass over the nodes: ask only for one worth keeping. */
  Partition partition();
}
