package biflow.assessment;

import biflow.mapequation.Mode;
import biflow.mapequation.Objective;

/**
 * One grid point against the null model that the settings asked for.
 *
 * @param trials those that the network and each copy got, with no refinement; so the extra
 *     compression here may be below the landscape's
 */
public record NullRow(Mode mode, Objective objective, int trials, NullComparison comparison) {}
