/** Projects: tasks with precedences and shared resources, their plans, files and generator. */
@NullMarked
package dev.ballast.data.project;

import org.jspecify.annotations.NullMarked;
