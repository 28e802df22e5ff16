/**
 * Decodes R's .rds and .rda files as data, and knows nothing of networks. Functions, promises and
 * environments are passed over, so nothing is ever evaluated. Internal; start at {@link
 * biflow.formats.rdata.RFile}.
 */
@NullMarked
package biflow.formats.rdata;

import org.jspecify.annotations.NullMarked;
