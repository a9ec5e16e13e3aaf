/** What every back end must do. It is all in this module's tests. */
@NullMarked
package dev.ballast.backend;

import org.jspecify.annotations.NullMarked;
