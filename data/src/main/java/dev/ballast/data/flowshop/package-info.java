/** The flow shop with flexible solutions: instances, partial orders, files and Taillard's generator. */
@NullMarked
package dev.ballast.data.flowshop;

import org.jspecify.annotations.NullMarked;
