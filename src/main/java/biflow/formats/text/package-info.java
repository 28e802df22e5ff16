/** Names, numbers and the wording of messages, for the readers and writers. Internal. */
@NullMarked
package biflow.formats.text;

import org.jspecify.annotations.NullMarked;
