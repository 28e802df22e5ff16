/**
 * Decodes Apache Parquet files, and knows nothing of networks. Internal; start at {@link
 * biflow.formats.parquet.ParquetFile}.
 *
 * <p>A file is a series of row groups, each with a chunk of compressed pages for every column, and
 * a footer that describes them. Constants follow parquet.thrift of the format's specification. The
 * reference library needs Hadoop, and allocates whatever a file claims.
 */
@NullMarked
package biflow.formats.parquet;

import org.jspecify.annotations.NullMarked;
