/** The reading and writing that all file formats share. Not API: it may change in any release. */
@NullMarked
package dev.ballast.data.internal;

import org.jspecify.annotations.NullMarked;
