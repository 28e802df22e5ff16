/** Data frames, as the decoders of binary files hand them to the table reader. Internal. */
@NullMarked
package biflow.formats.frame;

import org.jspecify.annotations.NullMarked;
