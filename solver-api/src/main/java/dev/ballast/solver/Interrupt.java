package dev.ballast.solver;

/** A switch that any thread can throw to make running solves return their best result so far. */
public final class Interrupt {
    private volatile boolean requested;

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }
}
