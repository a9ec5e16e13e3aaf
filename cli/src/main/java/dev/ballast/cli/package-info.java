/** The ballast command: it parses arguments and prints. */
@NullMarked
package dev.ballast.cli;

import org.jspecify.annotations.NullMarked;
