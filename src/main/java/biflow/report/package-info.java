/**
 * The page, the figure and the tables that explain a sweep. Start at {@link biflow.report.Report}.
 *
 * <p>Java decides what the page shows and keeps it within a size budget; the scripts beside this
 * package's resources only draw it.
 */
@NullMarked
package biflow.report;

import org.jspecify.annotations.NullMarked;
