package dev.ballast.backend.highs;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Points C's {@code stdout} stream at the null device while HiGHS runs. HiGHS 1.12 has a stray {@code printf} that no
 * option turns off, and it would corrupt the caller's output. Java writes to the descriptor, not the stream, and is not
 * affected. On Windows the stream cannot be swapped, and this does nothing.
 */
final class MutedStdout {
    private static int users;
    private static @Nullable Pointer sink;
    private static @Nullable Pointer original;

    private MutedStdout() {}

    static void during(Runnable work) {
        if (!Platform.isLinux() && !Platform.isMac()) {
            work.run();
            return;
        }
        mute();
        try {
            work.run();
        } finally {
            restore();
        }
    }

    private static synchronized void mute() {
        if (sink == null) {
            sink = NativeLibrary.getProcess().getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
        }
        if (users++ == 0 && sink != null) {
            original = stream().getPointer(0);
            stream().setPointer(0, sink);
        }
    }

    private static synchronized void restore() {
        if (--users == 0 && original != null) {
            stream().setPointer(0, original);
        }
    }

    private static Pointer stream() {
        return NativeLibrary.getProcess().getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout");
    }
}
