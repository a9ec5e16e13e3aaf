package dev.ballast.data.project;

/**
 * One task ends before another starts.
 *
 * @param before the index of the first task, from 0
 * @param after the index of the task that waits for it
 */
public record Precedence(int before, int after) {}
