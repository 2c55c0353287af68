/** The HTTP API and the web page. Only this package knows Jetty. */
@Internal
@NullMarked
package dev.hybrid.server;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
