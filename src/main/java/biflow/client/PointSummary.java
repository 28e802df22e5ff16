package biflow.client;

import biflow.landscape.GridPoint;
import biflow.landscape.TrialSpread;
import biflow.mapequation.Score;

/** The best result at one grid point, without its partition. */
public record PointSummary(GridPoint point, Score score, TrialSpread spread) {}
