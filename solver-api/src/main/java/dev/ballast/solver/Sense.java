package dev.ballast.solver;

/** Which way an objective is better. */
public enum Sense {
    MINIMIZE,
    MAXIMIZE
}
