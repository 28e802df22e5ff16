package biflow.store;

import biflow.landscape.TrialSpread;
import biflow.mapequation.Score;
import java.util.Optional;

/** The best at one grid point, with its partition if that was asked for. */
public record StoredResult(Score score, TrialSpread spread, Optional<StoredPartition> partition) {}
