/** What the command and the server are asked, in one form for both: flags, input files and a budget. */
@Internal
@NullMarked
package dev.hybrid.request;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
